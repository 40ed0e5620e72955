package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import dev.floorplan.generator.java.base.Chains;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the body of one handler or procedure as Java statements, with the labels and remarks of its steps. */
final class StepWriter {
    private final NodePlan plan;
    private final Owner owner;
    private final String clause;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private int labels;

    private StepWriter(Scope scope, Origin origin) {
        this.plan = scope.plan();
        this.owner = scope.owner();
        this.clause = owner.clause(Objects.requireNonNull(origin.clause(), "every routine stands in a clause"));
    }

    static CodeBlock body(Scope scope, Origin origin, Block body) {
        StepWriter writer = new StepWriter(scope, origin);
        writer.code.addStatement("$L($L)", scope.inNode("fired"), writer.clause);
        writer.steps(scope, body.steps());
        return writer.code.build();
    }

    /** Returns whether Java sees a way past the steps. It rejects statements that follow when there is none. */
    private boolean steps(Scope scope, List<Step> steps) {
        for (Step step : steps) {
            comment(step.label(), note(step.action()), step.remarks());
            if (!action(scope, step.action())) {
                return false;
            }
        }
        return true;
    }

    private static String note(Action action) {
        if (action instanceof Action.Skip skip) {
            return "Nothing to do: " + Javadoc.sentence(skip.reason());
        }
        return action instanceof Action.Stay ? "The state stays as it is." : "";
    }

    private void comment(@Nullable String label, String note, List<Remark> remarks) {
        List<String> sentences = new ArrayList<>();
        sentences.add(label == null ? "" : "Step " + label + ".");
        sentences.add(note);
        remarks.forEach(remark -> sentences.add(
                Javadoc.sentence((remark.kind() == Remark.Kind.REPAIR ? "Repair: " : "Inferred: ") + remark.text())));
        Javadoc.lineComment(String.join(" ", sentences)).lines().forEach(line -> code.add("// $L\n", line));
    }

    private boolean action(Scope scope, Action action) {
        ExpressionWriter expressions = new ExpressionWriter(scope);
        return action.accept(new Action.Visitor<Boolean>() {
            @Override
            public Boolean visit(Action.Let let) {
                // The name is claimed first, as Java keeps it from the lambdas of its own initialiser.
                ParameterSpec local =
                        scope.declare(new Parameter(let.name(), let.value().type()));
                return statement(CodeBlock.of("$T $N = $L", local.type(), local, expressions.value(let.value())));
            }

            @Override
            public Boolean visit(Action.Assign assign) {
                return statement(assignment(scope, assign));
            }

            @Override
            public Boolean visit(Action.Sequence sequence) {
                return steps(scope.sequence(), sequence.steps());
            }

            @Override
            public Boolean visit(Action.If branch) {
                return branch(scope, branch);
            }

            @Override
            public Boolean visit(Action.Cases cases) {
                return cases(scope, cases);
            }

            @Override
            public Boolean visit(Action.For loop) {
                loop(scope, loop);
                return true;
            }

            @Override
            public Boolean visit(Action.Send send) {
                Expr peer = send.peer();
                return statement(CodeBlock.of(
                        "$L($T.$L, $L, $L, $L)",
                        scope.inNode("send"),
                        plan.names().portsClass(),
                        plan.names().port(send.port()),
                        peer == null ? "0" : expressions.value(peer),
                        expressions.value(send.message()),
                        clause));
            }

            @Override
            public Boolean visit(Action.Signal signal) {
                return invoke(scope.inNode(plan.sender(signal.signal(), signal.machine())), scope, signal);
            }

            @Override
            public Boolean visit(Action.Notify notify) {
                if (notify.arguments().isEmpty()) {
                    return statement(
                            CodeBlock.of("$L($L)", scope.inNode("output"), owner.plainOutput(notify.output())));
                }
                ClassName output = plan.names().outputClass(notify.output());
                return statement(CodeBlock.of(
                        "$L(new $T($L))", scope.inNode("output"), output, expressions.values(notify.arguments())));
            }

            @Override
            public Boolean visit(Action.Enter enter) {
                return statement(CodeBlock.of("state = $L", owner.state(enter.state())));
            }

            @Override
            public Boolean visit(Action.StartTimer start) {
                return invoke(owner.operation("start", start.timer()), scope, start);
            }

            @Override
            public Boolean visit(Action.StopTimer stop) {
                return invoke(owner.operation("stop", stop.timer()), scope, stop);
            }

            @Override
            public Boolean visit(Action.Create create) {
                return invoke(scope.inNode(plan.root().operation("create", create.machine())), scope, create);
            }

            @Override
            public Boolean visit(Action.End action) {
                return invoke("end", scope, action);
            }

            @Override
            public Boolean visit(Action.Call call) {
                Owner target = plan.owner(call.owner());
                return invoke(scope.reach(target, target.procedure(call.procedure())), scope, call);
            }

            @Override
            public Boolean visit(Action.Done action) {
                code.addStatement("return");
                return false;
            }

            @Override
            public Boolean visit(Action.Refuse refuse) {
                code.addStatement(
                        "throw new $T($L)", plan.runtime(RuntimeType.REFUSAL), JavaTypes.text(refuse.reason()));
                return false;
            }

            @Override
            public Boolean visit(Action.Skip action) {
                return true;
            }

            @Override
            public Boolean visit(Action.Stay action) {
                return true;
            }
        });
    }

    private boolean branch(Scope scope, Action.If first) {
        ExpressionWriter expressions = new ExpressionWriter(scope);
        code.beginControlFlow("if ($L)", expressions.value(first.condition()));
        boolean continues = steps(scope.block(), first.then().steps());
        List<Step> rest = first.otherwise().steps();
        while (rest.size() == 1
                && rest.get(0).label() == null
                && rest.get(0).remarks().isEmpty()
                && rest.get(0).action() instanceof Action.If next) {
            code.nextControlFlow("else if ($L)", expressions.value(next.condition()));
            continues |= steps(scope.block(), next.then().steps());
            rest = next.otherwise().steps();
        }
        return otherwise(scope, rest) || continues;
    }

    private boolean cases(Scope scope, Action.Cases cases) {
        if (cases.cases().size() > Chains.LONGEST) {
            return flatCases(scope, cases);
        }
        boolean continues = false;
        boolean first = true;
        for (Action.Case each : cases.cases()) {
            CodeBlock guard = new ExpressionWriter(scope).value(each.guard());
            if (first) {
                code.beginControlFlow("if ($L)", guard);
            } else {
                code.nextControlFlow("else if ($L)", guard);
            }
            first = false;
            comment(each.label(), "", each.remarks());
            continues |= steps(scope.block(), each.body().steps());
        }
        Block otherwise = cases.otherwise();
        return otherwise(scope, otherwise == null ? List.of() : otherwise.steps()) || continues;
    }

    /** Each test stands alone and leaves a labelled block, since the chain would be too long. */
    private boolean flatCases(Scope scope, Action.Cases cases) {
        String label = "cases" + ++labels;
        boolean continues = false;
        code.beginControlFlow("$L:", label);
        for (Action.Case each : cases.cases()) {
            code.beginControlFlow("if ($L)", new ExpressionWriter(scope).value(each.guard()));
            comment(each.label(), "", each.remarks());
            if (steps(scope.block(), each.body().steps())) {
                code.addStatement("break $L", label);
                continues = true;
            }
            code.endControlFlow();
        }
        Block otherwise = cases.otherwise();
        continues |= otherwise == null || steps(scope.block(), otherwise.steps());
        code.endControlFlow();
        return continues;
    }

    /** Closes a chain of branches. */
    private boolean otherwise(Scope scope, List<Step> steps) {
        if (!steps.isEmpty()) {
            code.nextControlFlow("else");
        }
        boolean continues = steps(scope.block(), steps);
        code.endControlFlow();
        return continues;
    }

    private void loop(Scope scope, Action.For loop) {
        CodeBlock source = new ExpressionWriter(scope).write(loop.source()).code();
        Scope inner = scope.block();
        ParameterSpec element = inner.declare(loop.element());
        code.beginControlFlow("for ($T $N : $L)", element.type(), element, source);
        boolean filtered = !ExpressionWriter.isTrue(loop.filter());
        if (filtered) {
            code.beginControlFlow("if ($L)", new ExpressionWriter(inner).value(loop.filter()));
        }
        steps(inner, loop.body().steps());
        if (filtered) {
            code.endControlFlow();
        }
        code.endControlFlow();
    }

    /** Writes a statement that Java sees a way past. */
    private boolean statement(CodeBlock statement) {
        code.addStatement(statement);
        return true;
    }

    /** For an action whose expressions are the arguments of a method. */
    private boolean invoke(String method, Scope scope, Action action) {
        return statement(CodeBlock.of("$L($L)", method, new ExpressionWriter(scope).values(Walk.expressions(action))));
    }

    private CodeBlock assignment(Scope scope, Action.Assign assign) {
        Owner target = plan.owner(assign.machine());
        CodeBlock value = new ExpressionWriter(scope).value(assign.value());
        if (plan.sizes().mayPassLimit(assign)) {
            value = limited(plan, plan.sizes().variable(assign.machine(), assign.variable()), value);
        }
        return CodeBlock.of("$L = $L", scope.reach(target, target.variable(assign.variable())), value);
    }

    static CodeBlock limited(NodePlan plan, Variable variable, CodeBlock value) {
        return CodeBlock.of(
                "$T.limited($L, $L, $S)", plan.runtime(RuntimeType.VALUES), value, variable.limit(), variable.name());
    }
}
