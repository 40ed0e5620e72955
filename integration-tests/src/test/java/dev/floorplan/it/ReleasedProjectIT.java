package dev.floorplan.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The project that a release's {@code init} wrote builds with today's plugin. The build sets the version, and no more. */
class ReleasedProjectIT {
    static List<Path> starters() throws IOException {
        try (Stream<Path> releases = Files.list(Build.ROOT.resolve("released"))) {
            return releases.filter(Files::isDirectory)
                    .map(release -> release.resolve("starter"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("starters")
    void buildsChecksAndTests(Path starter, @TempDir Path folder) throws Exception {
        Path project = folder.resolve("starter");
        try (Stream<Path> files = Files.walk(starter)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(starter.relativize(file)));
            }
        }
        Build build = Build.of(project, "verify");
        assertThat(build.status()).as(build.log()).isZero();
        assertThat(build.log()).contains(":" + System.getProperty("floorplan.version") + ":check");
        assertThat(project.resolve("target/floorplan/check/junit.xml"))
                .content()
                .contains("Locking", "grant-always");
        assertThat(project.resolve("target/surefire-reports"))
                .isDirectoryContaining("glob:**.ServerTest.xml")
                .isDirectoryContaining("glob:**.ServerConformanceTest.xml");
        assertThat(Build.heavy(Build.testJars(project))).isEmpty();
    }
}
