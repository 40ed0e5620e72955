package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named piece of behaviour. Names are unique for an owner, and no routine reaches itself. */
public sealed interface Routine {
    String name();

    List<Parameter> parameters();

    Origin origin();

    /** {@code owner} is the node or machine whose data it may read, or null for a function of the whole spec. */
    record Function(
            @Nullable String owner, String name, List<Parameter> parameters, Type type, Expr body, Origin origin)
            implements Routine {}

    /** Running one fires its clause. */
    record Procedure(String owner, String name, List<Parameter> parameters, Block body, Origin origin)
            implements Routine {}
}
