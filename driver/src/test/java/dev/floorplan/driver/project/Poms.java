package dev.floorplan.driver.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes small Maven projects. */
final class Poms {
    private Poms() {}

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static void pom(Path root, String name, String body) throws IOException {
        write(root.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>g</groupId><artifactId>%s</artifactId><version>1</version>%s</project>
                """.formatted(name, body));
    }

    static String plugin(String configuration, String... executions) {
        return """
                <build><plugins><plugin><groupId>dev.floorplan</groupId><artifactId>floorplan-maven-plugin</artifactId>
                <configuration>%s</configuration><executions>%s</executions></plugin></plugins></build>
                """.formatted(configuration, String.join("", executions));
    }

    static String execution(String id, String goals, String configuration) {
        return "<execution><id>%s</id><goals><goal>%s</goal></goals><configuration>%s</configuration></execution>"
                .formatted(id, goals.replace(" ", "</goal><goal>"), configuration);
    }
}
