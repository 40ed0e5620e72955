package dev.floorplan.generator.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.Compilation;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Gives the fuzz target a short seeded run, which needs no Jazzer. */
class FuzzRegressionTest {
    private static final int EDITED_SPECS = 100;

    @Test
    void editedSpecsGiveErrorsOrCode() {
        Random random = new Random(1);
        Stream<Compilation> results = Stream.generate(() -> {
                    byte[] script = new byte[6];
                    random.nextBytes(script);
                    return SpecEdits.apply(script, 0).getBytes(StandardCharsets.UTF_8);
                })
                .limit(EDITED_SPECS)
                .map(FrontEndFuzzer::process);

        assertThat(results.map(result -> result.spec() != null))
                .as("whether each compiles: the edits must reach the back ends as well as the errors")
                .contains(true, false);
    }
}
