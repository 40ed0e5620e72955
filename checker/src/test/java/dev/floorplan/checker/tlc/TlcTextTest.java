package dev.floorplan.checker.tlc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.floorplan.support.files.GeneratedFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class TlcTextTest {
    @Test
    void aConfigurationLosesPropertiesButNoLine() {
        TlcConfig config = new TlcConfig("""
                CONSTANT Name = "INVARIANT X" \\* PROPERTY Y
                INVARIANTS A (* (* B *) *) C
                PROPERTIES D
                CHECK_DEADLOCK TRUE
                """);
        assertEquals(List.of("A", "C", "D"), config.properties());
        assertEquals(
                List.of("CONSTANT Name = \"INVARIANT X\" \\* PROPERTY Y", "INVARIANTS   (* (* B *) *) C", "", ""),
                config.checking("C"::equals).text().lines().map(String::strip).toList());
    }

    @Test
    void aModelNeedsWhatItExtendsOrInstantiates() {
        List<GeneratedFile> files = List.of(
                new GeneratedFile("A.tla", "EXTENDS Naturals, \\* Unused\n  B\n(* INSTANCE Unused *)"),
                new GeneratedFile("B.tla", "S == \"(*\"\nI(x) == INSTANCE C WITH y <- x"),
                new GeneratedFile("C.tla", "EXTENDS A"),
                new GeneratedFile("Unused.tla", ""),
                new GeneratedFile("A.cfg", ""));
        assertEquals(
                List.of("A.tla", "B.tla", "C.tla"),
                Modules.neededBy("A", files).stream().map(GeneratedFile::path).toList());
    }

    @Test
    void theParsersErrorsAreFoundWithTheirPlaces() {
        assertError("the TLA+ cannot be read from here on; expected ==== or more Module body", "M", 14, 19, """
                ***Parse Error***
                Was expecting "==== or more Module body"
                Encountered "Chair_Init" at line 14, column 19 and token "="
                Residual stack trace follows:
                Module definition starting at line 1, column 1.
                Could not parse module M from file M.tla""");
        assertError(
                "this character cannot stand here; outside comments and strings, TLA+ is plain ASCII", "M", 2, 9, """
                Lexical error at line 2, column 9.  Encountered: "\\u201c" (8220), after : ""
                Could not parse module M from file M.tla""");
        assertError(
                "there is no module Gone", "M", 0, 1, "Cannot find source file for module Gone imported in module M.");
        assertError("It was expecting = or <-, but did not find it.", TlcError.CONFIG, 4, 1, """
                TLC found an error in the configuration file at line 4
                It was expecting = or <-, but did not find it.""");
    }

    private static void assertError(String text, String module, int line, int column, String message) {
        TlcError error = TlcError.parse(message).get(0);
        TlcError.Place place = error.places().get(0);
        assertEquals(
                List.of(text, module, line, column),
                List.of(error.text(), place.module(), place.line(), place.column()));
    }
}
