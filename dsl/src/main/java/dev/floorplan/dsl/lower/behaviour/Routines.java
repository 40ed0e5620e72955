package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.FunctionDecl;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.ProcedureDecl;
import dev.floorplan.dsl.syntax.TypeSyntax;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers functions and procedures: once, or once for each message type that a call gives to a choice of messages. */
public final class Routines {
    private record Copy(Entry entry, List<Type> parameterTypes) {}

    private record Invocation(Routine routine, List<Expr> arguments) {}

    private final BehaviourContext context;
    private final Reporter reporter;
    private final Memo.Table<Routine> copies;
    private final Set<Entry> called = new HashSet<>();

    public Routines(BehaviourContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.copies = context.memo().table();
    }

    public Expr callFunction(Entry entry, List<Argument> arguments, Env env, Location use) {
        Invocation call = invoke(entry, arguments, env, use);
        Routine.Function function = (Routine.Function) call.routine();
        return new Expr.Call(function.owner(), function.name(), call.arguments(), function.type());
    }

    public Routine.Function function(Expr.Call call) {
        return owned(
                        Routine.Function.class,
                        function -> Objects.equals(function.owner(), call.owner())
                                && function.name().equals(call.function()))
                .get(0);
    }

    Action callProcedure(Entry entry, List<Argument> arguments, Env env, Location use) {
        Invocation call = invoke(entry, arguments, env, use);
        return new Action.Call(entry.scope().name(), call.routine().name(), call.arguments());
    }

    /** Checks those that nothing has called. Must run after the handlers and before the lists below are read. */
    public void lowerUncalled(Scope scope) {
        for (Entry entry : Stream.concat(
                        scope.entries(FunctionDecl.class).stream(), scope.entries(ProcedureDecl.class).stream())
                .toList()) {
            if (!called.contains(entry)) {
                Failure.tolerate(() -> copy(
                        entry,
                        choices(entry).stream().map(types -> types.get(0)).toList(),
                        entry.location()));
            }
        }
    }

    public List<Routine.Function> functions(Scope scope) {
        return owned(Routine.Function.class, function -> Objects.equals(function.owner(), scope.nameOrNull()));
    }

    List<Routine.Procedure> procedures(Scope scope) {
        return owned(Routine.Procedure.class, procedure -> procedure.owner().equals(scope.name()));
    }

    private <R extends Routine> List<R> owned(Class<R> kind, Predicate<R> isOwned) {
        return copies.values().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(isOwned)
                .sorted(Comparator.comparing(
                                (R routine) -> routine.origin().clause(), Comparator.nullsFirst(Clause.NUMBER_ORDER))
                        .thenComparing(Routine::name))
                .toList();
    }

    private static List<ParameterDecl> parameters(Entry entry) {
        return entry.syntax() instanceof FunctionDecl function
                ? function.getParameters()
                : ((ProcedureDecl) entry.syntax()).getParameters();
    }

    private List<List<Type>> choices(Entry entry) {
        return Failure.all(
                parameters(entry), (ParameterDecl parameter) -> context.types().plainChoices(parameter.getType()));
    }

    private Invocation invoke(Entry entry, List<Argument> arguments, Env env, Location use) {
        List<List<Type>> choices = choices(entry);
        List<Expression> written = Arguments.inOrder(context, entry, parameters(entry), arguments, use);
        List<Expr> values = Failure.all(
                IntStream.range(0, written.size()).boxed().toList(),
                (Integer i) -> argument(written.get(i), choices.get(i), env));
        List<Type> types = IntStream.range(0, values.size())
                .mapToObj(i -> choices.get(i).size() == 1
                        ? choices.get(i).get(0)
                        : values.get(i).type())
                .toList();
        return new Invocation(copy(entry, types, use), values);
    }

    private Expr argument(Expression syntax, List<Type> choices, Env env) {
        if (choices.size() == 1) {
            return context.expressions().check(syntax, env, choices.get(0));
        }
        Expr value = context.expressions().required(syntax, env, null);
        if (!choices.contains(value.type())) {
            throw reporter.fail(
                    syntax,
                    "expected " + choices.stream().map(Type::describe).collect(Collectors.joining(" | ")) + ", found "
                            + value.type().describe());
        }
        return value;
    }

    private Routine copy(Entry entry, List<Type> types, Location use) {
        called.add(entry);
        return copies.get(new Copy(entry, types), entry.name(), use, () -> lower(entry, types));
    }

    private Routine lower(Entry entry, List<Type> types) {
        List<List<Type>> choices = choices(entry);
        String suffix = IntStream.range(0, types.size())
                .filter(i -> choices.get(i).size() > 1)
                .mapToObj(i -> types.get(i).describe())
                .collect(Collectors.joining("_"));
        String name = entry.name() + suffix;
        while (!suffix.isEmpty() && entry.scope().own(Space.ROUTINE, name) != null) {
            name = name + "_";
        }
        Env env = Env.of(entry.scope(), !suffix.isEmpty());
        List<Parameter> parameters = new ArrayList<>();
        for (ParameterDecl parameter : parameters(entry)) {
            Type type = types.get(parameters.size());
            parameters.add(new Parameter(parameter.getName(), type));
            env = env.bind(context, parameter.getName(), type, reporter.nameOf(parameter));
        }
        String signature = Arguments.signature(parameters);
        if (entry.syntax() instanceof FunctionDecl function) {
            Type declared = function.getType() == null ? null : resultType(function.getType(), env);
            Expr body = declared == null
                    ? context.expressions().lower(function.getBody(), env, null)
                    : context.expressions().check(function.getBody(), env, declared);
            Type type = declared == null ? body.type() : declared;
            if (declared == null
                    && function.getType() != null
                    && !context.types().plainChoices(function.getType()).contains(type)) {
                throw reporter.fail(
                        function.getBody(),
                        "this is " + type.describe() + ", which is not among the function's results");
            }
            context.symbols().describe(entry.location(), signature + ": " + type.describe());
            return new Routine.Function(
                    entry.scope().nameOrNull(), name, List.copyOf(parameters), type, body, entry.origin());
        }
        context.symbols().describe(entry.location(), signature);
        Block body = new Steps(context, entry).body(((ProcedureDecl) entry.syntax()).getBody(), env);
        return new Routine.Procedure(entry.scope().name(), name, List.copyOf(parameters), body, entry.origin());
    }

    /** Null when the result is a choice of messages, which the body then decides. */
    private @Nullable Type resultType(TypeSyntax syntax, Env env) {
        return env.expanded() && context.types().plainChoices(syntax).size() > 1
                ? null
                : context.types().plain(syntax);
    }
}
