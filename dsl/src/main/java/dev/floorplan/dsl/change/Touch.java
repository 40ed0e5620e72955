package dev.floorplan.dsl.change;

import dev.floorplan.ir.Location;
import java.util.List;
import java.util.Set;

/**
 * What one edit did, kept with the text that it left.
 *
 * @param subject such as "step 2 of clause 6.1"
 * @param gone the {@link Parts#key keys} of what stood in the text that it took away
 * @param added the lines that it brought in, as their words
 * @param removed the lines that it took away, likewise
 */
record Touch(
        String change,
        Kind kind,
        Location location,
        String subject,
        Set<String> gone,
        List<String> added,
        List<String> removed) {
    enum Kind {
        ADDITION,
        REPLACEMENT,
        /** Puts the standard's wording in place of a repair. It collides with nothing. */
        WORDING
    }

    static Touch adding(String change, Location location, String subject, List<String> lines) {
        return new Touch(change, Kind.ADDITION, location, subject, Set.of(), lines, List.of());
    }
}
