package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.flow.Effects;
import dev.floorplan.ir.logic.Evaluator;
import dev.floorplan.ir.logic.Scope;
import dev.floorplan.ir.logic.Term;
import dev.floorplan.ir.logic.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks a handler or procedure and keeps what is known at each step. A write gives its slot a new version, so what was
 * known of the old value stays true of the old value. A procedure knows nothing of its callers.
 */
final class PathWalker {
    interface CasesVisitor {
        void visit(Step step, Action.Cases cases, List<Term> guards, Path path);
    }

    record Path(Scope scope, List<Term> known) {
        Path and(Term fact) {
            return new Path(
                    scope, Stream.concat(known.stream(), Stream.of(fact)).toList());
        }
    }

    private final Node node;
    private final Terms terms;
    private final Evaluator evaluator;
    private final CasesVisitor visitor;
    /** How to read each slot that has been written. */
    private final Map<Scope.Slot, Expr> readers = new LinkedHashMap<>();

    private int versions;

    PathWalker(Node node, Terms terms, Evaluator evaluator, CasesVisitor visitor) {
        this.node = node;
        this.terms = terms;
        this.evaluator = evaluator;
        this.visitor = visitor;
    }

    void walk(Handler handler) {
        Scope scope = evaluator.enter(handler);
        List<Term> known = new ArrayList<>();
        known.add(evaluator.isIn(scope, handler.states()));
        known.add(evaluator.evaluate(handler.guard(), scope));
        for (Handler rival : node.handlers()) {
            if (handler.fallback()
                    && !rival.fallback()
                    && rival.trigger().equals(handler.trigger())
                    && Objects.equals(rival.machine(), handler.machine())) {
                Scope theirs = evaluator.enter(rival);
                known.add(terms.not(
                        terms.and(evaluator.isIn(theirs, rival.states()), evaluator.evaluate(rival.guard(), theirs))));
            }
        }
        steps(handler.body().steps(), new Path(scope, known));
    }

    void walk(Routine.Procedure procedure) {
        String machine = procedure.owner().equals(node.name()) ? null : procedure.owner();
        steps(procedure.body().steps(), new Path(evaluator.enter(machine, procedure.parameters(), -1), List.of()));
    }

    /** Null when the steps never run to their end. */
    private @Nullable Path steps(List<Step> steps, Path start) {
        Path path = start;
        for (int i = 0; i < steps.size() && path != null; i++) {
            path = step(steps.get(i), path);
        }
        return path;
    }

    private @Nullable Path step(Step step, Path path) {
        Scope scope = path.scope;
        return step.action()
                .accept(new Action.Visitor<Optional<Path>>() {
                    @Override
                    public Optional<Path> visit(Action.Let let) {
                        return Optional.ofNullable(new Path(
                                scope.with(let.name(), evaluator.evaluate(let.value(), scope, let::name)), path.known));
                    }

                    @Override
                    public Optional<Path> visit(Action.Assign action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Sequence sequence) {
                        return Optional.ofNullable(steps(sequence.steps(), path));
                    }

                    @Override
                    public Optional<Path> visit(Action.If branch) {
                        return Optional.ofNullable(branches(
                                path,
                                List.of(evaluator.evaluate(branch.condition(), scope)),
                                List.of(branch.then()),
                                branch.otherwise()));
                    }

                    @Override
                    public Optional<Path> visit(Action.Cases cases) {
                        List<Term> guards = cases.cases().stream()
                                .map(one -> evaluator.evaluate(one.guard(), scope))
                                .toList();
                        visitor.visit(step, cases, guards, path);
                        return Optional.ofNullable(branches(
                                path,
                                guards,
                                cases.cases().stream().map(Action.Case::body).toList(),
                                cases.otherwise()));
                    }

                    @Override
                    public Optional<Path> visit(Action.For loop) {
                        Path anyRound = forget(path, loop.body());
                        Scope inner = anyRound.scope.with(
                                loop.element().name(), evaluator.anyValue(loop.element(), ++versions));
                        steps(
                                loop.body().steps(),
                                new Path(inner, anyRound.known).and(evaluator.evaluate(loop.filter(), inner)));
                        return Optional.ofNullable(anyRound);
                    }

                    @Override
                    public Optional<Path> visit(Action.Send action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Signal action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Notify action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Enter action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.StartTimer action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.StopTimer action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Create action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.End action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Call call) {
                        return Optional.ofNullable(
                                forget(path, node.procedure(call).body()));
                    }

                    @Override
                    public Optional<Path> visit(Action.Done action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Path> visit(Action.Refuse action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Path> visit(Action.Skip action) {
                        return Optional.ofNullable(written(action, path));
                    }

                    @Override
                    public Optional<Path> visit(Action.Stay action) {
                        return Optional.ofNullable(written(action, path));
                    }
                })
                .orElse(null);
    }

    /** After an action that always goes on to the next step. */
    private Path written(Action action, Path path) {
        Write write = write(action, path.scope.machine());
        if (write == null) {
            return path;
        }
        Path next = renew(path, write);
        Term value = evaluator.evaluate(write.value, path.scope);
        return next.and(evaluator.equal(evaluator.evaluate(write.reader, next.scope), value, write.reader.type()));
    }

    private @Nullable Path branches(Path start, List<Term> guards, List<Block> bodies, @Nullable Block otherwise) {
        List<@Nullable Path> ends = new ArrayList<>();
        Path rest = start;
        for (int i = 0; i < guards.size(); i++) {
            ends.add(steps(bodies.get(i).steps(), rest.and(guards.get(i))));
            rest = rest.and(terms.not(guards.get(i)));
        }
        ends.add(otherwise == null ? rest : steps(otherwise.steps(), rest));
        return join(start, ends.stream().flatMap(Stream::ofNullable).toList());
    }

    private @Nullable Path join(Path start, List<Path> ends) {
        if (ends.isEmpty()) {
            return null;
        }
        List<Scope.Slot> written = readers.keySet().stream()
                .filter(slot -> ends.stream().anyMatch(end -> end.scope.version(slot) != start.scope.version(slot)))
                .toList();
        Scope joined = renew(start.scope, written);
        List<Term> ways = new ArrayList<>();
        for (Path end : ends) {
            List<Term> facts = new ArrayList<>(end.known.subList(start.known.size(), end.known.size()));
            for (Scope.Slot slot : written) {
                Expr reader = Objects.requireNonNull(readers.get(slot));
                facts.add(evaluator.equal(
                        evaluator.evaluate(reader, joined), evaluator.evaluate(reader, end.scope), reader.type()));
            }
            ways.add(terms.all(facts));
        }
        return new Path(joined, start.known).and(terms.any(ways));
    }

    /** Nothing is known any more of what the block may write. */
    private Path forget(Path path, Block block) {
        Path next = path;
        for (Step step : Effects.of(node, block)) {
            Write write = write(step.action(), path.scope.machine());
            if (write != null) {
                next = renew(next, write);
            }
        }
        return next;
    }

    private Path renew(Path path, Write write) {
        readers.putIfAbsent(write.slot, write.whole);
        return new Path(renew(path.scope, List.of(write.slot)), path.known);
    }

    private Scope renew(Scope scope, List<Scope.Slot> slots) {
        Map<Scope.Slot, Integer> newer = new HashMap<>(scope.versions());
        slots.forEach(slot -> newer.put(slot, ++versions));
        return scope.withVersions(newer);
    }

    /** After the write, {@code reader} gives what {@code value} gave before. {@code whole} reads all of the slot. */
    private record Write(Scope.Slot slot, Expr whole, Expr reader, Expr value) {
        Write(Scope.Slot slot, Expr reader, Expr value) {
            this(slot, reader, reader, value);
        }
    }

    private @Nullable Write write(Action action, @Nullable String machine) {
        return action.accept(new Action.Visitor<Optional<Write>>() {
                    @Override
                    public Optional<Write> visit(Action.Let action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Assign assign) {
                        String owner = assign.machine();
                        Type type = (owner == null
                                        ? node.variable(assign.variable())
                                        : node.machine(owner).variable(assign.variable()))
                                .type();
                        return Optional.ofNullable(new Write(
                                new Scope.Slot(owner, assign.variable()),
                                new Expr.VariableRef(owner, assign.variable(), type),
                                assign.value()));
                    }

                    @Override
                    public Optional<Write> visit(Action.Sequence action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.If action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Cases action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.For action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Send action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Signal action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Notify action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Enter enter) {
                        if (machine == null) {
                            return Optional.empty();
                        }
                        Type type =
                                new Type.EnumRef(node.machine(machine).states().name());
                        Expr state = new Expr.VariableRef(machine, Machine.STATE, type);
                        return Optional.ofNullable(new Write(
                                new Scope.Slot(machine, Machine.STATE),
                                state,
                                new Expr.EnumLiteral(enter.state(), type)));
                    }

                    @Override
                    public Optional<Write> visit(Action.StartTimer start) {
                        return Optional.ofNullable(timer(machine, start.timer(), true));
                    }

                    @Override
                    public Optional<Write> visit(Action.StopTimer stop) {
                        return Optional.ofNullable(timer(machine, stop.timer(), false));
                    }

                    @Override
                    public Optional<Write> visit(Action.Create create) {
                        Expr keys = new Expr.Instances(
                                create.machine(), new Type.ListOf(create.key().type()));
                        Expr exists = new Expr.HasInstance(create.machine(), create.key());
                        return Optional.ofNullable(new Write(
                                Scope.Slot.instances(create.machine()), keys, exists, new Expr.BoolLiteral(true)));
                    }

                    @Override
                    public Optional<Write> visit(Action.End action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Call action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Done action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Refuse action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Skip action) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Write> visit(Action.Stay action) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    private static @Nullable Write timer(@Nullable String machine, String timer, boolean running) {
        return machine == null
                ? null
                : new Write(
                        Scope.Slot.timer(machine, timer),
                        new Expr.Running(machine, timer),
                        new Expr.BoolLiteral(running));
    }
}
