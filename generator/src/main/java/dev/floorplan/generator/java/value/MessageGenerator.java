package dev.floorplan.generator.java.value;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.base.ValueChecks;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Generates what all messages share: their sealed interface, and the record for a field that the spec does not know. */
final class MessageGenerator {
    private final JavaTypes types;
    private final Wire wire;

    MessageGenerator(JavaTypes types, Wire wire) {
        this.types = types;
        this.wire = wire;
    }

    List<TypeSpec> generate() {
        Wire.Header framing = wire.framing();
        return framing == null ? List.of(message()) : List.of(message(), unknownField(framing));
    }

    private TypeSpec message() {
        TypeSpec.Builder message = TypeSpec.interfaceBuilder(types.names().support(SupportType.MESSAGE))
                .addJavadoc(Javadoc.of(
                        types.spec(),
                        wire.header().origin(),
                        "A message of " + types.spec().name() + "."))
                .addJavadoc(fields())
                .addModifiers(PUBLIC, SEALED)
                .addMethod(MethodSpec.methodBuilder("type")
                        .addJavadoc("Which message this is.\n")
                        .addModifiers(PUBLIC, ABSTRACT)
                        .returns(types.names().type(EnumType.MESSAGE_TYPE).nestedClass("Known"))
                        .build());
        wire.messages()
                .forEach(each -> message.addPermittedSubclass(types.names().type(each.name())));
        Run.of(wire.header())
                .values()
                .forEach(cell ->
                        message.addMethod(headerMember(cell.item(), cell.form().type())));
        return message.build();
    }

    /** Every field is named here, even one that has no class and that no message lists. */
    private CodeBlock fields() {
        CodeBlock.Builder list = CodeBlock.builder();
        if (wire.fields().isEmpty()) {
            return list.build();
        }
        list.add("\n<p>The fields, by ID:\n\n<ul>\n");
        wire.fields().stream()
                .sorted(Comparator.comparingLong(Wire.Field::id))
                .forEach(field -> list.add(
                        "<li>$L", Javadoc.text(field.id() + ": " + field.name() + Javadoc.citation(field.origin()))));
        return list.add("</ul>\n").build();
    }

    private MethodSpec headerMember(Wire.Item.Value value, Type type) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(types.names().messageMember(value.member()))
                .addJavadoc(Javadoc.text("The packet's " + value.member()
                        + (value.trait() == null ? "" : ", which only " + value.trait() + " messages can set") + ". "
                        + comment(value)))
                .returns(types.of(type));
        if (value.trait() == null) {
            return method.addModifiers(PUBLIC, ABSTRACT).build();
        }
        return method.addModifiers(PUBLIC, DEFAULT)
                .addStatement("return $L", zero(type))
                .build();
    }

    /** The IR keeps it with the messages that have the member. */
    private String comment(Wire.Item.Value value) {
        return wire.messages().stream()
                .filter(message -> value.trait() == null || message.traits().contains(value.trait()))
                .map(message -> types.memberDocs().meaning(message.name(), value.member()))
                .findFirst()
                .orElse("");
    }

    private CodeBlock zero(Type type) {
        return type.accept(new Type.Visitor<CodeBlock>() {
            @Override
            public CodeBlock visit(Type.Bool type) {
                return CodeBlock.of("false");
            }

            @Override
            public CodeBlock visit(Type.Int type) {
                return CodeBlock.of("0");
            }

            @Override
            public CodeBlock visit(Type.Text type) {
                throw notInAHeader(type);
            }

            @Override
            public CodeBlock visit(Type.Bytes type) {
                throw notInAHeader(type);
            }

            @Override
            public CodeBlock visit(Type.EnumRef type) {
                return CodeBlock.of("$T.of(0)", types.of(type));
            }

            @Override
            public CodeBlock visit(Type.FlagsRef type) {
                return CodeBlock.of("$T.NONE", types.of(type));
            }

            @Override
            public CodeBlock visit(Type.RecordRef type) {
                throw notInAHeader(type);
            }

            @Override
            public CodeBlock visit(Type.Maybe type) {
                throw notInAHeader(type);
            }

            @Override
            public CodeBlock visit(Type.ListOf type) {
                throw notInAHeader(type);
            }

            @Override
            public CodeBlock visit(Type.SetOf type) {
                throw notInAHeader(type);
            }

            @Override
            public CodeBlock visit(Type.MapOf type) {
                throw notInAHeader(type);
            }
        });
    }

    private static IllegalArgumentException notInAHeader(Type type) {
        return new IllegalArgumentException("a header cannot hold " + type.describe());
    }

    private TypeSpec unknownField(Wire.Header framing) {
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        MethodSpec.Builder checks = MethodSpec.compactConstructorBuilder()
                .addJavadoc(ValueChecks.DOC)
                .addModifiers(PUBLIC);
        for (UnknownFieldMember member : UnknownFieldMember.of(types.names(), framing)) {
            components.addParameter(types.of(member.type()), member.javaName());
            checks.addCode(
                    new ValueChecks(types).admit(member.type(), member.javaName(), "UnknownField." + member.name()));
        }
        List<String> doc = new ArrayList<>();
        doc.add("A field that the spec does not list where it arrived, kept so that a relay passes it on. The value"
                + " excludes the field's header and padding.");
        doc.add(framing.origin().doc());
        doc.addAll(Javadoc.clause(types.spec(), framing.origin()));
        return TypeSpec.recordBuilder(types.names().support(SupportType.UNKNOWN_FIELD))
                .addJavadoc(Javadoc.paragraphs(doc))
                .addModifiers(PUBLIC)
                .recordConstructor(components.build())
                .addMethod(checks.build())
                .build();
    }
}
