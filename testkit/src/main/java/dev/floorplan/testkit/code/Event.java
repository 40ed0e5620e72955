package dev.floorplan.testkit.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a host gives a node. Messages and arguments are generated Java values; a peer or key is 0 where there is one. */
public sealed interface Event {
    record Receive(String port, long peer, Object message) implements Event {}

    record Input(String name, List<@Nullable Object> arguments) implements Event {}

    record Expiry(String timer, long key) implements Event {}
}
