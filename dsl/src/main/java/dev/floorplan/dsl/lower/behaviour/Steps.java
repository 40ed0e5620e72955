package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.expression.Expressions;
import dev.floorplan.dsl.lower.expression.Operators;
import dev.floorplan.dsl.lower.limit.Sizes;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.CasesStmt;
import dev.floorplan.dsl.syntax.ForStmt;
import dev.floorplan.dsl.syntax.IfStmt;
import dev.floorplan.dsl.syntax.LetStmt;
import dev.floorplan.dsl.syntax.RepairStmt;
import dev.floorplan.dsl.syntax.Statement;
import dev.floorplan.dsl.syntax.StepSyntax;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Lowers the control flow of one handler or procedure, and tracks what is known at each step. */
final class Steps {
    /** {@code after} is null when the next step cannot be reached. */
    record Lowered<T>(T result, @Nullable Env after) {}

    private final BehaviourContext context;
    private final Reporter reporter;
    private final Expressions expressions;
    private final BranchIds ids;

    Steps(BehaviourContext context, Scope.Entry entry) {
        this.context = context;
        this.reporter = context.reporter();
        this.expressions = context.expressions();
        this.ids = BranchIds.of(entry, context.branchIds());
    }

    Block body(BlockStmt syntax, Env env) {
        return block(syntax, env, null).result();
    }

    private Lowered<Block> block(BlockStmt syntax, Env env, @Nullable String label) {
        Lowered<List<Step>> steps = steps(syntax, env, label);
        return new Lowered<>(new Block(ids.of(syntax), steps.result(), reporter.at(syntax)), steps.after());
    }

    private Lowered<List<Step>> steps(BlockStmt syntax, Env outer, @Nullable String outerLabel) {
        if (syntax.getSteps().size() > Sizes.MOST_STEPS) {
            throw reporter.fail(
                    syntax.getSteps().get(Sizes.MOST_STEPS),
                    Sizes.tooMany("the block", syntax.getSteps().size(), "steps", Sizes.MOST_STEPS),
                    "move some of its steps into procedures");
        }
        List<Step> steps = new ArrayList<>();
        Env env = outer;
        boolean reachable = true;
        for (StepSyntax step : syntax.getSteps()) {
            if (!reachable && env.expanded()) {
                // In the copy for this message type the steps that follow never run, and need not make sense.
                break;
            }
            String label = nested(outerLabel, step.getLabel());
            Env before = env;
            Lowered<Action> lowered = Failure.attempt(() -> statement(step.getStatement(), before, label));
            if (lowered == null) {
                env = step.getStatement() instanceof LetStmt let
                        ? env.bind(context, let.getName(), null, reporter.nameOf(let))
                        : env;
                continue;
            }
            steps.add(new Step(
                    step.getLabel() == null ? null : label, remarks(step), lowered.result(), reporter.at(step)));
            reachable &= lowered.after() != null;
            env = lowered.after() == null ? env : lowered.after();
        }
        return new Lowered<>(List.copyOf(steps), reachable ? outer.after(List.of(env)) : null);
    }

    private static List<Remark> remarks(StepSyntax step) {
        List<Remark> remarks = new ArrayList<>(Literals.remarks(step.getRemarks()));
        if (step.getStatement() instanceof RepairStmt repair) {
            String reason = Literals.joined(repair.getHead().getText());
            remarks.add(new Remark(
                    Remark.Kind.REPAIR, repair.getHead().getName() + (reason.isEmpty() ? "" : ": " + reason)));
        }
        return List.copyOf(remarks);
    }

    private static @Nullable String nested(@Nullable String outer, @Nullable String written) {
        String label = written == null ? null : written.replaceAll("\\s", "");
        return label == null ? outer : outer == null ? label : outer + "." + label;
    }

    private Lowered<Action> statement(Statement syntax, Env env, @Nullable String label) {
        if (syntax instanceof BlockStmt block) {
            Lowered<List<Step>> steps = steps(block, env, label);
            return new Lowered<>(new Action.Sequence(steps.result()), steps.after());
        } else if (syntax instanceof RepairStmt repair) {
            return statement(repair.getBody(), env, label);
        } else if (syntax instanceof IfStmt branch) {
            return branch(branch, env, label);
        } else if (syntax instanceof CasesStmt cases) {
            return cases(cases, env, label);
        } else if (syntax instanceof ForStmt loop) {
            return loop(loop, env, label);
        } else if (syntax instanceof LetStmt let) {
            return let(let, env);
        }
        return new Effects(context, env).lower(syntax);
    }

    private Lowered<Action> let(LetStmt syntax, Env env) {
        Type written = syntax.getType() == null ? null : context.types().plain(syntax.getType());
        Expr value = written == null
                ? expressions.lower(syntax.getValue(), env, null)
                : expressions.check(syntax.getValue(), env, written);
        return new Lowered<>(
                new Action.Let(syntax.getName(), value),
                env.bind(context, syntax.getName(), value.type(), written, reporter.nameOf(syntax)));
    }

    private Lowered<Action> branch(IfStmt syntax, Env env, @Nullable String label) {
        Expr condition = expressions.condition(syntax.getCondition(), env);
        if (env.expanded() && condition instanceof Expr.BoolLiteral known) {
            Statement taken = known.value() ? syntax.getThen() : syntax.getOtherwise();
            return taken == null ? new Lowered<>(new Action.Sequence(List.of()), env) : statement(taken, env, label);
        }
        Lowered<Block> then = block(syntax.getThen(), env.assuming(condition, true), label);
        Lowered<List<Step>> otherwise = otherwise(syntax.getOtherwise(), env.assuming(condition, false), label);
        Location where = reporter.at(syntax.getOtherwise() == null ? syntax : syntax.getOtherwise());
        Action action = new Action.If(condition, then.result(), new Block(ids.of(syntax), otherwise.result(), where));
        return new Lowered<>(action, merge(env, Arrays.asList(then.after(), otherwise.after())));
    }

    private Lowered<List<Step>> otherwise(@Nullable Statement syntax, Env env, @Nullable String label) {
        if (syntax instanceof IfStmt next) {
            Lowered<Action> lowered = branch(next, env, label);
            return new Lowered<>(
                    List.of(new Step(null, List.of(), lowered.result(), reporter.at(next))), lowered.after());
        }
        return syntax == null ? new Lowered<>(List.of(), env) : steps((BlockStmt) syntax, env, label);
    }

    private Lowered<Action> cases(CasesStmt syntax, Env env, @Nullable String outerLabel) {
        List<Action.Case> cases = new ArrayList<>();
        List<@Nullable Env> ends = new ArrayList<>();
        Env rest = env;
        for (CaseSyntax each : syntax.getCases()) {
            // A guard stands on its own, as the overlap check reads it, so it learns nothing from those before it.
            Expr guard = Failure.attempt(() -> expressions.condition(each.getGuard(), env));
            if (guard == null) {
                continue;
            }
            String label = nested(outerLabel, each.getLabel());
            Lowered<Block> body = block(each.getBody(), rest.assuming(guard, true), label);
            cases.add(new Action.Case(
                    each.getLabel() == null ? null : label,
                    Literals.remarks(each.getRemarks()),
                    guard,
                    body.result(),
                    reporter.at(each)));
            ends.add(body.after());
            rest = rest.assuming(guard, false);
        }
        Lowered<Block> otherwise = syntax.getOtherwise() == null ? null : otherwise(syntax, rest, outerLabel);
        ends.add(otherwise == null ? rest : otherwise.after());
        return new Lowered<>(
                new Action.Cases(List.copyOf(cases), otherwise == null ? null : otherwise.result()), merge(env, ends));
    }

    /** A numbered {@code otherwise} becomes a block of one step with that number. */
    private Lowered<Block> otherwise(CasesStmt syntax, Env env, @Nullable String outerLabel) {
        String label = nested(outerLabel, syntax.getOtherwiseLabel());
        Lowered<Block> lowered = block(syntax.getOtherwise(), env, label);
        if (syntax.getOtherwiseLabel() == null) {
            return lowered;
        }
        Block body = lowered.result();
        Step numbered = new Step(label, List.of(), new Action.Sequence(body.steps()), body.location());
        return new Lowered<>(new Block(body.id(), List.of(numbered), body.location()), lowered.after());
    }

    private Lowered<Action> loop(ForStmt syntax, Env env, @Nullable String label) {
        Operators operators = new Operators(context);
        Expr source = operators.sequence(syntax.getSource(), env);
        Parameter element =
                new Parameter(syntax.getElement().getName(), operators.elementOf(source, syntax.getSource()));
        boolean writes = EcoreUtil2.getAllContentsOfType(syntax.getBody(), Statement.class).stream()
                .anyMatch(Effects::writes);
        Env steady = writes ? env.afterAnyWrite() : env;
        Env inner = steady.bind(context, element.name(), element.type(), reporter.at(syntax.getElement()));
        if (source instanceof Expr.Instances instances) {
            inner = inner.assuming(
                    new Expr.HasInstance(instances.machine(), new Expr.Local(element.name(), element.type())), true);
        }
        Expr filter = expressions.condition(syntax.getFilter(), inner);
        return new Lowered<>(
                new Action.For(
                        element,
                        source,
                        filter,
                        block(syntax.getBody(), inner.assuming(filter, true), label)
                                .result()),
                steady);
    }

    private static @Nullable Env merge(Env before, List<@Nullable Env> ends) {
        List<Env> reached = ends.stream().filter(Objects::nonNull).toList();
        return reached.isEmpty() ? null : before.after(reached);
    }
}
