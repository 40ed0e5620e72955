package dev.floorplan.ir;

/** What a handler reacts to. Equal triggers are the same event. */
public sealed interface Trigger {
    /** Its arguments are the peer, if the port has several, then the message. */
    record Receive(String port, String message) implements Trigger {}

    /** Its arguments are those of the node's input of this name. */
    record Input(String name) implements Trigger {}

    /** Its arguments are those of the node's signal of this name. */
    record Signal(String name) implements Trigger {}

    /** It has no arguments. The timer has stopped running before any guard is read, whatever follows. */
    record Expiry(String machine, String timer) implements Trigger {}
}
