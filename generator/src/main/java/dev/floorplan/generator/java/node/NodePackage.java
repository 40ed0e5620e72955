package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.JavaFiles;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.base.ValueChecks;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The package {@code <package>.node}: the names of its classes, and the files that all its nodes share. */
final class NodePackage {
    /** A node's class cannot share a name with a class inside it, or with one that the fixed classes use unqualified. */
    private static final List<String> RESERVED =
            List.of("Config", "Snapshot", "Output", "Ports", "Timers", "Error", "SpecFunctions");

    private static final String NO_FORMER_NUMBERS = "formerly() {\n        return List.of();";

    private final JavaTypes types;

    /** The spec as {@link JavaFiles} should see it: with this package as its own. */
    private final JavaTypes located;

    private final Map<String, ClassName> nodeClasses = new HashMap<>();
    private final ValueChecks checks;
    private final Namespace classes;
    private final Map<String, String> functions = new HashMap<>();
    private final Map<String, String> members = new HashMap<>();

    NodePackage(JavaTypes types) {
        this.types = types;
        Spec spec = types.spec();
        Spec moved = new Spec(
                spec.name(),
                spec.title(),
                spec.javaPackage() + ".node",
                spec.changes(),
                spec.clauses(),
                spec.enums(),
                spec.records(),
                spec.constants(),
                spec.wire(),
                spec.functions(),
                spec.nodes(),
                spec.repairs());
        this.located = new JavaTypes(moved, types.nullness());
        this.checks = new ValueChecks(located);
        this.classes = Namespace.ofClasses(
                Stream.concat(RESERVED.stream(), Stream.of(RuntimeType.values()).map(RuntimeType::simpleName))
                        .toList());
        for (Node node : spec.nodes()) {
            nodeClasses.put(node.name(), claim(types.names().type(node.name()).simpleName(), ""));
        }
        Namespace methods = Namespace.reserving();
        spec.functions().forEach(function -> functions.put(function.name(), methods.claim(member(function.name()))));
    }

    JavaTypes types() {
        return types;
    }

    Spec spec() {
        return types.spec();
    }

    ClassName nodeClass(Node node) {
        return Objects.requireNonNull(nodeClasses.get(node.name()));
    }

    ClassName claim(String stem, String suffix) {
        return named(classes.claim(JavaNames.capitalized(stem), suffix));
    }

    ClassName runtime(RuntimeType type) {
        return named(type.simpleName());
    }

    ClassName checksClass() {
        return named(SupportType.CHECKS.simpleName());
    }

    ValueChecks checks() {
        return checks;
    }

    ClassName functionsClass() {
        return named("SpecFunctions");
    }

    String function(String name) {
        return Objects.requireNonNull(functions.get(name), name);
    }

    /** A spec without messages has no interface for them, and no port ever takes one. */
    ClassName messageClass() {
        Wire wire = spec().wire();
        return wire == null || wire.messages().isEmpty()
                ? ClassName.OBJECT
                : types.names().support(SupportType.MESSAGE);
    }

    /** A field, method or local named after something in the spec. Different names may give the same result. */
    String member(String name) {
        return members.computeIfAbsent(name, unused -> types.names().identifier(Namespace.lowerCamel(name)));
    }

    GeneratedFile file(TypeSpec type) {
        GeneratedFile file = JavaFiles.of(located, type);
        return new GeneratedFile(file.path(), LineBreaker.reflow(file.content()));
    }

    List<GeneratedFile> runtimeFiles() {
        List<GeneratedFile> files = new ArrayList<>();
        for (RuntimeType type : RuntimeType.values()) {
            files.add(JavaFiles.fixed(located, "node/" + type.simpleName(), this::filledIn));
        }
        files.add(JavaFiles.fixed(located, SupportType.CHECKS));
        return files;
    }

    private String filledIn(String template) {
        return template.replace("dev.floorplan.ir.Node.SIGNAL_LIMIT", Integer.toString(Node.SIGNAL_LIMIT))
                .replace(NO_FORMER_NUMBERS, formerNumbers())
                .replace("Message message", messageClass().simpleName() + " message")
                .replace(
                        "dev.floorplan.generator.java.template.Message",
                        messageClass().canonicalName());
    }

    /** A look-up, and no component of {@code Clause}, so that its constructor and its equality stay as they were. */
    private String formerNumbers() {
        String cases = spec().clauses().stream()
                .filter(clause -> !clause.formerly().isEmpty())
                .map(clause -> "            case \"%s\" -> List.of(\"%s\");\n"
                        .formatted(clause.number(), String.join("\", \"", clause.formerly())))
                .collect(Collectors.joining());
        return cases.isEmpty()
                ? NO_FORMER_NUMBERS
                : "formerly() {\n        return switch (number) {\n" + cases
                        + "            default -> List.of();\n        };";
    }

    private ClassName named(String simpleName) {
        return ClassName.get(located.spec().javaPackage(), simpleName);
    }
}
