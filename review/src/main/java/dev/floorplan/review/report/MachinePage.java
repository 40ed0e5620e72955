package dev.floorplan.review.report;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.flow.Transition;
import dev.floorplan.ir.flow.Transitions;
import dev.floorplan.ir.print.EventPrinter;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.support.files.GeneratedFile;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A machine's state diagram, its state-by-event table, and its timers and variables. */
final class MachinePage {
    private final Site site;
    private final Node node;
    private final Machine machine;
    private final List<Transition> transitions;
    private final ExprPrinter exprs;

    MachinePage(Site site, Node node, Machine machine) {
        this.site = site;
        this.node = node;
        this.machine = machine;
        this.transitions = Transitions.of(node, machine);
        this.exprs = new ExprPrinter(site.spec(), machine.name());
    }

    GeneratedFile write() {
        return site.page(site.pageOf(machine.name()), "Machine " + machine.name(), main -> {
            main.add("p", "lead").text(machine.title());
            Element place = main.add("p").text("Part of ");
            place.link(site.pageOf(node.name()), node.name());
            place.text((machine.key() == null
                            ? ". "
                            : ", with one instance for each " + machine.key().name() + ". ")
                    + machine.origin().doc());
            main.add("h2").text("State diagram");
            main.add("p", "hint")
                    .text("Each arrow names the events that can take it, with their clauses; point at one to follow it."
                            + " Events that leave the state as it is are in the table below.");
            StateDiagram.draw(site, StateGraph.of(node, machine, transitions), main);
            eventTable(main);
            timers(main);
            NodePage.variables(main, machine.variables(), exprs);
        });
    }

    private void eventTable(Element main) {
        main.add("h2").set("id", "events").text("States by event");
        main.add("p", "hint").text("In an empty cell the event is ignored. Point at \"if\" to read the guard.");
        EventPrinter events = new EventPrinter(node);
        Map<String, List<Handler>> byEvent = node.handlers().stream()
                .filter(handler -> machine.name().equals(handler.machine()))
                .collect(Collectors.groupingBy(
                        handler -> events.event(handler.trigger()), TreeMap::new, Collectors.toList()));
        Element table = main.add("table", "events");
        Element head = table.add("thead").add("tr");
        head.add("th").text("Event");
        for (EnumType.Literal state : machine.states().literals()) {
            head.add("th").name(state.name()).add("div", "hint").text(state.title());
        }
        Element body = table.add("tbody");
        for (List<Handler> handlers : byEvent.values()) {
            Element row = body.add("tr");
            String sender = events.sender(handlers.get(0).trigger());
            row.add("th")
                    .name(events.name(handlers.get(0).trigger()))
                    .add("div", "hint")
                    .text(sender == null ? "" : "from " + sender);
            for (EnumType.Literal state : machine.states().literals()) {
                Element cell = row.add("td");
                handlers.stream()
                        .filter(handler -> handler.states().contains(state.name()))
                        .forEach(handler -> entry(cell.add("div", "entry"), handler, state.name()));
            }
        }
    }

    private void entry(Element entry, Handler handler, String state) {
        site.linkClause(entry, handler.origin().clause());
        if (handler.fallback()) {
            entry.text(" ").add("span", "hint").text("otherwise");
        } else if (!ExprPrinter.isTrue(handler.guard())) {
            entry.text(" ")
                    .add("span", "guard")
                    .set("title", exprs.print(handler.guard()))
                    .text("if");
        }
        List<Transition> ways = transitions.stream()
                .filter(way -> way.from().equals(state) && way.handler().equals(handler))
                .toList();
        for (Transition way : ways) {
            entry.add("div", way.stays() ? "hint" : "move")
                    .name(way.stays() ? "stays" : way.to() == null ? "ends" : "→\u00a0" + way.to());
        }
        if (ways.isEmpty()) {
            entry.add("div", "hint").text("refused");
        }
    }

    private void timers(Element main) {
        if (!machine.timers().isEmpty()) {
            main.add("h2").text("Timers");
            Element table = main.table("Timer", "Title", "Milliseconds", "Counter");
            for (Machine.Timer timer : machine.timers()) {
                Element row = table.add("tr");
                row.add("td").add("code").text(timer.name());
                row.add("td").text(timer.title());
                row.add("td").add("code").text(exprs.print(timer.millis()));
                row.add("td").add("code").text(timer.counter() == null ? "" : timer.counter());
            }
        }
    }
}
