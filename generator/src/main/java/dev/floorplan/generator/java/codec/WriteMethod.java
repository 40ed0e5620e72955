package dev.floorplan.generator.java.codec;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.RunWriter.Content;
import dev.floorplan.generator.java.codec.Shape.Kind;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Generates the encoder's method for one message, field, group or record. The header is written last. */
final class WriteMethod {
    private static final int MOST_PADDING_IN_LINE = 8;

    private final Format format;
    private final Shape shape;
    private final Body body;
    private final Wire.Reading reading;

    WriteMethod(Format format, Shape shape) {
        this.format = format;
        this.shape = shape;
        this.body = new Body(format, SupportType.ENCODER);
        this.reading = shape.readings().isEmpty()
                ? new Wire.Reading(List.of())
                : shape.readings().get(0);
    }

    /** A member of {@code value}. */
    static String member(Format format, Shape shape, String member) {
        return shape.transparent() ? "value" : "value." + format.types.names().member(shape.name(), member) + "()";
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

    /** Writes the header at {@code start} of what ends at {@code at}. {@code contents} gives the tag and members. */
    static void writeHeader(Body body, Run header, String uncounted, String name, Function<Cell, Content> contents) {
        String variable = body.ownLocal("length");
        header.find(Wire.Item.Length.class).ifPresent(cell -> {
            Wire.Item.Length length = (Wire.Item.Length) cell.item();
            body.statement(
                    "int $L = lengthFor(at - start$L$L, $L, $L, $L, $S)",
                    variable,
                    length.includesHeader() ? "" : " - " + header.octets(),
                    uncounted,
                    length.unit(),
                    length.offset(),
                    cell.max(),
                    name);
        });
        RunWriter.write(
                body,
                header,
                new Position("start", 0),
                cell -> cell.item() instanceof Wire.Item.Length
                        ? new Content.Computed(variable, false)
                        : contents.apply(cell));
    }

    /** The end of a field that began at {@code start}, once it is padded. */
    static String padded(Format format) {
        int align = format.framing().align();
        return align == 1 ? "at" : "pad(bytes, start, at, end, " + align + ")";
    }

    MethodSpec generate() {
        asOneRun().ifPresentOrElse(this::writeWhole, this::writeInParts);
        return method("write" + shape.stem(), format.types.of(shape.type()))
                .addModifiers(Modifier.PRIVATE)
                .addCode(body.build())
                .build();
    }

    /** The header, value and padding of a field whose size is always the same. */
    private Optional<Run> asOneRun() {
        List<Segment> segments = shape.segments();
        if (shape.kind() != Kind.FIELD
                || shape.layout().hasFields()
                || segments.size() != 1
                || !(segments.get(0) instanceof Run value)) {
            return Optional.empty();
        }
        List<Wire.Item> items = new ArrayList<>();
        for (Cell cell : shape.header().cells()) {
            if (cell.item() instanceof Wire.Item.Length length) {
                int octets = value.octets()
                        - Readings.uncountedInRuns(shape, reading)
                        + (length.includesHeader() ? shape.header().octets() : 0);
                int said = octets / length.unit() + length.offset();
                if (octets % length.unit() != 0 || said < 0 || said > cell.max()) {
                    return Optional.empty();
                }
                items.add(new Wire.Item.ConstantBits("length", cell.bits(), said));
            } else {
                items.add(cell.item());
            }
        }
        items.addAll(shape.layout().items());
        int padding = Math.floorMod(-Run.of(items).octets(), format.framing().align());
        items.add(new Wire.Item.Spare(padding * 8));
        return padding > MOST_PADDING_IN_LINE ? Optional.empty() : Optional.of(Run.of(items));
    }

    private void writeWhole(Run run) {
        writeRun(run);
        body.statement("return $L", body.here());
    }

    private void writeInParts() {
        boolean hasHeader = shape.header().octets() > 0;
        boolean mayBeOpen = OpenEnds.of(format, shape).isPresent();
        if (hasHeader) {
            body.statement("int start = at")
                    .statement("at = reserve(at, $L, end)", shape.header().octets());
        }
        if (mayBeOpen) {
            body.statement("int open = -1");
        }
        if (!reading.without().isEmpty()) {
            body.statement("int uncounted = $L", Readings.uncountedInRuns(shape, reading));
        }
        shape.segments().forEach(this::writeSegment);
        body.settle();
        shape.layout().slots().forEach(this::writeSlot);
        if (shape.layout().hasFields()) {
            String fields = "value." + JavaNames.UNKNOWN_FIELDS + "()";
            body.open("if (!$L.isEmpty())", fields)
                    .statement(
                            "at = unknownFields($L, bytes, at, end, idsOf$L, $S)", fields, shape.stem(), shape.name())
                    .close();
        }
        if (mayBeOpen) {
            body.statement("nothingAfter(open, at, $S)", shape.name());
        }
        if (hasHeader) {
            String uncounted = reading.without().isEmpty() ? "" : " - uncounted";
            writeHeader(body, shape.header(), uncounted, shape.name(), this::content);
        }
        body.statement("return $L", shape.kind() == Kind.FIELD ? padded(format) : "at");
    }

    private void writeSegment(Segment segment) {
        body.settle();
        if (segment instanceof Run run) {
            writeRun(run);
        } else if (segment instanceof Segment.Member member) {
            boolean uncounted = Readings.isUncounted(segment, reading);
            if (uncounted) {
                body.statement("uncounted -= at");
            }
            String value = member(format, shape, member.name());
            if (member.coding() instanceof Wire.Coding.Repeated list) {
                String label = shape.label(member.name());
                body.statement("within($L.size(), $L, $L, $S, $S)", value, list.min(), list.max(), label, "elements");
                forEach(value, element -> writeValue(member.name(), list.element(), element));
            } else {
                writeValue(member.name(), member.coding(), value);
            }
            if (uncounted) {
                body.statement("uncounted += at");
                // A receiver could not tell where an uncounted value of no listed size ends.
                OpenEnds.of(format, shape, member.name(), member.coding(), value)
                        .ifPresent(isOpen -> body.open("if ($L)", isOpen)
                                .statement(
                                        "throw new $T($S)",
                                        format.support(SupportType.ENCODE_EXCEPTION),
                                        shape.label(member.name()) + " has no listed size, and no length counts it")
                                .close());
            }
        }
    }

    private void writeRun(Run run) {
        for (Cell cell : run.cells()) {
            if (cell.item() instanceof Wire.Item.Count count) {
                body.statement(
                        "within($L.size(), 0, $L, $S, $S)",
                        member(format, shape, count.member()),
                        cell.max(),
                        shape.label(count.member()),
                        "elements");
            }
        }
        body.statement("reserve(at, $L, end)", run.octets());
        RunWriter.write(body, run, Position.AT, this::content);
        body.advance(run.octets());
    }

    private Content content(Cell cell) {
        if (cell.item() instanceof Wire.Item.Value value) {
            return shape.has(value)
                    ? Content.of((Wire.Coding.Bits) value.coding(), member(format, shape, value.member()))
                    : new Content.Known(0);
        } else if (cell.item() instanceof Wire.Item.Count count) {
            return new Content.Computed(member(format, shape, count.member()) + ".size()", false);
        }
        return new Content.Known(shape.tag());
    }

    private void writeValue(String member, Wire.Coding coding, String value) {
        if (coding instanceof Wire.Coding.Bits bits) {
            String number = value;
            if (bits.type() instanceof Type.Int) {
                // A boxed element cannot be cast to a narrower type.
                number = body.local(member + "Element");
                body.statement("$T $L = $L", format.types.of(bits.type()), number, value);
            }
            body.statement("reserve(at, $L, end)", bits.bits() / 8);
            RunWriter.write(body, bits.bits(), Position.AT, Content.of(bits, number));
            body.statement("at += $L", bits.bits() / 8);
        } else if (coding instanceof Wire.Coding.Nested nested) {
            writePart(nested.struct(), value);
        } else if (coding instanceof Wire.Coding.Octets octets) {
            writeOctets(member, octets, value);
        }
        OpenEnds.of(format, shape, member, coding, value)
                .ifPresent(isOpen -> body.open("if (open < 0 && $L)", isOpen)
                        .statement("open = at")
                        .close());
    }

    private void writeOctets(String member, Wire.Coding.Octets octets, String value) {
        String label = shape.label(member);
        String from = octets.extent() instanceof Wire.Extent.Rest ? "at" : body.local(member + "At");
        if (octets.extent() instanceof Wire.Extent.Prefixed prefixed) {
            body.statement("int $L = reserve(at, $L, end)", from, prefixed.bits() / 8);
        } else if (!from.equals("at")) {
            body.statement("int $L = at", from);
        }
        if (octets.type().equals(Type.TEXT)) {
            body.statement("at = putText(bytes, $L, end, $L, $S)", from, value, label);
        } else {
            body.statement("at = putBytes(bytes, $L, end, $L)", from, value);
        }
        if (octets.extent() instanceof Wire.Extent.Prefixed prefixed) {
            String size = body.local(member + "Size");
            int max = Cell.alone(prefixed.bits()).max();
            body.statement("int $L = within(at - $L, 0, $L, $S, $S)", size, from, max, label, "octets");
            RunWriter.write(
                    body, prefixed.bits(), new Position(from, -prefixed.bits() / 8), new Content.Computed(size, false));
            pad(from, octets);
        } else if (octets.extent() instanceof Wire.Extent.Fixed fixed) {
            body.statement("within(at - $1L, $2L, $2L, $3S, $4S)", from, fixed.octets(), label, "octets");
            pad(from, octets);
        } else if (octets.extent() instanceof Wire.Extent.Selected selected) {
            String size = body.local(member + "Size");
            body.statement("int $L = $L", size, OpenEnds.listedSize(format, shape, member, selected))
                    .open("if ($L >= 0)", size)
                    .statement("within(at - $1L, $2L, $2L, $3S, $4S)", from, size, label, "octets");
            pad(from, octets);
            body.close();
        }
    }

    private void pad(String from, Wire.Coding.Octets octets) {
        if (octets.padded() > 1) {
            body.statement("at = pad(bytes, $L, at, end, $L)", from, octets.padded());
        }
    }

    private void writeSlot(Wire.Slot slot) {
        String value = member(format, shape, slot.member());
        if (slot.repeated()) {
            int max = slot.max();
            if (slot.countedBy() != null) {
                max = (int)
                        Math.min(max, ((Type.Int) format.shape(slot.countedBy()).type()).max());
            }
            body.statement(
                    "within($L.size(), $L, $L, $S, $S)", value, slot.min(), max, shape.label(slot.member()), "entries");
            if (slot.countedBy() != null) {
                body.open("if (!$L.isEmpty())", value);
                writePart(slot.countedBy(), value + ".size()");
                body.close();
            }
            forEach(value, entry -> writePart(slot.target(), entry));
        } else if (slot.min() == 0) {
            body.open("if ($L != null)", value);
            writePart(slot.target(), value);
            body.close();
        } else {
            writePart(slot.target(), value);
        }
    }

    private void writePart(String name, String value) {
        body.statement("at = write$L($L, bytes, at, end)", format.shape(name).stem(), value);
    }

    /** By index, because an iterator would be allocated. */
    private void forEach(String list, Consumer<String> visitor) {
        body.open("for (int i = 0; i < $L.size(); i++)", list);
        visitor.accept(list + ".get(i)");
        body.close();
    }
}
