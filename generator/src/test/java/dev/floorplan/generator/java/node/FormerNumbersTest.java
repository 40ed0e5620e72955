package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.generator.java.JavaBackend;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormerNumbersTest {
    private static final String SPEC = """
            protocol P package p
            node N {
              input Go
              clause 4.2 "Going" formerly 4.x1, 3.9a on Go { skip "nothing" }
            }
            """;

    @Test
    void aClauseAnswersToItsFormerNumbers(@TempDir Path folder) throws Exception {
        CompiledSpec compiled = CompiledSpec.of(SPEC, folder);
        Class<?> type = compiled.type("node.Clause");
        Object clause = compiled.make("node.Clause", "4.2", "Going");
        assertThat(type.getMethod("formerly").invoke(clause)).isEqualTo(List.of("4.x1", "3.9a"));
        for (String number : List.of("4.2", "4.x1", "3.9a", "4")) {
            assertThat(type.getMethod("hasNumber", String.class).invoke(clause, number))
                    .isEqualTo(!number.equals("4"));
        }
        assertThat(JavaBackend.generate(compiled.spec()))
                .anyMatch(file -> file.content().contains("Clause 4.2, \"Going\", formerly 4.x1 and 3.9a."));
    }
}
