package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;

/** Runs every check on a spec that has no errors. */
public final class Analysis {
    private Analysis() {}

    /** Warnings, in source order. */
    public static List<Diagnostic> run(Spec spec) {
        Warnings warnings = new Warnings();
        for (Node node : spec.nodes()) {
            new DispatchCheck(spec, node, warnings).run();
            CasesCheck.run(spec, node, warnings);
            StateCheck.run(node, warnings);
            UnhandledCheck.run(node, warnings);
            new DeadStepCheck(node, warnings).run();
        }
        return warnings.inSourceOrder();
    }
}
