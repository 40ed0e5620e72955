package dev.floorplan.generator.java.codec;

import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.List;
import java.util.stream.Stream;

/**
 * What messages, fields, groups and records on the wire have in common.
 *
 * @param stem what the names of its generated methods end with
 * @param tag the message's number or the field's ID
 * @param header its packet header or framing; empty for a group or record
 * @param transparent whether its value is that of its only member
 */
record Shape(
        Kind kind,
        String name,
        String stem,
        Type type,
        long tag,
        Run header,
        Wire.Layout layout,
        List<String> traits,
        List<Wire.Reading> readings,
        boolean transparent,
        Origin origin) {

    enum Kind {
        MESSAGE,
        FIELD,
        GROUP,
        STRUCT
    }

    List<Segment> segments() {
        return Segment.of(layout.items());
    }

    /** Whether its record has this member of the header. */
    boolean has(Wire.Item.Value member) {
        return member.trait() == null || traits.contains(member.trait());
    }

    /** The members that are not fields: the header's, then its own. */
    List<String> fixedMembers() {
        return Stream.concat(header.cells().stream().map(Cell::item), layout.items().stream())
                .filter(item -> item instanceof Wire.Item.Value value && has(value))
                .map(item -> ((Wire.Item.Value) item).member())
                .toList();
    }

    /** The header without the members that it lacks, whose names its own members may have. */
    Run sharedHeader() {
        List<Cell> cells = header.cells().stream()
                .filter(cell -> !(cell.item() instanceof Wire.Item.Value value) || has(value))
                .toList();
        return new Run(cells, header.octets());
    }

    /** Whether all its items have known positions and sizes. */
    boolean isOneRun() {
        return segments().stream().allMatch(Run.class::isInstance);
    }

    /** Whether its length may leave members out, so that its end has to be found. */
    boolean hasOtherReadings() {
        return readings.stream().anyMatch(reading -> !reading.without().isEmpty());
    }

    /** How the member that chooses a size is coded. */
    Wire.Coding.Bits selector(Wire.Extent.Selected extent) {
        return layout.items().stream()
                .filter(item ->
                        item instanceof Wire.Item.Value value && value.member().equals(extent.member()))
                .map(item -> (Wire.Coding.Bits) ((Wire.Item.Value) item).coding())
                .findFirst()
                .orElseThrow();
    }

    /** What errors call a member. */
    String label(String member) {
        return name + "." + member;
    }
}
