package dev.floorplan.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.support.files.Fingerprint;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import tlc2.TLC;

/** A user's own TLC, with a stand-in for the Community Modules beside it, as the official jar has them. */
class OwnToolsTest extends ProjectTest {
    @Test
    void keepsItsOverridesItsOptOutAndItsShareInTheStoredResult() throws IOException {
        Path tools = Files.copy(Fingerprint.codeSource(TLC.class), project.root.resolve("tla2tools.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(tools)) {
            Files.writeString(
                    jar.getPath("META-INF/MANIFEST.MF"), "Manifest-Version: 1.0\nClass-Path: CommunityModules.jar\n");
        }
        writeCommunityModules(42);
        project.model("INVARIANT Answered")
                .edit("tla/Visit.tla", "PorterNode\n", "PorterNode, Oracle\n")
                .edit("tla/Visit.tla", "====", "Answered == Answer(porter) = 42\n====");
        project.options.tlaTools(tools);
        RunResult result = project.checkOne();
        assertThat(result.problems()).isEmpty();
        assertThat(result.outcome().steps()).isPositive();
        assertThat(result.outcome().folder().resolve(".tlaplus/esc.txt")).hasContent("NO_STATISTICS");

        writeCommunityModules(43);
        assertThat(project.problems(project.checkOne())).startsWith("Answered is violated");
    }

    private void writeCommunityModules(int answer) {
        project.write("modules/Oracle.tla", "---- MODULE Oracle ----\nAnswer(question) == 0\n====\n")
                .write("TLCOverrides.java", """
                        package tlc2.overrides;
                        import tlc2.value.impl.*;
                        public class TLCOverrides implements ITLCOverrides {
                          public Class<?>[] get() { return Index.classes(); }
                          public static class Oracles {
                            @TLAPlusOperator(identifier = "Answer", module = "Oracle")
                            public static Value answer(Value question) { return IntValue.gen(%d); }
                          }
                        }
                        class Index {
                          static Class<?>[] classes() { return new Class<?>[] {TLCOverrides.Oracles.class}; }
                        }
                        """.formatted(answer));
        String modules = project.root.resolve("modules").toString();
        run("javac", "-cp", path("tla2tools.jar"), "-proc:none", "-d", modules, path("TLCOverrides.java"));
        run("jar", "cf", path("CommunityModules.jar"), "-C", modules, ".");
    }

    private String path(String file) {
        return project.root.resolve(file).toString();
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
