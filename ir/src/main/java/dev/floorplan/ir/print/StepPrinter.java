package dev.floorplan.ir.print;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the steps of a handler or procedure, one a line. */
final class StepPrinter {
    private static final Set<Operator> ADDING = Set.of(Operator.CONCAT, Operator.UNION);
    private static final Set<Operator> REMOVING = Set.of(Operator.DIFFERENCE, Operator.REMOVE);

    private final ExprPrinter exprs;
    private final EventPrinter events;
    private final List<Line> lines = new ArrayList<>();

    private StepPrinter(ExprPrinter exprs, EventPrinter events) {
        this.exprs = exprs;
        this.events = events;
    }

    /** {@code head}, then the body in braces. */
    static List<Line> print(String head, Block body, ExprPrinter exprs, EventPrinter events) {
        StepPrinter printer = new StepPrinter(exprs, events);
        printer.block(Line.of(0, head + " {"), body.steps());
        return List.copyOf(printer.lines);
    }

    private void block(Line opening, List<Step> steps) {
        open(opening, steps);
        lines.add(beside(opening, "}"));
    }

    private void open(Line opening, List<Step> steps) {
        lines.add(opening);
        steps.forEach(step -> step(step, opening));
    }

    private static Line beside(Line line, String code) {
        return new Line(line.depth(), line.step(), false, code, "", List.of());
    }

    private static Line below(Line parent, @Nullable String label, List<Remark> remarks, String code) {
        return new Line(parent.depth() + 1, label == null ? parent.step() : label, label != null, code, "", remarks);
    }

    private void step(Step step, Line parent) {
        Action action = step.action();
        Line line = below(parent, step.label(), step.remarks(), code(action));
        if (action instanceof Action.Sequence sequence && !isOneTimerStep(sequence)) {
            block(line, sequence.steps());
        } else if (action instanceof Action.For loop) {
            block(line, loop.body().steps());
        } else if (action instanceof Action.If branch) {
            open(line, branch.then().steps());
            otherwise(line, branch.otherwise().steps());
        } else if (action instanceof Action.Cases cases) {
            lines.add(line);
            for (Action.Case one : cases.cases()) {
                String head = "when " + exprs.print(one.guard()) + " {";
                block(below(line, one.label(), one.remarks(), head), one.body().steps());
            }
            if (cases.otherwise() != null) {
                block(
                        below(line, null, List.of(), "otherwise {"),
                        cases.otherwise().steps());
            }
            lines.add(beside(line, "}"));
        } else {
            lines.add(line);
        }
    }

    private void otherwise(Line opening, List<Step> steps) {
        if (steps.isEmpty()) {
            lines.add(beside(opening, "}"));
        } else if (steps.size() == 1
                && steps.get(0).label() == null
                && steps.get(0).remarks().isEmpty()
                && steps.get(0).action() instanceof Action.If next) {
            open(beside(opening, "} else " + code(next)), next.then().steps());
            otherwise(opening, next.otherwise().steps());
        } else {
            block(beside(opening, "} else {"), steps);
        }
    }

    private String code(Action action) {
        if (action instanceof Action.Let let) {
            return "let " + exprs.local(let.name()) + ExprPrinter.annotation(let.value()) + " = "
                    + exprs.print(let.value());
        } else if (action instanceof Action.Assign assign) {
            return assignment(assign);
        } else if (action instanceof Action.Sequence sequence) {
            return isOneTimerStep(sequence) ? timers(sequence) : "{";
        } else if (action instanceof Action.If branch) {
            return "if " + exprs.print(branch.condition()) + " {";
        } else if (action instanceof Action.Cases) {
            return "cases {";
        } else if (action instanceof Action.For loop) {
            return "for " + exprs.local(loop.element().name()) + " in " + exprs.print(loop.source())
                    + exprs.where(loop.filter()) + " {";
        } else if (action instanceof Action.Send send) {
            return "send " + exprs.print(send.message()) + " to " + send.port() + index(send.peer());
        } else if (action instanceof Action.Signal signal) {
            return "send " + events.sent(signal, exprs) + " to " + signal.machine() + index(signal.key());
        } else if (action instanceof Action.Notify notify) {
            return "notify " + notify.output() + (notify.arguments().isEmpty() ? "" : arguments(notify.arguments()));
        } else if (action instanceof Action.Create create) {
            return "create " + create.machine() + "[" + exprs.print(create.key()) + "]";
        } else if (action instanceof Action.Call call) {
            return exprs.invocation(call.procedure(), call.arguments());
        }
        return control(action);
    }

    /** A step with several timers, or one with a counter, is a sequence of actions that all have its place. */
    private static boolean isOneTimerStep(Action.Sequence sequence) {
        List<Step> steps = sequence.steps();
        return steps.size() > 1 && steps.get(0).location().equals(steps.get(1).location());
    }

    private static String timers(Action.Sequence sequence) {
        String verb = "start ";
        List<String> timers = new ArrayList<>();
        for (Step step : sequence.steps()) {
            if (step.action() instanceof Action.StartTimer start) {
                timers.add(start.timer());
            } else if (step.action() instanceof Action.StopTimer stop) {
                timers.add(stop.timer());
                verb = "stop ";
            } else if (step.action() instanceof Action.Assign count && count.value() instanceof Expr.Apply) {
                verb = "retry ";
            }
        }
        return verb + String.join(", ", timers);
    }

    private static String control(Action action) {
        if (action instanceof Action.Enter enter) {
            return "enter " + enter.state();
        } else if (action instanceof Action.StartTimer start) {
            return "start " + start.timer();
        } else if (action instanceof Action.StopTimer stop) {
            return "stop " + stop.timer();
        } else if (action instanceof Action.Refuse refuse) {
            return "refuse " + ExprPrinter.quote(refuse.reason());
        } else if (action instanceof Action.Skip skip) {
            return "skip " + ExprPrinter.quote(skip.reason());
        } else if (action instanceof Action.End) {
            return "end";
        }
        return action instanceof Action.Done ? "done" : "stay";
    }

    private String assignment(Action.Assign assign) {
        if (assign.value() instanceof Expr.Apply apply
                && apply.operands().get(0) instanceof Expr.VariableRef old
                && old.name().equals(assign.variable())
                && Objects.equals(old.machine(), assign.machine())) {
            Expr last = apply.operands().get(apply.operands().size() - 1);
            if (apply.operator() == Operator.PUT) {
                return assign.variable() + "[" + exprs.print(apply.operands().get(1)) + "] = " + exprs.print(last);
            }
            Expr operand = last instanceof Expr.Elements one && one.elements().size() == 1
                    ? one.elements().get(0)
                    : last;
            if (ADDING.contains(apply.operator()) || REMOVING.contains(apply.operator())) {
                return assign.variable() + (ADDING.contains(apply.operator()) ? " += " : " -= ") + exprs.print(operand);
            }
        }
        return assign.variable() + " = " + exprs.print(assign.value());
    }

    private String index(@Nullable Expr key) {
        return key == null || key instanceof Expr.OwnKey ? "" : "[" + exprs.print(key) + "]";
    }

    private String arguments(List<Expr> arguments) {
        return "(" + exprs.list(arguments) + ")";
    }
}
