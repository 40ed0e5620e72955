package dev.floorplan.generator.java.template;

import java.util.Objects;
import org.jspecify.annotations.NullMarked;

/** A list of integers, enum codes or flag bits where it stands in a packet. */
@NullMarked
public final class NumbersView extends WireView {
    private final int octets;
    private int size;

    NumbersView(int octets) {
        this.octets = octets;
    }

    NumbersView over(byte[] bytes, int at, int size) {
        bind(bytes, at, at + size * octets);
        this.size = size;
        return this;
    }

    /** The number of elements. */
    public int size() {
        return size;
    }

    /** One element. */
    public long get(int index) {
        int at = start + Objects.checkIndex(index, size) * octets;
        return switch (octets) {
            case 1 -> WireOctets.u8(bytes, at);
            case 2 -> WireOctets.u16(bytes, at);
            case 3 -> WireOctets.u24(bytes, at);
            default -> WireOctets.u32(bytes, at);
        };
    }
}
