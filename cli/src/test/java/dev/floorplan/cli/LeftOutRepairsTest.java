package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftOutRepairsTest {
    private static final String SPEC = """
            protocol Tally "Counting" package com.example.tally
            repair Limit "The text has no limit." { const Most: u8 = 9 }
            node Counter {
              input Add()
              var total: u8
              // Not a repair "remark".
              clause 1 "Adding" standard repair "The text calls it a sum."
              on Add {
                1. repair Limit { if total < Most { total = clamp(total + 1) } } as worded { total = clamp(total + 1) }
                2. repair Evenly "The text leaves it odd." { total = clamp(total + 1) } as worded { total = 7 }
              }
            }
            """;

    @TempDir
    Path root;

    private Path spec;

    @BeforeEach
    void writeSpec() throws IOException {
        spec = Files.createDirectory(root.resolve("spec"));
        write(SPEC);
    }

    private void write(String text) throws IOException {
        Files.writeString(spec.resolve("tally.floor"), text);
    }

    @Test
    void aCommandSaysHowItReadTheSpec() {
        Cli without = Cli.verbatim(new byte[0], "generate", spec, "--without", "Limit", "-o", root.resolve("out"));
        assertThat(without.err()).contains("spec, without the repair Limit\n");
        assertThat(root.resolve("out/tla/CounterNode.tla")).content().doesNotContain("Most");

        assertThat(Cli.verbatim(new byte[0], "validate", spec, "--literal").err())
                .contains("as worded, without any named repair; 1 repair remark in its files has no wording");
    }

    @Test
    void theDiffShowsWhatOneRepairDoes() {
        assertThat(Cli.run("diff", spec, "--without", "Evenly").out()).contains("total = 7");
        assertThat(Cli.run("diff", spec, "--without", "Limit").out())
                .contains("Most")
                .doesNotContain("total = 7");
    }

    @Test
    void aWrongNameIsRefused() {
        Cli misspelt = Cli.run("validate", spec, "--without", "Limt");
        assertThat(misspelt.status()).isEqualTo(1);
        assertThat(misspelt.err()).contains("there is no repair Limt", "did you mean \"Limit\"?");
        assertThat(Cli.run("validate", spec, "--without", "Limit remove clause 1")
                        .err())
                .contains("cannot be the name of a repair");
    }

    @Test
    void validateFindsAWordingThatHasGoneStale() throws IOException {
        assertThat(Cli.run("validate", spec).status()).isZero();

        write(SPEC.replace("total = 7", "sum = 7"));
        Cli stale = Cli.run("validate", spec);
        assertThat(stale.status()).isEqualTo(1);
        assertThat(stale.err()).contains("tally.floor:10:").containsOnlyOnce("read without the repair Evenly");
    }

    @Test
    void validateFindsARepairThatCannotBeLeftOutAlone() throws IOException {
        write(SPEC.replace(
                "{ total = clamp(total + 1) } as worded { total = 7", "{ total = Most } as worded { total = 7"));

        assertThat(Cli.run("validate", spec).err()).contains("\"Most\"", "read without the repair Limit");
    }
}
