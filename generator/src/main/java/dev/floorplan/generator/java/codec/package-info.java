/**
 * Generates the codec and the view of a spec. Internal.
 *
 * <p>Generated methods work on {@code bytes} from {@code at} to {@code end}. The validator's say whether octets are
 * well formed and where they stop; the decoder and the view read only what the validator has passed, so they accept the
 * same packets. For a message or a field, {@code at} is the start of its header.
 */
@NullMarked
package dev.floorplan.generator.java.codec;

import org.jspecify.annotations.NullMarked;
