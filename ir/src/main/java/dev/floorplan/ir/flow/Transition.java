package dev.floorplan.ir.flow;

import dev.floorplan.ir.Handler;
import org.jspecify.annotations.Nullable;

/** A way for a handler to finish without refusing its event. {@code to} is null when the machine ends. */
public record Transition(
        Handler handler, String from, @Nullable String to) {
    public boolean stays() {
        return from.equals(to);
    }
}
