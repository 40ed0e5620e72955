package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.ir.Spec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Makes every change to the back end show in review as a diff of generated Java. */
class GoldenNodeTest {
    private static final Path FOLDER = Path.of("src/test/resources/dev/floorplan/generator/java/node/golden");

    @Test
    void theGeneratedClassesAreTheGoldenFiles() throws IOException {
        Spec spec = CompiledSpec.lower(Files.readString(FOLDER.resolve("bell.floor")));
        List<GeneratedFile> files = NodeBackend.generate(spec).stream()
                .filter(file -> file.path().matches(".*/(Porter|Bell)\\w*\\.java"))
                .toList();
        assertThat(files).hasSize(5);
        for (GeneratedFile file : files) {
            Path golden = FOLDER.resolve(Path.of(file.path()).getFileName() + ".txt");
            if (Boolean.getBoolean("floorplan.updateGolden")) {
                Files.writeString(golden, file.content());
            }
            assertThat(file.content())
                    .as("%s (to accept a change, run this test with -Dfloorplan.updateGolden=true)", golden)
                    .isEqualToNormalizingNewlines(Files.readString(golden));
        }
    }
}
