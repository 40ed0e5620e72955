package dev.floorplan.ir.print;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a whole spec. */
public final class Declarations {
    private Declarations() {}

    /** Data first, then each node; the handlers of a node in the order in which they are tried. */
    public static List<Declaration> of(Spec spec) {
        List<Declaration> all = new ArrayList<>(new DataPrinter(spec).print());
        all.addAll(BehaviourPrinter.print(spec));
        return all;
    }

    /** A step without its label, its remarks and the steps inside it. */
    public static String firstLine(Spec spec, Node node, @Nullable String machine, Step step) {
        return StepPrinter.firstLine(step, new ExprPrinter(spec, machine), new EventPrinter(node));
    }
}
