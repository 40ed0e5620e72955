package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.END;
import static dev.floorplan.generator.java.codec.Ints.Relation.ABOVE;
import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.Relation.EQUAL;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.STOP;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.named;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Part.Kind;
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
    static boolean hasCheck(Part message) {
        return !message.hasFields()
                || !message.segments().isEmpty()
                || !message.header().absent().isEmpty();
    }

    TypeSpec generate() {
        type.addMethods(new HeaderChecks(format).generate());
        for (Part part : format.parts()) {
            if (part.kind() == Kind.GROUP) {
                type.addMethod(match(part)).addMethod(checkGroup(part));
            } else if (part.kind() != Kind.MESSAGE || hasCheck(part)) {
                type.addMethod(check(part));
            }
            if (part.hasOtherReadings()) {
                type.addMethods(new Readings(format, part).generate());
            }
            for (Member member : part.members()) {
                member.selection().ifPresent(selected -> type.addMethod(sizeOf(part, member.name(), selected)));
            }
        }
        return type.build();
    }

    private MethodSpec check(Part part) {
        Body body = new Body(format, SupportType.VALIDATOR);
        for (Cell.Absent cell : part.header().absent()) {
            body.failIf(
                    is(Ints.read(cell.span(), Position.AT), UNEQUAL, 0),
                    Body.note(
                            "BAD_VALUE",
                            Position.AT.of(cell.span()),
                            part.name() + " cannot have " + cell.name() + " set"));
        }
        ItemWalk items = new ItemWalk(body, part, ItemWalk.Checks.ALL);
        part.segments().forEach(items::pass);
        if (part.hasFields() && part.kind() == Kind.FIELD) {
            new FieldWalk(body, part, new Tally(body)).write();
        } else if (!part.hasFields() && part.kind() != Kind.STRUCT && !part.endsWithTheRest()) {
            body.failIf(
                    is(body.here().index(), UNEQUAL, END),
                    Body.note("BAD_LENGTH", body.here(), part.name() + " has octets left over"));
        }
        body.statement("return $L", body.here());
        return checkMethod(part, body);
    }

    private MethodSpec match(Part group) {
        Body body = new Body(format, SupportType.VALIDATOR);
        FieldWalk.eachInGroup(body, group, slot -> {
            Part field = format.part(slot.target());
            body.failIf(Fragment.or(
                    is(STOP, BELOW, 0), is(Ints.read(field.header().tag(), Position.AT), UNEQUAL, field.tag())));
            FieldWalk.findEnd(body, field);
        });
        body.statement("return $L", FieldWalk.nextField(body));
        return Body.method("match" + format.stem(group), TypeName.INT)
                .addJavadoc("Where the group ends, if the next fields have its IDs.\n")
                .addCode(body.build())
                .build();
    }

    private MethodSpec checkGroup(Part group) {
        Body body = new Body(format, SupportType.VALIDATOR);
        FieldWalk.eachInGroup(
                body, group, slot -> body.failIf(FieldWalk.isMalformed(body, format.part(slot.target()), "stop")));
        return checkMethod(group, body.statement("return end"));
    }

    private MethodSpec checkMethod(Part part, Body body) {
        return Body.method("check" + format.stem(part), TypeName.INT)
                .addParameter(format.support(SupportType.FAULT), "fault")
                .addCode(body.build())
                .build();
    }

    private MethodSpec sizeOf(Part part, String member, Wire.Extent.Selected selected) {
        EnumType selector =
                format.types.spec().enumType(part.selector(selected).type().describe());
        CodeBlock.Builder code =
                CodeBlock.builder().add("return switch (code) {\n").indent();
        selected.octets()
                .forEach((literal, octets) -> code.add(
                        "case $L -> $L; // $L\n",
                        (int) selector.literal(literal).code(),
                        octets,
                        literal));
        return MethodSpec.methodBuilder(format.sizeMethod(part, member))
                .addJavadoc("The size of $L, or -1 if it takes the rest.\n", part.label(member))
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
        public Fragment isFilled(Wire.Slot slot) {
            return is(size(slot), ABOVE, 0);
        }

        @Override
        public Fragment isEmpty(Wire.Slot slot) {
            return is(size(slot), EQUAL, 0);
        }

        @Override
        public Fragment size(Wire.Slot slot) {
            return named(requireNonNull(counts.get(slot)));
        }

        @Override
        public void accept(Wire.Slot slot, String stop) {
            body.statement("$L++", size(slot));
        }
    }
}
