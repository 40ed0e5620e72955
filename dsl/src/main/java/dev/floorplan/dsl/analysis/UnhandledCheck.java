package dev.floorplan.dsl.analysis;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.flow.Consequences;
import dev.floorplan.ir.print.EventPrinter;
import dev.floorplan.support.source.Diagnostic;
import java.util.HashSet;
import java.util.Set;

/** Finds timers that are started, and signals that are sent, although no handler would take them. */
final class UnhandledCheck {
    private UnhandledCheck() {}

    static void run(Node node, Warnings warnings) {
        Set<String> handledTimers = new HashSet<>();
        for (Handler handler : node.handlers()) {
            if (handler.trigger() instanceof Trigger.Expiry expiry) {
                handledTimers.add(expiry.timer());
            }
        }
        for (Body body : Body.all(node)) {
            for (Step step : Walk.steps(body.block()).toList()) {
                String clause = Warnings.clause(body.origin());
                Consequences consequences = Consequences.of(step.action());
                for (String timer : consequences.timers()) {
                    if (handledTimers.add(timer)) {
                        String message = clause + " starts timer \"" + timer + "\", but no clause handles its expiry";
                        warnings.add(
                                "timer",
                                Diagnostic.warning(step.location(), message)
                                        .withHelp("add a handler \"on " + timer
                                                + "\", with a \"skip\" step if nothing is to be done"));
                    }
                }
                for (Action.Signal signal : consequences.signals()) {
                    if (!isHandled(node, signal)) {
                        String event = new EventPrinter(node).event(new Trigger.Signal(signal.signal()));
                        String message = clause + " sends to \"" + signal.machine() + "\", which has no handler for \""
                                + event + '"';
                        warnings.add("signal", Diagnostic.warning(step.location(), message));
                    }
                }
            }
        }
    }

    private static boolean isHandled(Node node, Action.Signal signal) {
        Trigger trigger = new Trigger.Signal(signal.signal());
        return node.handlers().stream()
                .anyMatch(handler ->
                        handler.trigger().equals(trigger) && signal.machine().equals(handler.machine()));
    }
}
