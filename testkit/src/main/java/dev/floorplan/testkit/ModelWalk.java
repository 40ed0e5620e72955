package dev.floorplan.testkit;

import dev.floorplan.testkit.replay.ModelPath;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A path through the transitions that TLC explored for one node. */
public final class ModelWalk {
    private final ModelPath path;
    private final String heading;
    private final Object lock;

    ModelWalk(ModelPath path, String heading, Object lock) {
        this.path = path;
        this.heading = heading;
        this.lock = lock;
    }

    /**
     * Gives the path's events to one generated node, and compares its state, outputs and timers after each.
     *
     * @throws AssertionError with the ladder, the clauses and the fields that differ
     */
    public void replay() {
        synchronized (lock) {
            path.replay(heading);
        }
    }

    @Override
    public String toString() {
        return "a walk of " + path.length() + (path.length() == 1 ? " step" : " steps");
    }

    Shrinkable<ModelWalk> shrinkable() {
        return new Shrinkable<>() {
            @Override
            public ModelWalk value() {
                return ModelWalk.this;
            }

            @Override
            public Stream<Shrinkable<ModelWalk>> shrink() {
                return path.shorter().map(shorter -> new ModelWalk(shorter, heading, lock).shrinkable());
            }

            @Override
            public ShrinkingDistance distance() {
                return ShrinkingDistance.of(path.length());
            }
        };
    }
}
