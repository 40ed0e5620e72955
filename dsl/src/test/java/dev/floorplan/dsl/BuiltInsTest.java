package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.lower.expression.Calls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Points at the places that name each built-in function and that no compiler reads. */
class BuiltInsTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));

    @Test
    void eachIsHighlighted() throws IOException {
        String grammar = Files.readString(ROOT.resolve("editors/vscode/syntaxes/floorplan.tmLanguage.json"));
        String names = grammar.lines()
                .filter(line -> line.contains("dropLast"))
                .findFirst()
                .orElseThrow();
        assertThat(names.split("\\W+", -1)).containsAll(Calls.BUILT_IN);
    }

    @Test
    void eachIsInTheManual() throws IOException {
        assertThat(Files.readString(ROOT.resolve("docs/language.md")))
                .contains(Calls.BUILT_IN.stream().map(name -> "`" + name + "(").toList());
    }
}
