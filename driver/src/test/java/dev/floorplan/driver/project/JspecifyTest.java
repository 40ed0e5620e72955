package dev.floorplan.driver.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Dependency;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JspecifyTest {
    @ParameterizedTest
    @CsvSource({
        "jspecify, 1.0.0, , , true",
        "jspecify, 1.0.0, provided, , true",
        "jspecify, 1.0.0, test, , false",
        "jspecify, 1.0.0, runtime, , false",
        "jspecify, 0.2.0, compile, , false",
        "other, 1.0.0, compile, , false",
        "jspecify, 1.0.0, compile, module m { requires static org.jspecify; }, true",
        "jspecify, 1.0.0, compile, module m { }, false",
        "jspecify, 1.0.0, compile, module m { /* requires org.jspecify; */ }, false"
    })
    void itIsAvailableOnlyWhereTheMainCodeCanSeeIt(
            String artifact, String version, String scope, String module, boolean available, @TempDir Path sources)
            throws IOException {
        Dependency dependency = new Dependency();
        dependency.setGroupId("org.jspecify");
        dependency.setArtifactId(artifact);
        dependency.setVersion(version);
        dependency.setScope(scope);
        if (module != null) {
            Files.writeString(sources.resolve("module-info.java"), module);
        }

        assertThat(Jspecify.isAvailable(List.of(dependency), List.of(sources))).isEqualTo(available);
    }
}
