package dev.floorplan.checker.tlc;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How TLC is run.
 *
 * @param heap as in {@code -Xmx}; absent for the JVM's own choice
 * @param tlaTools a tla2tools.jar to use in place of the bundled one
 * @param longRunning whether runs take long enough to repay the optimising compiler, and may outgrow memory
 * @param plain whether TLC runs with no hooks, so that no node step is seen
 */
public record TlcSettings(
        @Nullable Duration timeout,
        @Nullable String heap,
        @Nullable Path tlaTools,
        boolean longRunning,
        boolean plain) {
    public static final TlcSettings DEFAULT = new TlcSettings(Duration.ofMinutes(15), null, null, false, false);
}
