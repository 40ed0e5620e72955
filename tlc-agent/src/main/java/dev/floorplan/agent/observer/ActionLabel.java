package dev.floorplan.agent.observer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.BuiltInOPs;
import tlc2.tool.EvalControl;
import tlc2.tool.IContextEnumerator;
import tlc2.tool.TLCState;
import tlc2.tool.ToolGlobals;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.Value;

/**
 * Names a transition as the model's author would, such as {@code Lose("uplink")}. TLC gives the innermost operator,
 * often a shared helper, and no arguments; so this follows the next-state relation down through its alternatives.
 */
final class ActionLabel {
    private static final int LONGEST_ARGUMENT = 30;

    private final Tool tool;
    private final TLCState from;
    private final TLCState to;
    private String label = "";

    ActionLabel(Tool tool, TLCState from, TLCState to) {
        this.tool = tool;
        this.from = from;
        this.to = to;
    }

    String of(Action action) {
        try {
            Action next = tool.getNextStateSpec();
            follow(next.pred, next.con, true, false);
        } catch (RuntimeException | LinkageError cannotGoDeeper) {
            // An argument may be primed or an operator, and another release of TLC may lack these methods.
            return label.isEmpty() ? action.getName().toString() : label;
        }
        return label.isEmpty() ? action.getName().toString() : label;
    }

    /** {@code isAlternative}: an operator met here names one of several things that can happen. */
    private void follow(SemanticNode node, Context context, boolean isAlternative, boolean hasArguments) {
        if (!(node instanceof OpApplNode application)) {
            return;
        }
        ExprOrOpArgNode[] args = application.getArgs();
        int opcode = BuiltInOPs.getOpCode(application.getOperator().getName());
        if (opcode == ToolGlobals.OPCODE_dl || opcode == ToolGlobals.OPCODE_lor) {
            Arrays.stream(args)
                    .filter(alternative -> leads(alternative, context))
                    .findFirst()
                    .ifPresent(alternative -> follow(alternative, context, true, hasArguments));
        } else if (opcode == ToolGlobals.OPCODE_be) {
            IContextEnumerator choices = tool.contexts(
                    application, context, from, TLCState.Empty, EvalControl.Clear, CostModel.DO_NOT_RECORD);
            for (Context choice = choices.nextElement(); choice != null; choice = choices.nextElement()) {
                if (leads(args[0], choice)) {
                    follow(args[0], choice, isAlternative || !hasArguments, hasArguments);
                    return;
                }
            }
        } else if (opcode == 0 && application.getOperator() instanceof OpDefNode definition) {
            enter(definition, args, context, isAlternative);
        }
    }

    private void enter(OpDefNode definition, ExprOrOpArgNode[] args, Context context, boolean isAlternative) {
        Context inner = context;
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            Value value = tool.eval(args[i], context, from, TLCState.Empty, EvalControl.Clear, CostModel.DO_NOT_RECORD);
            inner = inner.cons(definition.getParams()[i], value);
            String text = value.toString();
            shown.add(text.length() > LONGEST_ARGUMENT ? "_" : text);
        }
        boolean tellsMore =
                label.isEmpty() || args.length == 0 || !shown.stream().allMatch("_"::equals);
        if (isAlternative && (tellsMore || !label.contains("("))) {
            label = definition.getName() + (tellsMore && args.length > 0 ? "(" + String.join(", ", shown) + ")" : "");
        }
        follow(definition.getBody(), inner, false, args.length > 0);
    }

    private boolean leads(SemanticNode node, Context context) {
        return StepFinder.leads(tool, new Action(node, context), from, to);
    }
}
