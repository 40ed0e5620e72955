package dev.floorplan.review.wire;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.Wire.Extent;
import dev.floorplan.ir.print.LayoutPrinter;
import dev.floorplan.review.wire.Shape.Code;
import dev.floorplan.review.wire.Shape.Member;
import dev.floorplan.review.wire.Shape.Members;
import dev.floorplan.review.wire.Shape.Part;
import dev.floorplan.review.wire.Shape.Series;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares two specs' layouts by their structure, which needs no sample to hit the difference. Only what is known to be
 * harmless passes: a new name for what stays in its place, a code or an optional field that one side lacks, a new
 * member in spare bits, and a way to count a length that the other side accepts.
 */
final class LayoutComparison {
    private static final String FRAMING = "the framing";

    private final Shapes before;
    private final Shapes after;
    private final Set<String> mismatches = new LinkedHashSet<>();
    private final Set<List<String>> compared = new HashSet<>();

    private LayoutComparison(Shapes before, Shapes after) {
        this.before = before;
        this.after = after;
    }

    /** A sentence for each difference that may make a peer reject, lose or misread something. */
    static List<String> between(Shapes before, Shapes after) {
        LayoutComparison comparison = new LayoutComparison(before, after);
        comparison.messages();
        return List.copyOf(comparison.mismatches);
    }

    private void messages() {
        for (Members old : before.messages().values()) {
            Members namesake = after.messages().get(old.name());
            Optional<Members> now = numbered(after, old);
            if (namesake != null && tag(namesake) != tag(old)) {
                mismatches.add(old.name() + " had the number " + tag(old) + ", and now has " + tag(namesake));
            } else if (now.isEmpty()) {
                mismatches.add("the message " + old.name() + " is gone");
            } else {
                members(old, now.get(), "the packet");
            }
        }
        after.messages().values().stream()
                .filter(now -> !before.messages().containsKey(now.name())
                        && numbered(before, now).isEmpty())
                .forEach(now -> mismatches.add("the message " + now.name() + " is new"));
    }

    private static Optional<Members> numbered(Shapes shapes, Members like) {
        return shapes.messages().values().stream()
                .filter(message -> tag(message) == tag(like))
                .findFirst();
    }

    private void members(Members old, Members now, String header) {
        mismatches.addAll(CellComparison.between(old, now, header));
        if (old.frame().align() != now.frame().align()) {
            changed(
                    FRAMING,
                    "align " + old.frame().align(),
                    "align " + now.frame().align());
        }
        if (!accepts(old, now) || !accepts(now, old)) {
            mismatches.add(now.name() + " is sent with a length that the other version does not accept");
        }
        for (Member member : old.members()) {
            Optional<Member> namesake = now.named(member.name());
            Optional<Member> counterpart = now.at(member.place());
            if (namesake.isPresent() && !namesake.get().place().equals(member.place())) {
                if (member.part() == Part.FIELDS || namesake.get().part() == Part.FIELDS) {
                    changed(
                            now.name() + "." + member.name(),
                            member.place(),
                            namesake.get().place());
                }
            } else if (counterpart.isPresent()) {
                member(old, member, now, counterpart.get());
            } else if (member.part() == Part.FIELDS) {
                unknownTo(now, old, member, " is gone");
            }
        }
        for (Member member : now.members()) {
            if (member.part() == Part.FIELDS
                    && old.named(member.name()).isEmpty()
                    && old.at(member.place()).isEmpty()) {
                unknownTo(old, now, member, " is new");
            }
        }
    }

    private static boolean accepts(Members reader, Members sender) {
        List<Set<String>> sent = sender.frame().readings();
        return sent.isEmpty() || reader.frame().readings().contains(sent.get(0));
    }

    private void member(Members oldOwner, Member old, Members owner, Member now) {
        String path = owner.name() + "." + now.name();
        if (old.vital() != now.vital()) {
            mismatches.add("only one version refuses an unknown field that has " + now.name() + " set");
        }
        if (!counting(old).equals(counting(now))) {
            changed(path, counting(old), counting(now));
        } else if (old.counter() != null && now.counter() != null) {
            value(path, oldOwner, old.counter(), owner, now.counter());
        }
        value(path, oldOwner, old.shape(), owner, now.shape());
    }

    private static String counting(Member member) {
        return member.counter() == null ? "no counting field" : "a count in field " + tag(member.counter());
    }

    private void value(String path, Members oldOwner, Shape old, Members owner, Shape now) {
        if (old instanceof Series was && now instanceof Series is) {
            if (was.min() != is.min() || was.max() != is.max()) {
                changed(path, describe(was), describe(is));
            }
            value(path, oldOwner, was.element(), owner, is.element());
        } else if (old instanceof Members was && now instanceof Members is) {
            if (compared.add(List.of(was.name(), is.name()))) {
                keepsItsId(was);
                members(was, is, FRAMING);
            }
        } else if (old instanceof Code was && now instanceof Code is) {
            codes(path, was, is);
            if (was.bits() != is.bits()) {
                changed(path, describe(was), describe(is));
            }
        } else if (old instanceof Shape.Octets was && now instanceof Shape.Octets is) {
            if (!form(oldOwner, was).equals(form(owner, is))) {
                changed(path, describe(was), describe(is));
            }
        } else if (bits(old) == 0 || bits(old) != bits(now)) {
            changed(path, describe(old), describe(now));
        }
    }

    /** A new name for a member must not hide that its field has moved. */
    private void keepsItsId(Members field) {
        Optional<Members> old = before.field(field.name());
        Optional<Members> now = after.field(field.name());
        if (old.isPresent() && now.isPresent() && tag(old.get()) != tag(now.get())) {
            mismatches.add(field.name() + " had the ID " + tag(old.get()) + ", and now has " + tag(now.get()));
        }
    }

    private void codes(String path, Code old, Code now) {
        old.codes().forEach((literal, code) -> {
            Long newCode = now.codes().get(literal);
            if (newCode != null && !newCode.equals(code)) {
                mismatches.add(now.type() + "." + literal + " had the code " + code + ", and now has " + newCode);
            }
        });
        boolean otherType = !old.type().equals(now.type()) && (after.carries(old.type()) || before.carries(now.type()));
        if (old.flags() != now.flags() || (otherType && !old.codes().equals(now.codes()))) {
            changed(path, describe(old), describe(now));
        }
    }

    /** All that decides the octets, with a size that an enum chooses put in terms of that enum's place and codes. */
    private static List<Object> form(Members owner, Shape.Octets octets) {
        Object extent = octets.form().extent().accept(new Extent.Visitor<Object>() {
            @Override
            public Object visit(Extent.Rest same) {
                return same;
            }

            @Override
            public Object visit(Extent.Fixed same) {
                return same;
            }

            @Override
            public Object visit(Extent.Prefixed same) {
                return same;
            }

            @Override
            public Object visit(Extent.Selected selected) {
                Member selector = owner.named(selected.member()).orElseThrow();
                Map<String, Long> codes = ((Code) selector.shape()).codes();
                Map<Long, Integer> sizes = new HashMap<>();
                selected.octets().forEach((literal, size) -> sizes.put(requireNonNull(codes.get(literal)), size));
                return List.of(selector.place(), sizes);
            }
        });
        return List.of(octets.isText(), extent, octets.form().padded());
    }

    /** The reader has no member for these fields, so it must be able to step over them, and the sender do without. */
    private void unknownTo(Members reader, Members sender, Member member, String fate) {
        String subject = sender.name() + "." + member.name() + fate;
        Set<Long> claimed = new HashSet<>();
        reader.members().stream()
                .filter(other -> other.part() == Part.FIELDS)
                // If the sender has the reader's group too, its own spec rules out that single fields form a run.
                .flatMap(other -> isGroup(other)
                                && !isGroup(member)
                                && sender.at(other.place()).isPresent()
                        ? Stream.ofNullable(other.counter())
                        : fields(other))
                .forEach(field -> claimed.add(tag(field)));
        if (((Series) member.shape()).min() > 0) {
            mismatches.add(subject + ", and one version requires it");
        } else if (!reader.frame().hasFields()) {
            mismatches.add(subject + ", and one version takes no fields there");
        } else if (!Collections.disjoint(
                claimed, fields(member).map(LayoutComparison::tag).toList())) {
            mismatches.add(subject + ", and one version takes its fields for another member's");
        }
        fields(member).forEach(field -> {
            keepsItsId(field);
            Optional<Members> old = before.unknownField(tag(field));
            Optional<Members> now = after.unknownField(tag(field));
            if (old.isPresent() && now.isPresent()) {
                members(old.get(), now.get(), FRAMING);
            }
            if (field.members().stream().anyMatch(flag -> flag.vital() && !flag.hasDefault())) {
                mismatches.add(subject + ", and may be sent as a field that an unknowing peer must refuse");
            }
        });
    }

    /** The fields that a member travels as, with the one that counts them. */
    private static Stream<Members> fields(Member slot) {
        return Stream.concat(
                Stream.ofNullable(slot.counter()),
                isGroup(slot)
                        ? target(slot).members().stream().map(LayoutComparison::target)
                        : Stream.of(target(slot)));
    }

    private static boolean isGroup(Member slot) {
        return target(slot).frame().tag() == null;
    }

    private static Members target(Member slot) {
        return (Members) ((Series) slot.shape()).element();
    }

    private static long tag(Members tagged) {
        return requireNonNull(tagged.frame().tag());
    }

    /** 0 for what is no number. */
    private static int bits(Shape shape) {
        return shape.accept(new Shape.Visitor<Integer>() {
            @Override
            public Integer visit(Shape.Bit bit) {
                return 1;
            }

            @Override
            public Integer visit(Shape.Range range) {
                return Long.bitCount(range.type().max());
            }

            @Override
            public Integer visit(Shape.Code code) {
                return code.bits();
            }

            @Override
            public Integer visit(Shape.Octets other) {
                return 0;
            }

            @Override
            public Integer visit(Shape.Series other) {
                return 0;
            }

            @Override
            public Integer visit(Shape.Members other) {
                return 0;
            }
        });
    }

    private static String describe(Shape shape) {
        return shape.accept(new Shape.Visitor<String>() {
            @Override
            public String visit(Shape.Bit number) {
                return "u" + bits(number);
            }

            @Override
            public String visit(Shape.Range number) {
                return "u" + bits(number);
            }

            @Override
            public String visit(Shape.Code code) {
                return (code.flags() ? "flags " : "enum ") + code.type() + ": u" + code.bits();
            }

            @Override
            public String visit(Shape.Octets octets) {
                return LayoutPrinter.coding(octets.form().coding());
            }

            @Override
            public String visit(Shape.Series series) {
                return series.min() == series.max() ? "exactly " + series.min() : series.min() + " to " + series.max();
            }

            @Override
            public String visit(Shape.Members members) {
                return members.name();
            }
        });
    }

    private void changed(String subject, String old, String now) {
        mismatches.add(subject + " had " + old + ", and now has " + now);
    }
}
