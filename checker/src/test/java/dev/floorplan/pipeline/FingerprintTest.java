package dev.floorplan.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.source.SpecSources;
import dev.floorplan.generator.GeneratedFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintTest {
    @TempDir
    Path folder;

    @Test
    void partsDoNotRunTogether() {
        assertThat(Fingerprint.of(List.of("ab", "c"))).isNotEqualTo(Fingerprint.of(List.of("a", "bc")));
    }

    @Test
    void anotherBuildOfTheToolCountsButItsPlaceDoesNot() throws Exception {
        assertThat(ofToolWithGenerator("here", "1"))
                .isEqualTo(ofToolWithGenerator("there", "1"))
                .isNotEqualTo(ofToolWithGenerator("newer", "2"));
    }

    private Object ofToolWithGenerator(String place, String template) throws IOException, ReflectiveOperationException {
        Path generator = folder.resolve(place);
        Path copy = generator.resolve(GeneratedFile.class.getName().replace('.', '/') + ".class");
        Files.createDirectories(copy.getParent());
        try (var original = GeneratedFile.class.getResourceAsStream("GeneratedFile.class")) {
            Files.copy(original, copy);
        }
        Files.writeString(generator.resolve("template.txt"), template);
        URL[] code = {
            generator.toUri().toURL(),
            Fingerprint.codeSource(SpecSources.class).toUri().toURL(),
            Fingerprint.codeSource(Fingerprint.class).toUri().toURL()
        };
        try (URLClassLoader tool = new URLClassLoader(code, ClassLoader.getPlatformClassLoader())) {
            return tool.loadClass(Fingerprint.class.getName())
                    .getMethod("ofTool")
                    .invoke(null);
        }
    }
}
