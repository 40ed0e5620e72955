package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.floorplan.generator.java.base.Chains;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.node.NodePlan.Route;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the statements of a node's class that run one event: offer it to each route in turn, settle what it left to
 * do, and answer.
 */
final class EventRunner {
    private final NodePlan plan;
    private final Trigger trigger;
    private final List<Route> routes;
    private final Namespace locals;
    private final CodeBlock.Builder code = CodeBlock.builder();

    /** A part of the reason why an event was ignored: fixed words, then the text of an expression. */
    private record Circumstance(String words, CodeBlock value) {}

    /** {@code locals} holds the names that the method already uses. */
    EventRunner(NodePlan plan, Trigger trigger, Namespace locals) {
        this.plan = plan;
        this.trigger = trigger;
        this.routes = plan.routes(trigger);
        this.locals = locals;
    }

    /** A message or input with these arguments. */
    CodeBlock event(List<ParameterSpec> arguments) {
        if (routes.isEmpty()) {
            return code.addStatement("return node.decline($L)", ignored(Set.of()))
                    .build();
        }
        code.addStatement("node.begin()");
        Map<CodeBlock, String> instances = new HashMap<>();
        List<Fragment> offers = new ArrayList<>();
        Set<Circumstance> states = new LinkedHashSet<>();
        for (Route route : routes) {
            Owner owner = route.owner();
            if (owner.isKeyed()) {
                ParameterSpec key = arguments.get(route.keyArgument());
                String instance = instances.computeIfAbsent(
                        CodeBlock.of("$L.get($N)", holder(owner), key), lookup -> declare(owner, lookup));
                offers.add(Fragment.and(Fragment.primitive("$L != null", instance), offer(route, instance, arguments)));
                states.add(new Circumstance("", CodeBlock.of("$L.describe($N)", holder(owner), key)));
            } else if (owner.machine() != null) {
                offers.add(offer(route, holder(owner), arguments));
                states.add(stateOf(owner, holder(owner)));
            } else {
                offers.add(offer(route, "node", arguments));
            }
        }
        return run(offers, states);
    }

    /** The expiry of a timer, in a method whose parameter {@code key} is the timer's. */
    CodeBlock expiry(Owner owner, String timer) {
        code.addStatement("node.begin()");
        String target = holder(owner);
        String absent = "key != 0";
        if (owner.isKeyed()) {
            boolean wide = ((Type.Int) owner.keyParameter().type()).wide();
            target = declare(
                    owner, CodeBlock.of(wide ? "$L.get(key)" : "key == (int) key ? $L.get((int) key) : null", target));
            absent = target + " == null";
        }
        code.beginControlFlow("if ($L || !$L.$L)", absent, target, owner.running(timer))
                .addStatement(
                        "return node.finish($T.ignored($S))",
                        plan.runtime(RuntimeType.OUTCOME),
                        timer + " is not running")
                .endControlFlow()
                .addStatement("$L.$L = false", target, owner.running(timer));
        Set<Circumstance> states = Set.of(stateOf(owner, target));
        if (routes.isEmpty()) {
            return code.addStatement("return node.finish($L)", ignored(states)).build();
        }
        List<Fragment> offers = new ArrayList<>();
        for (Route route : routes) {
            offers.add(offer(route, route.owner().equals(owner) ? target : "node", List.of()));
        }
        return run(offers, states);
    }

    private CodeBlock run(List<Fragment> offers, Set<Circumstance> states) {
        String taken = locals.claim("taken");
        String failure = locals.claim("failure");
        code.addStatement("boolean $L", taken).beginControlFlow("try");
        keepJournal();
        code.addStatement(
                "$L = $L",
                taken,
                offers.stream().reduce(Fragment::or).orElseThrow().code());
        if (handlers().anyMatch(plan.hazards()::defersWork)) {
            code.addStatement("node.settle()");
        }
        boolean refusable = handlers().anyMatch(plan.hazards()::mayBeRefused);
        return code.nextControlFlow("catch ($T $L)", Throwable.class, failure)
                .addStatement(refusable ? "return node.abandon($L)" : "throw node.failed($L)", failure)
                .endControlFlow()
                .addStatement(
                        "return node.finish($L ? $T.TAKEN : $L)",
                        taken,
                        plan.runtime(RuntimeType.OUTCOME),
                        ignored(states))
                .build();
    }

    /** Where the hazards lie in some states of one single machine, its other states go without a journal. */
    private void keepJournal() {
        List<Handler> hazardous = hazardous();
        if (hazardous.isEmpty()) {
            return;
        }
        Owner owner = plan.owner(hazardous.get(0).machine());
        Machine machine = owner.machine();
        List<String> states = hazardous.stream()
                .flatMap(handler -> handler.states().stream())
                .distinct()
                .toList();
        if (machine == null
                || owner.isKeyed()
                || states.size() == machine.states().literals().size()
                || hazardous.stream().anyMatch(handler -> !owner.name().equals(handler.machine()))) {
            code.addStatement("node.keepJournal()");
            return;
        }
        CodeBlock test = Chains.join(
                states.stream()
                        .map(state -> CodeBlock.of(
                                "$L.state == $T.$L", holder(owner), owner.logicClass(), owner.state(state)))
                        .toList(),
                " || ");
        code.beginControlFlow("if ($L)", test)
                .addStatement("node.keepJournal()")
                .endControlFlow();
    }

    private Stream<Handler> handlers() {
        return routes.stream().flatMap(route -> route.handlers().stream());
    }

    private List<Handler> hazardous() {
        return handlers().filter(plan.hazards()::needsJournal).toList();
    }

    private Fragment offer(Route route, String target, List<ParameterSpec> arguments) {
        boolean saves = route.owner().machine() != null && !hazardous().isEmpty();
        return Fragment.primitive(
                saves ? "node.saved($L).$L($L)" : "$L.$L($L)",
                target,
                route.method(),
                Signatures.arguments(route.passed(arguments)));
    }

    private String declare(Owner machine, CodeBlock lookup) {
        String name = locals.claim(plan.home().member(machine.name()));
        code.addStatement("$T $L = $L", machine.logicClass(), name, lookup);
        return name;
    }

    private String holder(Owner machine) {
        return (machine.isKeyed() ? "node." : "") + plan.root().machineField(machine.name());
    }

    private static Circumstance stateOf(Owner machine, String target) {
        return new Circumstance(machine.name() + " is in state ", CodeBlock.of("$L.currentState()", target));
    }

    private CodeBlock ignored(Set<Circumstance> states) {
        String reason = "no clause takes " + NodePlan.describe(trigger);
        ClassName outcome = plan.runtime(RuntimeType.OUTCOME);
        if (states.isEmpty()) {
            return CodeBlock.of("$T.ignored($S)", outcome, reason);
        }
        List<CodeBlock> parts = new ArrayList<>();
        for (Circumstance state : states) {
            String words = (parts.isEmpty() ? reason + " while " : " and ") + state.words();
            parts.add(CodeBlock.of("$S + $L", words, state.value()));
        }
        return CodeBlock.of("$T.ignored($L)", outcome, CodeBlock.join(parts, " + "));
    }
}
