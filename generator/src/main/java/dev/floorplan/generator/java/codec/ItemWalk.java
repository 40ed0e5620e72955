package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import dev.floorplan.generator.java.base.Chains;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the code that passes over the items at fixed positions of one layout, and finds where each value is. */
final class ItemWalk {
    enum Checks {
        /** The validator has passed these octets. */
        NONE,
        /** Just enough to find where each member ends. */
        EXTENTS,
        ALL
    }

    /**
     * Where a value that is no list stands.
     *
     * @param size the octets of text or bytes, without prefix and padding
     * @param span the same with padding
     */
    record Place(Wire.Coding coding, Position start, String size, String span) {}

    private final Body body;
    private final Shape shape;
    private final Checks checks;
    private final Map<String, String> counts = new HashMap<>();
    private final Map<String, String> selectors = new HashMap<>();

    /** Starts after the shape's header. */
    ItemWalk(Body body, Shape shape, Checks checks) {
        this.body = body;
        this.shape = shape;
        this.checks = checks;
        body.advance(shape.header().octets());
    }

    void pass(Segment segment) {
        if (segment instanceof Run run) {
            pass(run);
        } else if (segment instanceof Segment.Member member && member.coding() instanceof Wire.Coding.Repeated list) {
            passList(member.name(), list);
        } else if (segment instanceof Segment.Member member) {
            leave(enter(member.name(), member.coding()));
        }
    }

    /** Passes a run, and says where it began. */
    Position pass(Run run) {
        Position start = body.here();
        need(String.valueOf(run.octets()), shape.name());
        if (checks == Checks.ALL) {
            checkConstants(body, run, start, shape.name() + ".");
        }
        for (Cell cell : run.cells()) {
            if (cell.item() instanceof Wire.Item.Count count) {
                counts.put(count.member(), keep(count.member() + "Count", cell, start));
            } else if (cell.item() instanceof Wire.Item.Value value && selectsASize(value.member())) {
                selectors.put(value.member(), keep(value.member() + "Code", cell, start));
            }
        }
        body.advance(run.octets());
        return start;
    }

    static void checkConstants(Body body, Run run, Position start, String owner) {
        for (Cell cell : run.cells()) {
            if (cell.item() instanceof Wire.Item.ConstantBits constant) {
                body.failIf(
                        cell.operand(start) + " != " + constant.value() + (cell.wide() ? "L" : ""),
                        Body.note(
                                "BAD_CONSTANT",
                                cell.position(start),
                                owner + constant.name() + " is ",
                                cell.read(start),
                                ", not " + constant.value()));
            } else if (cell.item() instanceof Wire.Item.ConstantText constant) {
                body.failIf(
                        Chains.join(
                                Run.words(cell, constant).stream()
                                        .map(word -> word.read(start) + " != 0x"
                                                + Long.toHexString(((Wire.Item.ConstantBits) word.item()).value())
                                                + (word.wide() ? "L" : ""))
                                        .toList(),
                                some -> String.join(" || ", some),
                                group -> "(" + group + ")"),
                        Body.note(
                                "BAD_CONSTANT",
                                cell.position(start),
                                owner + constant.name() + " is not \"" + constant.value() + "\""));
            }
        }
    }

    /** Goes to the start of a value that is no list. */
    Place enter(String member, Wire.Coding coding) {
        if (!(coding instanceof Wire.Coding.Octets octets)) {
            return new Place(coding, body.here(), "", "");
        }
        Place place = enterOctets(member, octets);
        if (checks == Checks.ALL && octets.type().equals(Type.TEXT)) {
            body.failIf(
                    "!isText(bytes, " + place.start() + ", " + place.size() + ")",
                    Body.note("BAD_TEXT", place.start(), shape.label(member) + " is not UTF-8"));
        }
        return place;
    }

    /** Goes from the start of a value to its end. */
    void leave(Place place) {
        if (place.coding() instanceof Wire.Coding.Nested nested) {
            body.moveTo(
                    body.validator("check" + body.format.shape(nested.struct()).stem()) + "(bytes, " + place.start()
                            + ", end, " + (checks == Checks.NONE ? Body.IGNORED : "fault") + ")");
            if (checks != Checks.NONE) {
                body.failIf("at < 0");
            }
        } else if (place.coding() instanceof Wire.Coding.Bits bits) {
            body.advance(bits.bits() / 8);
        } else {
            body.moveTo(place.start() + " + " + place.span());
        }
    }

    /** Whether {@link #count} can say how long a list is without passing over it. */
    static boolean showsCount(Wire.Coding.Repeated list) {
        return list.counted() || list.element() instanceof Wire.Coding.Bits;
    }

    /** The number of elements of the list that starts here. */
    String count(String member, Wire.Coding.Repeated list) {
        if (!counts.containsKey(member)) {
            int octets = ((Wire.Coding.Bits) list.element()).bits() / 8;
            body.settle();
            if (checks != Checks.NONE && octets > 1) {
                body.failIf(
                        "(end - at) % " + octets + " != 0",
                        Body.note("TRUNCATED", "end - (end - at) % " + octets, shape.label(member) + " is cut short"));
            }
            String count = body.local(member + "Count");
            body.statement("int $L = $L", count, octets == 1 ? "end - at" : "(end - at) / " + octets);
            counts.put(member, count);
        }
        return requireNonNull(counts.get(member));
    }

    /** Passes a list. {@code visitor} writes what to do with each element, whose index is {@code i} if counted. */
    void forEach(String member, Wire.Coding.Repeated list, Consumer<Place> visitor) {
        body.settle();
        if (showsCount(list)) {
            body.open("for (int i = 0; i < $L; i++)", count(member, list));
        } else {
            body.open("while (at < end)");
        }
        Place place = enter(member, list.element());
        visitor.accept(place);
        leave(place);
        body.settle();
        body.close();
    }

    private void passList(String member, Wire.Coding.Repeated list) {
        body.settle();
        if (!showsCount(list)) {
            String count = body.local(member + "Count");
            body.statement("int $L = 0", count);
            forEach(member, list, place -> body.statement("$L++", count));
            checkBounds(member, list, count);
            return;
        }
        String count = count(member, list);
        checkBounds(member, list, count);
        if (list.element() instanceof Wire.Coding.Bits bits) {
            String size = bits.bits() == 8 ? count : count + " * " + bits.bits() / 8;
            if (list.counted()) {
                need(size, shape.label(member));
            }
            body.statement("at += $L", size);
        } else {
            forEach(member, list, place -> {});
        }
    }

    private void checkBounds(String member, Wire.Coding.Repeated list, String count) {
        if (checks == Checks.NONE) {
            return;
        }
        String before = shape.label(member) + " has ";
        if (list.min() > 0) {
            body.failIf(
                    count + " < " + list.min(),
                    Body.note("BAD_COUNT", "at", before, count, " elements, and must have at least " + list.min()));
        }
        body.failIf(
                count + " > " + list.max(),
                Body.note("BAD_COUNT", "at", before, count, " elements, and must have at most " + list.max()));
    }

    private Place enterOctets(String member, Wire.Coding.Octets octets) {
        String label = shape.label(member);
        String size;
        String span;
        if (octets.extent() instanceof Wire.Extent.Fixed fixed) {
            size = String.valueOf(fixed.octets());
            span = String.valueOf(fixed.octets() + Math.floorMod(-fixed.octets(), octets.padded()));
        } else if (octets.extent() instanceof Wire.Extent.Prefixed prefixed) {
            need(String.valueOf(prefixed.bits() / 8), label);
            size = keep(member + "Size", Cell.alone(prefixed.bits()), body.here());
            body.advance(prefixed.bits() / 8);
            span = padded(size, octets);
        } else if (octets.extent() instanceof Wire.Extent.Selected selected) {
            String listed = body.local(member + "Listed");
            size = body.local(member + "Size");
            body.statement(
                    "int $L = $L($L)",
                    listed,
                    body.validator(body.format.sizeMethod(shape, member)),
                    requireNonNull(selectors.get(selected.member())));
            body.statement("int $1L = $2L < 0 ? $3L : $2L", size, listed, rest());
            span = octets.padded() == 1 ? size : "(" + listed + " < 0 ? " + size + " : " + padded(size, octets) + ")";
        } else {
            size = body.local(member + "Size");
            body.statement("int $L = $L", size, rest());
            return new Place(octets, body.here(), size, size);
        }
        need(span, label);
        return new Place(octets, body.here(), size, span);
    }

    private static String padded(String size, Wire.Coding.Octets octets) {
        return octets.padded() == 1 ? size : "roundUp(" + size + ", " + octets.padded() + ")";
    }

    /** Reads a size, count or selector into an {@code int}. */
    private String keep(String wanted, Cell cell, Position run) {
        String name = body.local(wanted);
        String number = cell.read(run);
        if (cell.wide()) {
            // A size this large fits no array, and must not wrap when it is padded.
            number = cell.item() instanceof Wire.Item.Value
                    ? "(int) " + cell.operand(run)
                    : "(int) Math.min(" + number + ", Integer.MAX_VALUE - 64)";
        }
        body.statement("int $L = $L", name, number);
        return name;
    }

    private void need(String octets, String label) {
        if (checks != Checks.NONE) {
            body.failIf(rest() + " < " + octets, Body.note("TRUNCATED", body.here(), label + " is cut short"));
        }
    }

    private String rest() {
        int passed = body.here().offset();
        return passed == 0 ? "end - at" : "end - at - " + passed;
    }

    private boolean selectsASize(String member) {
        return shape.layout().items().stream()
                .anyMatch(item -> item instanceof Wire.Item.Value value
                        && value.coding() instanceof Wire.Coding.Octets octets
                        && octets.extent() instanceof Wire.Extent.Selected selected
                        && selected.member().equals(member));
    }
}
