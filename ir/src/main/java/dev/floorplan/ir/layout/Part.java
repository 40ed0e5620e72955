package dev.floorplan.ir.layout;

import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A message, field, group or record on the wire. It names the parts that it holds, and {@link WireLayout} finds them.
 *
 * @param transparent whether its value is that of its only member
 * @param tag the message's number or the field's ID; 0 for a group or record
 * @param header its packet header or framing; empty for a group or record
 * @param segments what stands between the header and the fields
 * @param hasFields whether tagged fields follow in any order, listed or not. A group's have a fixed order
 * @param align header, value and padding add up to a multiple of this many octets
 * @param readings the ways to count its length, of which the first is sent; only a field has any
 */
public record Part(
        Kind kind,
        String name,
        Type type,
        boolean transparent,
        long tag,
        Run header,
        List<Segment> segments,
        List<Wire.Slot> slots,
        boolean hasFields,
        int align,
        List<Wire.Reading> readings,
        Origin origin) {

    public enum Kind {
        MESSAGE,
        FIELD,
        GROUP,
        STRUCT
    }

    /** Whether it has a header, and so a tag. */
    public boolean isTagged() {
        return switch (kind) {
            case MESSAGE, FIELD -> true;
            case GROUP, STRUCT -> false;
        };
    }

    /** The members that are not fields: the header's, then its own. */
    public List<Member> members() {
        return Stream.concat(Stream.of(header), segments.stream())
                .flatMap(Part::members)
                .toList();
    }

    /** Whether all its items have known positions and sizes. */
    public boolean isOneRun() {
        return segments.stream().allMatch(Run.class::isInstance);
    }

    /** Whether one of its own members, and not one inside a record, runs to its end. */
    public boolean endsWithTheRest() {
        return members().stream().anyMatch(member -> Ends.takesRest(member.item(), struct -> List.of()));
    }

    /** The member that chooses a size. */
    public Form.Scalar selector(Wire.Extent.Selected extent) {
        return members().stream()
                .filter(member -> member.name().equals(extent.member()))
                .flatMap(member -> member.asScalar().stream())
                .findFirst()
                .orElseThrow();
    }

    /** The members that choose a size. */
    public Set<String> selectors() {
        return members().stream()
                .flatMap(sized -> sized.selection().stream())
                .map(Wire.Extent.Selected::member)
                .collect(Collectors.toSet());
    }

    /** How its length is counted when it is sent. */
    public Wire.Reading sentReading() {
        return readings.isEmpty() ? new Wire.Reading(List.of()) : readings.get(0);
    }

    /** Whether its length may leave members out, so that its end has to be found. */
    public boolean hasOtherReadings() {
        return readings.stream().anyMatch(reading -> !reading.without().isEmpty());
    }

    /** The octets of the numbers that a reading leaves out. */
    public int uncountedInRuns(Wire.Reading reading) {
        return segments.stream()
                .flatMap(Part::members)
                .filter(member -> reading.without().contains(member.name()))
                .flatMap(member -> member.asScalar().stream())
                .mapToInt(Form.Scalar::octets)
                .sum();
    }

    /** Whether a reading leaves out the whole of a segment. */
    public static boolean isUncounted(Segment segment, Wire.Reading reading) {
        return segment.accept(new Segment.Visitor<Boolean>() {
            @Override
            public Boolean visit(Run run) {
                return false;
            }

            @Override
            public Boolean visit(Member member) {
                return reading.without().contains(member.name());
            }
        });
    }

    /** Maps each item of the header and the segments, with its place. */
    public <R> List<R> placed(BiFunction<Cell, Place, R> ofCell, BiFunction<Member, Place, R> ofMember) {
        List<R> all = new ArrayList<>();
        BiFunction<Run, Place, Place> passRun = (run, start) -> {
            Place next = start;
            for (Cell cell : run.cells()) {
                Place place = next.with(cell.span().bits(), start.inHeader());
                all.add(ofCell.apply(cell, place));
                next = place.next();
            }
            return next;
        };
        Place next = passRun.apply(header, new Place(true, 0, 0, 0)).with(0, false);
        for (Segment segment : segments) {
            Place start = next;
            next = segment.accept(new Segment.Visitor<Place>() {
                @Override
                public Place visit(Run run) {
                    return passRun.apply(run, start);
                }

                @Override
                public Place visit(Member member) {
                    Place place = start.with(member.declaredBits(), false);
                    all.add(ofMember.apply(member, place));
                    return place.next();
                }
            });
        }
        return all;
    }

    /** What errors call a member. */
    public String label(String member) {
        return name + "." + member;
    }

    private static Stream<Member> members(Segment segment) {
        return segment.accept(new Segment.Visitor<Stream<Member>>() {
            @Override
            public Stream<Member> visit(Run run) {
                return run.values().stream().map(cell -> new Member(cell.item(), cell.form(), null));
            }

            @Override
            public Stream<Member> visit(Member member) {
                return Stream.of(member);
            }
        });
    }
}
