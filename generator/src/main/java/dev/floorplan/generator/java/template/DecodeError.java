package dev.floorplan.generator.java.template;

import org.jspecify.annotations.NullMarked;

/**
 * Why a message was rejected or a field dropped.
 *
 * @param kind what is wrong
 * @param offset where the fault is, in octets from the start of the datagram
 * @param reason a phrase for people; its wording may change
 */
@NullMarked
public record DecodeError(Kind kind, int offset, String reason) {
    /** What is wrong. */
    public enum Kind {
        /** The octets end before the header, message, field or member does. */
        TRUNCATED,
        /** A constant has another value. */
        BAD_CONSTANT,
        /** A length is less than its header, or octets are left over. */
        BAD_LENGTH,
        /** A message sets a member of the packet that it lacks. */
        BAD_VALUE,
        /** Text is not UTF-8. */
        BAD_TEXT,
        /** A list has too few or too many elements, or disagrees with its count. */
        BAD_COUNT,
        /** No message has this number. */
        UNKNOWN_MESSAGE,
        /** An unknown field is marked as one that its receiver must understand. */
        UNKNOWN_FIELD,
        /** A required field is absent. */
        MISSING_FIELD,
        /** A single field is repeated, or a field is outside its group. */
        MISPLACED_FIELD
    }

    @Override
    public String toString() {
        return "offset " + offset + ": " + reason;
    }
}
