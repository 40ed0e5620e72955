package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.floorplan.ir.Wire;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Writes the loop over the tagged fields of one layout, which decides what is kept, dropped or fatal. */
final class FieldWalk {
    /** Where the fields go. The methods that return text give an expression, and the others write statements. */
    interface Store {
        void declare(Wire.Slot slot);

        /** Whether a single slot has been filled. */
        String isFilled(Wire.Slot slot);

        String isEmpty(Wire.Slot slot);

        /** The number of entries of a repeated slot. */
        String size(Wire.Slot slot);

        /** Takes the valid field or group from {@code at} to {@code stop}. */
        void accept(Wire.Slot slot, String stop);

        /** Takes the unlisted field from {@code at} to {@code stop}. */
        default void acceptUnknown() {}
    }

    private record Counter(String number, String position) {}

    private final Body body;
    private final Format format;
    private final Shape shape;
    private final Store store;
    private final Map<Wire.Slot, Counter> counters = new HashMap<>();

    FieldWalk(Body body, Shape shape, Store store) {
        this.body = body;
        this.format = body.format;
        this.shape = shape;
        this.store = store;
    }

    /** Every field that a layout names, also through a group or as a count, by ID. */
    static Map<Long, Shape> listed(Format format, Shape shape) {
        Map<Long, Shape> fields = new TreeMap<>();
        for (Wire.Slot slot : shape.layout().slots()) {
            Shape target = format.shape(slot.target());
            if (slot.group()) {
                listed(format, target).forEach(fields::putIfAbsent);
            } else {
                fields.put(target.tag(), target);
            }
            if (slot.countedBy() != null) {
                Shape counter = format.shape(slot.countedBy());
                fields.put(counter.tag(), counter);
            }
        }
        return fields;
    }

    /** Passes the fields of a group that has matched, calling {@code visitor} with {@code at} and {@code stop} set. */
    static void eachInGroup(Body body, Shape group, Consumer<Wire.Slot> visitor) {
        List<Wire.Slot> slots = group.layout().slots();
        for (int i = 0; i < slots.size(); i++) {
            if (i > 0) {
                body.moveTo(nextField(body));
            }
            body.statement(
                    "$Lstop = $L(bytes, at, end, $L)", i == 0 ? "int " : "", body.validator("fieldEnd"), Body.IGNORED);
            visitor.accept(slots.get(i));
        }
    }

    static String nextField(Body body) {
        return body.format.framing().align() == 1 ? "stop" : body.validator("nextField") + "(at, stop, end)";
    }

    /** Corrects {@code stop} for a field whose length may leave members out, valid or not. */
    static void findEnd(Body body, Shape field) {
        if (field.hasOtherReadings()) {
            body.statement(
                    "stop = Math.abs($L(bytes, at, stop, end, $L))",
                    body.validator("fit" + field.stem()),
                    Body.IGNORED);
        }
    }

    /** Checks the field or group from {@code at} to {@code stop}, and gives the condition that it is malformed. */
    static String isMalformed(Body body, Shape part, String stop) {
        String check = body.validator("check" + part.stem()) + "(bytes, at, " + stop + ", ";
        String result;
        String fatal;
        if (part.hasOtherReadings()) {
            result = body.local("fitted" + part.stem());
            body.statement("int $L = $L(bytes, at, stop, end, fault)", result, body.validator("fit" + part.stem()));
            body.statement("stop = Math.abs($L)", result);
            fatal = result + " < 0 && " + check + Body.IGNORED + ")";
        } else if (body.format.mayBeFatal(part)) {
            result = body.local("checked" + part.stem());
            body.statement("int $L = $Lfault)", result, check);
            fatal = result;
        } else {
            return check + "fault) < 0";
        }
        if (body.format.mayBeFatal(part)) {
            body.open("if ($L == $L)", fatal, Body.FATAL).failFatally().close();
        }
        return result + " < 0";
    }

    void write() {
        body.settle();
        for (Wire.Slot slot : shape.layout().slots()) {
            store.declare(slot);
            if (slot.countedBy() != null) {
                Counter counter = new Counter(body.local(slot.member() + "Said"), body.local(slot.member() + "SaidAt"));
                counters.put(slot, counter);
                body.statement("long $L = -1", counter.number()).statement("int $L = 0", counter.position());
            }
        }
        body.open("while (at < end)").statement("int stop = $L(bytes, at, end, fault)", body.validator("fieldEnd"));
        body.failIf("stop < 0");
        body.open("switch ($L)", format.fieldHeader(0).tag().read(Position.AT));
        listed(format, shape).forEach((id, field) -> {
            body.open("case $L ->", id);
            groupsStartingWith(id).forEach(this::tryGroup);
            takeAlone(field);
            body.close();
        });
        body.open("default ->");
        refuseIfCritical();
        store.acceptUnknown();
        body.close().close().moveTo(nextField(body));
        body.close();
        shape.layout().slots().forEach(this::checkComplete);
    }

    /** The longest first, so that a group which starts like another is not cut in two. */
    private List<Wire.Slot> groupsStartingWith(long id) {
        return shape.layout().slots().stream()
                .filter(slot -> slot.group()
                        && format.shape(members(slot).get(0).target()).tag() == id)
                .sorted(Comparator.comparingInt(slot -> -members(slot).size()))
                .toList();
    }

    private List<Wire.Slot> members(Wire.Slot group) {
        return format.shape(group.target()).layout().slots();
    }

    private void tryGroup(Wire.Slot slot) {
        String stem = format.shape(slot.target()).stem();
        String stop = body.local(slot.member() + "Stop");
        body.statement("int $L = $L(bytes, at, end)", stop, body.validator("match" + stem));
        body.open("if ($L >= 0)", stop);
        take(slot, isMalformed(body, format.shape(slot.target()), stop), stop);
        body.moveTo(stop);
        body.statement("continue").close();
    }

    private void takeAlone(Shape field) {
        for (Wire.Slot slot : shape.layout().slots()) {
            if (field.name().equals(slot.countedBy())) {
                takeCount(requireNonNull(counters.get(slot)), field);
                return;
            } else if (field.name().equals(slot.target())) {
                take(slot, isMalformed(body, field, "stop"), "stop");
                return;
            }
        }
        findEnd(body, field);
        drop(Body.note("MISPLACED_FIELD", "at", field.name() + " is outside its group"));
    }

    private void refuseIfCritical() {
        Run narrow = format.fieldHeader(0);
        format.critical(narrow).ifPresent(cell -> {
            String id = narrow.tag().operand(Position.AT);
            String bit = format.wideFrom()
                    .flatMap(from -> format.critical(format.fieldHeader(from))
                            .map(wide -> "(" + id + " >= " + from + " ? " + wide.operand(Position.AT) + " : "
                                    + cell.operand(Position.AT) + ")"))
                    .orElse(cell.operand(Position.AT));
            String after = " is unknown in " + shape.name() + ", and has "
                    + format.framing().critical() + " set";
            body.open("if ($L != 0)", bit)
                    .statement("$L", Body.note("UNKNOWN_FIELD", "at", "field ", id, after))
                    .failFatally()
                    .close();
        });
    }

    private void take(Wire.Slot slot, String malformed, String stop) {
        body.open("if ($L)", malformed);
        if (!slot.repeated() && slot.min() > 0) {
            body.failIf(store.isEmpty(slot));
        }
        body.statement("fault.drop()");
        if (slot.repeated()) {
            body.otherwise("else if ($L == $L)", store.size(slot), slot.max());
            drop(Body.note("BAD_COUNT", "at", shape.label(slot.member()) + " has more entries than " + slot.max()));
        } else {
            body.otherwise("else if ($L)", store.isFilled(slot));
            drop(Body.note("MISPLACED_FIELD", "at", slot.target() + " is repeated"));
        }
        body.otherwise("else");
        store.accept(slot, stop);
        body.close();
    }

    private void takeCount(Counter counter, Shape field) {
        body.open("if ($L)", isMalformed(body, field, "stop")).statement("fault.drop()");
        body.otherwise("else if ($L >= 0)", counter.number());
        drop(Body.note("MISPLACED_FIELD", "at", field.name() + " is repeated"));
        body.otherwise("else")
                .statement("$L = $L(bytes, at, stop)", counter.number(), body.decoder("read" + field.stem()))
                .statement("$L = at", counter.position())
                .close();
    }

    private void checkComplete(Wire.Slot slot) {
        if (slot.min() > 0 && slot.repeated()) {
            body.failIf(
                    store.size(slot) + " < " + slot.min(),
                    Body.note(
                            "MISSING_FIELD",
                            "end",
                            shape.label(slot.member()) + " has ",
                            store.size(slot),
                            " entries, and must have at least " + slot.min()));
        } else if (slot.min() > 0) {
            body.failIf(
                    store.isEmpty(slot),
                    Body.note("MISSING_FIELD", "end", shape.name() + " lacks its " + slot.target() + " field"));
        }
        Counter counter = counters.get(slot);
        if (counter != null) {
            body.open("if ($1L >= 0 && $1L != $2L)", counter.number(), store.size(slot));
            drop(Body.note(
                    "BAD_COUNT",
                    counter.position(),
                    slot.countedBy() + " is ",
                    counter.number(),
                    ", which is not the number of entries of " + shape.label(slot.member())));
            body.close();
        }
    }

    private void drop(CodeBlock note) {
        body.statement("$L", note).statement("fault.drop()");
    }
}
