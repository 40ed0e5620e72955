package dev.floorplan.dsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The parts of one lowering, which call on each other: a type's defaults are expressions, and those have types. */
final class Context {
    final Reporter reporter;
    final Symbols symbols;
    final Scopes scopes;
    final Memo memo;
    final Map<EObject, BranchIds> branchIds = new HashMap<>();

    private @Nullable Parts parts;

    private record Parts(
            Types types,
            Enums enums,
            Records records,
            Values values,
            Expressions expressions,
            Routines routines,
            Events events) {}

    private Context(Reporter reporter, Clauses clauses) {
        this.reporter = reporter;
        this.symbols = new Symbols();
        this.scopes = new Scopes(reporter, symbols, clauses.declarations());
        this.memo = new Memo(reporter);
    }

    static Context of(Reporter reporter, Clauses clauses) {
        Context context = new Context(reporter, clauses);
        context.parts = new Parts(
                new Types(context),
                new Enums(context),
                new Records(context),
                new Values(context),
                new Expressions(context),
                new Routines(context),
                new Events(context));
        return context;
    }

    Types types() {
        return requireNonNull(parts).types();
    }

    Enums enums() {
        return requireNonNull(parts).enums();
    }

    Records records() {
        return requireNonNull(parts).records();
    }

    Values values() {
        return requireNonNull(parts).values();
    }

    Expressions expressions() {
        return requireNonNull(parts).expressions();
    }

    Routines routines() {
        return requireNonNull(parts).routines();
    }

    Events events() {
        return requireNonNull(parts).events();
    }
}
