package dev.floorplan.dsl.lower.base;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves declarations on demand, each once, and reports those that depend on themselves. */
public final class Memo {
    private static final int DEPTH_LIMIT = 100;

    private final Reporter reporter;
    private final Deque<Frame> active = new ArrayDeque<>();

    private static final class Frame {
        final Object key;
        final String name;
        int height;

        Frame(Object key, String name) {
            this.key = key;
            this.name = name;
        }
    }

    /** {@code height} is the longest chain of dependencies below; a null value is a failure. */
    private record Outcome<V>(@Nullable V value, int height) {}

    public Memo(Reporter reporter) {
        this.reporter = reporter;
    }

    /** One kind of result. */
    public final class Table<V> {
        private final Map<Object, Outcome<V>> outcomes = new LinkedHashMap<>();

        public V get(Object key, String name, Location use, Supplier<V> resolve) {
            Outcome<V> outcome = outcomes.get(key);
            if (outcome == null) {
                Frame frame = enter(List.of(this, key), name, use);
                V value = Failure.attempt(resolve);
                active.pop();
                outcome = new Outcome<>(value, frame.height);
                outcomes.put(key, outcome);
            }
            if (outcome.value() == null) {
                throw new Failure();
            } else if (outcome.height() >= DEPTH_LIMIT) {
                throw tooDeep(use);
            } else if (!active.isEmpty()) {
                active.getFirst().height = Math.max(active.getFirst().height, outcome.height() + 1);
            }
            return outcome.value();
        }

        public List<V> values() {
            return outcomes.values().stream()
                    .flatMap(outcome -> Stream.ofNullable(outcome.value()))
                    .toList();
        }
    }

    public <V> Table<V> table() {
        return new Table<>();
    }

    private Frame enter(Object key, String name, Location use) {
        Deque<String> cycle = new ArrayDeque<>(List.of(name));
        for (Frame frame : active) {
            cycle.push(frame.name);
            if (frame.key.equals(key)) {
                throw reporter.fail(Diagnostic.error(use, Reporter.quote(name) + " depends on itself")
                        .withNote(null, "the cycle is " + String.join(" -> ", cycle))
                        .withHelp("nothing may be recursive, so that every value and step is finite"));
            }
        }
        if (active.size() >= DEPTH_LIMIT) {
            throw tooDeep(use);
        }
        Frame frame = new Frame(key, name);
        active.push(frame);
        return frame;
    }

    private Failure tooDeep(Location use) {
        return reporter.fail(use, "declarations depend on each other more than " + DEPTH_LIMIT + " deep");
    }
}
