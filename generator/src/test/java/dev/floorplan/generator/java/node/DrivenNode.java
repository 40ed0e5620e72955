package dev.floorplan.generator.java.node;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A generated node under a host that writes down, as text, everything that it is told. */
final class DrivenNode {
    private final CompiledSpec spec;
    private final String className;
    private final Object config;
    private final Object node;
    private final List<String> told = new ArrayList<>();
    private Runnable afterEachCall = () -> {};

    DrivenNode(CompiledSpec spec, String className, Map<String, Object> options) {
        this.spec = spec;
        this.className = "node." + className;
        Object builder = Reflect.call(spec.type(this.className + "$Config"), "builder");
        options.forEach((option, value) -> Reflect.call(builder, option, value));
        this.config = Reflect.call(builder, "build");
        this.node = spec.make(this.className, config, callback("Host"));
    }

    private DrivenNode(DrivenNode like, Object snapshot) {
        this.spec = like.spec;
        this.className = like.className;
        this.config = like.config;
        this.node = Reflect.call(spec.type(className), "restore", config, callback("Host"), snapshot);
    }

    DrivenNode restoredFrom(Object snapshot) {
        return new DrivenNode(this, snapshot);
    }

    Object config() {
        return config;
    }

    void listen() {
        call("setListener", callback("ClauseListener"));
    }

    void afterEachCall(Runnable action) {
        afterEachCall = action;
    }

    Object call(String method, Object... arguments) {
        return Reflect.call(node, method, arguments);
    }

    /** What the host is told of one event, then its outcome. */
    List<String> event(String method, Object... arguments) {
        told.clear();
        String outcome = call(method, arguments).toString();
        return Stream.concat(told.stream(), Stream.of(outcome)).toList();
    }

    List<String> receive(String port, long peer, Object message) {
        return event("receive", Reflect.constant(spec.type(className + "$Ports"), port), peer, message);
    }

    List<String> expire(String timer, long key) {
        return event("expire", spec.make("node.Timer", timer, key));
    }

    /** What the host has been told since the last event began. */
    List<String> told() {
        return List.copyOf(told);
    }

    Object snapshot() {
        return call("snapshot");
    }

    private Object callback(String type) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            told.add(describe(method.getName(), arguments));
            afterEachCall.run();
            return null;
        };
        return Proxy.newProxyInstance(spec.loader(), new Class<?>[] {spec.type("node." + type)}, handler);
    }

    private static String describe(String method, Object[] arguments) {
        Object first = arguments[0];
        return switch (method) {
            case "send" ->
                "%s to %s[%s] by %s"
                        .formatted(
                                arguments[2].toString().replace(", unknownFields=[]", ""),
                                first,
                                arguments[1],
                                Reflect.call(arguments[3], "number"));
            case "startTimer" -> "start " + timer(first) + " " + arguments[1];
            case "stopTimer" -> "stop " + timer(first);
            case "fired" -> "clause " + first;
            default -> first.toString();
        };
    }

    private static String timer(Object timer) {
        return Reflect.call(timer, "name") + "[" + Reflect.call(timer, "key") + "]";
    }
}
