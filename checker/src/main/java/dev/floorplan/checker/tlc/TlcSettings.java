package dev.floorplan.checker.tlc;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How TLC is run. Only {@code tlaTools} can change a result.
 *
 * @param heap as in {@code -Xmx}; absent for the JVM's own choice
 * @param tlaTools a tla2tools.jar to use in place of the bundled one
 * @param longRunning whether runs take long enough to repay the optimising compiler, and may outgrow memory
 */
public record TlcSettings(
        @Nullable Duration timeout,
        @Nullable String heap,
        @Nullable Path tlaTools,
        boolean longRunning) {
    public static final TlcSettings DEFAULT = new TlcSettings(Duration.ofMinutes(15), null, null, false);
}
