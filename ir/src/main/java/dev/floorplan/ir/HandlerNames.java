package dev.floorplan.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Handlers have no names in a spec. These are the ones that every back end gives them, such as {@code askInIdle}, then
 * {@code askInIdle_2} for the next that is tried. They are unique in a machine, and among the node's own handlers.
 */
public final class HandlerNames {
    private final IdentityHashMap<Handler, String> names = new IdentityHashMap<>();

    public HandlerNames(Node node) {
        Map<String, Set<String>> takenByOwner = new HashMap<>();
        for (Handler handler : node.handlers()) {
            Set<String> taken = takenByOwner.computeIfAbsent(
                    Objects.requireNonNullElse(handler.machine(), node.name()), owner -> new HashSet<>());
            String where =
                    handler.states().size() == 1 ? " in " + handler.states().get(0) : "";
            String stem = CamelCase.lower(event(handler.trigger()) + where + (handler.fallback() ? " otherwise" : ""));
            String name = stem;
            for (int number = 2; !taken.add(name); number++) {
                name = stem + "_" + number;
            }
            names.put(handler, name);
        }
    }

    public String of(Handler handler) {
        return Objects.requireNonNull(names.get(handler), "a handler of another node");
    }

    private static String event(Trigger handled) {
        return handled.accept(new Trigger.Visitor<String>() {
            @Override
            public String visit(Trigger.Receive trigger) {
                return trigger.message();
            }

            @Override
            public String visit(Trigger.Input trigger) {
                return trigger.name();
            }

            @Override
            public String visit(Trigger.Signal trigger) {
                return trigger.name();
            }

            @Override
            public String visit(Trigger.Expiry trigger) {
                return trigger.timer() + " expiry";
            }
        });
    }
}
