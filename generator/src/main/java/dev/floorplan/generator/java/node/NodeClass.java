package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.Growth;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.MemberDocs;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import java.util.ArrayList;
import java.util.List;

/** Generates the public class of a node, with its ports, timers and outputs. */
final class NodeClass {
    private final NodePlan plan;
    private final Node node;
    private final NodeNames names;

    NodeClass(NodePlan plan) {
        this.plan = plan;
        this.node = plan.node();
        this.names = plan.names();
    }

    TypeSpec generate() {
        String summary = node.title().isBlank() ? "The node " + node.name() + "." : Javadoc.sentence(node.title());
        EventMethods events = EventMethods.of(plan);
        List<FieldSpec> machines = plan.singleMachines().stream()
                .map(machine -> FieldSpec.builder(
                                machine.logicClass(), plan.root().machineField(machine.name()), PRIVATE, FINAL)
                        .build())
                .toList();
        return TypeSpec.classBuilder(names.nodeClass())
                .addJavadoc(Javadoc.of(plan.home().spec(), node.origin(), summary))
                .addModifiers(PUBLIC, FINAL)
                .addSuperinterface(plan.runtime(RuntimeType.NODE))
                .addField(plan.root().logicClass(), "node", PRIVATE, FINAL)
                .addFields(machines)
                .addMethod(constructor(machines))
                .addMethod(restore())
                .addMethods(events.publicMethods())
                .addMethods(queries())
                .addMethods(events.privateMethods())
                .addType(ports())
                .addType(timers())
                .addTypes(outputs())
                .addType(new ConfigClass(plan).generate())
                .addType(new SnapshotRecords(plan).generate())
                .build();
    }

    private MethodSpec constructor(List<FieldSpec> machines) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addJavadoc("A node in its initial state.\n")
                .addModifiers(PUBLIC)
                .addParameter(Signatures.config(plan))
                .addParameter(Signatures.host(plan))
                .addStatement("this.node = new $T(config, host)", plan.root().logicClass());
        machines.forEach(machine -> constructor.addStatement("this.$1N = node.$1N", machine));
        return constructor.build();
    }

    private MethodSpec restore() {
        return MethodSpec.methodBuilder("restore")
                .addJavadoc("A node in the state of a snapshot. The host is told nothing: start each of\n")
                .addJavadoc("{@link #runningTimers} yourself.\n\n")
                .addJavadoc("@throws $T if the snapshot is past a limit of the spec\n", IllegalArgumentException.class)
                .addModifiers(PUBLIC, STATIC)
                .returns(names.nodeClass())
                .addParameter(Signatures.config(plan))
                .addParameter(Signatures.host(plan))
                .addParameter(names.snapshotClass(), "snapshot")
                .addStatement("$1T restored = new $1T(config, host)", names.nodeClass())
                .beginControlFlow("try")
                .addStatement("restored.node.restore(snapshot)")
                .nextControlFlow("catch ($T refusal)", plan.runtime(RuntimeType.REFUSAL))
                .addStatement("throw new $T(refusal.getMessage())", IllegalArgumentException.class)
                .endControlFlow()
                .addStatement("return restored")
                .build();
    }

    private List<MethodSpec> queries() {
        List<CodeBlock> ports = node.ports().stream()
                .map(port -> CodeBlock.of("$T.$L", names.portsClass(), names.port(port.name())))
                .toList();
        return List.of(
                Signatures.override("ports", JavaTypes.listOf(plan.runtime(RuntimeType.PORT)))
                        .addModifiers(PUBLIC)
                        .addStatement("return $T.of($L)", List.class, Fragment.commaSeparated(ports))
                        .build(),
                betweenEvents("runningTimers", Signatures.timerList(plan)),
                EventMethods.byTimer(
                        plan,
                        "durationMillis",
                        TypeName.LONG,
                        (owner, timer) -> CodeBlock.of("node.$L()", NodeDataClass.duration(plan, timer))),
                Signatures.override("setListener", TypeName.VOID)
                        .addModifiers(PUBLIC)
                        .addParameter(
                                plan.types().nullness().nullable(plan.runtime(RuntimeType.CLAUSE_LISTENER)), "listener")
                        .addStatement("node.setListener(listener)")
                        .build(),
                betweenEvents("snapshot", names.snapshotClass()));
    }

    private static MethodSpec betweenEvents(String query, TypeName result) {
        return Signatures.override(query, result)
                .addModifiers(PUBLIC)
                .addStatement("node.requireIdle()")
                .addStatement("return node.$L()", query)
                .build();
    }

    private TypeSpec ports() {
        ClassName type = plan.runtime(RuntimeType.PORT);
        TypeSpec.Builder ports = holder(names.portsClass(), "Where messages enter and leave the node.");
        for (Node.Port port : node.ports()) {
            Parameter peer = port.peer();
            String summary =
                    peer == null ? "It has a single peer." : "Its peers are told apart by " + peer.name() + ".";
            ports.addField(FieldSpec.builder(type, names.port(port.name()), PUBLIC, STATIC, FINAL)
                    .addJavadoc(Javadoc.of(plan.home().spec(), port.origin(), summary))
                    .initializer("new $T($S, $L)", type, port.name(), peer != null)
                    .build());
        }
        return ports.build();
    }

    private TypeSpec timers() {
        ClassName type = plan.runtime(RuntimeType.TIMER);
        TypeSpec.Builder timers = holder(names.timersClass(), "The node's timers.");
        for (Machine machine : node.machines()) {
            Parameter key = machine.key();
            for (Machine.Timer timer : machine.timers()) {
                String summary = timer.name() + " of " + machine.name() + ". " + Javadoc.sentence(timer.title());
                CodeBlock doc = Javadoc.of(plan.home().spec(), timer.origin(), summary);
                if (key == null) {
                    timers.addField(FieldSpec.builder(type, names.timer(timer.name()), PUBLIC, STATIC, FINAL)
                            .addJavadoc(doc)
                            .initializer("new $T($S, 0)", type, timer.name())
                            .build());
                } else {
                    ParameterSpec parameter = Scope.of(plan.home()).declare(key);
                    timers.addMethod(MethodSpec.methodBuilder(names.timer(timer.name()))
                            .addJavadoc(doc)
                            .addModifiers(PUBLIC, STATIC)
                            .returns(type)
                            .addParameter(parameter)
                            .addStatement("return new $T($S, $N)", type, timer.name(), parameter)
                            .build());
                }
            }
        }
        return timers.build();
    }

    private static TypeSpec.Builder holder(ClassName name, String doc) {
        return TypeSpec.classBuilder(name)
                .addJavadoc("$L\n", doc)
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addMethod(Signatures.privateConstructor());
    }

    private List<TypeSpec> outputs() {
        List<TypeSpec> outputs = new ArrayList<>();
        outputs.add(TypeSpec.interfaceBuilder(names.outputInterface())
                .addJavadoc("What the node tells its host. It is not sealed, so that a new output breaks no host.\n")
                .addModifiers(PUBLIC)
                .build());
        for (Node.Event output : node.outputs()) {
            List<ParameterSpec> components = Scope.of(plan.home()).declare(output.parameters());
            CodeBlock.Builder values = CodeBlock.builder();
            for (int i = 0; i < components.size(); i++) {
                RecordType.Member member = output.members().get(i);
                values.add(Javadoc.param(
                        components.get(i).name(),
                        MemberDocs.values(member.type()),
                        Javadoc.added(member.origin().since())));
            }
            outputs.add(Signatures.publicRecord(names.outputClass(output.name()), components)
                    .addJavadoc(Javadoc.of(
                            plan.home().spec(), output.origin(), "Tells the host: " + Javadoc.words(output.name())))
                    .addJavadoc(values.isEmpty() ? "" : "\n")
                    .addJavadoc(values.build())
                    .addSuperinterface(names.outputInterface())
                    .addMethods(Growth.of(plan.types(), output.origin().since(), components, output.members())
                            .earlierConstructors())
                    .build());
        }
        return outputs;
    }
}
