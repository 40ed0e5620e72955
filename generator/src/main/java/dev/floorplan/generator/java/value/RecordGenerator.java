package dev.floorplan.generator.java.value;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.ConstantValues;
import dev.floorplan.generator.java.base.Growth;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.MemberDocs;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.base.ValueChecks;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Versions;
import java.util.ArrayList;
import java.util.List;

/** Generates a record or message with its checks, its with-copies and its builder. */
final class RecordGenerator {
    private final JavaTypes types;
    private final RecordType type;
    private final ClassName name;
    private final ClassName builder;
    private final List<Component> components = new ArrayList<>();

    RecordGenerator(JavaTypes types, RecordType type) {
        this.types = types;
        this.type = type;
        this.name = types.names().type(type.name());
        this.builder = name.nestedClass("Builder");
        type.members().forEach(member -> components.add(component(member)));
        if (types.keepsUnknownFields(type.name())) {
            components.add(unknownFields());
        }
    }

    TypeSpec generate() {
        TypeSpec.Builder record = TypeSpec.recordBuilder(name)
                .addJavadoc(doc())
                .addModifiers(PUBLIC)
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameters(
                                components.stream().map(Component::parameter).toList())
                        .build());
        CodeBlock checks = components.stream().map(Component::check).collect(CodeBlock.joining(""));
        if (!checks.isEmpty()) {
            record.addMethod(MethodSpec.compactConstructorBuilder()
                    .addJavadoc(ValueChecks.DOC)
                    .addModifiers(PUBLIC)
                    .addCode(checks)
                    .build());
        }
        Growth growth = new Growth(
                type.origin().since(), components.stream().map(Component::part).toList());
        record.addMethods(growth.earlierConstructors());
        if (types.keepsUnknownFields(type.name())) {
            record.addMethod(constructorWithoutUnknownFields(growth.first()));
        }
        if (type.kind() == RecordType.Kind.MESSAGE) {
            record.addSuperinterface(types.names().support(SupportType.MESSAGE)).addMethod(messageType());
        }
        record.addMethod(MethodSpec.methodBuilder("builder")
                        .addJavadoc("A builder that holds each member's default.\n")
                        .addModifiers(PUBLIC, STATIC)
                        .returns(builder)
                        .addStatement("return new $T()", builder)
                        .build())
                .addMethod(toBuilder());
        components.forEach(component -> record.addMethod(wither(component)));
        return record.addType(builder()).build();
    }

    private Component component(RecordType.Member member) {
        String variable = types.names().member(type.name(), member.name());
        String label = type.name() + "." + member.name();
        Expr initial = member.defaultValue();
        MemberDocs docs = types.memberDocs();
        return new Component(
                variable,
                types.of(member.type()),
                label,
                docs.meaning(type.name(), member.name()) + " " + MemberDocs.values(member.type()),
                docs.clause(type.name(), member.name()),
                new ValueChecks(types).admit(member.type(), variable, label),
                initial == null ? null : new ConstantValues(types).of(initial),
                member.origin().since());
    }

    private Component unknownFields() {
        return new Component(
                JavaNames.UNKNOWN_FIELDS,
                types.unknownFields(),
                type.name() + "." + JavaNames.UNKNOWN_FIELDS,
                "Fields that the spec does not list here, in the order received. They are sent after the others.",
                List.of(),
                CodeBlock.builder()
                        .addStatement("$1L = $2T.copyOf($1L)", JavaNames.UNKNOWN_FIELDS, List.class)
                        .build(),
                CodeBlock.of("$T.of()", List.class),
                Versions.FIRST);
    }

    private CodeBlock doc() {
        String noun =
                switch (type.kind()) {
                    case MESSAGE -> "message";
                    case FIELD -> "field";
                    case GROUP -> "group of fields";
                    case RECORD -> "record";
                };
        CodeBlock.Builder doc =
                Javadoc.of(types.spec(), type.origin(), "The " + type.name() + " " + noun + ".").toBuilder();
        List<Component> described = components.stream()
                .filter(component ->
                        !component.doc().isBlank() || !component.since().isEmpty())
                .toList();
        if (!described.isEmpty()) {
            doc.add("\n");
        }
        described.forEach(component ->
                doc.add(Javadoc.param(component.name(), component.doc(), Javadoc.added(component.since()))));
        return doc.build();
    }

    /** Only the first version has one. A later one's could have the same erasure as an earlier full constructor. */
    private MethodSpec constructorWithoutUnknownFields(List<ParameterSpec> first) {
        List<ParameterSpec> known = first.subList(0, first.size() - 1);
        List<CodeBlock> arguments = new ArrayList<>();
        known.forEach(component -> arguments.add(CodeBlock.of("$L", component.name())));
        arguments.add(CodeBlock.of("$T.of()", List.class));
        return MethodSpec.constructorBuilder()
                .addJavadoc(
                        "The same as the $L constructor, with no unknown fields.\n",
                        first.size() == components.size() ? "other" : "earliest")
                .addModifiers(PUBLIC)
                .addParameters(known)
                .addStatement("this($L)", CodeBlock.join(arguments, ",$W"))
                .build();
    }

    private MethodSpec messageType() {
        ClassName messageType = types.names().type(EnumType.MESSAGE_TYPE);
        return MethodSpec.methodBuilder("type")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(messageType.nestedClass("Known"))
                .addStatement("return $T.$L", messageType, types.names().literal(EnumType.MESSAGE_TYPE, type.name()))
                .build();
    }

    private MethodSpec toBuilder() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("toBuilder")
                .addJavadoc("A builder that starts from this value.\n")
                .addModifiers(PUBLIC)
                .returns(builder)
                .addStatement("$1T builder = new $1T()", builder);
        components.forEach(component -> method.addStatement("builder.$1L = $1L", component.name()));
        return method.addStatement("return builder").build();
    }

    private MethodSpec wither(Component component) {
        return MethodSpec.methodBuilder("with" + JavaNames.capitalized(component.name()))
                .addJavadoc("A copy with another {@code $L}.\n", component.name())
                .addJavadoc(Javadoc.since(component.since()))
                .addModifiers(PUBLIC)
                .returns(name)
                .addParameter(component.parameter())
                .addStatement(
                        "return new $T($L)",
                        name,
                        components.stream()
                                .map(each -> CodeBlock.of("$L", each.name()))
                                .collect(CodeBlock.joining(",$W")))
                .build();
    }

    private static CodeBlock setterDoc(Component component) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Sets " + component.name() + (component.initial() == null ? ", which has no default. " : ". ")
                + component.doc());
        paragraphs.addAll(component.clause());
        return Javadoc.paragraphs(paragraphs);
    }

    private TypeSpec builder() {
        TypeSpec.Builder spec = TypeSpec.classBuilder(builder)
                .addJavadoc("Builds a {@link $T} member by member.\n", name)
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
        List<CodeBlock> arguments = new ArrayList<>();
        for (Component component : components) {
            CodeBlock initial = component.initial();
            FieldSpec.Builder field = FieldSpec.builder(
                    initial == null ? types.nullness().nullable(component.type()) : component.type(),
                    component.name(),
                    PRIVATE);
            if (initial != null && !initial.toString().equals("null")) {
                field.initializer(initial);
            }
            arguments.add(
                    initial == null
                            ? CodeBlock.of(
                                    "$T.given($L, $S)",
                                    types.names().support(SupportType.CHECKS),
                                    component.name(),
                                    component.label())
                            : CodeBlock.of("$L", component.name()));
            spec.addField(field.build())
                    .addMethod(MethodSpec.methodBuilder(component.name())
                            .addJavadoc(setterDoc(component))
                            .addJavadoc(Javadoc.since(component.since()))
                            .addModifiers(PUBLIC)
                            .returns(builder)
                            .addParameter(component.parameter())
                            .addStatement("this.$1L = $1L", component.name())
                            .addStatement("return this")
                            .build());
        }
        return spec.addMethod(MethodSpec.methodBuilder("build")
                        .addJavadoc("Builds the value.\n\n")
                        .addJavadoc("@throws IllegalStateException if a member without a default was not set\n")
                        .addJavadoc("@throws IllegalArgumentException if a number is out of range\n")
                        .addModifiers(PUBLIC)
                        .returns(name)
                        .addStatement("return new $T($L)", name, CodeBlock.join(arguments, ",$W"))
                        .build())
                .build();
    }
}
