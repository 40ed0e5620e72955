package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.Relation.AT_LEAST;
import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.Relation.EQUAL;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.STOP;
import static dev.floorplan.generator.java.codec.Ints.enclosed;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.named;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Framing;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Presence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the loop over the tagged fields of one layout, which decides what is kept, dropped or fatal. */
final class FieldWalk {
    /** Where the fields go. The methods that return nothing write statements. */
    interface Store {
        void declare(Wire.Slot slot);

        /** Whether a single slot has been filled. */
        Fragment isFilled(Wire.Slot slot);

        Fragment isEmpty(Wire.Slot slot);

        /** The number of entries of a repeated slot. */
        Fragment size(Wire.Slot slot);

        /** Takes the valid field or group from {@code at} to {@code stop}. */
        void accept(Wire.Slot slot, String stop);

        /** Takes the unlisted field from {@code at} to {@code stop}. */
        default void acceptUnknown() {}
    }

    private record Counter(Fragment number, String position) {}

    private final Body body;
    private final Format format;
    private final Part part;
    private final Store store;
    private final Map<Wire.Slot, Counter> counters = new HashMap<>();

    FieldWalk(Body body, Part part, Store store) {
        this.body = body;
        this.format = body.format;
        this.part = part;
        this.store = store;
    }

    /** Passes the fields of a group that has matched, calling {@code visitor} with {@code at} and {@code stop} set. */
    static void eachInGroup(Body body, Part group, Consumer<Wire.Slot> visitor) {
        List<Wire.Slot> slots = group.slots();
        for (int i = 0; i < slots.size(); i++) {
            if (i > 0) {
                body.moveTo(nextField(body));
            }
            body.statement(
                    "$Lstop = $L(bytes, at, end, $L)", i == 0 ? "int " : "", body.validator("fieldEnd"), Body.IGNORED);
            visitor.accept(slots.get(i));
        }
    }

    static Fragment nextField(Body body) {
        return body.format.framing().align() == 1
                ? STOP
                : Fragment.primitive("$L(at, stop, end)", body.validator("nextField"));
    }

    /** Corrects {@code stop} for a field whose length may leave members out, valid or not. */
    static void findEnd(Body body, Part field) {
        if (field.hasOtherReadings()) {
            body.statement(
                    "stop = Math.abs($L(bytes, at, stop, end, $L))",
                    body.validator("fit" + body.format.stem(field)),
                    Body.IGNORED);
        }
    }

    /** Checks the field or group from {@code at} to {@code stop}, and gives the condition that it is malformed. */
    static Fragment isMalformed(Body body, Part part, String stop) {
        String stem = body.format.stem(part);
        boolean mayBeFatal = body.format.layout.mayBeFatal(part);
        Fragment result;
        Fragment fatal;
        if (part.hasOtherReadings()) {
            result = named(body.local("fitted" + stem));
            body.statement("int $L = $L(bytes, at, stop, end, fault)", result, body.validator("fit" + stem));
            body.statement("stop = Math.abs($L)", result);
            fatal = Fragment.and(
                    is(result, BELOW, 0), is(body.check(part, "at", stop, Body.IGNORED), EQUAL, named(Body.FATAL)));
        } else if (mayBeFatal) {
            result = named(body.local("checked" + stem));
            body.statement("int $L = $L", result, body.check(part, "at", stop, "fault"));
            fatal = is(result, EQUAL, named(Body.FATAL));
        } else {
            return is(body.check(part, "at", stop, "fault"), BELOW, 0);
        }
        if (mayBeFatal) {
            body.open("if ($L)", fatal).failFatally().close();
        }
        return is(result, BELOW, 0);
    }

    void write() {
        body.settle();
        for (Wire.Slot slot : part.slots()) {
            store.declare(slot);
            if (slot.countedBy() != null) {
                Counter counter =
                        new Counter(named(body.local(slot.member() + "Said")), body.local(slot.member() + "SaidAt"));
                counters.put(slot, counter);
                body.statement("long $L = -1", counter.number()).statement("int $L = 0", counter.position());
            }
        }
        body.open("while (at < end)").statement("int stop = $L(bytes, at, end, fault)", body.validator("fieldEnd"));
        body.failIf(is(STOP, BELOW, 0));
        body.open("switch ($L)", Ints.read(format.framing().narrow().tag(), Position.AT));
        format.layout.listedFields(part).forEach((id, field) -> {
            body.open("case $L ->", id);
            format.layout.groupsStartingWith(part, id).forEach(this::tryGroup);
            takeAlone(field);
            body.close();
        });
        body.open("default ->");
        refuseIfCritical();
        store.acceptUnknown();
        body.close().close().moveTo(nextField(body));
        body.close();
        part.slots().forEach(this::checkComplete);
    }

    private void tryGroup(Wire.Slot slot) {
        String stem = format.stem(slot.target());
        String stop = body.local(slot.member() + "Stop");
        body.statement("int $L = $L(bytes, at, end)", stop, body.validator("match" + stem));
        body.open("if ($L >= 0)", stop);
        take(slot, isMalformed(body, format.part(slot.target()), stop), stop);
        body.moveTo(named(stop));
        body.statement("continue").close();
    }

    private void takeAlone(Part field) {
        for (Wire.Slot slot : part.slots()) {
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
        Framing framing = format.framing();
        framing.critical(framing.narrow()).ifPresent(cell -> {
            Fragment id = enclosed(Ints.read(framing.narrow().tag(), Position.AT));
            Fragment narrow = enclosed(Ints.read(cell.span(), Position.AT));
            Fragment bit = framing.wideFrom()
                    .flatMap(from -> framing.critical(framing.header(from))
                            .map(wide -> Fragment.conditional(
                                    is(id, AT_LEAST, from),
                                    enclosed(Ints.read(wide.span(), Position.AT)),
                                    narrow,
                                    true)))
                    .orElse(narrow);
            String after = " is unknown in " + part.name() + ", and has " + cell.name() + " set";
            body.open("if ($L)", is(bit, UNEQUAL, 0))
                    .statement("$L", Body.note("UNKNOWN_FIELD", "at", "field ", id, after))
                    .failFatally()
                    .close();
        });
    }

    private void take(Wire.Slot slot, Fragment malformed, String stop) {
        body.open("if ($L)", malformed);
        if (Presence.of(slot) == Presence.REQUIRED) {
            body.failIf(store.isEmpty(slot));
        }
        body.statement("fault.drop()");
        if (slot.repeated()) {
            body.otherwise("else if ($L == $L)", store.size(slot), slot.max());
            drop(Body.note("BAD_COUNT", "at", part.label(slot.member()) + " has more entries than " + slot.max()));
        } else {
            body.otherwise("else if ($L)", store.isFilled(slot));
            drop(Body.note("MISPLACED_FIELD", "at", slot.target() + " is repeated"));
        }
        body.otherwise("else");
        store.accept(slot, stop);
        body.close();
    }

    private void takeCount(Counter counter, Part field) {
        body.open("if ($L)", isMalformed(body, field, "stop")).statement("fault.drop()");
        body.otherwise("else if ($L >= 0)", counter.number());
        drop(Body.note("MISPLACED_FIELD", "at", field.name() + " is repeated"));
        body.otherwise("else")
                .statement("$L = $L(bytes, at, stop)", counter.number(), body.decoder("read" + format.stem(field)))
                .statement("$L = at", counter.position())
                .close();
    }

    private void checkComplete(Wire.Slot slot) {
        if (slot.min() > 0 && slot.repeated()) {
            body.failIf(
                    is(store.size(slot), BELOW, slot.min()),
                    Body.note(
                            "MISSING_FIELD",
                            "end",
                            part.label(slot.member()) + " has ",
                            store.size(slot),
                            " entries, and must have at least " + slot.min()));
        } else if (slot.min() > 0) {
            body.failIf(
                    store.isEmpty(slot),
                    Body.note("MISSING_FIELD", "end", part.name() + " lacks its " + slot.target() + " field"));
        }
        Counter counter = counters.get(slot);
        if (counter != null) {
            body.open("if ($1L >= 0 && $1L != $2L)", counter.number(), store.size(slot));
            drop(Body.note(
                    "BAD_COUNT",
                    counter.position(),
                    slot.countedBy() + " is ",
                    counter.number(),
                    ", which is not the number of entries of " + part.label(slot.member())));
            body.close();
        }
    }

    private void drop(CodeBlock note) {
        body.statement("$L", note).statement("fault.drop()");
    }
}
