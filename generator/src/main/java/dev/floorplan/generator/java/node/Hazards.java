package dev.floorplan.generator.java.node;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.flow.Lengths;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the handlers that can be refused after they have changed something, with all the signals that follow from them.
 * Only those pay for a journal. Every doubt is settled in favour of keeping one.
 */
final class Hazards {
    /** A longer chain of signals is taken to be endless, which bounds the depth of the search. */
    private static final int LONGEST_CHAIN = 16;

    private final Node node;
    private final SizeBounds sizes;
    private final IdentityHashMap<Block, Summary> routines = new IdentityHashMap<>();
    private final Map<Delivery, Summary> deliveries = new HashMap<>();
    private int chain;

    private record Delivery(String machine, String signal) {}

    /**
     * What some steps may do.
     *
     * @param signals the most signals that they can lead to, directly or not
     * @param defers whether they can leave work for after the handler
     */
    private record Summary(boolean fails, boolean changes, boolean failsAfterChange, long signals, boolean defers) {
        static final Summary NOTHING = new Summary(false, false, false, 0, false);
        static final Summary FAILS = new Summary(true, false, false, 0, false);
        static final Summary CHANGES = new Summary(false, true, false, 0, false);
        static final Summary ENDS = new Summary(false, true, false, 0, true);
        static final Summary ENDLESS = new Summary(true, true, true, Lengths.UNBOUNDED, true);

        Summary then(Summary next) {
            return join(next, changes && next.fails, signals + next.signals);
        }

        Summary or(Summary other) {
            return join(other, false, Math.max(signals, other.signals));
        }

        Summary times(long rounds) {
            return join(this, changes && fails, signals * rounds);
        }

        private Summary join(Summary other, boolean newHazard, long allSignals) {
            return new Summary(
                    fails || other.fails,
                    changes || other.changes,
                    failsAfterChange || other.failsAfterChange || newHazard,
                    Lengths.capped(allSignals),
                    defers || other.defers);
        }
    }

    Hazards(SizeBounds sizes) {
        this.node = sizes.node();
        this.sizes = sizes;
    }

    boolean needsJournal(Handler handler) {
        Summary summary = routine(handler.body());
        return summary.failsAfterChange() || summary.signals() > Node.SIGNAL_LIMIT;
    }

    boolean needsJournal() {
        return node.handlers().stream().anyMatch(handler -> !handler.trigger().isInternal() && needsJournal(handler));
    }

    boolean mayBeRefused(Handler handler) {
        return routine(handler.body()).fails() || needsJournal(handler);
    }

    /** Whether the handler can queue a signal or end its machine. */
    boolean defersWork(Handler handler) {
        return routine(handler.body()).defers();
    }

    /** Whether taking the signal can neither be refused nor lead to another. */
    boolean isHarmless(Action.Signal signal) {
        Summary summary = delivery(new Delivery(signal.machine(), signal.signal()));
        return !summary.fails() && summary.signals() == 0;
    }

    private Summary routine(Block body) {
        Summary summary = routines.get(body);
        if (summary == null) {
            summary = steps(body.steps());
            routines.put(body, summary);
        }
        return summary;
    }

    private Summary steps(List<Step> steps) {
        Summary summary = Summary.NOTHING;
        for (Step step : steps) {
            summary = summary.then(action(step.action()));
        }
        return summary;
    }

    private Summary action(Action action) {
        return action.accept(new Action.Visitor<Summary>() {
            @Override
            public Summary visit(Action.Let action) {
                return Summary.NOTHING;
            }

            @Override
            public Summary visit(Action.Assign action) {
                return sizes.mayPassLimit(action) ? Summary.FAILS.then(Summary.CHANGES) : Summary.CHANGES;
            }

            @Override
            public Summary visit(Action.Sequence sequence) {
                return steps(sequence.steps());
            }

            @Override
            public Summary visit(Action.If action) {
                return anyBranch(action);
            }

            @Override
            public Summary visit(Action.Cases action) {
                return anyBranch(action);
            }

            @Override
            public Summary visit(Action.For loop) {
                return steps(loop.body().steps()).times(sizes.of(loop.source()));
            }

            @Override
            public Summary visit(Action.Send action) {
                return Summary.CHANGES;
            }

            @Override
            public Summary visit(Action.Signal signal) {
                Summary later = delivery(new Delivery(signal.machine(), signal.signal()));
                return new Summary(later.fails(), true, later.fails(), Lengths.capped(later.signals() + 1), true);
            }

            @Override
            public Summary visit(Action.Notify action) {
                return Summary.CHANGES;
            }

            @Override
            public Summary visit(Action.Enter action) {
                return Summary.CHANGES;
            }

            @Override
            public Summary visit(Action.StartTimer action) {
                return Summary.CHANGES;
            }

            @Override
            public Summary visit(Action.StopTimer action) {
                return Summary.CHANGES;
            }

            @Override
            public Summary visit(Action.Create action) {
                return Summary.FAILS.then(Summary.CHANGES);
            }

            @Override
            public Summary visit(Action.End action) {
                return Summary.ENDS;
            }

            @Override
            public Summary visit(Action.Call call) {
                return routine(node.procedure(call).body());
            }

            @Override
            public Summary visit(Action.Done action) {
                return Summary.NOTHING;
            }

            @Override
            public Summary visit(Action.Refuse action) {
                return Summary.FAILS;
            }

            @Override
            public Summary visit(Action.Skip action) {
                return Summary.NOTHING;
            }

            @Override
            public Summary visit(Action.Stay action) {
                return Summary.NOTHING;
            }
        });
    }

    private Summary anyBranch(Action action) {
        Summary summary = Summary.NOTHING;
        for (Block branch : Walk.branches(action)) {
            summary = summary.or(steps(branch.steps()));
        }
        return summary;
    }

    private Summary delivery(Delivery delivery) {
        Summary known = deliveries.get(delivery);
        if (known != null) {
            return known;
        } else if (chain == LONGEST_CHAIN) {
            return Summary.ENDLESS;
        }
        // A search that comes back to this entry has found a cycle.
        deliveries.put(delivery, Summary.ENDLESS);
        chain++;
        Summary summary = Summary.NOTHING;
        Trigger trigger = new Trigger.Signal(delivery.signal());
        for (Handler handler : node.handlers()) {
            if (handler.trigger().equals(trigger) && delivery.machine().equals(handler.machine())) {
                summary = summary.or(routine(handler.body()));
            }
        }
        chain--;
        deliveries.put(delivery, summary);
        return summary;
    }
}
