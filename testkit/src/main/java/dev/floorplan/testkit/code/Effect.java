package dev.floorplan.testkit.code;

/** What a node tells its host. */
public sealed interface Effect {
    record Send(String port, long peer, Object message) implements Effect {}

    record Notify(Object output) implements Effect {}

    record Start(Event.Expiry timer, long millis) implements Effect {}

    record Stop(Event.Expiry timer) implements Effect {}
}
