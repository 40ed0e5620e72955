package dev.floorplan.dsl.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each line of {@code edits.txt} that starts with "== " is some changes, parted by " ++ ". Below it is what a user is told. */
class EditMistakesTest {
    private static final Path FILE = Path.of("src/test/resources/edits.txt");

    @Test
    void eachMistakeIsToldAtItsPlace() throws IOException {
        String expected = Files.readString(FILE);
        String told = expected.lines()
                .filter(line -> line.startsWith("== "))
                .map(line -> line + "\n"
                        + Desk.compile(line.substring(3).split(" \\+\\+ ", -1)).report())
                .collect(Collectors.joining("\n"));
        if (Boolean.getBoolean("floorplan.updateGolden")) {
            Files.writeString(FILE, told);
        }
        assertThat(told)
                .as("accept new text with -Dfloorplan.updateGolden=true")
                .isEqualTo(Files.readString(FILE));
    }
}
