package dev.floorplan.dsl.lower.expression;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.Enums;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.ConstantDecl;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.IndexExpr;
import dev.floorplan.dsl.syntax.MemberExpr;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.VariableDecl;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers names, members and subscripts. */
final class NameAccess {
    /** {@code a?.b} holds {@code a} twice, so without a bound a short text could make an enormous expression. */
    private static final int MAX_REPEATED_PARTS = 2_000;

    private final ExpressionContext context;
    private final Reporter reporter;
    private final Expressions expressions;

    NameAccess(ExpressionContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.expressions = context.expressions();
    }

    boolean isValue(String name, Env env) {
        return env.locals().containsKey(name)
                || env.scope().find(Space.VALUE, name) != null
                || name.equals(Machine.STATE);
    }

    /** The machine that this expression names, if it is just that. */
    @Nullable
    Scope machine(Expression syntax, Env env) {
        Scope machine = syntax instanceof NameExpr name && !isValue(name.getName(), env)
                ? context.scopes().machine(name.getName(), env.scope())
                : null;
        if (machine != null) {
            context.symbols().use(machine.declaration().location(), reporter.at(syntax));
        }
        return machine;
    }

    Expr key(Scope machine, Expression syntax, Env env) {
        ParameterDecl key = machine.key();
        if (key == null) {
            throw reporter.fail(syntax, "there is only one " + Reporter.quote(machine.name()) + ", so it has no key");
        }
        Type type = context.types().key(key).type();
        return expressions.coercion().probe(type, expressions.lower(syntax, env, type), syntax);
    }

    Expr name(NameExpr syntax, Env env, @Nullable Type hint) {
        String name = syntax.getName();
        Location use = reporter.at(syntax);
        Env.Local local = env.locals().get(name);
        if (local != null) {
            context.symbols().use(local.declaration(), use);
            if (local.type() == null) {
                throw new Failure();
            }
            return new Expr.Local(name, local.type());
        } else if (name.equals(Machine.STATE) && env.scope().isMachine()) {
            return new Expr.VariableRef(env.scope().name(), name, stateType(env.scope()));
        }
        Entry value = env.scope().find(Space.VALUE, name);
        EnumType hinted = context.enums().of(hint == null ? null : hint.required());
        if (value != null && !(value.syntax() instanceof ConstantDecl && hinted != null && Enums.has(hinted, name))) {
            context.symbols().use(value.location(), use);
            return context.values().reference(value, use);
        } else if (hinted != null && Enums.has(hinted, name)) {
            return context.enums().literal(hinted, name, use);
        }
        Scope machine = machine(syntax, env);
        ParameterDecl key = machine == null ? null : machine.key();
        if (machine != null && key != null) {
            return new Expr.Instances(
                    machine.name(), new Type.ListOf(context.types().key(key).type()));
        }
        return literal(name, use, env, hinted);
    }

    private Expr literal(String name, Location use, Env env, @Nullable EnumType hinted) {
        List<EnumType> owners = context.enums().withLiteral(name);
        if (hinted != null && Character.isUpperCase(name.charAt(0))) {
            return context.enums().literal(hinted, name, use);
        } else if (owners.size() == 1) {
            return context.enums().literal(owners.get(0), name, use);
        } else if (!owners.isEmpty()) {
            throw reporter.fail(Diagnostic.error(use, "several types have a literal " + Reporter.quote(name))
                    .withHelp("write "
                            + owners.stream()
                                    .map(type -> Reporter.quote(type.name() + "." + name))
                                    .collect(Collectors.joining(" or "))));
        } else if (context.enums().incomplete() && Character.isUpperCase(name.charAt(0))) {
            throw new Failure();
        }
        throw reporter.unknown(
                use,
                "value",
                name,
                Stream.concat(env.locals().keySet().stream(), env.scope().visible(Space.VALUE).stream())
                        .toList());
    }

    private Type stateType(Scope machine) {
        return Enums.reference(context.enums().get(Enums.statesName(machine)));
    }

    Expr member(MemberExpr syntax, Env env) {
        Expression target = syntax.getTarget();
        if (target instanceof NameExpr name
                && !isValue(name.getName(), env)
                && context.enums().exists(name.getName())) {
            EnumType type = context.enums().get(name.getName());
            if (type.kind() != EnumType.Kind.STATES) {
                context.symbols().use(type.origin().location(), reporter.at(name));
            }
            return context.enums().literal(type, syntax.getName(), reporter.nameOf(syntax));
        }
        Scope single = machine(target, env);
        if (single != null) {
            if (single.key() != null) {
                throw reporter.fail(
                        target,
                        "there are several of " + Reporter.quote(single.name()),
                        "say which, as in " + single.name() + "[key]");
            }
            return new Expr.VariableRef(single.name(), syntax.getName(), variableType(single, syntax));
        }
        if (target instanceof IndexExpr index) {
            Scope keyed = machine(index.getTarget(), env);
            if (keyed != null) {
                return instanceVariable(keyed, key(keyed, index.getIndex(), env), syntax, env);
            }
        }
        return recordMember(syntax, env);
    }

    private Expr instanceVariable(Scope machine, Expr key, MemberExpr syntax, Env env) {
        Type type = variableType(machine, syntax);
        Expr read = new Expr.InstanceVariable(machine.name(), key, syntax.getName(), Coercion.maybe(type));
        boolean exists = env.facts().contains(new Expr.HasInstance(machine.name(), key));
        return exists && !(type instanceof Type.Maybe) ? new Expr.Unwrap(read, type) : read;
    }

    private Type variableType(Scope machine, MemberExpr syntax) {
        if (syntax.getName().equals(Machine.STATE)) {
            return stateType(machine);
        }
        Location use = reporter.nameOf(syntax);
        Entry variable = machine.own(Space.VALUE, syntax.getName());
        if (variable == null || variable.syntax() instanceof ParameterDecl) {
            List<String> names = machine.entries(VariableDecl.class).stream()
                    .map(Entry::name)
                    .toList();
            throw reporter.unknown(use, "variable of " + machine.name() + " named", syntax.getName(), names);
        }
        context.symbols().use(variable.location(), use);
        return context.values().variable(variable).type();
    }

    private Expr recordMember(MemberExpr syntax, Env env) {
        Expr target = expressions.lower(syntax.getTarget(), env, null);
        if (!(target.type().required() instanceof Type.RecordRef type)) {
            throw reporter.fail(reporter.nameOf(syntax), target.type().describe() + " has no members");
        } else if (!(target.type() instanceof Type.Maybe)) {
            return select(target, type, syntax);
        } else if (!syntax.isSafe()) {
            throw reporter.fail(
                    syntax.getTarget(),
                    "this value may be none",
                    "test it with \"!= none\" first, or write \"?." + syntax.getName() + "\"");
        } else if (Walk.subexpressions(target).count() > MAX_REPEATED_PARTS) {
            throw reporter.fail(
                    syntax.getTarget(),
                    "this expression is too involved to stand before \"?.\"",
                    "name it with \"let\" or a function");
        } else {
            Expr value = select(new Expr.Unwrap(target, type), type, syntax);
            Type result = Coercion.maybe(value.type());
            return new Expr.Conditional(
                    Logic.present(target),
                    expressions.coercion().to(result, value, syntax),
                    new Expr.None(result),
                    result);
        }
    }

    private Expr select(Expr target, Type.RecordRef type, MemberExpr syntax) {
        Construction construction = new Construction(context);
        Expr absent = construction.absentMember(type, syntax.getName(), reporter.nameOf(syntax));
        return absent != null
                ? absent
                : new Expr.Member(
                        target,
                        syntax.getName(),
                        construction
                                .member(type, syntax.getName(), reporter.nameOf(syntax))
                                .type());
    }

    Expr index(IndexExpr syntax, Env env) {
        if (machine(syntax.getTarget(), env) != null) {
            throw reporter.fail(
                    syntax, "an instance is not a value", "read one of its variables, as in Machine[key].state");
        }
        Expr target = expressions.required(syntax.getTarget(), env, null);
        if (!(target.type() instanceof Type.MapOf map)) {
            throw reporter.fail(
                    syntax.getTarget(),
                    "only a map or a machine takes a key, and this is "
                            + target.type().describe());
        }
        Expr key = expressions
                .coercion()
                .probe(map.key(), expressions.lower(syntax.getIndex(), env, map.key()), syntax.getIndex());
        return new Expr.Apply(Operator.GET, List.of(target, key), new Type.Maybe(map.value()));
    }
}
