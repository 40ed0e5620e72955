package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/** Abandons the running event. It never leaves the node, so it carries no stack trace. */
@NullMarked
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
