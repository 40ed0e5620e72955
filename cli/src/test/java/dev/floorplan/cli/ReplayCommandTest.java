package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    private static final String SPEC = """
            protocol Doors package com.example.doors
            node Door {
              input Push
              var isOpen: bool
              clause 1 "Pushing" standard on Push { isOpen = true }
            }
            """;

    private static final String TRACE = """
            floorplan counterexample 1
            model "Hall"
            property "StaysShut"
            action "Push"
            step <<"Door", "door", <<>>, [isOpen |-> FALSE], [type |-> "input", name |-> "Push", args |-> <<>>], \
            [isOpen |-> TRUE], <<>>, "handled", None, <<"1">>, <<"1#1">>>>
            state None
            end
            """;

    @TempDir
    Path folder;

    @Test
    void javaWithTheFaultFails() throws IOException {
        Cli run = replay(SPEC, TRACE);

        assertThat(run.out()).contains("the Java shows this violation of StaysShut", "isOpen: false -> true");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void mendedJavaPassesAndSaysWhereItDiffers() throws IOException {
        Cli run = replay(SPEC.replace("isOpen = true", "refuse \"it is locked\""), TRACE);

        assertThat(run.out())
                .contains(
                        "the Java parts from the violation of StaysShut at step 1 of 1",
                        "state.isOpen: the model has TRUE, the Java has FALSE");
        assertThat(run.status()).isZero();
    }

    @Test
    void aTraceOfAnotherSpecIsAnError() throws IOException {
        Cli run = Cli.run("replay", Files.writeString(folder.resolve("hall.trace"), TRACE));

        assertThat(run.err()).contains("hall.trace does not fit the spec", "Door");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aFileThatIsNoTraceIsAnError() throws IOException {
        Cli run = replay(SPEC, SPEC);

        assertThat(run.err()).contains("hall.trace, line 1: expected \"floorplan counterexample 1\"");
        assertThat(run.status()).isEqualTo(1);
    }

    private Cli replay(String spec, String trace) throws IOException {
        Path specFolder = Files.createDirectories(folder.resolve("spec"));
        Files.writeString(specFolder.resolve("doors.floor"), spec);
        return Cli.run("replay", "--spec", specFolder, Files.writeString(folder.resolve("hall.trace"), trace));
    }
}
