package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.Shape.Kind;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Generates the class that says whether octets are well formed. */
final class ValidatorClass {
    private final Format format;
    private final TypeSpec.Builder type;

    ValidatorClass(Format format) {
        this.format = format;
        this.type = CodecBackend.utilityClass(
                format,
                SupportType.VALIDATOR,
                "Checks octets without allocating. Each method returns the position after what it checked, or a"
                        + " negative number after noting a fault. A message is checked up to its first field.");
    }

    /** Whether a message has anything to check between its header and its fields. */
    static boolean hasCheck(Shape message) {
        return !message.layout().hasFields()
                || !message.layout().items().isEmpty()
                || message.header().cells().stream()
                        .anyMatch(cell -> cell.item() instanceof Wire.Item.Value value && !message.has(value));
    }

    TypeSpec generate() {
        type.addMethods(new HeaderChecks(format).generate());
        for (Shape shape : format.shapes()) {
            if (shape.kind() == Kind.GROUP) {
                type.addMethod(match(shape)).addMethod(checkGroup(shape));
            } else if (shape.kind() != Kind.MESSAGE || hasCheck(shape)) {
                type.addMethod(check(shape));
            }
            if (shape.hasOtherReadings()) {
                type.addMethods(new Readings(format, shape).generate());
            }
            for (Segment segment : shape.segments()) {
                if (segment instanceof Segment.Member member
                        && member.coding() instanceof Wire.Coding.Octets octets
                        && octets.extent() instanceof Wire.Extent.Selected selected) {
                    type.addMethod(sizeOf(shape, member.name(), selected));
                }
            }
        }
        return type.build();
    }

    private MethodSpec check(Shape shape) {
        Body body = new Body(format, SupportType.VALIDATOR);
        for (Cell cell : shape.header().cells()) {
            if (cell.item() instanceof Wire.Item.Value value && !shape.has(value)) {
                body.failIf(
                        cell.operand(Position.AT) + " != 0",
                        Body.note(
                                "BAD_VALUE",
                                cell.position(Position.AT),
                                shape.name() + " cannot have " + value.member() + " set"));
            }
        }
        ItemWalk items = new ItemWalk(body, shape, ItemWalk.Checks.ALL);
        shape.segments().forEach(items::pass);
        if (shape.layout().hasFields() && shape.kind() == Kind.FIELD) {
            new FieldWalk(body, shape, new Tally(body)).write();
        } else if (!shape.layout().hasFields() && shape.kind() != Kind.STRUCT && !endsWithTheRest(shape)) {
            body.failIf(
                    body.here() + " != end",
                    Body.note("BAD_LENGTH", body.here(), shape.name() + " has octets left over"));
        }
        body.statement("return $L", body.here());
        return checkMethod(shape, body);
    }

    private static boolean endsWithTheRest(Shape shape) {
        return shape.segments().stream()
                .anyMatch(segment -> segment instanceof Segment.Member member
                        && ((member.coding() instanceof Wire.Coding.Repeated list && !list.counted())
                                || (member.coding() instanceof Wire.Coding.Octets octets
                                        && octets.extent() instanceof Wire.Extent.Rest)));
    }

    private MethodSpec match(Shape group) {
        Body body = new Body(format, SupportType.VALIDATOR);
        FieldWalk.eachInGroup(body, group, slot -> {
            Shape field = format.shape(slot.target());
            body.failIf("stop < 0 || " + field.header().tag().operand(Position.AT) + " != " + field.tag());
            FieldWalk.findEnd(body, field);
        });
        body.statement("return $L", FieldWalk.nextField(body));
        return Body.method("match" + group.stem(), TypeName.INT)
                .addJavadoc("Where the group ends, if the next fields have its IDs.\n")
                .addCode(body.build())
                .build();
    }

    private MethodSpec checkGroup(Shape group) {
        Body body = new Body(format, SupportType.VALIDATOR);
        FieldWalk.eachInGroup(
                body, group, slot -> body.failIf(FieldWalk.isMalformed(body, format.shape(slot.target()), "stop")));
        return checkMethod(group, body.statement("return end"));
    }

    private MethodSpec checkMethod(Shape shape, Body body) {
        return Body.method("check" + shape.stem(), TypeName.INT)
                .addParameter(format.support(SupportType.FAULT), "fault")
                .addCode(body.build())
                .build();
    }

    private MethodSpec sizeOf(Shape shape, String member, Wire.Extent.Selected selected) {
        EnumType selector =
                format.types.spec().enumType(shape.selector(selected).type().describe());
        CodeBlock.Builder code =
                CodeBlock.builder().add("return switch (code) {\n").indent();
        selected.octets()
                .forEach((literal, octets) -> code.add(
                        "case $L -> $L; // $L\n",
                        (int) selector.literal(literal).code(),
                        octets,
                        literal));
        return MethodSpec.methodBuilder(format.sizeMethod(shape, member))
                .addJavadoc("The size of $L, or -1 if it takes the rest.\n", shape.label(member))
                .addModifiers(Modifier.STATIC)
                .returns(int.class)
                .addParameter(int.class, "code")
                .addCode(code.addStatement("default -> -1")
                        .unindent()
                        .add("};\n")
                        .build())
                .build();
    }

    /** Keeps no fields, only how many have come. */
    private static final class Tally implements FieldWalk.Store {
        private final Body body;
        private final Map<Wire.Slot, String> counts = new HashMap<>();

        Tally(Body body) {
            this.body = body;
        }

        @Override
        public void declare(Wire.Slot slot) {
            counts.put(slot, body.local(slot.member() + "Count"));
            body.statement("int $L = 0", size(slot));
        }

        @Override
        public String isFilled(Wire.Slot slot) {
            return size(slot) + " > 0";
        }

        @Override
        public String isEmpty(Wire.Slot slot) {
            return size(slot) + " == 0";
        }

        @Override
        public String size(Wire.Slot slot) {
            return requireNonNull(counts.get(slot));
        }

        @Override
        public void accept(Wire.Slot slot, String stop) {
            body.statement("$L++", size(slot));
        }
    }
}
