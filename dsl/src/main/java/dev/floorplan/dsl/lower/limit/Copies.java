package dev.floorplan.dsl.lower.limit;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Walk;
import dev.floorplan.support.source.Diagnostic;
import java.util.HashMap;
import java.util.Map;

/** Bounds what is written out again wherever it is used. Defaults and constants that hold each other can double. */
public final class Copies {
    private static final int MOST_VALUES = 100_000;
    private static final int CHARACTERS_IN_A_VALUE = 100;

    private final Reporter reporter;
    private final Map<String, Long> constants = new HashMap<>();
    private long copied;

    public Copies(Reporter reporter) {
        this.reporter = reporter;
    }

    public void declare(String constant, Expr value) {
        constants.put(constant, size(value));
    }

    /** Counts one more use of a default or a constant. A single value is free. */
    public Expr of(Expr value, Location use) {
        long more = size(value) - 1;
        if (more > 0 && copied > MOST_VALUES) {
            throw new Failure();
        }
        copied += more;
        if (more > 0 && copied > MOST_VALUES) {
            throw reporter.fail(Diagnostic.error(
                            use,
                            "too many values are copied from defaults and constants up to here; the limit is "
                                    + Sizes.number(MOST_VALUES))
                    .withHelp("make the large ones smaller, or use them in fewer places"));
        }
        return value;
    }

    private long size(Expr value) {
        if (value instanceof Expr.ConstantRef constant) {
            return constants.getOrDefault(constant.name(), 1L);
        } else if (value instanceof Expr.TextLiteral text) {
            return 1L + text.value().length() / CHARACTERS_IN_A_VALUE;
        }
        long size = isConversion(value) ? 0 : 1;
        for (Expr part : Walk.children(value)) {
            size += size(part);
        }
        return size;
    }

    /** These add nothing to what is written out. */
    private static boolean isConversion(Expr value) {
        return value instanceof Expr.Some || value instanceof Expr.Widen;
    }
}
