package dev.floorplan.generator.java.template;

import java.util.List;
import org.jspecify.annotations.NullMarked;

/**
 * What a datagram holds. Each list is in the order of the datagram.
 *
 * @param messages the messages that were accepted
 * @param errors why the others were rejected
 * @param dropped why fields were left out of accepted messages
 */
@NullMarked
public record Datagram(List<Message> messages, List<DecodeError> errors, List<DecodeError> dropped) {
    /** Copies the lists. */
    public Datagram {
        messages = List.copyOf(messages);
        errors = List.copyOf(errors);
        dropped = List.copyOf(dropped);
    }
}
