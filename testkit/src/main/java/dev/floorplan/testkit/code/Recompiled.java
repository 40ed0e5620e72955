package dev.floorplan.testkit.code;

import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Generated Java with some of its files replaced. */
public final class Recompiled {
    private Recompiled() {}

    /** Whether every type, constant, field and method that both versions have is declared alike. */
    public static boolean keepsSignatures(Spec original, Spec changed) {
        Map<String, Object> before = signatures(original);
        return signatures(changed).entrySet().stream()
                .allMatch(after ->
                        before.getOrDefault(after.getKey(), after.getValue()).equals(after.getValue()));
    }

    /** Compiles against the classes of {@code base}. */
    public static void compile(GeneratedCode base, List<GeneratedFile> sources, Path classes) throws IOException {
        Path original = Fingerprint.codeSource(base.load(SupportType.CHECKS));
        MemoryCompiler.compileInto(classes, sources, List.of(original), List.of());
    }

    /** The classes in the folder, and those of {@code base} where it has none. */
    public static GeneratedCode load(GeneratedCode base, Spec spec, Path classes) {
        return new GeneratedCode(spec, new OwnCopyLoader(base.loader(), spec.javaPackage(), (name, original) -> {
            Path file = classes.resolve(name.replace('.', '/') + ".class");
            return Files.exists(file) ? Files.readAllBytes(file) : original;
        }));
    }

    private static Map<String, Object> signatures(Spec spec) {
        Map<String, Object> signatures = new HashMap<>();
        spec.enums().forEach(type -> signatures.put(type.name(), List.of(type.kind(), type.bits())));
        spec.constants().forEach(constant -> signatures.put("const " + constant.name(), constant.value()));
        spec.records()
                .forEach(type -> signatures.put(
                        type.name(),
                        type.members().stream().map(RecordType.Member::type).toList()));
        List<Routine.Function> functions = new ArrayList<>(spec.functions());
        for (Node node : spec.nodes()) {
            functions.addAll(node.allFunctions());
            node.allProcedures()
                    .forEach(procedure ->
                            signatures.put(procedure.owner() + "." + procedure.name(), procedure.parameters()));
            String home = node.name() + " ";
            node.options().forEach(option -> signatures.put(home + option.name(), option.type()));
            node.variables().forEach(variable -> signatures.put(home + variable.name(), variable.type()));
            Stream.of(node.inputs(), node.outputs(), node.signals())
                    .flatMap(List::stream)
                    .forEach(event -> signatures.put(home + event.name(), event.parameters()));
            for (Machine machine : node.machines()) {
                signatures.put(home + machine.name(), Optional.ofNullable(machine.key()));
                machine.variables()
                        .forEach(variable ->
                                signatures.put(home + machine.name() + "." + variable.name(), variable.type()));
            }
        }
        for (Routine.Function function : functions) {
            signatures.put(function.owner() + "." + function.name(), List.of(function.parameters(), function.type()));
        }
        return signatures;
    }
}
