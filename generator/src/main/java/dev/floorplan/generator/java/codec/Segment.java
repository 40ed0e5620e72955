package dev.floorplan.generator.java.codec;

import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;

/** A stretch of a layout that starts and ends on octet boundaries. */
sealed interface Segment permits Run, Segment.Member {
    /** Text, bytes, a list or a record. */
    record Member(String name, Wire.Coding coding) implements Segment {}

    static List<Segment> of(List<Wire.Item> items) {
        List<Segment> segments = new ArrayList<>();
        List<Wire.Item> run = new ArrayList<>();
        for (Wire.Item item : items) {
            if (item instanceof Wire.Item.Value value && !(value.coding() instanceof Wire.Coding.Bits)) {
                if (!run.isEmpty()) {
                    segments.add(Run.of(run));
                    run.clear();
                }
                segments.add(new Member(value.member(), value.coding()));
            } else {
                run.add(item);
            }
        }
        if (!run.isEmpty()) {
            segments.add(Run.of(run));
        }
        return segments;
    }
}
