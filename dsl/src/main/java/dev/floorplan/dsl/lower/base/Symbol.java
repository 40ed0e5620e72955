package dev.floorplan.dsl.lower.base;

import dev.floorplan.ir.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declared name and every place that uses it, for editors. A {@code location} spans the name alone.
 *
 * @param container the name of the record, enum, node or machine that it belongs to, if any
 * @param detail its type or signature as the language writes it
 */
public record Symbol(
        String name,
        Kind kind,
        @Nullable String container,
        String detail,
        String doc,
        Location location,
        List<Location> uses) {
    public enum Kind {
        TYPE,
        MESSAGE,
        FIELD,
        MEMBER,
        LITERAL,
        CONSTANT,
        NODE,
        MACHINE,
        STATE,
        OPTION,
        PORT,
        EVENT,
        VARIABLE,
        TIMER,
        FUNCTION,
        PROCEDURE,
        INVARIANT,
        LOCAL,
        REPAIR
    }

    public Symbol withUses(List<Location> others) {
        return new Symbol(name, kind, container, detail, doc, location, others);
    }
}
