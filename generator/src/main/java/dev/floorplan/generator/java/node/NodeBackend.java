package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Places;
import dev.floorplan.generator.java.base.Places.Place;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.List;

/** Generates the nodes of a spec, in the package {@code <package>.node}, over its value types. */
public final class NodeBackend {
    private NodeBackend() {}

    /** The source files; none for a spec without nodes. */
    public static List<GeneratedFile> generate(JavaTypes types) {
        Spec spec = types.spec();
        if (spec.nodes().isEmpty()) {
            return List.of();
        }
        NodePackage home = new NodePackage(types);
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
        Node node = plan.node();
        Places places = plan.types().places();
        places.add(plan.names().nodeClass(), Place.of(node.origin(), node.name(), "split the node"));
        for (Node.Event output : node.outputs()) {
            places.add(
                    plan.names().nodeClass(),
                    "$" + plan.names().outputClass(output.name()).simpleName(),
                    Place.of(output.origin(), output.name(), "split the output"));
        }
        for (Machine machine : node.machines()) {
            places.add(
                    plan.names().nodeClass(),
                    "$Snapshot$" + plan.names().snapshotClass(machine.name()).simpleName(),
                    Place.of(machine.origin(), machine.name(), "split the machine"));
        }
        return classes;
    }

    private static TypeSpec functions(NodePackage home) {
        TypeSpec.Builder type = TypeSpec.classBuilder(home.functionsClass())
                .addJavadoc("The functions that belong to no node.\n")
                .addModifiers(FINAL)
                .addMethod(Signatures.privateConstructor());
        ClauseDocs docs = new ClauseDocs(home.spec());
        for (Routine.Function function : home.spec().functions()) {
            Places places = home.types().places();
            places.add(home.functionsClass(), home.function(function.name()), MachineClass.place(function));
            places.add(
                    home.functionsClass(),
                    new Place(function.origin().location(), "the sum of the spec's functions", "move some into nodes"));
            type.addMethod(MachineClass.function(Scope.of(home), home.function(function.name()), function)
                    .addJavadoc(docs.of(function.origin()))
                    .addModifiers(STATIC)
                    .build());
        }
        return type.build();
    }
}
