package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.support.files.GeneratedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of docs/generated-java.md on the spec of docs/language.md. */
class NodeGuideTest {
    private static final String PROGRAM = """
            import com.example.turns.*;
            import com.example.turns.node.*;

            public final class Guide {
                public static String run() {
                    %s
                    return outcome + " " + state;
                }
            }
            """;

    private static String blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(?!change )(.*?)```")
                .matcher(Files.readString(Path.of(System.getProperty("floorplan.root"), "docs", page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theExampleGivesAMemberTheFloor(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        GeneratedFile guide = new GeneratedFile("Guide.java", PROGRAM.formatted(blocks("generated-java.md", "java")));
        CompiledSpec spec = CompiledSpec.of(blocks("language.md", "floor"), folder, guide);
        assertThat(spec.loader().loadClass("Guide").getMethod("run").invoke(null))
                .isEqualTo("taken SPEAKING");
    }
}
