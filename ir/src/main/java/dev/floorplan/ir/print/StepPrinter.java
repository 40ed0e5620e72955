package dev.floorplan.ir.print;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the steps of a handler or procedure, one a line. */
final class StepPrinter {

    private final ExprPrinter exprs;
    private final EventPrinter events;

    private StepPrinter(ExprPrinter exprs, EventPrinter events) {
        this.exprs = exprs;
        this.events = events;
    }

    /** {@code head}, then the body in braces. */
    static List<Line> print(String head, Block body, ExprPrinter exprs, EventPrinter events) {
        return List.copyOf(new StepPrinter(exprs, events).block(Line.of(0, head + " {"), body.steps()));
    }

    static String firstLine(Step step, ExprPrinter exprs, EventPrinter events) {
        return new StepPrinter(exprs, events).step(step, Line.of(0, "")).get(0).code();
    }

    private List<Line> block(Line opening, List<Step> steps) {
        List<Line> lines = open(opening, steps);
        lines.add(beside(opening, "}"));
        return lines;
    }

    private List<Line> open(Line opening, List<Step> steps) {
        List<Line> lines = new ArrayList<>(List.of(opening));
        for (Step step : steps) {
            lines.addAll(step(step, opening));
        }
        return lines;
    }

    private static Line beside(Line line, String code) {
        return new Line(line.depth(), line.step(), false, code, "", List.of());
    }

    private static Line below(Line parent, @Nullable String label, List<Remark> remarks, String code) {
        return new Line(parent.depth() + 1, label == null ? parent.step() : label, label != null, code, "", remarks);
    }

    private List<Line> step(Step step, Line parent) {
        Function<String, Line> line = code -> below(parent, step.label(), step.remarks(), code);
        return step.action().accept(new Action.Visitor<List<Line>>() {
            @Override
            public List<Line> visit(Action.Let let) {
                return List.of(line.apply("let " + exprs.local(let.name()) + ExprPrinter.annotation(let.value()) + " = "
                        + exprs.print(let.value())));
            }

            @Override
            public List<Line> visit(Action.Assign assign) {
                return List.of(line.apply(assignment(assign)));
            }

            @Override
            public List<Line> visit(Action.Sequence sequence) {
                return isOneTimerStep(sequence)
                        ? List.of(line.apply(timers(sequence)))
                        : block(line.apply("{"), sequence.steps());
            }

            @Override
            public List<Line> visit(Action.If action) {
                return branch(line.apply(condition(action)), action);
            }

            @Override
            public List<Line> visit(Action.Cases action) {
                return cases(line.apply("cases {"), action);
            }

            @Override
            public List<Line> visit(Action.For loop) {
                String head = "for " + exprs.local(loop.element().name()) + " in " + exprs.print(loop.source())
                        + exprs.where(loop.filter()) + " {";
                return block(line.apply(head), loop.body().steps());
            }

            @Override
            public List<Line> visit(Action.Send send) {
                return List.of(
                        line.apply("send " + exprs.print(send.message()) + " to " + send.port() + index(send.peer())));
            }

            @Override
            public List<Line> visit(Action.Signal signal) {
                return List.of(line.apply(
                        "send " + events.sent(signal, exprs) + " to " + signal.machine() + index(signal.key())));
            }

            @Override
            public List<Line> visit(Action.Notify notify) {
                return List.of(line.apply("notify " + notify.output()
                        + (notify.arguments().isEmpty() ? "" : arguments(notify.arguments()))));
            }

            @Override
            public List<Line> visit(Action.Enter enter) {
                return List.of(line.apply("enter " + enter.state()));
            }

            @Override
            public List<Line> visit(Action.StartTimer start) {
                return List.of(line.apply("start " + start.timer()));
            }

            @Override
            public List<Line> visit(Action.StopTimer stop) {
                return List.of(line.apply("stop " + stop.timer()));
            }

            @Override
            public List<Line> visit(Action.Create create) {
                return List.of(line.apply("create " + create.machine() + "[" + exprs.print(create.key()) + "]"));
            }

            @Override
            public List<Line> visit(Action.End action) {
                return List.of(line.apply("end"));
            }

            @Override
            public List<Line> visit(Action.Call call) {
                return List.of(line.apply(exprs.invocation(call.procedure(), call.arguments())));
            }

            @Override
            public List<Line> visit(Action.Done action) {
                return List.of(line.apply("done"));
            }

            @Override
            public List<Line> visit(Action.Refuse refuse) {
                return List.of(line.apply("refuse " + ExprPrinter.quote(refuse.reason())));
            }

            @Override
            public List<Line> visit(Action.Skip skip) {
                return List.of(line.apply("skip " + ExprPrinter.quote(skip.reason())));
            }

            @Override
            public List<Line> visit(Action.Stay action) {
                return List.of(line.apply("stay"));
            }
        });
    }

    private List<Line> cases(Line opening, Action.Cases cases) {
        List<Line> lines = new ArrayList<>(List.of(opening));
        for (Action.Case one : cases.cases()) {
            String head = "when " + exprs.print(one.guard()) + " {";
            lines.addAll(block(
                    below(opening, one.label(), one.remarks(), head), one.body().steps()));
        }
        if (cases.otherwise() != null) {
            lines.addAll(block(
                    below(opening, null, List.of(), "otherwise {"),
                    cases.otherwise().steps()));
        }
        lines.add(beside(opening, "}"));
        return lines;
    }

    private String condition(Action.If branch) {
        return "if " + exprs.print(branch.condition()) + " {";
    }

    private List<Line> branch(Line opening, Action.If branch) {
        List<Line> lines = open(opening, branch.then().steps());
        List<Step> rest = branch.otherwise().steps();
        if (rest.isEmpty()) {
            lines.add(beside(opening, "}"));
        } else if (rest.size() == 1
                && rest.get(0).label() == null
                && rest.get(0).remarks().isEmpty()
                && rest.get(0).action() instanceof Action.If next) {
            lines.addAll(branch(beside(opening, "} else " + condition(next)), next));
        } else {
            lines.addAll(block(beside(opening, "} else {"), rest));
        }
        return lines;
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
            } else if (countsUp(step.action())) {
                verb = "retry ";
            }
        }
        return verb + String.join(", ", timers);
    }

    private static boolean countsUp(Action action) {
        return action instanceof Action.Assign count && count.value() instanceof Expr.Apply;
    }

    private String assignment(Action.Assign assign) {
        String update = assign.value() instanceof Expr.Apply apply
                        && apply.operands().get(0) instanceof Expr.VariableRef old
                        && old.name().equals(assign.variable())
                        && Objects.equals(old.machine(), assign.machine())
                ? update(apply)
                : null;
        return assign.variable() + (update != null ? update : " = " + exprs.print(assign.value()));
    }

    /** What follows a variable that is changed in place; null if the language has no such form. */
    private @Nullable String update(Expr.Apply apply) {
        Expr last = apply.operands().get(apply.operands().size() - 1);
        Expr operand = last instanceof Expr.Elements one && one.elements().size() == 1
                ? one.elements().get(0)
                : last;
        return switch (apply.operator()) {
            case PUT -> "[" + exprs.print(apply.operands().get(1)) + "] = " + exprs.print(last);
            case CONCAT, UNION -> " += " + exprs.print(operand);
            case DIFFERENCE, REMOVE -> " -= " + exprs.print(operand);
            case NOT,
                    AND,
                    OR,
                    EQUAL,
                    NOT_EQUAL,
                    LESS,
                    LESS_OR_EQUAL,
                    GREATER,
                    GREATER_OR_EQUAL,
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    REMAINDER,
                    MIN,
                    MAX,
                    WRAP,
                    CLAMP,
                    IS_PRESENT,
                    OR_ELSE,
                    CONTAINS,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    TAKE,
                    DROP,
                    DROP_LAST,
                    GET,
                    SORTED -> null;
        };
    }

    private String index(@Nullable Expr key) {
        return key == null || key instanceof Expr.OwnKey ? "" : "[" + exprs.print(key) + "]";
    }

    private String arguments(List<Expr> arguments) {
        return "(" + exprs.list(arguments) + ")";
    }
}
