package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.AT;
import static dev.floorplan.generator.java.codec.Ints.END;
import static dev.floorplan.generator.java.codec.Ints.Relation.ABOVE;
import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.intCast;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.minus;
import static dev.floorplan.generator.java.codec.Ints.named;
import static dev.floorplan.generator.java.codec.Ints.plus;
import static dev.floorplan.generator.java.codec.Ints.times;
import static java.util.Objects.requireNonNull;

import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import dev.floorplan.ir.layout.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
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
     * @param size its octets without prefix and padding; for a record, which finds its own end, all that are left
     * @param span the same with padding
     */
    record Found(Form form, Position start, Fragment size, Fragment span) {
        Fragment end() {
            return plus(start.index(), size);
        }
    }

    private final Body body;
    private final Part part;
    private final Checks checks;
    private final Set<String> selecting;
    private final Map<String, Fragment> counts = new HashMap<>();
    private final Map<String, Fragment> selectors = new HashMap<>();

    /** Starts after the part's header. */
    ItemWalk(Body body, Part part, Checks checks) {
        this.body = body;
        this.part = part;
        this.checks = checks;
        this.selecting = part.selectors();
        body.advance(part.header().octets());
    }

    void pass(Segment segment) {
        segment.accept(new Segment.Visitor<Body>() {
            @Override
            public Body visit(Run run) {
                pass(run);
                return body;
            }

            @Override
            public Body visit(Member member) {
                if (member.list() == null) {
                    leave(enter(member));
                } else {
                    passList(member, member.list());
                }
                return body;
            }
        });
    }

    /** Passes a run, and says where it began. */
    Position pass(Run run) {
        Position start = body.here();
        need(Ints.literal(run.octets()), part.name());
        if (checks == Checks.ALL) {
            Constants.check(body, run, start, part.name() + ".");
        }
        for (Cell cell : run.cells()) {
            cell.accept(new Cell.Visitor<Body>() {
                @Override
                public Body visit(Cell.Value value) {
                    if (selecting.contains(value.name())) {
                        Fragment code = Ints.read(value.span(), start);
                        selectors.put(
                                value.name(),
                                keep(
                                        value.name() + "Code",
                                        Ints.isLong(value.span().bits()) ? intCast(code) : code));
                    }
                    return body;
                }

                @Override
                public Body visit(Cell.Count count) {
                    counts.put(count.list(), keep(count.list() + "Count", readSize(count.span(), start)));
                    return body;
                }

                @Override
                public Body visit(Cell.Absent unneeded) {
                    return body;
                }

                @Override
                public Body visit(Cell.Constant unneeded) {
                    return body;
                }

                @Override
                public Body visit(Cell.Text unneeded) {
                    return body;
                }

                @Override
                public Body visit(Cell.Spare unneeded) {
                    return body;
                }

                @Override
                public Body visit(Cell.Tag unneeded) {
                    return body;
                }

                @Override
                public Body visit(Cell.Length unneeded) {
                    return body;
                }
            });
        }
        body.advance(run.octets());
        return start;
    }

    /** Goes to the start of a member that is no list, or of one element. */
    Found enter(Member member) {
        return member.form().accept(new Form.Visitor<Found>() {
            @Override
            public Found visit(Form.Scalar scalar) {
                return new Found(scalar, body.here(), Ints.literal(scalar.octets()), Ints.literal(scalar.octets()));
            }

            @Override
            public Found visit(Form.Octets octets) {
                Found found = enterOctets(member.name(), octets);
                if (checks == Checks.ALL && octets.isText()) {
                    body.failIf(
                            Fragment.prefix(
                                    "!",
                                    Fragment.primitive(
                                            "isText(bytes, $L, $L)",
                                            found.start(),
                                            found.size().code())),
                            Body.note("BAD_TEXT", found.start(), part.label(member.name()) + " is not UTF-8"));
                }
                return found;
            }

            @Override
            public Found visit(Form.Nested nested) {
                return new Found(nested, body.here(), rest(), rest());
            }
        });
    }

    /** Goes from the start of a value to its end. */
    void leave(Found found) {
        found.form().accept(new Form.Visitor<Body>() {
            @Override
            public Body visit(Form.Scalar scalar) {
                body.advance(scalar.octets());
                return body;
            }

            @Override
            public Body visit(Form.Octets octets) {
                body.moveTo(plus(found.start().index(), found.span()));
                return body;
            }

            @Override
            public Body visit(Form.Nested nested) {
                body.moveTo(body.check(
                        body.format.part(nested.struct()),
                        found.start(),
                        "end",
                        checks == Checks.NONE ? Body.IGNORED : "fault"));
                if (checks != Checks.NONE) {
                    body.failIf(is(AT, BELOW, 0));
                }
                return body;
            }
        });
    }

    /** Whether {@link #count} can say how long a list is without passing over it. */
    static boolean showsCount(Member list) {
        return requireNonNull(list.list()).counted() || list.scalar().isPresent();
    }

    /** The number of elements of the list that starts here. */
    Fragment count(Member list) {
        String name = list.name();
        if (!counts.containsKey(name)) {
            int octets = list.scalar().orElseThrow().octets();
            body.settle();
            if (checks != Checks.NONE && octets > 1) {
                Fragment over = Ints.remainder(rest(), octets);
                body.failIf(
                        is(over, UNEQUAL, 0),
                        Body.note("TRUNCATED", minus(END, over), part.label(name) + " is cut short"));
            }
            counts.put(name, keep(name + "Count", Ints.quotient(rest(), octets)));
        }
        return requireNonNull(counts.get(name));
    }

    /** Passes a list. {@code visitor} writes what to do with each element, whose index is {@code i} if counted. */
    void forEach(Member list, Consumer<Found> visitor) {
        body.settle();
        if (showsCount(list)) {
            body.open("for (int i = 0; i < $L; i++)", count(list));
        } else {
            body.open("while (at < end)");
        }
        Found found = enter(list);
        visitor.accept(found);
        leave(found);
        body.settle();
        body.close();
    }

    private void passList(Member member, Wire.Coding.Repeated list) {
        body.settle();
        if (!showsCount(member)) {
            Fragment count = keep(member.name() + "Count", Ints.literal(0));
            forEach(member, found -> body.statement("$L++", count));
            checkBounds(member.name(), list, count);
            return;
        }
        Fragment count = count(member);
        checkBounds(member.name(), list, count);
        if (member.scalar().isPresent()) {
            Fragment size = times(count, member.scalar().get().octets(), false);
            if (list.counted()) {
                need(size, part.label(member.name()));
            }
            body.statement("at += $L", size);
        } else {
            forEach(member, found -> {});
        }
    }

    private void checkBounds(String member, Wire.Coding.Repeated list, Fragment count) {
        if (checks == Checks.NONE) {
            return;
        }
        String before = part.label(member) + " has ";
        if (list.min() > 0) {
            body.failIf(
                    is(count, BELOW, list.min()),
                    Body.note("BAD_COUNT", "at", before, count, " elements, and must have at least " + list.min()));
        }
        body.failIf(
                is(count, ABOVE, list.max()),
                Body.note("BAD_COUNT", "at", before, count, " elements, and must have at most " + list.max()));
    }

    private Found enterOctets(String member, Form.Octets octets) {
        return octets.extent().accept(new Wire.Extent.Visitor<Found>() {
            @Override
            public Found visit(Wire.Extent.Rest rest) {
                Fragment size = keep(member + "Size", rest());
                return new Found(octets, body.here(), size, size);
            }

            @Override
            public Found visit(Wire.Extent.Fixed fixed) {
                return sized(Ints.literal(fixed.octets()), Ints.literal(octets.span(fixed)));
            }

            @Override
            public Found visit(Wire.Extent.Prefixed prefixed) {
                Span prefix = Span.alone(prefixed.bits());
                need(Ints.literal(prefix.octets()), part.label(member));
                Fragment size = keep(member + "Size", readSize(prefix, body.here()));
                body.advance(prefix.octets());
                return sized(size, padded(size, octets));
            }

            @Override
            public Found visit(Wire.Extent.Selected selected) {
                Fragment code = requireNonNull(selectors.get(selected.member()));
                Fragment listed = keep(
                        member + "Listed",
                        Fragment.primitive(
                                "$L($L)", body.validator(body.format.sizeMethod(part, member)), code.code()));
                Fragment unlisted = is(listed, BELOW, 0);
                Fragment size = keep(member + "Size", Fragment.conditional(unlisted, rest(), listed, true));
                return sized(
                        size,
                        octets.padded() == 1 ? size : Fragment.conditional(unlisted, size, padded(size, octets), true));
            }

            private Found sized(Fragment size, Fragment span) {
                need(span, part.label(member));
                return new Found(octets, body.here(), size, span);
            }
        });
    }

    private static Fragment padded(Fragment size, Form.Octets octets) {
        return octets.padded() == 1 ? size : Fragment.primitive("roundUp($L, $L)", size.code(), octets.padded());
    }

    /** Puts a size, count or selector into an {@code int}. */
    private Fragment keep(String wanted, Fragment number) {
        String name = body.local(wanted);
        body.statement("int $L = $L", name, number);
        return named(name);
    }

    private static Fragment readSize(Span span, Position run) {
        Fragment number = Ints.read(span, run);
        // A size this large fits no array, and must not wrap when it is padded.
        return Ints.isLong(span.bits())
                ? intCast(Fragment.primitive("Math.min($L, Integer.MAX_VALUE - 64)", number.code()))
                : number;
    }

    private void need(Fragment octets, String label) {
        if (checks != Checks.NONE) {
            body.failIf(is(rest(), BELOW, octets), Body.note("TRUNCATED", body.here(), label + " is cut short"));
        }
    }

    private Fragment rest() {
        return plus(minus(END, AT), -body.here().offset());
    }
}
