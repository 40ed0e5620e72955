package dev.floorplan.agent.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class TlaValueTest {
    @Test
    void valuesThatAreEqualInTlaAreEqual() {
        assertSame("<<\"a\", \"b\">>", "(2 :> \"b\" @@ 1 :> \"a\")");
        assertSame("[x |-> 1, y |-> None]", "(\"y\" :> None @@ \"x\" :> 1)");
        assertSame("{1, 2, 3}", "1..3");
        assertNotEquals(TlaValue.parse("[x |-> 1, y |-> 2]"), TlaValue.parse("[x |-> 2, y |-> 1]"));
        assertNotEquals(TlaValue.parse("{}"), TlaValue.parse("<<>>"));
    }

    @Test
    void aValueIsWrittenAsItIsRead() {
        for (String text :
                List.of("<<(-2147483647 - 1), -1, TRUE>>", "\"a\\\"b\\\\\\n\"", "(\"IF\" :> {} @@ \"#4\" :> <<>>)")) {
            assertEquals(text, TlaValue.parse(text).toString());
        }
    }

    @Test
    void aDamagedCounterexampleNamesItsLine() {
        String whole = new Counterexample("M", "P", List.of(), Trace.ofSteps(List.of())).text();
        assertEquals("line 6: the file stops before its \"end\"", fault(whole.replace("end\n", "")));
        assertEquals("line 7: this is not a whole step", fault(whole.replace("end\n", "step <<1>>\n")));
        assertEquals("line 1: expected \"floorplan counterexample 1\"", fault(whole.replace(" 1\n", " 2\n")));
    }

    private static String fault(String text) {
        return assertThrows(IllegalArgumentException.class, () -> Counterexample.parse(text))
                .getMessage();
    }

    private static void assertSame(String first, String second) {
        assertEquals(TlaValue.parse(first), TlaValue.parse(second));
        assertEquals(TlaValue.parse(first).hashCode(), TlaValue.parse(second).hashCode());
    }
}
