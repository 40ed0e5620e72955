package dev.floorplan.generator.java.template;

import org.jspecify.annotations.NullMarked;

/** Hears what a datagram holds, in order. */
@NullMarked
public interface DecodeListener {
    /** A message was accepted. */
    void message(Message message);

    /** A message was rejected, or the rest of the datagram if its header is at fault. */
    void error(DecodeError error);

    /** A field was left out of the message that is reported next. */
    default void dropped(DecodeError error) {}
}
