package dev.floorplan.generator.java.template;

/** Stands in for the sealed interface of a spec's messages. */
public interface Message {
    Enum<?> type();
}
