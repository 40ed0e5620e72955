package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.behaviour.Steps.Lowered;
import dev.floorplan.dsl.lower.data.Values;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.expression.Expressions;
import dev.floorplan.dsl.lower.expression.Operators;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.AssignStmt;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.CallExpr;
import dev.floorplan.dsl.syntax.CallStmt;
import dev.floorplan.dsl.syntax.CasesStmt;
import dev.floorplan.dsl.syntax.CreateStmt;
import dev.floorplan.dsl.syntax.EnterStmt;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.ForStmt;
import dev.floorplan.dsl.syntax.IfStmt;
import dev.floorplan.dsl.syntax.KeywordStmt;
import dev.floorplan.dsl.syntax.LetStmt;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.dsl.syntax.NotifyStmt;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.ProcedureDecl;
import dev.floorplan.dsl.syntax.ReasonStmt;
import dev.floorplan.dsl.syntax.RepairStmt;
import dev.floorplan.dsl.syntax.SendStmt;
import dev.floorplan.dsl.syntax.Statement;
import dev.floorplan.dsl.syntax.SyntaxPackage;
import dev.floorplan.dsl.syntax.TimerDecl;
import dev.floorplan.dsl.syntax.TimerStmt;
import dev.floorplan.dsl.syntax.VariableDecl;
import dev.floorplan.dsl.syntax.Word;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers one step that does something. */
final class Effects {
    private final BehaviourContext context;
    private final Reporter reporter;
    private final Expressions expressions;
    private final Env env;
    private final Scope scope;

    Effects(BehaviourContext context, Env env) {
        this.context = context;
        this.reporter = context.reporter();
        this.expressions = context.expressions();
        this.env = env;
        this.scope = env.scope();
    }

    /** A statement that is not listed here is taken to write, which is the safe answer for a new kind. */
    static boolean writes(Statement syntax) {
        return Stream.of(
                        BlockStmt.class,
                        IfStmt.class,
                        CasesStmt.class,
                        ForStmt.class,
                        RepairStmt.class,
                        LetStmt.class,
                        SendStmt.class,
                        NotifyStmt.class,
                        ReasonStmt.class,
                        KeywordStmt.class)
                .noneMatch(kind -> kind.isInstance(syntax));
    }

    Lowered<Action> lower(Statement syntax) {
        return switch (syntax.eClass().getClassifierID()) {
            case SyntaxPackage.ASSIGN_STMT -> assign((AssignStmt) syntax);
            case SyntaxPackage.CALL_STMT -> new Lowered<>(call((CallStmt) syntax), env.afterAnyWrite());
            case SyntaxPackage.SEND_STMT -> new Lowered<>(send((SendStmt) syntax), env);
            case SyntaxPackage.NOTIFY_STMT -> new Lowered<>(notification((NotifyStmt) syntax), env);
            case SyntaxPackage.ENTER_STMT -> new Lowered<>(enter((EnterStmt) syntax), env.afterWriting(Machine.STATE));
            case SyntaxPackage.TIMER_STMT -> timers((TimerStmt) syntax);
            case SyntaxPackage.CREATE_STMT -> create((CreateStmt) syntax);
            case SyntaxPackage.REASON_STMT -> reason((ReasonStmt) syntax);
            default -> keyword((KeywordStmt) syntax);
        };
    }

    private Lowered<Action> reason(ReasonStmt syntax) {
        String reason = Literals.joined(syntax.getText());
        return syntax.getKind().equals("skip")
                ? new Lowered<>(new Action.Skip(reason), env)
                : new Lowered<>(new Action.Refuse(reason), null);
    }

    private Lowered<Action> keyword(KeywordStmt syntax) {
        if (syntax.getKind().equals("done")) {
            return new Lowered<>(new Action.Done(), null);
        }
        needMachine(syntax, syntax.getKind());
        return new Lowered<>(syntax.getKind().equals("end") ? new Action.End() : new Action.Stay(), env);
    }

    private void needMachine(Statement syntax, String keyword) {
        if (!scope.isMachine()) {
            throw reporter.fail(syntax, Reporter.quote(keyword) + " can only stand in a machine");
        }
    }

    private Action enter(EnterStmt syntax) {
        needMachine(syntax, "enter");
        return new Action.Enter(context.scopes()
                .resolve(scope, Space.STATE, syntax.getState(), "state")
                .name());
    }

    private Action call(CallStmt syntax) {
        Entry entry = context.scopes().resolve(scope, Space.ROUTINE, syntax.getProcedure(), "procedure");
        if (!(entry.syntax() instanceof ProcedureDecl)) {
            throw reporter.fail(
                    syntax.getProcedure(),
                    Reporter.quote(entry.name()) + " is a function, so calling it does nothing",
                    "use its value");
        }
        return context.routines().callProcedure(entry, syntax.getArguments(), env, reporter.at(syntax.getProcedure()));
    }

    private Action notification(NotifyStmt syntax) {
        Entry output = context.scopes().resolve(scope, Space.OUTPUT, syntax.getOutput(), "output");
        return new Action.Notify(
                output.name(),
                context.events().arguments(output, syntax.getArguments(), env, reporter.at(syntax.getOutput())));
    }

    private Lowered<Action> assign(AssignStmt syntax) {
        Word word = syntax.getTarget();
        Entry found = scope.find(Space.VALUE, word.getName());
        if (found == null
                ? env.locals().containsKey(word.getName())
                : !(found.syntax() instanceof VariableDecl || found.syntax() instanceof TimerDecl)) {
            throw reporter.fail(word, Reporter.quote(word.getName()) + " cannot be changed", "only a \"var\" can");
        } else if (found == null && word.getName().equals(Machine.STATE)) {
            throw reporter.fail(word, "the state cannot be set like a variable", "write \"enter State\"");
        }
        Entry entry = context.scopes().resolve(scope, Space.VALUE, word, "variable");
        Expr variable = context.values().reference(entry, reporter.at(word));
        Expr value = syntax.getIndex() != null
                ? put(syntax, variable)
                : syntax.getOperator().equals("=")
                        ? expressions.lower(syntax.getValue(), env, variable.type())
                        : update(syntax, variable);
        Env after = env.afterWriting(entry.name());
        if (variable.type() instanceof Type.Maybe && !(value.type() instanceof Type.Maybe)) {
            after = after.assuming(Logic.present(variable), true);
        }
        Expr converted = expressions.coercion().to(variable.type(), value, syntax.getValue());
        return new Lowered<>(new Action.Assign(entry.scope().machineName(), entry.name(), converted), after);
    }

    private Expr put(AssignStmt syntax, Expr variable) {
        if (!(variable.type() instanceof Type.MapOf map)
                || !syntax.getOperator().equals("=")) {
            throw reporter.fail(syntax, "only \"map[key] = value\" takes a key");
        }
        Expr key = expressions.check(syntax.getIndex(), env, map.key());
        return new Expr.Apply(
                Operator.PUT, List.of(variable, key, expressions.check(syntax.getValue(), env, map.value())), map);
    }

    private Expr update(AssignStmt syntax, Expr variable) {
        boolean adds = syntax.getOperator().equals("+=");
        Type type = variable.type();
        Expression operand = syntax.getValue();
        Function<Expr, Expr> combined =
                right -> new Operators(context).combine(adds ? "+" : "-", variable, right, syntax);
        Supplier<Expr> whole = () -> combined.apply(expressions.lower(operand, env, type));
        Function<Type, Expr> one =
                element -> combined.apply(new Expr.Elements(List.of(expressions.check(operand, env, element)), type));
        return type.accept(new Type.Visitor<Expr>() {
            @Override
            public Expr visit(Type.Bool type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.Int type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.Text type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.Bytes type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.EnumRef type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.FlagsRef type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.RecordRef type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.Maybe type) {
                return whole.get();
            }

            @Override
            public Expr visit(Type.ListOf list) {
                return adds ? one.apply(list.element()) : without(variable, list, operand);
            }

            @Override
            public Expr visit(Type.SetOf set) {
                return one.apply(set.element());
            }

            @Override
            public Expr visit(Type.MapOf map) {
                return adds
                        ? whole.get()
                        : new Expr.Apply(
                                Operator.REMOVE, List.of(variable, expressions.check(operand, env, map.key())), map);
            }
        });
    }

    private Expr without(Expr variable, Type.ListOf list, Expression operand) {
        String name = "element";
        while (env.locals().containsKey(name) || Handlers.localNames(operand).contains(name)) {
            name = name + "_";
        }
        Expr each = new Expr.Local(name, list.element());
        Expr differs = Logic.equal(false, each, expressions.check(operand, env, list.element()));
        return new Expr.Query(
                Expr.Query.Kind.SELECT, new Parameter(name, list.element()), variable, differs, each, list);
    }

    private Lowered<Action> timers(TimerStmt syntax) {
        needMachine(syntax, syntax.getKind());
        List<Action> actions = new ArrayList<>();
        Env after = env.afterBookkeeping();
        for (Word word : syntax.getTimers()) {
            String counter = ((TimerDecl) context.scopes()
                            .timer(scope, word.getName(), reporter.at(word))
                            .syntax())
                    .getCounter();
            actions.add(
                    syntax.getKind().equals("stop")
                            ? new Action.StopTimer(word.getName())
                            : new Action.StartTimer(word.getName()));
            if (counter != null) {
                actions.add(new Action.Assign(scope.name(), counter, count(syntax.getKind(), counter, word)));
                after = after.afterWriting(counter);
            } else if (syntax.getKind().equals("retry")) {
                throw reporter.fail(
                        word,
                        Reporter.quote(word.getName()) + " has no counter",
                        "write \"start\", or declare it with \"counter Name\"");
            }
        }
        List<Step> steps = actions.stream()
                .map(action -> new Step(null, List.of(), action, reporter.at(syntax)))
                .toList();
        return new Lowered<>(actions.size() == 1 ? actions.get(0) : new Action.Sequence(steps), after);
    }

    private Expr count(String kind, String counter, Word where) {
        if (!kind.equals("retry")) {
            return Values.integer(kind.equals("start") ? 1 : 0);
        }
        Expr next = new Operators(context)
                .combine("+", new Expr.VariableRef(scope.name(), counter, Values.COUNTER), Values.integer(1), where);
        return new Expr.Apply(Operator.CLAMP, List.of(next), Values.COUNTER);
    }

    private Scope machine(Word word, String what) {
        Scope machine = context.scopes().machine(word.getName(), scope);
        if (machine == null) {
            throw reporter.unknown(reporter.at(word), what, word.getName(), Handlers.peersOf(context, scope));
        }
        context.symbols().use(machine.declaration().location(), reporter.at(word));
        return machine;
    }

    private Lowered<Action> create(CreateStmt syntax) {
        Scope machine = machine(syntax.getMachine(), "machine");
        ParameterDecl declaredKey = machine.key();
        if (declaredKey == null) {
            throw reporter.fail(
                    syntax.getMachine(), Reporter.quote(machine.name()) + " has no key, so it always exists");
        }
        Expr key = expressions.check(
                syntax.getKey(), env, context.types().key(declaredKey).type());
        return new Lowered<>(
                new Action.Create(machine.name(), key),
                env.afterBookkeeping().assuming(new Expr.HasInstance(machine.name(), key), true));
    }

    private Action send(SendStmt syntax) {
        Word target = syntax.getTarget();
        if (scope.find(Space.PORT, target.getName()) != null) {
            Node.Port port = context.events().port(context.scopes().resolve(scope, Space.PORT, target, "port"));
            return new Action.Send(port.name(), address(syntax, port.peer()), message(syntax.getValue()));
        }
        Scope machine = machine(target, "port or machine");
        ParameterDecl key = machine.key();
        Expr address = address(syntax, key == null ? null : context.types().key(key));
        Expression value = syntax.getValue();
        String name =
                value instanceof CallExpr call ? call.getName() : value instanceof NameExpr bare ? bare.getName() : "";
        Entry signal = scope.node().own(Space.EVENT, name);
        if (signal != null && Events.keyword(signal).equals("signal")) {
            context.symbols().use(signal.location(), reporter.nameOf(value));
            List<Argument> arguments = value instanceof CallExpr call ? call.getArguments() : List.of();
            return new Action.Signal(
                    name,
                    machine.name(),
                    address,
                    context.events().arguments(signal, arguments, env, reporter.nameOf(value)));
        }
        Expr message = message(value);
        Node.Event carrier = context.events().messageSignal(message.type(), scope);
        Expr ownKey = ownKey();
        return new Action.Signal(
                carrier.name(), machine.name(), address, ownKey == null ? List.of(message) : List.of(ownKey, message));
    }

    private Expr message(Expression syntax) {
        Expr message = expressions.required(syntax, env, null);
        if (!context.records().isMessage(message.type())) {
            throw reporter.fail(
                    syntax,
                    "expected a message, found " + message.type().describe(),
                    message instanceof Expr.EnumLiteral literal
                            ? "build one, as in " + literal.literal() + "(...)"
                            : null);
        }
        return message;
    }

    private @Nullable Expr ownKey() {
        ParameterDecl key = scope.key();
        return key == null
                ? null
                : new Expr.OwnKey(scope.name(), context.types().key(key).type());
    }

    private @Nullable Expr address(SendStmt syntax, @Nullable Parameter key) {
        String target = syntax.getTarget().getName();
        if (key == null) {
            if (syntax.getIndex() != null) {
                throw reporter.fail(
                        syntax.getIndex(), "there is only one " + Reporter.quote(target) + ", so it has no key");
            }
            return null;
        } else if (syntax.getIndex() != null) {
            return expressions.check(syntax.getIndex(), env, key.type());
        }
        Expr ownKey = ownKey();
        if (ownKey == null || !ownKey.type().equals(key.type())) {
            throw reporter.fail(
                    syntax.getTarget(),
                    "there are several of " + Reporter.quote(target),
                    "say which, as in " + target + "[" + key.name() + "]");
        }
        return ownKey;
    }
}
