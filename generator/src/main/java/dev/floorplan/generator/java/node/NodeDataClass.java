package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.node.NodePlan.Route;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.flow.Consequences;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Generates the {@code *Data} class of a node: its variables and machines, the delivery of signals and its snapshot. */
final class NodeDataClass {
    private final NodePlan plan;
    private final Node node;
    private final Owner root;

    NodeDataClass(NodePlan plan) {
        this.plan = plan;
        this.node = plan.node();
        this.root = plan.root();
    }

    /** The node's method that gives a timer's duration. */
    static String duration(NodePlan plan, Machine.Timer timer) {
        return plan.root().operation("millis of", timer.name());
    }

    MethodSpec constructor() {
        return MethodSpec.constructorBuilder()
                .addParameter(Signatures.config(plan))
                .addParameter(Signatures.host(plan))
                .addStatement("super(host)")
                .addStatement("this.config = $T.requireNonNull(config, $S)", Objects.class, "config")
                .build();
    }

    TypeSpec generate() {
        ExpressionWriter expressions = new ExpressionWriter(Scope.of(plan, root));
        List<FieldSpec> variables = node.variables().stream()
                .map(variable -> DataClass.field(plan, root, variable)
                        .initializer(expressions.value(variable.initial()))
                        .build())
                .toList();
        ClassName engine = plan.runtime(plan.isJournaled() ? RuntimeType.JOURNALING_ENGINE : RuntimeType.ENGINE);
        TypeSpec.Builder type = DataClass.of(plan, root)
                .superclass(ParameterizedTypeName.get(engine, plan.names().outputInterface()))
                .addField(plan.names().configClass(), "config", FINAL)
                .addFields(variables)
                .addMethod(constructor());
        for (Owner machine : plan.machines()) {
            type.addField(holder(machine));
            for (Machine.Timer timer : node.machine(machine.name()).timers()) {
                type.addMethod(MethodSpec.methodBuilder(duration(plan, timer))
                        .addModifiers(FINAL)
                        .returns(TypeName.LONG)
                        .addStatement("return $L", expressions.value(timer.millis()))
                        .build());
            }
        }
        plan.machines().stream().filter(Owner::isKeyed).forEach(machine -> type.addMethod(create(machine)));
        return type.addMethods(senders())
                .addMethod(runningTimers())
                .addMethods(DataClass.checkpoint(plan, variables))
                .addMethod(snapshot())
                .addMethod(restore())
                .build();
    }

    private FieldSpec holder(Owner machine) {
        String field = root.machineField(machine.name());
        if (!machine.isKeyed()) {
            return FieldSpec.builder(machine.logicClass(), field, FINAL)
                    .initializer("new $T(($T) this)", machine.logicClass(), root.logicClass())
                    .build();
        }
        ClassName instances = plan.runtime(RuntimeType.INSTANCES);
        TypeName key = plan.types().boxed(machine.keyParameter().type());
        return FieldSpec.builder(ParameterizedTypeName.get(instances, key, machine.logicClass()), field, FINAL)
                .initializer(
                        "new $T<>(this, $S, $L, $L)",
                        instances,
                        machine.name(),
                        node.machine(machine.name()).instanceLimit(),
                        key.unbox().equals(TypeName.LONG) ? "Long::valueOf" : "Math::toIntExact")
                .build();
    }

    private MethodSpec create(Owner machine) {
        ParameterSpec key = Scope.of(plan, root).declare(machine.keyParameter());
        return MethodSpec.methodBuilder(root.operation("create", machine.name()))
                .addModifiers(FINAL)
                .addParameter(key)
                .addStatement(
                        "$1L.add($2N, new $3T(($4T) this, $2N))",
                        root.machineField(machine.name()),
                        key,
                        machine.logicClass(),
                        root.logicClass())
                .build();
    }

    private Collection<MethodSpec> senders() {
        Map<String, MethodSpec> senders = new LinkedHashMap<>();
        Stream.concat(
                        node.handlers().stream().map(Handler::body),
                        node.allProcedures().stream().map(Routine.Procedure::body))
                .flatMap(Walk::steps)
                .flatMap(step -> Consequences.of(step.action()).signals().stream())
                .forEach(signal -> senders.computeIfAbsent(
                        plan.sender(signal.signal(), signal.machine()), name -> sender(name, signal)));
        return senders.values();
    }

    /** The instance is looked up when the signal's turn comes: it may have been created or ended by then. */
    private MethodSpec sender(String name, Action.Signal signal) {
        Owner machine = plan.owner(signal.machine());
        Scope scope = Scope.of(plan, root);
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(FINAL);
        ParameterSpec key = machine.isKeyed() ? scope.declare(machine.keyParameter()) : null;
        if (key != null) {
            method.addParameter(key);
        }
        List<ParameterSpec> parameters =
                scope.declare(node.signal(signal.signal()).parameters());
        method.addParameters(parameters);

        MethodSpec.Builder delivery = Signatures.override("deliver", TypeName.VOID);
        Optional<Route> route = plan.routes(new Trigger.Signal(signal.signal())).stream()
                .filter(candidate -> candidate.owner().equals(machine))
                .findFirst();
        if (route.isEmpty()) {
            delivery.addComment("No handler takes it, but it counts towards the limit.");
        } else {
            String holder = root.machineField(machine.name());
            CodeBlock call = CodeBlock.of("$L($L)", route.get().method(), Signatures.arguments(parameters));
            if (key == null) {
                delivery.addStatement("$L.$L", saved(holder), call);
            } else {
                String target = scope.fresh("target");
                delivery.addStatement("$T $L = $L.get($N)", machine.logicClass(), target, holder, key)
                        .beginControlFlow("if ($L != null)", target)
                        .addStatement("$L.$L", saved(target), call)
                        .endControlFlow();
            }
        }
        TypeSpec queued = TypeSpec.anonymousClassBuilder("")
                .superclass(plan.home().runtime(RuntimeType.QUEUED_SIGNAL))
                .addMethod(delivery.build())
                .build();
        return method.addCode("$L($L);\n", plan.hazards().isHarmless(signal) ? "postHarmless" : "post", queued)
                .build();
    }

    private String saved(String instance) {
        return plan.isJournaled() ? "saved(" + instance + ")" : instance;
    }

    private MethodSpec runningTimers() {
        Scope scope = Scope.of(plan, root);
        String timers = scope.fresh("timers");
        String key = scope.fresh("key");
        MethodSpec.Builder method = MethodSpec.methodBuilder("runningTimers")
                .addModifiers(FINAL)
                .returns(Signatures.timerList(plan))
                .addStatement("$T $L = new $T<>()", Signatures.timerList(plan), timers, ArrayList.class);
        for (Owner machine : plan.machines()) {
            String holder = root.machineField(machine.name());
            if (machine.isKeyed()) {
                method.addStatement(
                        "$1L.keys().forEach($2L -> $1L.existing($2L).addRunningTimers($3L))", holder, key, timers);
            } else {
                method.addStatement("$L.addRunningTimers($L)", holder, timers);
            }
        }
        return method.addStatement("return $T.copyOf($L)", List.class, timers).build();
    }

    private MethodSpec snapshot() {
        List<CodeBlock> values = new ArrayList<>();
        node.variables().forEach(variable -> values.add(CodeBlock.of("$L", root.variable(variable.name()))));
        for (Owner machine : plan.machines()) {
            String holder = root.machineField(machine.name());
            values.add(
                    machine.isKeyed()
                            ? CodeBlock.of("$L.snapshot($T::snapshot)", holder, machine.logicClass())
                            : CodeBlock.of("$L.snapshot()", holder));
        }
        return MethodSpec.methodBuilder("snapshot")
                .addModifiers(FINAL)
                .returns(plan.names().snapshotClass())
                .addStatement("return new $T($L)", plan.names().snapshotClass(), Fragment.commaSeparated(values))
                .build();
    }

    private MethodSpec restore() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("restore")
                .addJavadoc("For a node that has taken no event yet.\n")
                .addModifiers(FINAL)
                .addParameter(plan.names().snapshotClass(), "snapshot");
        Iterator<ParameterSpec> components =
                new SnapshotRecords(plan).components(root).iterator();
        node.variables()
                .forEach(variable -> method.addStatement(DataClass.restored(plan, root, variable, components.next())));
        for (Owner machine : plan.machines()) {
            String holder = root.machineField(machine.name());
            if (machine.isKeyed()) {
                method.addCode("snapshot.$N().forEach((key, instance) -> {\n$>", components.next())
                        .addStatement("$L(key)", root.operation("create", machine.name()))
                        .addStatement("this.$L.existing(key).restore(instance)", holder)
                        .addCode("$<});\n");
            } else {
                method.addStatement("this.$L.restore(snapshot.$N())", holder, components.next());
            }
        }
        return method.build();
    }
}
