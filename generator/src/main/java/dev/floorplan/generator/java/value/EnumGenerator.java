package dev.floorplan.generator.java.value;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Chains;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.ValueChecks;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import java.util.StringJoiner;

/** Generates an enum, a wire enum or a flag set, in the shapes that {@link JavaTypes} describes. */
final class EnumGenerator {
    private final JavaTypes types;
    private final EnumType type;
    private final ClassName name;
    private final Type.Int range;
    private final TypeName codeType;

    EnumGenerator(JavaTypes types, EnumType type) {
        this.types = types;
        this.type = type;
        this.name = types.names().type(type.name());
        this.range = JavaTypes.codeRange(type);
        this.codeType = types.of(range);
    }

    TypeSpec generate() {
        return switch (type.kind()) {
            case CLOSED -> closed("One of a fixed set of values.");
            case STATES -> closed("The states of a machine.");
            case OPEN -> open();
            case FLAGS -> flags();
        };
    }

    private TypeSpec closed(String summary) {
        TypeSpec.Builder closed =
                TypeSpec.enumBuilder(name).addJavadoc(doc(summary)).addModifiers(PUBLIC);
        for (EnumType.Literal literal : type.literals()) {
            closed.addEnumConstant(
                    constant(literal),
                    TypeSpec.anonymousClassBuilder("").addJavadoc(doc(literal)).build());
        }
        return closed.build();
    }

    // The interface has no default method, so initialising Known never initialises it: there is no cycle.
    private TypeSpec open() {
        ClassName known = name.nestedClass("Known");
        TypeSpec.Builder open = TypeSpec.interfaceBuilder(name)
                .addJavadoc(doc("A code on the wire. Codes that the spec does not list are values too."))
                .addModifiers(PUBLIC, SEALED);
        for (EnumType.Literal literal : type.literals()) {
            open.addField(FieldSpec.builder(known, constant(literal), PUBLIC, STATIC, FINAL)
                    .addJavadoc(doc(literal))
                    .initializer("$T.$L", known, constant(literal))
                    .build());
        }
        open.addMethod(MethodSpec.methodBuilder("code")
                        .addJavadoc("The number that stands for this value on the wire.\n")
                        .addModifiers(PUBLIC, ABSTRACT)
                        .returns(codeType)
                        .build())
                .addMethod(MethodSpec.methodBuilder("of")
                        .addJavadoc("The value with this code, listed or not.\n")
                        .addModifiers(PUBLIC, STATIC)
                        .returns(name)
                        .addParameter(codeType, "code")
                        .addCode(lookup(known, CodeBlock.of("new $T(code)", name.nestedClass("Unknown"))))
                        .build());
        if (!type.literals().isEmpty()) {
            open.addType(known(known));
        }
        return open.addType(unknown()).build();
    }

    private CodeBlock lookup(ClassName known, CodeBlock otherwise) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (range.wide() || type.literals().isEmpty()) {
            for (EnumType.Literal literal : type.literals()) {
                code.beginControlFlow("if (code == $L)", code(literal))
                        .addStatement("return $T.$L", known, constant(literal))
                        .endControlFlow();
            }
            return code.addStatement("return $L", otherwise).build();
        }
        code.add("return switch (code) {\n").indent();
        type.literals()
                .forEach(literal -> code.addStatement("case $L -> $T.$L", code(literal), known, constant(literal)));
        return code.addStatement("default -> $L", otherwise)
                .unindent()
                .add("};\n")
                .build();
    }

    private TypeSpec known(ClassName known) {
        TypeSpec.Builder listed = TypeSpec.enumBuilder(known)
                .addJavadoc("The codes that the spec lists.\n")
                .addModifiers(PUBLIC, STATIC)
                .addSuperinterface(name)
                .addField(codeType, "code", PRIVATE, FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(codeType, "code")
                        .addStatement("this.code = code")
                        .build())
                .addMethod(MethodSpec.methodBuilder("code")
                        .addAnnotation(Override.class)
                        .addModifiers(PUBLIC)
                        .returns(codeType)
                        .addStatement("return code")
                        .build());
        for (EnumType.Literal literal : type.literals()) {
            listed.addEnumConstant(
                    constant(literal),
                    TypeSpec.anonymousClassBuilder(code(literal))
                            .addJavadoc(doc(literal))
                            .build());
        }
        return listed.build();
    }

    private TypeSpec unknown() {
        MethodSpec.Builder check = MethodSpec.compactConstructorBuilder()
                .addJavadoc("Refuses a code that is listed or out of range. {@code of} takes a listed one too.\n")
                .addModifiers(PUBLIC)
                .addCode(new ValueChecks(types).admit(range, "code", type.name()));
        if (!type.literals().isEmpty()) {
            CodeBlock listed = Chains.join(
                    type.literals().stream()
                            .map(literal -> CodeBlock.of("code == $L", code(literal)))
                            .toList(),
                    "$W|| ");
            check.beginControlFlow("if ($L)", listed)
                    .addStatement(
                            "throw new $T($S + code + $S)",
                            IllegalArgumentException.class,
                            type.name() + " lists code ",
                            ": use of(code)")
                    .endControlFlow();
        }
        return TypeSpec.recordBuilder("Unknown")
                .addJavadoc("A code that the spec does not list, kept so that a relay passes it on.\n")
                .addModifiers(PUBLIC, STATIC)
                .addSuperinterface(name)
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(codeType, "code")
                        .build())
                .addMethod(check.build())
                .build();
    }

    private TypeSpec flags() {
        TypeSpec.Builder flags = TypeSpec.recordBuilder(name)
                .addJavadoc(doc("A set of flags. Bits that the spec does not list are kept."))
                .addModifiers(PUBLIC)
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(codeType, "bits")
                        .build())
                .addField(flag("NONE", 0).addJavadoc("No flag.\n").build());
        for (EnumType.Literal literal : type.literals()) {
            flags.addField(flag(constant(literal), literal.code())
                    .addJavadoc(doc(literal))
                    .build());
        }
        return flags.addMethod(MethodSpec.compactConstructorBuilder()
                        .addJavadoc("Refuses a value that does not fit $L bits.\n", type.bits())
                        .addModifiers(PUBLIC)
                        .addCode(new ValueChecks(types).admit(range, "bits", type.name()))
                        .build())
                .addMethod(operation("contains", TypeName.BOOLEAN, "Whether all of {@code flags} are set.")
                        .addStatement("return (bits & flags.bits) == flags.bits")
                        .build())
                .addMethod(operation("with", name, "These flags and {@code flags}.")
                        .addStatement("return new $T(bits | flags.bits)", name)
                        .build())
                .addMethod(operation("without", name, "These flags but not {@code flags}.")
                        .addStatement("return new $T(bits & ~flags.bits)", name)
                        .build())
                .addMethod(flagNames())
                .build();
    }

    private FieldSpec.Builder flag(String constant, long bits) {
        return FieldSpec.builder(name, constant, PUBLIC, STATIC, FINAL).initializer("new $T($L)", name, hex(bits));
    }

    private MethodSpec.Builder operation(String method, TypeName result, String doc) {
        return MethodSpec.methodBuilder(method)
                .addJavadoc("$L\n", doc)
                .addModifiers(PUBLIC)
                .returns(result)
                .addParameter(name, "flags");
    }

    private MethodSpec flagNames() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("toString")
                .addAnnotation(Override.class)
                .addModifiers(PUBLIC)
                .returns(String.class)
                .addStatement("$1T names = new $1T($2S, $3S, $4S)", StringJoiner.class, ", ", "[", "]");
        long listed = 0;
        for (EnumType.Literal literal : type.literals()) {
            listed |= literal.code();
            method.beginControlFlow("if (contains($L))", constant(literal))
                    .addStatement("names.add($S)", constant(literal))
                    .endControlFlow();
        }
        return method.addStatement("long unlisted = bits & ~$L", hex(listed))
                .beginControlFlow("if (unlisted != 0)")
                .addStatement("names.add($S + $T.toHexString(unlisted))", "0x", Long.class)
                .endControlFlow()
                .addStatement("return names.toString()")
                .build();
    }

    private String hex(long bits) {
        return "0x" + Long.toHexString(bits) + (range.wide() ? "L" : "");
    }

    private CodeBlock code(EnumType.Literal literal) {
        return JavaTypes.integer(literal.code(), range);
    }

    private String constant(EnumType.Literal literal) {
        return types.names().literal(type.name(), literal.name());
    }

    private CodeBlock doc(String fallback) {
        return Javadoc.of(types.spec(), type.origin(), fallback);
    }

    /** What the spec says of a literal, or else its name in words, then how it travels and where it is defined. */
    private CodeBlock doc(EnumType.Literal literal) {
        Origin origin = type.name().equals(EnumType.MESSAGE_TYPE)
                ? types.spec().recordType(literal.name()).origin()
                : literal.origin();
        String meaning = Javadoc.sentence(literal.title()) + " " + Javadoc.sentence(origin.doc());
        String role =
                switch (type.kind()) {
                    case CLOSED -> "The " + type.name() + " " + literal.name();
                    case STATES -> "The state " + literal.name();
                    case OPEN -> "The " + type.name() + " that is sent as " + literal.code();
                    case FLAGS -> "The flag that is sent as 0x" + Long.toHexString(literal.code());
                };
        return Javadoc.text((meaning.isBlank() ? Javadoc.words(literal.name()) : meaning) + " " + role
                        + Javadoc.citation(origin) + ".")
                .toBuilder()
                .add(Javadoc.since(origin.since()))
                .build();
    }
}
