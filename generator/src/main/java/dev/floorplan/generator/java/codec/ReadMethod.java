package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.Shape.Kind;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Generates the decoder's method for one message, field, group or record. */
final class ReadMethod implements FieldWalk.Store {
    private final Format format;
    private final JavaTypes types;
    private final Shape shape;
    private final Body body;
    private final Map<String, String> variables = new HashMap<>();
    private final String unknownFields;

    /** The values of the members so far, in the order of the record's components. */
    private final List<CodeBlock> arguments = new ArrayList<>();

    ReadMethod(Format format, Shape shape) {
        this.format = format;
        this.types = format.types;
        this.shape = shape;
        this.body = new Body(format, SupportType.DECODER).failingWithNull();
        this.unknownFields = body.ownLocal(JavaNames.UNKNOWN_FIELDS);
    }

    /** The integer, bool, enum or flags in a cell. */
    static CodeBlock number(Format format, Wire.Coding.Bits coding, Cell cell, Position run) {
        TypeName type = format.types.of(coding.type());
        if (coding.type() instanceof Type.Bool) {
            return CodeBlock.of("$L != 0", cell.operand(run));
        } else if (coding.type() instanceof Type.EnumRef) {
            return CodeBlock.of("$T.of($L)", type, cell.read(run));
        } else if (coding.type() instanceof Type.FlagsRef) {
            return CodeBlock.of("new $T($L)", type, cell.read(run));
        }
        return CodeBlock.of("$L", cell.read(run));
    }

    MethodSpec generate() {
        MethodSpec.Builder method = Body.method("read" + shape.stem(), types.of(shape.type()));
        if (shape.kind() == Kind.MESSAGE) {
            method.addModifiers(Modifier.PRIVATE).addParameter(format.support(SupportType.FAULT), "fault");
            if (ValidatorClass.hasCheck(shape)) {
                body.failIf(body.validator("check" + shape.stem()) + "(bytes, at, end, fault) < 0");
            }
        } else if (shape.layout().hasFields()) {
            body.statement("$T fault = $L", format.support(SupportType.FAULT), Body.IGNORED);
        }
        readRun(shape.sharedHeader(), Position.AT);
        readItems();
        if (shape.kind() == Kind.GROUP) {
            readGroup();
        } else if (shape.layout().hasFields()) {
            body.statement("$T $L = $T.of()", types.unknownFields(), unknownFields, List.class);
            new FieldWalk(body, shape, this).write();
            arguments.add(CodeBlock.of("$L", unknownFields));
        }
        if (shape.transparent()) {
            body.statement("return $L", arguments.get(0));
        } else {
            body.statement("return new $T($L)", types.of(shape.type()), CodeBlock.join(arguments, ",$W"));
        }
        return method.addCode(body.build()).build();
    }

    private void readItems() {
        ItemWalk items = new ItemWalk(body, shape, ItemWalk.Checks.NONE);
        List<Segment> segments = shape.segments();
        for (int i = 0; i < segments.size(); i++) {
            if (segments.get(i) instanceof Run run) {
                readRun(run, items.pass(run));
            } else if (segments.get(i) instanceof Segment.Member member) {
                if (member.coding() instanceof Wire.Coding.Repeated list) {
                    readList(items, member.name(), list);
                    continue;
                }
                ItemWalk.Place place = items.enter(member.name(), member.coding());
                keep(member.name(), typeOf(member.coding()), valueAt(place));
                if (i < segments.size() - 1 || shape.layout().hasFields()) {
                    items.leave(place);
                }
            }
        }
    }

    private void readRun(Run run, Position start) {
        for (Cell cell : run.cells()) {
            if (cell.item() instanceof Wire.Item.Value value && value.coding() instanceof Wire.Coding.Bits bits) {
                keep(value.member(), bits.type(), number(format, bits, cell, start));
            }
        }
    }

    private void readList(ItemWalk items, String member, Wire.Coding.Repeated list) {
        TypeName element = types.boxed(typeOf(list.element()));
        String name = body.local(member);
        if (ItemWalk.showsCount(list)) {
            body.statement("$1T[] $2L = new $1T[$3L]", element, name, items.count(member, list));
            items.forEach(member, list, place -> body.statement("$L[i] = $L", name, valueAt(place)));
            arguments.add(CodeBlock.of("$T.of($L)", List.class, name));
        } else {
            body.statement("$T $L = new $T<>()", JavaTypes.listOf(element), name, ArrayList.class);
            items.forEach(member, list, place -> body.statement("$L.add($L)", name, valueAt(place)));
            arguments.add(CodeBlock.of("$L", name));
        }
    }

    private void readGroup() {
        FieldWalk.eachInGroup(body, shape, slot -> {
            Shape field = format.shape(slot.target());
            FieldWalk.findEnd(body, field);
            keep(slot.member(), field.type(), read(field, "at", "stop"));
        });
    }

    private void keep(String member, Type type, CodeBlock value) {
        String name = body.local(member);
        body.statement("$T $L = $L", types.of(type), name, value);
        arguments.add(CodeBlock.of("$L", name));
    }

    private CodeBlock valueAt(ItemWalk.Place place) {
        if (place.coding() instanceof Wire.Coding.Bits bits) {
            return number(format, bits, Cell.alone(bits.bits()), place.start());
        } else if (place.coding() instanceof Wire.Coding.Nested nested) {
            return read(format.shape(nested.struct()), place.start(), "end");
        } else if (typeOf(place.coding()).equals(Type.TEXT)) {
            return CodeBlock.of("text(bytes, $L, $L)", place.start(), place.size());
        }
        return CodeBlock.of("$T.of(bytes, $L, $L)", format.support(SupportType.BYTES), place.start(), place.size());
    }

    private static CodeBlock read(Shape part, Object start, String stop) {
        return CodeBlock.of("read$L(bytes, $L, $L)", part.stem(), start, stop);
    }

    private static Type typeOf(Wire.Coding coding) {
        if (coding instanceof Wire.Coding.Bits bits) {
            return bits.type();
        } else if (coding instanceof Wire.Coding.Octets octets) {
            return octets.type();
        }
        return new Type.RecordRef(((Wire.Coding.Nested) coding).struct());
    }

    @Override
    public void declare(Wire.Slot slot) {
        String name = body.local(slot.member());
        TypeName type = types.boxed(format.shape(slot.target()).type());
        variables.put(slot.member(), name);
        arguments.add(CodeBlock.of("$L", name));
        if (slot.repeated()) {
            body.statement("$T $L = $T.of()", JavaTypes.listOf(type), name, List.class);
        } else {
            body.statement("$T $L = null", type, name);
        }
    }

    @Override
    public String isFilled(Wire.Slot slot) {
        return variable(slot) + " != null";
    }

    @Override
    public String isEmpty(Wire.Slot slot) {
        return variable(slot) + " == null";
    }

    @Override
    public String size(Wire.Slot slot) {
        return variable(slot) + ".size()";
    }

    @Override
    public void accept(Wire.Slot slot, String stop) {
        CodeBlock value = read(format.shape(slot.target()), "at", stop);
        body.statement(slot.repeated() ? "$1L = append($1L, $2L)" : "$1L = $2L", variable(slot), value);
    }

    @Override
    public void acceptUnknown() {
        body.statement("$1L = append($1L, unknownField(bytes, at, stop))", unknownFields);
    }

    private String variable(Wire.Slot slot) {
        return requireNonNull(variables.get(slot.member()));
    }
}
