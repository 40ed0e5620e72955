package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.List;

/** Writes one node as pure operators. */
final class NodeModule {
    private final Spec spec;
    private final Node node;
    private final Definitions out;

    NodeModule(Spec spec, Node node) {
        this.spec = spec;
        this.node = node;
        this.out = new Definitions(spec);
    }

    GeneratedFile generate() {
        out.section("Data");
        new NodeState(spec, node, out).write();
        out.section("Events");
        new NodeEvents(spec, node, out).write();
        out.section(
                "Clauses. A run (see Fp_Begin) is an event in progress, and each step turns one into the next: r0, r1 and so on. On_x is the handler that the Java calls x, and When_x its guard. Do_x is a procedure, and Fn_x a function.");
        NodeRoutines routines = new NodeRoutines(spec, node, out);
        node.allFunctions().forEach(routines::function);
        new Dispatch(spec, node, out).write(routines);
        out.section("Invariants");
        invariants();
        out.section("One event, run to completion");
        step();
        List<String> about = List.of(
                "The node " + node.name() + " of " + spec.name() + ". " + node.title(),
                "A model starts from " + own("Init") + " and calls " + own("Step") + ", which stands at the end.",
                "Left out: the passing of time, and wire fields that the spec does not know.");
        return out.module(TlaNames.nodeModule(node.name()), about, TlaNames.typesModule(spec));
    }

    private void invariants() {
        Expressions expressions = new Expressions(Bindings.of(spec, node, null));
        List<Tla> broken =
                new ArrayList<>(List.of(unless(call(own("TypeOK"), Bindings.NODE), TlaNames.TYPE_INVARIANT)));
        if (Sendable.appliesTo(spec)) {
            broken.add(unless(Tla.of("Fp_AllSent(outputs, $)", Tla.word(Sendable.TEST)), TlaNames.SEND_INVARIANT));
        }
        for (Node.Invariant invariant : node.invariants()) {
            Tla head = call(own("Invariant_" + invariant.name()), Bindings.CONFIG, Bindings.NODE);
            out.add(List.of(invariant.sentence()), head, expressions.write(invariant.condition()));
            broken.add(unless(head, invariant.name()));
        }
        out.add(
                List.of("The names of the invariants that a state, or the outputs that led to it, break."),
                Tla.of(own("Broken") + "(config, node, outputs)"),
                Tla.of("$ \\ Fp_Unchecked", Tla.chain(Form.CUP, broken)));
    }

    private static Tla unless(Tla condition, String name) {
        return Tla.of("IF $ THEN {} ELSE {$}", condition, Tla.string(name));
    }

    private void step() {
        String take = """
        LET Run(before) ==
              Fp_Result(before, Fp_Drain(Own_Dispatch(config, Fp_Begin(before), event), $,
                                         LAMBDA run, signal : Own_Deliver(config, run, signal)))
        IN IF event.type # "expiry" THEN Run(node)
           ELSE IF event \\in Own_Expiries(node) THEN Run(Own_Expired(node, event.timer, event.key))
           ELSE Fp_Result(node, Fp_Begin(node))""";
        out.add(
                List.of(
                        "An event, and then the signals that it queues. The expiry of a timer that is not running is ignored."),
                owned("Own_Take(config, node, event)"),
                owned(take, Tla.integer(Node.SIGNAL_LIMIT)));
        out.add(
                List.of("The result of one event (see Fp_Result). \"who\" names the instance in a counterexample."),
                owned("Own_Step(who, config, node, event)"),
                owned("Fp_Observed($, who, config, node, event, Own_Take, Own_Broken)", Tla.string(node.name())));
        out.add(
                List.of("The state after a sequence of events."),
                owned("Own_After(who, config, node, events)"),
                owned("Fp_Fold(LAMBDA before, event : Own_Step(who, config, before, event).state, node, events)"));
    }

    /** A template in which {@code Own_} starts the node's own operators. */
    private Tla owned(String template, Tla... holes) {
        return Tla.of(template.replace("Own_", own("")), holes);
    }

    private String own(String suffix) {
        return TlaNames.operator(node.name(), suffix);
    }
}
