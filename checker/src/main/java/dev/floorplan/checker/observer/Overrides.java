package dev.floorplan.checker.observer;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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
import tlc2.value.impl.Applicable;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/**
 * The operators that TLC hands over to the observer, with their arguments unevaluated. Every value of the spec still
 * comes from TLC evaluating the TLA+.
 */
public final class Overrides {
    static final Steps STEPS = new Steps();
    static final Invariants INVARIANTS = new Invariants();
    static final Setup SETUP = new Setup();
    static final Set<Integer> WITNESSES = ConcurrentHashMap.newKeySet();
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

    private record View(long state, long hash) {}

    /** Workers may overwrite each other's entries, which only costs time. */
    private static final @Nullable View[] RECENT_VIEWS = new View[1 << 16];

    private Overrides() {}

    /** Computes a step the first time, and remembers it. A breach of an invariant stops TLC with an error. */
    @Evaluation(module = LIBRARY, definition = "Fp_Observed", warn = false)
    public static Value observed(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        Value[] given = new Value[TAKE];
        for (int i = 0; i < TAKE; i++) {
            given[i] = tool.eval(args[i], context, s0, s1, control, cm);
        }
        long key = Step.key(given[NODE], given[CONFIG], given[STATE], given[EVENT]);
        Value result = STEPS.known(key);
        Function<Step, Value> intercept = interceptor;
        if (result == null && intercept != null && StepFinder.isSpoilt(given[STATE])) {
            return StepFinder.spoiltResult(given[STATE]);
        }
        Invariants.Breach breach = null;
        if (result == null) {
            for (int i = CONFIG; i <= EVENT; i++) {
                given[i] = STEPS.share(given[i]);
            }
            result = STEPS.share(apply(tool, args[TAKE], context, given[CONFIG], given[STATE], given[EVENT]));
            Step step = step(given, result);
            breach = INVARIANTS.check(
                    step, (state, outputs) -> apply(tool, args[BROKEN], context, step.config(), state, outputs));
            STEPS.remember(key, step);
        }
        if (intercept != null) {
            return intercept.apply(step(given, result));
        } else if (s0 == null || !s0.allAssigned()) {
            SETUP.add(step(given, result));
        }
        if (breach != null && FIRST_BREACH.compareAndSet(null, breach)) {
            throw new IllegalStateException("an invariant of the spec is false: " + breach.invariants());
        }
        return result;
    }

    @Evaluation(module = LIBRARY, definition = "Fp_Remembered", warn = false)
    public static Value remembered(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        Value argument = tool.eval(args[1], context, s0, s1, control, cm);
        long key = Hash.combine(Hash.of(tool.eval(args[0], context, s0, s1, control, cm)), Hash.of(argument));
        Value value = STEPS.known(key);
        if (value == null) {
            Context bound = context.cons(((OpApplNode) args[1]).getOperator(), argument);
            value = STEPS.share(tool.eval(args[2], bound, s0, s1, control, cm));
            STEPS.remember(key, value);
        }
        return value;
    }

    @Evaluation(module = Protocol.MODULE, definition = "Fp_Witness", minLevel = 1, warn = false)
    public static Value witness(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        int number = ((IntValue) tool.eval(args[0], context, s0, s1, control, cm)).val;
        if (!WITNESSES.contains(number)
                && tool.eval(args[1], context, s0, s1, control, cm).equals(BoolValue.ValTrue)) {
            WITNESSES.add(number);
        }
        return BoolValue.ValTrue;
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

    /** The hash of the state, which is all that TLC then has to fingerprint. */
    @Evaluation(module = Protocol.MODULE, definition = "Fp_StateHash", minLevel = 1, warn = false)
    public static Value stateHash(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        return asValue(Hash.of(s0));
    }

    /** The same for a model's own view. TLC asks about a state several times when it checks liveness. */
    @Evaluation(module = Protocol.MODULE, definition = "Fp_ViewHash", minLevel = 1, warn = false)
    public static Value viewHash(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        long state = Hash.of(s0);
        int slot = (int) state & (RECENT_VIEWS.length - 1);
        View view = RECENT_VIEWS[slot];
        if (view == null || view.state() != state) {
            view = new View(state, Hash.of(tool.eval(args[0], context, s0, s1, control, cm)));
            RECENT_VIEWS[slot] = view;
        }
        return asValue(view.hash());
    }

    /** A loop, where TLA+ has only recursion, which TLC pays for at each later look-up of a name. */
    @Evaluation(module = LIBRARY, definition = "Fp_Fold", warn = false)
    public static Value fold(
            Tool tool, ExprOrOpArgNode[] args, Context context, TLCState s0, TLCState s1, int control, CostModel cm) {
        Applicable operator = (Applicable) tool.eval(args[0], context, s0, s1, control, cm);
        Value value = tool.eval(args[1], context, s0, s1, control, cm);
        Value list = tool.eval(args[2], context, s0, s1, control, cm);
        if (!(list.toTuple() instanceof TupleValue sequence)) {
            throw new IllegalArgumentException("the last argument of Fp_Fold must be a sequence, but is " + list);
        }
        for (Value element : sequence.elems) {
            value = operator.apply(new Value[] {value, element}, control);
        }
        return value;
    }

    private static Value asValue(long hash) {
        return new TupleValue(IntValue.gen((int) hash), IntValue.gen((int) (hash >>> Integer.SIZE)));
    }

    private static Step step(Value[] given, Value result) {
        return new Step(given[NODE], given[WHO], given[CONFIG], given[STATE], given[EVENT], result);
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
