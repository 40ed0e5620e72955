package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.ConstantValues;
import dev.floorplan.generator.java.base.Growth;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.MemberDocs;
import dev.floorplan.generator.java.base.ValueChecks;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Versions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Generates a node's {@code Snapshot} record, and inside it one record for each machine. */
final class SnapshotRecords {
    private final NodePlan plan;
    private final JavaTypes types;

    /** {@code check} is the statements that admit a value, in the compact constructor. */
    private record Component(Growth.Part part, CodeBlock check) {
        ParameterSpec parameter() {
            return part.parameter();
        }
    }

    SnapshotRecords(NodePlan plan) {
        this.plan = plan;
        this.types = plan.types();
    }

    TypeSpec generate() {
        TypeSpec.Builder snapshot = record(plan.names().snapshotClass(), plan.root())
                .addJavadoc("The whole state of a node: its variables, then its machines, each keyed one by key.\n")
                .addJavadoc(variableDocs(plan.root()));
        for (Owner machine : plan.machines()) {
            snapshot.addType(record(plan.names().snapshotClass(machine.name()), machine)
                    .addJavadoc("The state, variables and running timers of $L.\n", machine.name())
                    .addJavadoc(Javadoc.since(since(machine)))
                    .addJavadoc(variableDocs(machine))
                    .build());
        }
        return snapshot.build();
    }

    /** A machine's state, the variables, then a machine's timers or a node's machines. */
    List<ParameterSpec> components(Owner owner) {
        return describe(owner).stream().map(Component::parameter).toList();
    }

    private CodeBlock variableDocs(Owner owner) {
        Iterator<ParameterSpec> components = components(owner).listIterator(owner.machine() == null ? 0 : 1);
        CodeBlock.Builder tags = CodeBlock.builder();
        for (Variable variable : owner.variables()) {
            tags.add(Javadoc.param(
                    components.next().name(),
                    variable.origin().doc(),
                    MemberDocs.values(variable.type()),
                    Javadoc.added(variable.origin().since())));
        }
        return tags.isEmpty() ? tags.build() : CodeBlock.of("\n$L", tags.build());
    }

    private TypeSpec.Builder record(ClassName name, Owner owner) {
        CodeBlock checks = describe(owner).stream().map(Component::check).collect(CodeBlock.joining(""));
        TypeSpec.Builder record = Signatures.publicRecord(name, components(owner))
                .addMethods(new Growth(
                                since(owner),
                                describe(owner).stream().map(Component::part).toList())
                        .earlierConstructors());
        return checks.isEmpty()
                ? record
                : record.addMethod(MethodSpec.compactConstructorBuilder()
                        .addJavadoc(ValueChecks.DOC)
                        .addModifiers(PUBLIC)
                        .addCode(checks)
                        .build());
    }

    private List<Component> describe(Owner owner) {
        Namespace names = Namespace.reserving();
        List<Component> components = new ArrayList<>();
        Machine machine = owner.machine();
        if (machine != null) {
            Type states = new Type.EnumRef(machine.states().name());
            components.add(value(
                    names,
                    Machine.STATE,
                    states,
                    Versions.FIRST,
                    new Expr.EnumLiteral(machine.initialState(), states)));
        }
        for (Variable variable : owner.variables()) {
            components.add(value(
                    names, variable.name(), variable.type(), variable.origin().since(), variable.initial()));
        }
        if (machine == null) {
            plan.machines().forEach(each -> components.add(machine(names, each)));
        } else {
            for (Machine.Timer timer : machine.timers()) {
                components.add(value(
                        names,
                        timer.name() + " running",
                        Type.BOOL,
                        timer.origin().since(),
                        new Expr.BoolLiteral(false)));
            }
        }
        return components;
    }

    private Component value(Namespace names, String words, Type type, String since, Expr initial) {
        String name = names.claim(plan.home().member(words));
        return new Component(
                new Growth.Part(
                        Signatures.parameter(types.of(type), name), since, () -> new ConstantValues(types).of(initial)),
                plan.home().checks().admit(type, name, name));
    }

    private Component machine(Namespace names, Owner machine) {
        String name = names.claim(plan.home().member(machine.name()));
        ClassName record = plan.names().snapshotClass(machine.name());
        CodeBlock.Builder check = CodeBlock.builder();
        if (!machine.isKeyed()) {
            check.addStatement("$T.requireNonNull($L, $S)", Objects.class, name, name);
            return new Component(
                    new Growth.Part(Signatures.parameter(record, name), since(machine), () -> initial(record, machine)),
                    check.build());
        }
        Type key = machine.keyParameter().type();
        // Only the keys have a range to check, so any type without one can stand in for the values.
        check.add(plan.home().checks().admit(new Type.MapOf(key, Type.BOOL), name, "a key of " + name))
                .addStatement("$1L = $2T.unmodifiableMap(new $3T<>($1L))", name, Collections.class, TreeMap.class);
        TypeName map = ParameterizedTypeName.get(ClassName.get(Map.class), types.boxed(key), record);
        return new Component(
                new Growth.Part(
                        Signatures.parameter(map, name), since(machine), () -> CodeBlock.of("$T.of()", Map.class)),
                check.build());
    }

    /** A single machine as it is in a new node. */
    private CodeBlock initial(ClassName record, Owner machine) {
        return CodeBlock.of(
                "new $T($L)",
                record,
                describe(machine).stream()
                        .map(component -> component.part().usual().get())
                        .collect(CodeBlock.joining(",$W")));
    }

    private static String since(Owner owner) {
        Machine machine = owner.machine();
        return machine == null ? Versions.FIRST : machine.origin().since();
    }
}
