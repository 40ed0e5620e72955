package dev.floorplan.checker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models outlive the adding of parameters to inputs. */
class GrownInputTest {
    private static final String SPEC = """
            protocol R package r
            node N {
              input Go(speed: u8 = 3 since 0.2)
              input Turn(angle: u8, sharp: bool = true since 0.2)
              var last: u8
              clause 1 "Going" on Go(speed) { last = speed }
              clause 2 "Turning" on Turn(angle) { last = angle }
            }
            """;

    @Test
    void earlierConstructorsGiveTheDefaults(@TempDir Path folder) throws IOException {
        Project project = project(folder).module("Old", """
                EXTENDS NNode
                VARIABLE event
                Init == event = N_Input_Go
                Next == event' \\in {N_Input_Go, N_InputWith_Go([speed |-> 4]), N_Input_Turn([angle |-> 1])}
                NoDefaults == ~(N_Input_Go.args.speed = 3 /\\ event.name = "Turn" /\\ event.args.sharp)
                """, "INVARIANT NoDefaults\n");
        assertThat(project.checkOne().violation().property().name()).isEqualTo("NoDefaults");
    }

    @Test
    void theDefaultModelGivesTheNewParameters(@TempDir Path folder) throws IOException {
        RunResult result = project(folder).checkOne();
        assertThat(result.problems()).isEmpty();
        assertThat(result.violation()).isNull();
    }

    private static Project project(Path folder) throws IOException {
        Project project = new Project(folder).write("spec/door.floor", SPEC);
        Files.delete(project.root.resolve("tla/Visit.tla"));
        return project;
    }
}
