package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a project of its own. */
abstract class ProjectTest {
    /** The porter lets everyone in, and counts them. */
    static final String OPEN_TO_ALL = """
            change OpenToAll "Everyone is let in" {
              replace clause 3.1 "Opening" standard
              on Knock from guests[guest] {
                guests_in = clamp(guests_in + 1)
                send Open() to guests[guest]
              }
            }
            """;

    Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    static void assertContains(String text, String part) {
        assertTrue(text.contains(part), () -> "expected to find:\n" + part + "\nin:\n" + text);
    }

    void assertPassed(CheckReport report) {
        assertTrue(report.passed(), () -> String.join("\n", project.console));
    }
}
