package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.AT;
import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.minus;
import static dev.floorplan.generator.java.codec.Ints.named;
import static dev.floorplan.generator.java.codec.Ints.plus;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.RunWriter.Content;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Part.Kind;
import dev.floorplan.ir.layout.Presence;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import dev.floorplan.ir.layout.Span;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Generates the encoder's method for one message, field, group or record. The header is written last. */
final class WriteMethod {
    private static final int MOST_PADDING_IN_LINE = 8;

    private final Format format;
    private final Part part;
    private final Body body;
    private final Wire.Reading reading;

    WriteMethod(Format format, Part part) {
        this.format = format;
        this.part = part;
        this.body = new Body(format, SupportType.ENCODER);
        this.reading = part.sentReading();
    }

    /** A member of {@code value}. */
    static Fragment member(Format format, Part part, String member) {
        return part.transparent()
                ? Fragment.reference("value")
                : Fragment.reference("value.$L()", format.types.names().member(part.name(), member));
    }

    static MethodSpec.Builder method(String name, TypeName value) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .returns(int.class)
                .addParameter(value, "value")
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "at")
                .addParameter(int.class, "end");
    }

    /** Writes the header at {@code start} of what ends at {@code at}. {@code source} gives the tag and members. */
    static void writeHeader(Body body, Run header, boolean hasUncounted, String name, RunWriter.Source source) {
        String variable = body.ownLocal("length");
        header.length().ifPresent(length -> {
            Fragment counted = plus(minus(AT, named("start")), length.countedHeader() - header.octets());
            body.statement(
                    "int $L = lengthFor($L, $L, $L, $L, $S)",
                    variable,
                    hasUncounted ? minus(counted, named("uncounted")) : counted,
                    length.unit(),
                    length.item().offset(),
                    length.span().largestSize(),
                    name);
        });
        RunWriter.write(
                body,
                List.of(header),
                header.octets(),
                new Position("start", 0),
                source.withLength(new Content.Computed(named(variable), false)));
    }

    /** The end of a field that began at {@code start}, once it is padded. */
    static String padded(Format format) {
        int align = format.framing().align();
        return align == 1 ? "at" : "pad(bytes, start, at, end, " + align + ")";
    }

    MethodSpec generate() {
        if (isWrittenWhole()) {
            writeWhole((Run) part.segments().get(0));
        } else {
            writeInParts();
        }
        return method("write" + format.stem(part), format.types.of(part.type()))
                .addModifiers(Modifier.PRIVATE)
                .addCode(body.build())
                .build();
    }

    /** Whether it is a field whose header, value and padding are always the same few octets long. */
    private boolean isWrittenWhole() {
        return part.kind() == Kind.FIELD
                && part.segments().size() == 1
                && part.isOneRun()
                && format.layout.sentLength(part).isPresent()
                && format.layout.padding(part).orElseThrow() <= MOST_PADDING_IN_LINE;
    }

    private void writeWhole(Run value) {
        int octets = part.header().octets()
                + value.octets()
                + (int) format.layout.padding(part).orElseThrow();
        Content length = new Content.Known(format.layout.sentLength(part).orElseThrow());
        writeRuns(List.of(part.header(), value), octets, source().withLength(length));
        body.statement("return $L", body.here());
    }

    private void writeInParts() {
        boolean hasHeader = part.isTagged();
        boolean mayBeOpen = OpenEnds.of(format, part).isPresent();
        if (hasHeader) {
            body.statement("int start = at")
                    .statement("at = reserve(at, $L, end)", part.header().octets());
        }
        if (mayBeOpen) {
            body.statement("int open = -1");
        }
        if (!reading.without().isEmpty()) {
            body.statement("int uncounted = $L", part.uncountedInRuns(reading));
        }
        part.segments().forEach(this::writeSegment);
        body.settle();
        part.slots().forEach(this::writeSlot);
        if (part.hasFields()) {
            String fields = "value." + JavaNames.UNKNOWN_FIELDS + "()";
            body.open("if (!$L.isEmpty())", fields)
                    .statement(
                            "at = unknownFields($L, bytes, at, end, idsOf$L, $S)",
                            fields,
                            format.stem(part),
                            part.name())
                    .close();
        }
        if (mayBeOpen) {
            body.statement("nothingAfter(open, at, $S)", part.name());
        }
        if (hasHeader) {
            writeHeader(body, part.header(), !reading.without().isEmpty(), part.name(), source());
        }
        body.statement("return $L", part.kind() == Kind.FIELD ? padded(format) : "at");
    }

    private void writeSegment(Segment segment) {
        body.settle();
        segment.accept(new Segment.Visitor<Body>() {
            @Override
            public Body visit(Run run) {
                writeRuns(List.of(run), run.octets(), source());
                return body;
            }

            @Override
            public Body visit(Member member) {
                writeMember(member);
                return body;
            }
        });
    }

    private void writeMember(Member member) {
        boolean uncounted = Part.isUncounted(member, reading);
        if (uncounted) {
            body.statement("uncounted -= at");
        }
        Fragment value = member(format, part, member.name());
        String label = part.label(member.name());
        Wire.Coding.Repeated list = member.list();
        if (list == null) {
            writeValue(member, value);
        } else {
            body.statement(
                    "within($L.size(), $L, $L, $S, $S)", value.asReceiver(), list.min(), list.max(), label, "elements");
            forEach(value, element -> writeValue(member, element));
        }
        if (uncounted) {
            body.statement("uncounted += at");
            // A receiver could not tell where an uncounted value of no listed size ends.
            OpenEnds.of(format, part, member)
                    .ifPresent(isOpen -> body.open("if ($L)", isOpen)
                            .statement(
                                    "throw new $T($S)",
                                    format.support(SupportType.ENCODE_EXCEPTION),
                                    label + " has no listed size, and no length counts it")
                            .close());
        }
    }

    private void writeRuns(List<Run> runs, int octets, RunWriter.Source source) {
        runs.stream()
                .flatMap(run -> run.counts().stream())
                .forEach(count -> body.statement(
                        "within($L.size(), 0, $L, $S, $S)",
                        member(format, part, count.list()).asReceiver(),
                        count.span().largestSize(),
                        part.label(count.list()),
                        "elements"));
        body.statement("reserve(at, $L, end)", octets);
        RunWriter.write(body, runs, octets, Position.AT, source);
        body.advance(octets);
    }

    private RunWriter.Source source() {
        return new RunWriter.Source(name -> member(format, part, name), new Content.Known(part.tag()), null);
    }

    private void writeValue(Member member, Fragment value) {
        member.form().accept(new Form.Visitor<Body>() {
            @Override
            public Body visit(Form.Scalar scalar) {
                writeElement(member.name(), scalar, value);
                return body;
            }

            @Override
            public Body visit(Form.Octets octets) {
                writeOctets(member.name(), octets, value);
                return body;
            }

            @Override
            public Body visit(Form.Nested nested) {
                writePart(nested.struct(), value);
                return body;
            }
        });
        OpenEnds.of(format, part, member, value)
                .ifPresent(isOpen -> body.open("if ($L)", Fragment.and(is(named("open"), BELOW, 0), isOpen))
                        .statement("open = at")
                        .close());
    }

    private void writeElement(String list, Form.Scalar form, Fragment value) {
        Fragment number = value;
        if (form.kind() == Form.Scalar.Kind.INTEGER) {
            // A boxed element cannot be cast to a narrower type.
            number = named(body.local(list + "Element"));
            body.statement("$T $L = $L", format.types.of(form.type()), number, value);
        }
        body.statement("reserve(at, $L, end)", form.octets());
        RunWriter.write(body, form.bits(), Position.AT, Content.of(form, number));
        body.statement("at += $L", form.octets());
    }

    private void writeOctets(String member, Form.Octets octets, Fragment value) {
        String label = part.label(member);
        octets.extent().accept(new Wire.Extent.Visitor<Body>() {
            @Override
            public Body visit(Wire.Extent.Rest rest) {
                put("at");
                return body;
            }

            @Override
            public Body visit(Wire.Extent.Fixed fixed) {
                String from = put(start(AT));
                body.statement("within(at - $1L, $2L, $2L, $3S, $4S)", from, fixed.octets(), label, "octets");
                pad(from, octets);
                return body;
            }

            @Override
            public Body visit(Wire.Extent.Prefixed prefixed) {
                Span prefix = Span.alone(prefixed.bits());
                String from = put(start(Fragment.primitive("reserve(at, $L, end)", prefix.octets())));
                String size = body.local(member + "Size");
                body.statement(
                        "int $L = within(at - $L, 0, $L, $S, $S)", size, from, prefix.largestSize(), label, "octets");
                RunWriter.write(
                        body,
                        prefix.bits(),
                        new Position(from, -prefix.octets()),
                        new Content.Computed(named(size), false));
                pad(from, octets);
                return body;
            }

            @Override
            public Body visit(Wire.Extent.Selected selected) {
                String from = put(start(AT));
                String size = body.local(member + "Size");
                body.statement("int $L = $L", size, OpenEnds.listedSize(format, part, member, selected))
                        .open("if ($L >= 0)", size)
                        .statement("within(at - $1L, $2L, $2L, $3S, $4S)", from, size, label, "octets");
                pad(from, octets);
                body.close();
                return body;
            }

            private String start(Fragment position) {
                String from = body.local(member + "At");
                body.statement("int $L = $L", from, position);
                return from;
            }

            private String put(String from) {
                if (octets.isText()) {
                    body.statement("at = putText(bytes, $L, end, $L, $S)", from, value, label);
                } else {
                    body.statement("at = putBytes(bytes, $L, end, $L)", from, value);
                }
                return from;
            }
        });
    }

    private void pad(String from, Form.Octets octets) {
        if (octets.padded() > 1) {
            body.statement("at = pad(bytes, $L, at, end, $L)", from, octets.padded());
        }
    }

    private void writeSlot(Wire.Slot slot) {
        Fragment value = member(format, part, slot.member());
        Runnable write =
                switch (Presence.of(slot)) {
                    case REQUIRED -> () -> writePart(slot.target(), value);
                    case OPTIONAL -> () -> writeIfPresent(slot, value);
                    case REPEATED -> () -> writeEntries(slot, value);
                };
        write.run();
    }

    private void writeIfPresent(Wire.Slot slot, Fragment value) {
        body.open("if ($L != null)", value.asReceiver());
        writePart(slot.target(), value);
        body.close();
    }

    private void writeEntries(Wire.Slot slot, Fragment list) {
        Fragment size = Fragment.primitive("$L.size()", list.asReceiver());
        body.statement(
                "within($L, $L, $L, $S, $S)",
                size,
                slot.min(),
                format.layout.mostEntries(slot),
                part.label(slot.member()),
                "entries");
        if (slot.countedBy() != null) {
            body.open("if (!$L.isEmpty())", list.asReceiver());
            writePart(slot.countedBy(), size);
            body.close();
        }
        forEach(list, entry -> writePart(slot.target(), entry));
    }

    private void writePart(String name, Fragment value) {
        body.statement("at = write$L($L, bytes, at, end)", format.stem(name), value);
    }

    /** By index, because an iterator would be allocated. */
    private void forEach(Fragment list, Consumer<Fragment> visitor) {
        body.open("for (int i = 0; i < $L.size(); i++)", list.asReceiver());
        visitor.accept(Fragment.reference("$L.get(i)", list.asReceiver()));
        body.close();
    }
}
