package dev.floorplan.support.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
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
        Path marker = Files.writeString(
                Files.createDirectories(folder.resolve("source")).resolve("package-info.java"),
                "@Deprecated package dev.floorplan.generator;");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", generator.toString(), marker.toString());
        Files.writeString(generator.resolve("template.txt"), template);
        URL[] code = {
            generator.toUri().toURL(),
            Fingerprint.codeSource(Fingerprint.class).toUri().toURL()
        };
        try (URLClassLoader tool = new URLClassLoader(code, ClassLoader.getPlatformClassLoader())) {
            return tool.loadClass(Fingerprint.class.getName())
                    .getMethod("ofTool")
                    .invoke(null);
        }
    }
}
