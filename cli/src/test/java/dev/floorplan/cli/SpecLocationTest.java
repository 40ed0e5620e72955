package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecLocationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "generated-runtime", "generated-runtime/src/main/floorplan"})
    void eachWayToNameTheSpecOfACheckoutFindsItsModels(String given) throws IOException {
        Path spec = Files.createDirectories(folder.resolve("generated-runtime/src/main/floorplan"));
        Path models = Files.createDirectories(folder.resolve("specs-tla/src/test/tla"));
        SpecLocation location = SpecLocation.of(folder.resolve(given));
        assertThat(location.folder()).isEqualTo(spec);
        assertThat(location.models(folder)).contains(models);
    }

    @Test
    void anotherProjectInACheckoutKeepsItsOwnModels() throws IOException {
        Files.createDirectories(folder.resolve("generated-runtime/src/main/floorplan"));
        Files.createDirectories(folder.resolve("specs-tla/src/test/tla"));
        Files.createDirectories(folder.resolve("lock/src/main/floorplan"));
        Path models = Files.createDirectories(folder.resolve("lock/src/test/tla"));
        assertThat(SpecLocation.of(folder.resolve("lock")).models(folder)).contains(models);
    }
}
