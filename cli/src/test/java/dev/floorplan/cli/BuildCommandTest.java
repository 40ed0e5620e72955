package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.javac.LoadedJava;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
    private static final String KEYWORDS = """
            protocol MODULE package p
            packet { tag u8, length u8 = value, LAMBDA: bool, spare u7 }
            framing { tag u8, length u8 = value }
            enum switch: u8 { default = 1, TRUE = 2 }
            field Object = 1 { int: switch, DOMAIN: u8 }
            message class = 1 { new: Object? }
            const final: u8 = 1
            function assert(IF: bool) = not IF

            node EXCEPT {
              option volatile: bool = true
              port this
              input goto(LET: bool)
              output throws(null: bool)
              var static: bool
              invariant CHOOSE "Holds until the input comes" = not static

              machine WF_x {
                state void
                state SUBSET
                timer transient = 1 s
                clause 1 "Everything" {
                  procedure super() { start transient }
                  on class IN from this { 1. send IN to this 2. enter SUBSET }
                  on transient { enter void }
                  on goto(LET) {
                    let synchronized = assert(LET)
                    static = synchronized and volatile
                    notify throws(static)
                    super()
                  }
                }
              }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void keywordsOfJavaAndTlaWorkAsNamesAndAViolationExitsWithOne() throws IOException {
        Files.writeString(folder.resolve("spec.floor"), KEYWORDS);
        Path out = folder.resolve("out");

        Cli build = Cli.run("build", folder, "-o", out);

        assertThat(build.status()).isEqualTo(1);
        assertThat(build.out())
                .startsWith("Java: ")
                .contains("CHOOSE is violated: Holds until the input comes", "static: false -> true")
                .endsWith("Results and counterexamples: " + out.resolve("check") + "\n");
        assertThat(build.err()).doesNotContain("error");
        LoadedJava java =
                LoadedJava.of(SpecCompiler.compile(SpecSources.of(KEYWORDS)).spec());
        assertThat(java.type("Message").getPermittedSubclasses()).hasSize(1);
    }

    @Test
    void aFaultySpecStopsItBeforeAnythingIsWritten() throws IOException {
        Files.writeString(folder.resolve("spec.floor"), "protocol P package p.class");
        Cli build = Cli.run("build", folder, "-o", folder.resolve("out"));
        assertThat(build.status()).isEqualTo(1);
        assertThat(build.out()).isEmpty();
        assertThat(build.err()).contains("spec.floor:1:20: error: ");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
