package dev.floorplan.testkit.drive;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.LiveNode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.random.Dice;
import dev.floorplan.testkit.trace.Recording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Drives one node beyond a model's bounds. Long runs from the initial state come first. Single steps follow, from
 * states and events that are small alterations of earlier ones, wherever they take a new path through the code.
 */
public final class Driver {
    /** {@code attempts} bounds the search for single steps. */
    public record Effort(int runs, int steps, int attempts) {
        public static final Effort USUAL = new Effort(3, 300, 60_000);
    }

    /** A run adds instances to the node's keyed machines until it has this many. */
    private static final int CROWD = 9;

    /** For this many steps a run prefers events that fill collections, and then for as many it does not. */
    private static final int TIDE = 20;

    private static final int CANDIDATES = 6;

    /** One example of a path may hide a fault that another shows. */
    private static final int EXAMPLES = 3;

    /** The search ends when it has found nothing for this many attempts. */
    private static final int PATIENCE = 6_000;

    /** A state with more values than this is slow in TLC, so it is kept only for a path that has no example. */
    private static final int LARGE_STATE = 400;

    private final NodeClass type;
    private final String name;
    private final Dice dice;
    private final Scout scout;
    private final RandomEvents events;
    private final List<Scout.Trial> stock = new ArrayList<>();
    private final IdentityHashMap<Scout.Trial, Memory> memories = new IdentityHashMap<>();
    private final List<Recording> recordings = new ArrayList<>();

    private Driver(NodeClass type, String name, long seed) {
        this.type = type;
        this.name = name;
        this.dice = new Dice(seed);
        this.scout = new Scout(type);
        this.events = new RandomEvents(scout.type(), dice);
    }

    /** The same seed gives the same recordings. */
    public static List<Recording> record(NodeClass type, String name, long seed, Effort effort) {
        Driver driver = new Driver(type, name, seed);
        for (int run = 1; run <= effort.runs(); run++) {
            driver.run(run, driver.events.exist() ? effort.steps() : 0);
        }
        driver.search(effort.attempts());
        return driver.recordings;
    }

    private void run(int number, int steps) {
        TlaValue options = events.options();
        Recording recording = new Recording(name + ", run " + number);
        Recording.Instance node = recording.add(type, type.name(), options, null);
        recordings.add(recording);
        Object config = scout.type().configs().toJava(options);
        Object state = scout.type().start(config).snapshot();
        List<Event.Expiry> running = List.of();
        for (int step = 0; step < steps; step++) {
            Memory memory = events.memoryOf(config, state);
            Scout.Trial best = scout.attempt(options, config, state, events.event(memory, running));
            for (int i = dice.percent(10) ? CANDIDATES : 1; i < CANDIDATES; i++) {
                Scout.Trial other = scout.attempt(options, config, state, events.event(memory, running));
                best = appeal(other, step) > appeal(best, step) ? other : best;
            }
            if (scout.rarest(best) < EXAMPLES) {
                stock.add(best);
            }
            scout.keep(best);
            node.take(original(best.event()));
            state = best.result().state();
            running = best.running();
        }
    }

    private double appeal(Scout.Trial trial, int step) {
        RecordShape shape = scout.type().snapshot();
        Object after = trial.result().state();
        int joined = Math.min(instances(after), CROWD) - Math.min(instances(trial.before()), CROWD);
        int filled = step / TIDE % 2 == 0 ? fullness(shape, after) - fullness(shape, trial.before()) : 0;
        double rarity = 1.0 / (1.0 + scout.rarest(trial));
        return joined + 0.3 * filled + (after.equals(trial.before()) ? rarity / 4 : rarity + 0.05);
    }

    private int instances(Object state) {
        return scout.type().snapshot().parts(state).stream()
                .skip(type.node().variables().size())
                .mapToInt(machine -> machine instanceof Map<?, ?> keyed ? keyed.size() : 0)
                .sum();
    }

    /** How much the collections of a node and its single machines hold. */
    private static int fullness(RecordShape shape, Object record) {
        int total = 0;
        List<@Nullable Object> parts = shape.parts(record);
        for (int i = 0; i < parts.size(); i++) {
            Object part = parts.get(i);
            if (part instanceof Collection<?> elements) {
                total += Math.min(elements.size(), CROWD);
            } else if (part instanceof Map<?, ?> entries) {
                total += Math.min(entries.size(), CROWD);
            } else if (part != null && shape.members().get(i).shape() instanceof RecordShape inner) {
                total += fullness(inner, part);
            }
        }
        return total;
    }

    private void search(int attempts) {
        int lastFind = 0;
        for (int attempt = 0; attempt < attempts && attempt - lastFind < PATIENCE && !stock.isEmpty(); attempt++) {
            Scout.Trial trial;
            try {
                trial = vary(parent());
            } catch (IllegalArgumentException pastALimit) {
                continue;
            }
            int rarest = scout.rarest(trial);
            if (trial.result().status().startsWith(LiveNode.THREW)) {
                recordSingle(trial);
                return;
            } else if (rarest >= EXAMPLES) {
                continue;
            }
            boolean large = events.memoryOf(trial.config(), trial.before()).size() > LARGE_STATE;
            if (!large || rarest == 0) {
                scout.keep(trial);
                recordSingle(trial);
                lastFind = attempt;
            }
            if (!large) {
                stock.add(trial);
            }
        }
    }

    /** The rarer of two, so that the search dwells where little has been found. */
    private Scout.Trial parent() {
        Scout.Trial one = dice.pick(stock);
        Scout.Trial other = dice.pick(stock);
        return scout.leastTried(other) < scout.leastTried(one) ? other : one;
    }

    private Scout.Trial vary(Scout.Trial parent) {
        boolean goesOn = dice.percent(35);
        TlaValue options = parent.options();
        Object config = parent.config();
        Object state = goesOn ? parent.result().state() : parent.before();
        Memory memory = memories.computeIfAbsent(parent, this::memoryOf);
        Event event = goesOn || dice.percent(10) ? events.event(memory, parent.running()) : parent.event();
        for (int changes = dice.below(3) + (goesOn ? 0 : 1); changes > 0; changes--) {
            int what = dice.below(event instanceof Event.Receive ? 130 : 100);
            if (what < 10) {
                options = events.alteredOptions(options);
                config = scout.type().configs().toJava(options);
            } else if (what < 35 || what >= 100) {
                event = events.altered(event, memory);
            } else {
                state = requireNonNull(events.values().altered(scout.type().snapshot(), "", state, memory));
            }
        }
        return scout.attempt(options, config, state, event);
    }

    private Memory memoryOf(Scout.Trial trial) {
        Memory memory = events.memoryOf(trial.config(), trial.before());
        events.remember(trial.event(), memory);
        return memory;
    }

    private void recordSingle(Scout.Trial trial) {
        Recording recording = new Recording(name + ", single step " + recordings.size());
        Object start = type.snapshot().toJava(scout.type().snapshot().toTla(trial.before()));
        recording.add(type, type.name(), trial.options(), start).take(original(trial.event()));
        recordings.add(recording);
    }

    private Event original(Event scouted) {
        return type.values().event(scout.type().values().toTla(scouted));
    }
}
