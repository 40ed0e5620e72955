package dev.floorplan.agent.observer;

import dev.floorplan.agent.value.NodeStep;
import java.util.stream.Stream;
import tlc2.value.impl.Value;

/** One call of a node's step operator, and its result. */
record Step(Value node, Value who, Value config, Value before, Value event, Value result) {
    /** Identifies a step. The instance's name is no part of it, so instances that are alike share their steps. */
    static Key key(Value node, Value config, Value before, Value event) {
        return Key.of(node, config, before, event);
    }

    Key key() {
        return key(node, config, before, event);
    }

    /** Identifies the step together with its instance. */
    Key identity() {
        return Key.of(node, who, config, before, event);
    }

    Value after() {
        return TlcValues.field(result, "state");
    }

    /** What {@link NodeStep#of} reads. */
    Value toValue() {
        return TlcValues.tuple(Stream.concat(
                Stream.of(node, who, config, before, event),
                NodeStep.RESULT.stream().map(field -> TlcValues.field(result, field))));
    }
}
