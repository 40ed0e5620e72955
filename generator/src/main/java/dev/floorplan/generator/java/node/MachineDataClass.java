package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Generates the {@code *Data} class of a machine: its fields, its timers, its end and its snapshot. */
final class MachineDataClass {
    private final NodePlan plan;
    private final Owner owner;
    private final Machine machine;
    private final ClassName stateClass;

    /** In the order of the snapshot's components. */
    private final List<FieldSpec> fields = new ArrayList<>();

    MachineDataClass(NodePlan plan, Owner owner) {
        this.plan = plan;
        this.owner = owner;
        this.machine = Objects.requireNonNull(owner.machine());
        this.stateClass = plan.types().names().type(machine.states().name());
        fields.add(FieldSpec.builder(TypeName.INT, Machine.STATE)
                .addJavadoc("The ordinal of its {@link $T}, which is cheaper to store than a reference.\n", stateClass)
                .build());
        machine.variables()
                .forEach(variable ->
                        fields.add(DataClass.field(plan, owner, variable).build()));
        machine.timers()
                .forEach(timer -> fields.add(FieldSpec.builder(TypeName.BOOLEAN, owner.running(timer.name()))
                        .build()));
    }

    MethodSpec constructor() {
        List<ParameterSpec> identity = new ArrayList<>();
        identity.add(Signatures.parameter(plan.root().logicClass(), "node"));
        if (owner.isKeyed()) {
            identity.add(
                    Signatures.parameter(plan.types().of(owner.keyParameter().type()), owner.key()));
        }
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameters(identity);
        identity.forEach(parameter -> constructor.addStatement("this.$1N = $1N", parameter));
        return constructor.addStatement("reset()").build();
    }

    TypeSpec generate() {
        TypeSpec.Builder type = DataClass.of(plan, owner)
                .superclass(plan.runtime(plan.isJournaled() ? RuntimeType.JOURNALED_INSTANCE : RuntimeType.INSTANCE))
                .addFields(stateConstants());
        MethodSpec constructor = constructor();
        constructor.parameters().forEach(parameter -> type.addField(parameter.type(), parameter.name(), FINAL));
        type.addFields(fields).addMethod(constructor).addMethod(reset());
        machine.timers().forEach(timer -> type.addMethod(start(timer)).addMethod(stop(timer)));
        return type.addMethod(addRunningTimers())
                .addMethod(MethodSpec.methodBuilder("end")
                        .addModifiers(FINAL)
                        .addStatement("node.endAfterHandler(this)")
                        .build())
                .addMethod(Signatures.override("currentState", stateClass)
                        .addModifiers(FINAL)
                        .addStatement("return states[$L]", Machine.STATE)
                        .build())
                .addMethod(terminate())
                .addMethods(DataClass.checkpoint(plan, fields))
                .addMethod(snapshot())
                .addMethod(restore())
                .build();
    }

    private List<FieldSpec> stateConstants() {
        List<FieldSpec> constants = new ArrayList<>();
        for (EnumType.Literal state : machine.states().literals()) {
            constants.add(FieldSpec.builder(TypeName.INT, owner.state(state.name()), STATIC, FINAL)
                    .initializer("$L", constants.size())
                    .build());
        }
        constants.add(FieldSpec.builder(ArrayTypeName.of(stateClass), "states", PRIVATE, STATIC, FINAL)
                .initializer("$T.values()", stateClass)
                .build());
        return constants;
    }

    private MethodSpec reset() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("reset")
                .addModifiers(PRIVATE)
                .addStatement("state = $L", owner.state(machine.initialState()));
        ExpressionWriter expressions = new ExpressionWriter(Scope.of(plan, owner));
        for (Variable variable : machine.variables()) {
            method.addStatement("$L = $L", owner.variable(variable.name()), expressions.value(variable.initial()));
        }
        return method.build();
    }

    private MethodSpec start(Machine.Timer timer) {
        return MethodSpec.methodBuilder(owner.operation("start", timer.name()))
                .addModifiers(FINAL)
                .addStatement("$L = true", owner.running(timer.name()))
                .addStatement("node.startTimer($L, node.$L())", identity(timer), NodeDataClass.duration(plan, timer))
                .build();
    }

    private MethodSpec stop(Machine.Timer timer) {
        return MethodSpec.methodBuilder(owner.operation("stop", timer.name()))
                .addModifiers(FINAL)
                .beginControlFlow("if ($L)", owner.running(timer.name()))
                .addStatement("$L = false", owner.running(timer.name()))
                .addStatement("node.stopTimer($L)", identity(timer))
                .endControlFlow()
                .build();
    }

    private CodeBlock identity(Machine.Timer timer) {
        CodeBlock member =
                CodeBlock.of("$T.$L", plan.names().timersClass(), plan.names().timer(timer.name()));
        return owner.isKeyed() ? CodeBlock.of("$L($L)", member, owner.key()) : member;
    }

    private MethodSpec addRunningTimers() {
        String timers = Scope.of(plan, owner).fresh("timers");
        MethodSpec.Builder method = MethodSpec.methodBuilder("addRunningTimers")
                .addModifiers(FINAL)
                .addParameter(Signatures.timerList(plan), timers);
        for (Machine.Timer timer : machine.timers()) {
            method.beginControlFlow("if ($L)", owner.running(timer.name()))
                    .addStatement("$L.add($L)", timers, identity(timer))
                    .endControlFlow();
        }
        return method.build();
    }

    private MethodSpec terminate() {
        MethodSpec.Builder method =
                Signatures.override("terminate", TypeName.VOID).addModifiers(FINAL);
        machine.timers().forEach(timer -> method.addStatement("$L()", owner.operation("stop", timer.name())));
        if (owner.isKeyed()) {
            method.addStatement("node.$L.remove($L)", plan.root().machineField(machine.name()), owner.key());
        } else {
            method.addStatement("reset()");
        }
        return method.build();
    }

    private MethodSpec snapshot() {
        ClassName snapshot = plan.names().snapshotClass(machine.name());
        List<CodeBlock> values = new ArrayList<>(List.of(CodeBlock.of("$L", owner.variable(Machine.STATE))));
        fields.stream().skip(1).forEach(field -> values.add(CodeBlock.of("$N", field)));
        return MethodSpec.methodBuilder("snapshot")
                .addModifiers(FINAL)
                .returns(snapshot)
                .addStatement("return new $T($L)", snapshot, Fragment.commaSeparated(values))
                .build();
    }

    private MethodSpec restore() {
        MethodSpec.Builder method = MethodSpec.methodBuilder("restore")
                .addModifiers(FINAL)
                .addParameter(plan.names().snapshotClass(machine.name()), "snapshot");
        List<ParameterSpec> components = new SnapshotRecords(plan).components(owner);
        List<Variable> variables = machine.variables();
        method.addStatement("this.$L = snapshot.$N().ordinal()", Machine.STATE, components.get(0));
        for (int i = 1; i < fields.size(); i++) {
            if (i <= variables.size()) {
                method.addStatement(DataClass.restored(plan, owner, variables.get(i - 1), components.get(i)));
            } else {
                method.addStatement("this.$N = snapshot.$N()", fields.get(i), components.get(i));
            }
        }
        return method.build();
    }
}
