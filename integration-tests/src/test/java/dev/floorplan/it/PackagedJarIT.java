package dev.floorplan.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackagedJarIT {
    @ParameterizedTest
    @CsvSource({
        "generated-runtime/src/main/floorplan, META-INF/floorplan/spec",
        "specs-tla/src/test/tla, META-INF/floorplan/models",
        "specs-tla/findings, META-INF/floorplan/findings",
        "specs-tla/mutants, META-INF/floorplan/mutants"
    })
    void carriesWhatBuildNeeds(String inCheckout, String inJar) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Shell.JAR)) {
            assertThat(read(jar.getPath(inJar)))
                    .isNotEmpty()
                    .containsAllEntriesOf(read(Build.ROOT.resolve(inCheckout)));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void decodesFloorControlWithoutTheCheckout(@TempDir Path folder) throws IOException, InterruptedException {
        Shell.Result decoded = new Shell(folder).run("echo 80cc0003000000014d43505400020500 | floorplan decode --json");
        assertThat(decoded.status()).isZero();
        assertThat(decoded.output()).contains("\"message\":\"FloorRequest\"", "\"priority\":5");
    }

    private static Map<String, String> read(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(path -> path.toString().matches(".*\\.(floor|tla|cfg)"))
                    .toList()) {
                files.put(
                        root.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file).replace("\r\n", "\n"));
            }
        }
        return files;
    }
}
