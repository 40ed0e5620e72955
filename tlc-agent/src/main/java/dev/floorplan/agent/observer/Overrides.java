package dev.floorplan.agent.observer;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tlc2.overrides.Evaluation;
import tlc2.tool.EvalControl;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.Value;

/**
 * The hooks: operators that TLC hands over to the observer, with their arguments unevaluated. They watch and remember.
 * Every value still comes from TLC evaluating the TLA+, and TLC tells states apart and stores them as it always does.
 */
public final class Overrides {
    static final Steps STEPS = new Steps();
    static final Invariants INVARIANTS = new Invariants();
    static final AtomicReference<Invariants.@Nullable Breach> FIRST_BREACH = new AtomicReference<>();

    private static final String LIBRARY = "Floorplan";

    // The arguments of Fp_Observed.
    private static final int NODE = 0;
    private static final int WHO = 1;
    private static final int CONFIG = 2;
    private static final int STATE = 3;
    private static final int EVENT = 4;
    private static final int TAKE = 5;
    private static final int BROKEN = 6;

    /** Sees, and may replace, each result while a counterexample is explained. */
    static volatile @Nullable Function<Step, Value> interceptor;

    private Overrides() {}

    /** Computes a step the first time, and remembers it. A breach of an invariant stops TLC with an error. */
    @Evaluation(module = LIBRARY, definition = "Fp_Observed", warn = false)
    public static Value observed(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        Value[] given = new Value[TAKE];
        for (int i = 0; i < TAKE; i++) {
            given[i] = tool.eval(args[i], context, s0, s1, control, cm);
        }
        Value result = STEPS.known(Step.key(given[NODE], given[CONFIG], given[STATE], given[EVENT]));
        Function<Step, Value> intercept = interceptor;
        if (result == null && intercept != null && StepFinder.isSpoilt(given[STATE])) {
            return StepFinder.spoiltResult(given[STATE]);
        }
        Invariants.Breach breach = null;
        if (result == null) {
            Value config = STEPS.share(given[CONFIG]);
            Value before = STEPS.share(given[STATE]);
            Value event = STEPS.share(given[EVENT]);
            result = STEPS.share(apply(tool, args[TAKE], context, config, before, event));
            Step step = new Step(given[NODE], given[WHO], config, before, event, result);
            breach = INVARIANTS.check(
                    step, (state, outputs) -> apply(tool, args[BROKEN], context, config, state, outputs));
            if (breach == null) {
                STEPS.remember(step);
            }
        }
        Step step = new Step(given[NODE], given[WHO], given[CONFIG], given[STATE], given[EVENT], result);
        if (breach != null && intercept == null) {
            FIRST_BREACH.compareAndSet(null, new Invariants.Breach(step, breach.invariants(), breach.beforehand()));
            throw new IllegalStateException("an invariant of the spec is false: " + breach.invariants());
        } else if (s0 == null || !s0.allAssigned()) {
            return Setup.marked(step);
        }
        return intercept == null ? result : intercept.apply(step);
    }

    @Evaluation(module = LIBRARY, definition = "Fp_Remembered", warn = false)
    public static Value remembered(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        Value operator = tool.eval(args[0], context, s0, s1, control, cm);
        Value argument = tool.eval(args[1], context, s0, s1, control, cm);
        Value value = STEPS.known(Key.of(operator, argument));
        if (value == null) {
            Value shared = STEPS.share(argument);
            Context bound = context.cons(((OpApplNode) args[1]).getOperator(), shared);
            value = STEPS.share(tool.eval(args[2], bound, s0, s1, control, cm));
            STEPS.remember(Key.of(operator, shared), value);
        }
        return value;
    }

    /** An invariant for distributed mode, where TLC takes every state for an initial one and so cuts traces short. */
    @Evaluation(module = Protocol.MODULE, definition = "Fp_MarkReached", minLevel = 1, warn = false)
    public static Value markReached(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        if (s0.isInitial() && Protocol.WORKER.equals(System.getProperty(Protocol.ROLE))) {
            s0.setPredecessor(s0);
        }
        return BoolValue.ValTrue;
    }

    /** Never under ENABLED, where TLC evaluates a definition again at each use, which a chain of steps cannot afford. */
    private static Value apply(Tool tool, ExprOrOpArgNode operator, Context context, Value... arguments) {
        OpDefNode definition = (OpDefNode) ((OpArgNode) operator).getOp();
        Context bound = context;
        for (int i = 0; i < arguments.length; i++) {
            bound = bound.cons(definition.getParams()[i], arguments[i]);
        }
        return tool.eval(
                definition.getBody(),
                bound,
                TLCState.Empty,
                TLCState.Empty,
                EvalControl.Clear,
                CostModel.DO_NOT_RECORD);
    }
}
