package dev.floorplan.dsl.lower.layout;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Misalignment;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;

/** Reports where a layout misses an octet boundary. */
final class Alignment {
    private Alignment() {}

    /** {@code written} and {@code items} correspond one to one. */
    static void check(Reporter reporter, List<Item> written, List<Wire.Item> items) {
        for (Misalignment fault : Misalignment.in(items)) {
            String message = (fault.atEnd() ? "the layout ends " : "this item starts ") + phrase(fault.bits())
                    + " into an octet";
            reporter.report(Diagnostic.error(reporter.at(written.get(fault.index())), message)
                    .withHelp(
                            "add \"spare u" + fault.missing() + "\" " + (fault.atEnd() ? "after" : "before") + " it"));
        }
    }

    private static String phrase(int bits) {
        return bits + (bits == 1 ? " bit" : " bits");
    }
}
