package dev.floorplan.dsl.lower.scope;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Type;
import java.util.HashMap;
import java.util.Map;

/** Checks that the names or the numbers of one list differ. */
public final class Uniqueness {
    private record Holder(String name, Location location) {}

    private final Reporter reporter;
    private final Map<String, Holder> names = new HashMap<>();
    private final Map<Long, Holder> numbers = new HashMap<>();

    public Uniqueness(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Whether the name is new. */
    public boolean name(String name, Location where) {
        Holder other = names.putIfAbsent(Scope.spelling(name), new Holder(name, where));
        if (other != null) {
            Scope.reportClash(reporter, name, where, other.name(), other.location());
        }
        return other == null;
    }

    /** The value of a code, ID or number that must be new and fit its width. */
    public long number(String what, String digits, int bits, String holder, Location where) {
        long value = Literals.number(digits);
        Holder other = numbers.putIfAbsent(value, new Holder(holder, where));
        if (value > Type.Int.unsigned(bits).max()) {
            reporter.report(Coercion.doesNotFit(where, digits, Type.Int.unsigned(bits)));
        } else if (other != null) {
            reporter.duplicate(
                    where,
                    Reporter.quote(holder) + " and " + Reporter.quote(other.name()) + " have the same " + what + ", "
                            + value,
                    other.location());
        }
        return value;
    }
}
