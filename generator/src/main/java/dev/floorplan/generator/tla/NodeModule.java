package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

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
        out.section("Clauses. Each step turns one run (see Fp_Begin) into the next.");
        NodeRoutines routines = new NodeRoutines(spec, node, out);
        node.allFunctions().forEach(routines::function);
        new Dispatch(spec, node, out).write(routines);
        out.section("Invariants");
        invariants();
        out.section("One event, run to completion");
        step();
        return TlaText.module(
                TlaNames.nodeModule(node.name()),
                TlaText.comment("The node " + node.name() + " of " + spec.name() + ". " + node.title())
                        + TlaText.comment(
                                "Left out: the passing of time, and wire fields that the spec does not know."),
                TlaNames.typesModule(spec),
                out.texts());
    }

    private void invariants() {
        Expressions expressions = new Expressions(Bindings.of(spec, node, null));
        List<String> broken = new ArrayList<>(List.of(unless(call(own("TypeOK"), "node"), TlaNames.TYPE_INVARIANT)));
        if (Sendable.appliesTo(spec)) {
            broken.add(unless(call("Fp_AllSent", "outputs", Sendable.TEST), TlaNames.SEND_INVARIANT));
        }
        for (Node.Invariant invariant : node.invariants()) {
            String head = call(own("Invariant_" + invariant.name()), "config", "node");
            out.add(TlaText.comment(invariant.sentence()), head, expressions.write(invariant.condition()));
            broken.add(unless(head, invariant.name()));
        }
        out.add(
                "",
                call(own("Broken"), "config", "node", "outputs"),
                "(" + String.join("\n \\cup ", broken) + ") \\ Fp_Unchecked");
    }

    private static String unless(String condition, String name) {
        return "(IF " + condition + " THEN {} ELSE {" + TlaText.string(name) + "})";
    }

    private void step() {
        String steps = """
                $Take(config, node, event) ==
                  LET Run(before) ==
                        Fp_Result(before, Fp_Drain($Dispatch(config, Fp_Begin(before), event), $limit,
                                                   LAMBDA run, signal : $Deliver(config, run, signal)))
                  IN IF event.type # "expiry" THEN Run(node)
                     ELSE IF event \\in $Expiries(node) THEN Run($Expired(node, event.timer, event.key))
                     ELSE Fp_Result(node, Fp_Begin(node))

                $Step(who, config, node, event) ==
                  Fp_Observed($name, who, config, node, event, $Take, $Broken)

                $After(who, config, node, events) ==
                  Fp_Fold(LAMBDA before, event : $Step(who, config, before, event).state, node, events)""";
        out.add(steps.replace("$limit", Integer.toString(Node.SIGNAL_LIMIT))
                .replace("$name", TlaText.string(node.name()))
                .replace("$", own("")));
    }

    private String own(String suffix) {
        return TlaNames.operator(node.name(), suffix);
    }
}
