package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.HandlerNames;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Trigger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the classes of one node agree on: their names, and how events reach handlers. */
final class NodePlan {
    private final NodePackage home;
    private final Node node;
    private final NodeNames names;
    private final SizeBounds sizes;
    private final Hazards hazards;
    private final boolean journaled;
    private final HandlerNames handlerNames;
    private final Owner root;
    private final Map<String, Owner> machines = new LinkedHashMap<>();
    private final Map<Trigger, List<Route>> routes = new LinkedHashMap<>();

    /**
     * Handlers of one owner that are tried one after the other, by one method.
     *
     * @param keyArgument the argument that selects the instance, or -1
     */
    record Route(Owner owner, Trigger trigger, int keyArgument, String method, List<Handler> handlers) {
        /** The arguments that its methods take: an instance knows its own key. */
        <T> List<T> passed(List<T> arguments) {
            List<T> passed = new ArrayList<>(arguments);
            if (keyArgument >= 0) {
                passed.remove(keyArgument);
            }
            return passed;
        }
    }

    NodePlan(NodePackage home, Node node) {
        this.home = home;
        this.node = node;
        this.names = new NodeNames(home, node);
        this.sizes = new SizeBounds(home.spec(), node);
        this.hazards = new Hazards(sizes);
        this.journaled = hazards.needsJournal();
        this.root = new Owner(home, node, null);
        node.machines().forEach(machine -> machines.put(machine.name(), new Owner(home, node, machine)));
        this.handlerNames = new HandlerNames(node);
        // Handlers take their names first, so that they are the same as in the TLA+.
        node.handlers().forEach(this::method);
        node.handlers().forEach(this::route);
    }

    String method(Handler handler) {
        return owner(handler.machine()).handler(handlerNames.of(handler));
    }

    /** An outside event may go back and forth between machines; a signal is only ever offered to one. */
    private void route(Handler handler) {
        Owner owner = owner(handler.machine());
        Trigger trigger = handler.trigger();
        List<Route> known = routes.computeIfAbsent(trigger, unused -> new ArrayList<>());
        int from = trigger.isInternal() ? 0 : Math.max(0, known.size() - 1);
        for (Route route : known.subList(from, known.size())) {
            if (route.owner().equals(owner) && route.keyArgument() == handler.keyArgument()) {
                route.handlers().add(handler);
                return;
            }
        }
        boolean again = known.stream().anyMatch(route -> route.owner().equals(owner));
        String method = owner.newMethod("on " + describe(trigger) + (again && handler.fallback() ? " otherwise" : ""));
        known.add(new Route(owner, trigger, handler.keyArgument(), method, new ArrayList<>(List.of(handler))));
    }

    static String describe(Trigger trigger) {
        return trigger.accept(new Trigger.Visitor<String>() {
            @Override
            public String visit(Trigger.Receive receive) {
                return receive.message() + " from " + receive.port();
            }

            @Override
            public String visit(Trigger.Input input) {
                return input.name();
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

    NodePackage home() {
        return home;
    }

    JavaTypes types() {
        return home.types();
    }

    ClassName runtime(RuntimeType type) {
        return home.runtime(type);
    }

    Node node() {
        return node;
    }

    NodeNames names() {
        return names;
    }

    SizeBounds sizes() {
        return sizes;
    }

    Hazards hazards() {
        return hazards;
    }

    /** Whether any of the node's events keeps a journal. */
    boolean isJournaled() {
        return journaled;
    }

    Owner root() {
        return root;
    }

    /** The machine of this name, or the node for its own name or null. */
    Owner owner(@Nullable String name) {
        return name == null ? root : machines.getOrDefault(name, root);
    }

    List<Owner> machines() {
        return List.copyOf(machines.values());
    }

    /** The node's class holds these itself, which saves each event a step through the node. */
    List<Owner> singleMachines() {
        return machines.values().stream().filter(machine -> !machine.isKeyed()).toList();
    }

    List<Route> routes(Trigger trigger) {
        return routes.getOrDefault(trigger, List.of());
    }

    List<Route> routes() {
        return routes.values().stream().flatMap(List::stream).toList();
    }

    /** The node's method that queues a signal for a machine. */
    String sender(String signal, String machine) {
        return root.operation("send", signal + " to " + machine);
    }
}
