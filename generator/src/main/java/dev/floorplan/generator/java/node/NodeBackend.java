package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.generator.java.JavaTypes;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.List;

/** Generates the nodes of a spec, in the package {@code <package>.node}, over its value types. */
public final class NodeBackend {
    private NodeBackend() {}

    /** The source files; none for a spec without nodes. */
    public static List<GeneratedFile> generate(Spec spec) {
        if (spec.nodes().isEmpty()) {
            return List.of();
        }
        NodePackage home = new NodePackage(new JavaTypes(spec));
        List<GeneratedFile> files = new ArrayList<>(home.runtimeFiles());
        if (!spec.functions().isEmpty()) {
            files.add(home.file(functions(home)));
        }
        for (Node node : spec.nodes()) {
            classes(new NodePlan(home, node)).forEach(type -> files.add(home.file(type)));
        }
        return files;
    }

    private static List<TypeSpec> classes(NodePlan plan) {
        List<TypeSpec> classes = new ArrayList<>();
        NodeDataClass nodeData = new NodeDataClass(plan);
        classes.add(new MachineClass(plan, plan.root()).generate(nodeData.constructor()));
        classes.add(nodeData.generate());
        for (Owner machine : plan.machines()) {
            MachineDataClass data = new MachineDataClass(plan, machine);
            classes.add(new MachineClass(plan, machine).generate(data.constructor()));
            classes.add(data.generate());
        }
        classes.add(new NodeClass(plan).generate());
        return classes;
    }

    private static TypeSpec functions(NodePackage home) {
        TypeSpec.Builder type = TypeSpec.classBuilder(home.functionsClass())
                .addJavadoc("The functions that belong to no node.\n")
                .addModifiers(FINAL)
                .addMethod(Signatures.privateConstructor());
        ClauseDocs docs = new ClauseDocs(home.spec());
        for (Routine.Function function : home.spec().functions()) {
            type.addMethod(MachineClass.function(Scope.of(home), home.function(function.name()), function)
                    .addJavadoc(docs.of(function.origin()))
                    .addModifiers(STATIC)
                    .build());
        }
        return type.build();
    }
}
