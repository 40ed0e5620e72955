package dev.floorplan.checker.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.floorplan.agent.value.TlaValue;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeliveriesTest {
    private static final TlaValue HUB = TlaValue.parse("\"hub\"");
    private static final TlaValue RELAY = TlaValue.parse("\"relay\"");
    private static final TlaValue NEAR = TlaValue.parse("\"client 1\"");
    private static final TlaValue FAR = TlaValue.parse("<<\"client\", 2>>");

    private final Deliveries deliveries = new Deliveries(List.of(HUB, RELAY, NEAR, FAR));

    @Test
    void aMessageThatARelayPassesOnUnchangedComesFromTheRelay() {
        deliveries.send(HUB, on("1", "Idle"));
        deliveries.send(HUB, on("20", "Idle"));
        assertEquals(Optional.of(new Deliveries.Sender(HUB, false)), deliveries.senderOf(RELAY, on("None", "Idle")));
        deliveries.send(RELAY, on("2", "Idle"));
        assertEquals(Optional.of(new Deliveries.Sender(RELAY, false)), deliveries.senderOf(FAR, on("None", "Idle")));
        assertEquals(Optional.of(new Deliveries.Sender(HUB, false)), deliveries.senderOf(NEAR, on("None", "Idle")));
    }

    @Test
    void aDuplicateHasASenderAndAMessageThatTheModelMadeUpHasNone() {
        deliveries.send(NEAR, on("None", "Ask"));
        assertEquals(Optional.of(new Deliveries.Sender(NEAR, false)), deliveries.senderOf(HUB, on("1", "Ask")));
        assertEquals(Optional.of(new Deliveries.Sender(NEAR, false)), deliveries.senderOf(HUB, on("1", "Ask")));
        assertEquals(Optional.empty(), deliveries.senderOf(HUB, on("1", "Over")));
    }

    private static TlaValue on(String peer, String message) {
        return TlaValue.parse("[port |-> \"link\", peer |-> " + peer + ", message |-> [type |-> \"" + message + "\"]]");
    }
}
