package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.dsl.compile.WordingCheck;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled spec without its repairs. */
class BundledWordingTest {
    @Test
    void theWordingHasTheRaceOfTheReadme(@TempDir Path work) {
        Cli check = Cli.run("check", "--literal", "QueueTransfer-crossing", "-o", work);

        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .containsSubsequence(
                        "NoRequestLost is violated",
                        "client 4 -> server A: FloorRelease",
                        "client 3 -> server A: FloorRequest",
                        "client 2 -> server B: FloorRequest",
                        "queue: gains (participant: 2",
                        "6.5.4.8 Receive Floor Idle message",
                        "queue: loses (participant: 2",
                        "server B -> server A: FloorRequest",
                        "notify RequestQueued",
                        "server B: Split",
                        "server B -> client 2: FloorIdle",
                        "6.2.4.9.8");
    }

    /** The spec is too large for {@code validate} to do this. */
    @Test
    void everyRepairCanBeLeftOutAlone() {
        SpecSources sources = new Bundled().project(null).sources();
        Spec spec = SpecCompiler.compile(sources).orThrow();

        assertThat(spec.repairs()).isNotEmpty();
        assertThat(WordingCheck.of(sources, spec, true).errors()).isEmpty();
    }
}
