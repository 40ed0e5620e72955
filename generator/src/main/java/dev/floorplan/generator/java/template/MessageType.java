package dev.floorplan.generator.java.template;

/** Stands in for the enum of a spec's message numbers. */
final class MessageType {
    private MessageType() {}

    static native Enum<?> of(int code);
}
