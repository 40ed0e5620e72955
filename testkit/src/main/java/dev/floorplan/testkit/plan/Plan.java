package dev.floorplan.testkit.plan;

import dev.floorplan.checker.tlc.TlcSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the tests of a project work on. Paths are absolute.
 *
 * @param checkFolder where TLC keeps its results
 */
public record Plan(
        long seed, String specFolder, List<Model> models, List<Fault> faults, String checkFolder, Limits tlc) {
    static final String FILE = "plan.json";

    /** The project's settings for TLC. */
    public record Limits(
            @Nullable Long timeoutMillis,
            @Nullable String heap,
            @Nullable String tlaTools) {
        static Limits of(TlcSettings settings) {
            Duration timeout = settings.timeout();
            Path tools = settings.tlaTools();
            return new Limits(
                    timeout == null ? null : timeout.toMillis(),
                    settings.heap(),
                    tools == null ? null : tools.toAbsolutePath().toString());
        }

        TlcSettings settings() {
            return new TlcSettings(
                    timeoutMillis == null ? null : Duration.ofMillis(timeoutMillis),
                    heap,
                    tlaTools == null ? null : Path.of(tlaTools),
                    false,
                    false);
        }
    }

    /** {@code steps} is the file of the transitions that TLC explored. */
    public record Model(String name, String steps) {}

    /**
     * A finding, or a model's expected counterexample.
     *
     * @param specFolder holds the spec with the finding's change; null if there is no change
     */
    public record Fault(
            String name, String counterexample, @Nullable String specFolder) {}
}
