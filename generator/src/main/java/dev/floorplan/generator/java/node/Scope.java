package dev.floorplan.generator.java.node;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.ir.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The place where code is being written: which locals it sees, and how it reaches the node and its machines. */
final class Scope {
    private final NodePackage home;
    private final @Nullable NodePlan plan;
    private final @Nullable Owner owner;
    private final Namespace javaNames;
    private final Map<String, Fragment> locals;

    private Scope(
            NodePackage home,
            @Nullable NodePlan plan,
            @Nullable Owner owner,
            Namespace javaNames,
            Map<String, Fragment> locals) {
        this.home = home;
        this.plan = plan;
        this.owner = owner;
        this.javaNames = javaNames;
        this.locals = new HashMap<>(locals);
    }

    /** A method that belongs to no node. */
    static Scope of(NodePackage home) {
        return new Scope(home, null, null, Namespace.reserving(), Map.of());
    }

    /** A method of one of an owner's classes. */
    static Scope of(NodePlan plan, Owner owner) {
        return new Scope(plan.home(), plan, owner, owner.locals(), Map.of());
    }

    /** A Java block or lambda, whose names are free again after it. */
    Scope block() {
        return new Scope(home, plan, owner, javaNames.copy(), locals);
    }

    /** A scope of the spec that has no Java block of its own. */
    Scope sequence() {
        return new Scope(home, plan, owner, javaNames, locals);
    }

    ParameterSpec declare(Parameter local) {
        TypeName type = home.types().of(local.type());
        return ParameterSpec.builder(type, declare(local.name(), type.isPrimitive()))
                .build();
    }

    List<ParameterSpec> declare(List<Parameter> parameters) {
        return parameters.stream().map(this::declare).toList();
    }

    /** Returns the local's Java name. */
    String declare(String local, boolean primitive) {
        String name = fresh(local);
        locals.put(local, new Fragment(CodeBlock.of("$L", name), Fragment.Binding.PRIMARY, primitive));
        return name;
    }

    /** Lets a local of the spec stand for a parameter or field that is already declared. */
    void alias(String local, ParameterSpec parameter) {
        locals.put(
                local,
                new Fragment(
                        CodeBlock.of("$N", parameter),
                        Fragment.Binding.PRIMARY,
                        parameter.type().isPrimitive()));
    }

    /** A Java name that nothing in sight has. */
    String fresh(String words) {
        return javaNames.claim(home.member(words));
    }

    Fragment local(String name) {
        return Objects.requireNonNull(locals.get(name), name);
    }

    NodePackage home() {
        return home;
    }

    boolean isInNode() {
        return plan != null;
    }

    NodePlan plan() {
        return Objects.requireNonNull(plan);
    }

    Owner owner() {
        return Objects.requireNonNull(owner);
    }

    /** A member of the node, of this machine or of a single machine, as it is written here. */
    String reach(Owner target, String member) {
        if (target.equals(owner)) {
            return member;
        }
        Owner root = plan().root();
        return target.equals(root) ? "node." + member : reach(root, root.machineField(target.name()) + "." + member);
    }

    String inNode(String member) {
        return reach(plan().root(), member);
    }

    /** The holder of a keyed machine's instances. */
    String instances(String machine) {
        return inNode(plan().root().machineField(machine));
    }
}
