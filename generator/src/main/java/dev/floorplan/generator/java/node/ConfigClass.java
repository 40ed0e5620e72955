package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Chains;
import dev.floorplan.generator.java.base.ConstantValues;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.MemberDocs;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Generates a node's {@code Config}. It is no record, so that a new option changes no public constructor. */
final class ConfigClass {
    private final NodePlan plan;
    private final List<Node.Option> options;
    private final ClassName name;
    private final ClassName builder;

    ConfigClass(NodePlan plan) {
        this.plan = plan;
        this.options = plan.node().options();
        this.name = plan.names().configClass();
        this.builder = name.nestedClass("Builder");
    }

    TypeSpec generate() {
        TypeSpec.Builder config = TypeSpec.classBuilder(name)
                .addJavadoc("The node's options. It is immutable, and any number of nodes can share one.\n")
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addMethod(constructor())
                .addMethod(MethodSpec.methodBuilder("builder")
                        .addJavadoc("A builder that holds each option's default.\n")
                        .addModifiers(PUBLIC, STATIC)
                        .returns(builder)
                        .addStatement("return new $T()", builder)
                        .build())
                .addMethod(toBuilder());
        for (Node.Option option : options) {
            config.addField(type(option), name(option), PRIVATE, FINAL)
                    .addMethod(MethodSpec.methodBuilder(name(option))
                            .addJavadoc(Javadoc.of(plan.home().spec(), option.origin(), meaning(option)))
                            .addModifiers(PUBLIC)
                            .returns(type(option))
                            .addStatement("return $L", name(option))
                            .build());
        }
        return config.addMethods(valueMethods()).addType(builder()).build();
    }

    private MethodSpec constructor() {
        MethodSpec.Builder constructor =
                MethodSpec.constructorBuilder().addModifiers(PRIVATE).addParameter(builder, "builder");
        for (Node.Option option : options) {
            if (isRequired(option)) {
                constructor.addStatement(
                        "this.$1L = $2T.given(builder.$1L, $3S)",
                        name(option),
                        plan.home().checksClass(),
                        label(option));
            } else {
                constructor.addStatement("this.$1L = builder.$1L", name(option));
            }
        }
        return constructor.build();
    }

    private MethodSpec toBuilder() {
        CodeBlock.Builder code = CodeBlock.builder();
        if (options.size() > Chains.LONGEST) {
            code.addStatement("$T copy = builder()", builder);
            options.forEach(option -> code.addStatement("copy.$1L(this.$1L)", name(option)));
            code.addStatement("return copy");
        } else {
            CodeBlock.Builder chain = CodeBlock.builder().add("return builder()");
            options.forEach(option -> chain.add(".$1L($1L)", name(option)));
            code.addStatement(chain.build());
        }
        return MethodSpec.methodBuilder("toBuilder")
                .addJavadoc("A builder that starts from these options.\n")
                .addModifiers(PUBLIC)
                .returns(builder)
                .addCode(code.build())
                .build();
    }

    private List<MethodSpec> valueMethods() {
        CodeBlock.Builder equal = CodeBlock.builder().add("return other instanceof $T", name);
        List<CodeBlock> tests = new ArrayList<>();
        List<CodeBlock> texts = new ArrayList<>();
        List<CodeBlock> fields = new ArrayList<>();
        if (!options.isEmpty()) {
            equal.add(" that\n&& ");
        }
        for (Node.Option option : options) {
            tests.add(CodeBlock.of("$1T.equals(this.$2L, that.$2L)", Objects.class, name(option)));
            texts.add(CodeBlock.of("\n.add($S + $L)", name(option) + "=", name(option)));
            fields.add(CodeBlock.of("$L", name(option)));
        }
        equal.add(Chains.join(tests, "\n&& "));
        CodeBlock.Builder text = CodeBlock.builder()
                .add("return new $T($S, $S, $S)", StringJoiner.class, ", ", "Config[", "]")
                .add(Chains.join(
                        texts,
                        some -> CodeBlock.join(some, ""),
                        group -> CodeBlock.of("\n.merge(new $T($S)$L)", StringJoiner.class, ", ", group)));
        return List.of(
                Signatures.override("equals", TypeName.BOOLEAN)
                        .addModifiers(PUBLIC)
                        .addParameter(plan.types().nullness().nullable(ClassName.OBJECT), "other")
                        .addStatement(equal.build())
                        .build(),
                Signatures.override("hashCode", TypeName.INT)
                        .addModifiers(PUBLIC)
                        .addStatement("return $T.hash($L)", Objects.class, Fragment.commaSeparated(fields))
                        .build(),
                Signatures.override("toString", ClassName.get(String.class))
                        .addModifiers(PUBLIC)
                        .addStatement(text.add("\n.toString()").build())
                        .build());
    }

    private TypeSpec builder() {
        TypeSpec.Builder type = TypeSpec.classBuilder(builder)
                .addJavadoc(
                        "Sets options one by one. A value out of range throws {@link $T}.\n",
                        IllegalArgumentException.class)
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addMethod(Signatures.privateConstructor());
        ConstantValues constants = new ConstantValues(plan.types());
        for (Node.Option option : options) {
            FieldSpec.Builder field = FieldSpec.builder(
                    isRequired(option) ? plan.types().nullness().nullable(type(option)) : type(option),
                    name(option),
                    PRIVATE);
            Expr initial = option.defaultValue();
            if (initial != null) {
                field.initializer(constants.of(initial));
            }
            type.addField(field.build())
                    .addMethod(MethodSpec.methodBuilder(name(option))
                            .addJavadoc(Javadoc.text(String.join(
                                    " ",
                                    "Sets " + option.name() + ".",
                                    Javadoc.sentence(meaning(option)),
                                    MemberDocs.values(option.type()),
                                    initially(option))))
                            .addJavadoc(Javadoc.since(option.origin().since()))
                            .addModifiers(PUBLIC)
                            .returns(builder)
                            .addParameter(type(option), name(option))
                            .addCode(plan.home().checks().admit(option.type(), name(option), label(option)))
                            .addStatement("this.$1L = $1L", name(option))
                            .addStatement("return this")
                            .build());
        }
        return type.addMethod(MethodSpec.methodBuilder("build")
                        .addJavadoc("Builds the config.\n\n")
                        .addJavadoc(
                                "@throws $T if an option without a default was not set\n", IllegalStateException.class)
                        .addModifiers(PUBLIC)
                        .returns(name)
                        .addStatement("return new $T(this)", name)
                        .build())
                .build();
    }

    /** The option's comment, or else the timers that it is the duration of, or else its name in words. */
    private String meaning(Node.Option option) {
        if (!option.origin().doc().isBlank()) {
            return option.origin().doc();
        }
        List<String> timers = plan.node().machines().stream()
                .flatMap(machine -> machine.timers().stream())
                .filter(timer -> print(timer.millis()).equals(option.name()))
                .map(timer -> timer.name() + (timer.title().isBlank() ? "" : " (" + timer.title() + ")"))
                .toList();
        return timers.isEmpty()
                ? Javadoc.words(option.name())
                : "The duration of " + String.join(" and ", timers) + ", in milliseconds.";
    }

    private String print(Expr expr) {
        return new ExprPrinter(plan.home().spec(), null).print(expr);
    }

    private String initially(Node.Option option) {
        Expr initial = option.defaultValue();
        return initial != null
                ? "The default is " + print(initial) + "."
                : isRequired(option) ? "It has no default." : "";
    }

    private static boolean isRequired(Node.Option option) {
        return option.defaultValue() == null && !(option.type() instanceof Type.Maybe);
    }

    private String name(Node.Option option) {
        return plan.names().option(option.name());
    }

    private String label(Node.Option option) {
        return "option " + option.name() + " of " + plan.node().name();
    }

    private TypeName type(Node.Option option) {
        return plan.types().of(option.type());
    }
}
