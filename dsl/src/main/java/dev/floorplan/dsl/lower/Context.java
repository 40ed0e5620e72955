package dev.floorplan.dsl.lower;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbols;
import dev.floorplan.dsl.lower.behaviour.BehaviourContext;
import dev.floorplan.dsl.lower.behaviour.BranchIds;
import dev.floorplan.dsl.lower.behaviour.Events;
import dev.floorplan.dsl.lower.behaviour.Routines;
import dev.floorplan.dsl.lower.clause.Clauses;
import dev.floorplan.dsl.lower.data.Enums;
import dev.floorplan.dsl.lower.data.Records;
import dev.floorplan.dsl.lower.data.Types;
import dev.floorplan.dsl.lower.data.Values;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.expression.Expressions;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scopes;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one lowering, which call on each other: a type's defaults are expressions, and those have types. Each
 * package sees them through an interface that names only its own parts and those below it.
 */
final class Context implements BehaviourContext {
    private final Reporter reporter;
    private final Symbols symbols;
    private final Scopes scopes;
    private final Memo memo;
    private final Map<EObject, BranchIds> branchIds = new HashMap<>();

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

    @Override
    public Reporter reporter() {
        return reporter;
    }

    @Override
    public Symbols symbols() {
        return symbols;
    }

    @Override
    public Scopes scopes() {
        return scopes;
    }

    @Override
    public Memo memo() {
        return memo;
    }

    @Override
    public Map<EObject, BranchIds> branchIds() {
        return branchIds;
    }

    @Override
    public Types types() {
        return requireNonNull(parts).types();
    }

    @Override
    public Enums enums() {
        return requireNonNull(parts).enums();
    }

    @Override
    public Records records() {
        return requireNonNull(parts).records();
    }

    @Override
    public Values values() {
        return requireNonNull(parts).values();
    }

    @Override
    public Expressions expressions() {
        return requireNonNull(parts).expressions();
    }

    @Override
    public Routines routines() {
        return requireNonNull(parts).routines();
    }

    @Override
    public Events events() {
        return requireNonNull(parts).events();
    }

    @Override
    public Expr lowerOutsideNodes(Expression syntax, Type hint) {
        return expressions().lower(syntax, Env.of(scopes.spec(), false), hint);
    }

    @Override
    public Expr callFunction(Entry function, List<Argument> arguments, Env env, Location use) {
        return routines().callFunction(function, arguments, env, use);
    }

    @Override
    public Routine.Function function(Expr.Call call) {
        return routines().function(call);
    }
}
