package dev.floorplan.generator.java.template;

import java.util.NoSuchElementException;
import org.jspecify.annotations.NullMarked;

/** A window on checked octets, which is pointed at them again and again. */
@NullMarked
abstract class WireView {
    byte[] bytes = WireOctets.NONE;
    int start;
    int limit;

    void bind(byte[] bytes, int at, int end) {
        // Storing a reference costs the garbage collector's barrier, and it is usually the same array.
        if (this.bytes != bytes) {
            this.bytes = bytes;
        }
        start = at;
        limit = end;
    }

    /** A field's position is 0 while it is absent, since a packet's header comes before any field. */
    static int present(int at, String name) {
        if (at == 0) {
            throw new NoSuchElementException(name + " is absent");
        }
        return at;
    }
}
