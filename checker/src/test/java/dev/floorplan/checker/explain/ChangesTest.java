package dev.floorplan.checker.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.support.Escape;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private static final String IDLE = "[state |-> \"Idle\", timers |-> {}]";

    @Test
    void machinesAreComparedKeyByKeyHoweverTheirKeysLook() {
        assertEquals(
                List.of("Seat[1]: gone", "Seat[2].state: Idle -> Busy"),
                between(
                        "[Seat |-> <<" + IDLE + ", " + IDLE + ">>]",
                        "[Seat |-> (2 :> " + IDLE.replace("Idle", "Busy") + ")]"));
    }

    @Test
    void aMapFromOneUpIsNotTakenForAList() {
        TlaValue before = TlaValue.parse("[acked |-> <<FALSE, FALSE>>]");
        assertEquals(
                List.of("acked[2]: gone"),
                Changes.between(
                        before, TlaValue.parse("[acked |-> <<FALSE>>]"), List.of("acked"), (path, value) -> false));
    }

    @Test
    void aLongListTellsWhatItGains() {
        String entry = "[member |-> 100, label |-> \"caf%C3%A9 noir\", route |-> None]";
        assertEquals(
                List.of("queue: gains (member: 7, label: \"caf\u00e9 noir\") at 1"),
                between(
                        "[queue |-> <<" + entry + ">>]",
                        "[queue |-> <<" + entry.replace("100", "7") + ", " + entry + ">>]"));
    }

    @Test
    void nothingReachesATerminalThatItWouldObey() {
        assertEquals("a?[2J?b\n", Escape.terminal("a\u001b[2J\u202Eb\n"));
    }

    private static List<String> between(String before, String after) {
        return Changes.between(TlaValue.parse(before), TlaValue.parse(after));
    }
}
