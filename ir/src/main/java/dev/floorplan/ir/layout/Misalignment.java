package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;

/**
 * A place where items miss an octet boundary. Items that have one cannot be resolved.
 *
 * @param index the item that starts inside an octet, or with {@code atEnd} the last, which ends inside one
 * @param bits how far into the octet
 */
public record Misalignment(int index, int bits, boolean atEnd) {
    public static List<Misalignment> in(List<Wire.Item> items) {
        List<Misalignment> found = new ArrayList<>();
        int position = 0;
        for (int i = 0; i < items.size(); i++) {
            if (position != 0 && Placement.startsOnOctet(items.get(i))) {
                found.add(new Misalignment(i, position, false));
                position = 0;
            }
            position = (position + Placement.bits(items.get(i), 0)) % 8;
        }
        if (position != 0) {
            found.add(new Misalignment(items.size() - 1, position, true));
        }
        return found;
    }

    /** The spare bits that would mend it. */
    public int missing() {
        return 8 - bits;
    }
}
