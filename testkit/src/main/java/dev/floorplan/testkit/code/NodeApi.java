package dev.floorplan.testkit.code;

import dev.floorplan.generator.java.node.NodeNames;
import dev.floorplan.ir.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The public methods of a generated node, and of the types that all nodes share. */
final class NodeApi {
    final Class<?> host;
    final Class<?> listener;
    final Call constructor;
    final Call restore;
    final Call setListener;
    final Call snapshot;
    final Call receive;
    final Call expire;
    final Call ports;
    final Call runningTimers;
    final Call portName;
    final Call clauseNumber;
    final Call outcomeKind;
    final Call outcomeReason;
    final Map<String, Call> inputs = new HashMap<>();

    private final Call timer;
    private final Call timerName;
    private final Call timerKey;

    NodeApi(GeneratedCode code, Node node, NodeNames names) {
        Function<String, Class<?>> shared = name -> code.load(names.nodeClass().peerClass(name));
        Class<?> type = code.load(names.nodeClass());
        host = shared.apply("Host");
        listener = shared.apply("ClauseListener");
        constructor = new Call(type.getConstructors()[0]);
        restore = Reflection.method(type, "restore", 3);
        setListener = Reflection.method(type, "setListener", 1);
        snapshot = Reflection.method(type, "snapshot", 0);
        receive = Reflection.method(type, "receive", 3);
        expire = Reflection.method(type, "expire", 1);
        ports = Reflection.method(type, "ports", 0);
        runningTimers = Reflection.method(type, "runningTimers", 0);
        portName = Reflection.method(shared.apply("Port"), "name", 0);
        clauseNumber = Reflection.method(shared.apply("Clause"), "number", 0);
        outcomeKind = Reflection.method(shared.apply("Outcome"), "kind", 0);
        outcomeReason = Reflection.method(shared.apply("Outcome"), "reason", 0);
        timer = Reflection.canonicalConstructor(shared.apply("Timer"));
        timerName = Reflection.method(shared.apply("Timer"), "name", 0);
        timerKey = Reflection.method(shared.apply("Timer"), "key", 0);
        for (Node.Event input : node.inputs()) {
            inputs.put(
                    input.name(),
                    Reflection.method(
                            type,
                            names.inputMethod(input.name()),
                            input.parameters().size()));
        }
    }

    Object timer(Event.Expiry expiry) {
        return timer.get(expiry.timer(), expiry.key());
    }

    Event.Expiry expiry(Object timer) {
        return new Event.Expiry((String) timerName.get(timer), (Long) timerKey.get(timer));
    }
}
