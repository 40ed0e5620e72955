package dev.floorplan.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
        Shell shell = new Shell(folder);
        Shell.Result decoded = shell.run("export JAVA_TOOL_OPTIONS=-Xlog:class+load:file=classes.log; "
                + "echo 80cc0003000000014d43505400020500 | floorplan decode --json");
        assertThat(decoded.status()).isZero();
        assertThat(decoded.output()).contains("\"message\":\"FloorRequest\"", "\"priority\":5");
        assertThat(shell.folder().resolve("classes.log"))
                .content()
                .contains("] dev.floorplan.cli.")
                .doesNotContain("] org.eclipse.xtext.");
    }

    /** Goes by the classes in the jar, so it also sees code that a library has copied into itself. */
    @Test
    void theNoticesNameExactlyTheCodeThatItCarries() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Shell.JAR);
                Stream<Path> files = Files.walk(jar.getPath("/"))) {
            List<String> named = Files.readAllLines(jar.getPath("META-INF/THIRD-PARTY-NOTICES.md")).stream()
                    .filter(line -> line.endsWith("` |"))
                    .flatMap(row ->
                            Stream.of(row.replaceAll(".*\\| `|` \\|$", "").split("`, `")))
                    .toList();
            Set<String> carried = files.map(Path::toString)
                    .filter(file -> file.endsWith(".class"))
                    .map(file -> file.replaceAll("^/(META-INF/versions/\\d+/)?|[^/]*$", "")
                            .replace('/', '.'))
                    .filter(name -> !name.startsWith("dev.floorplan."))
                    .map(name -> named.stream()
                            .filter(prefix -> name.startsWith(prefix + "."))
                            .findFirst()
                            .orElse(name))
                    .collect(Collectors.toSet());
            assertThat(named)
                    .as("the packages in THIRD-PARTY-NOTICES.md")
                    .isNotEmpty()
                    .hasSameElementsAs(carried);
            assertThat(Files.readString(jar.getPath("META-INF/LICENSE")))
                    .contains(Files.readString(Build.ROOT.resolve("LICENSE")));
        }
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
