package dev.floorplan.review.report;

import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.print.EventPrinter;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.support.files.GeneratedFile;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What a node offers its host, and the events that it takes outside any machine. */
final class NodePage {
    private NodePage() {}

    static GeneratedFile write(Site site, Node node) {
        ExprPrinter exprs = new ExprPrinter(site.spec(), null);
        return site.page(site.pageOf(node.name()), "Node " + node.name(), main -> {
            main.add("p", "lead").text(node.title());
            main.add("p").text(node.origin().doc());
            Element machines = main.add("ul");
            node.machines().forEach(machine -> {
                Element item = machines.add("li");
                item.link(site.pageOf(machine.name()), machine.name());
                item.text(" " + machine.title());
            });
            section(
                    main,
                    "Options",
                    node.options(),
                    option -> option.name() + ": " + option.type().describe()
                            + (option.defaultValue() == null ? "" : " = " + exprs.print(option.defaultValue())),
                    option -> option.origin().doc());
            section(
                    main,
                    "Ports",
                    node.ports(),
                    port -> port.name()
                            + (port.peer() == null ? "" : "[" + port.peer().name() + "]"),
                    port -> port.origin().doc());
            section(
                    main,
                    "Inputs",
                    node.inputs(),
                    NodePage::signature,
                    input -> input.origin().doc());
            section(
                    main,
                    "Outputs",
                    node.outputs(),
                    NodePage::signature,
                    output -> output.origin().doc());
            variables(main, node.variables(), exprs);
            section(main, "Invariants", node.invariants(), Node.Invariant::name, Node.Invariant::sentence);
            handlers(main, site, node, exprs);
        });
    }

    static void variables(Element main, List<Variable> variables, ExprPrinter exprs) {
        section(
                main,
                "Variables",
                variables,
                variable ->
                        variable.name() + ": " + variable.type().describe() + " = " + exprs.print(variable.initial()),
                variable -> variable.origin().doc());
    }

    private static <T> void section(
            Element main, String heading, List<T> all, Function<T, String> code, Function<T, String> meaning) {
        if (!all.isEmpty()) {
            main.add("h2").text(heading);
            Element table = main.table("Declaration", "Meaning");
            for (T one : all) {
                Element row = table.add("tr");
                row.add("td").add("code").text(code.apply(one));
                row.add("td").text(meaning.apply(one));
            }
        }
    }

    private static String signature(Node.Event event) {
        return event.parameters().isEmpty()
                ? event.name()
                : event.parameters().stream()
                        .map(parameter ->
                                parameter.name() + ": " + parameter.type().describe())
                        .collect(Collectors.joining(", ", event.name() + "(", ")"));
    }

    private static void handlers(Element main, Site site, Node node, ExprPrinter exprs) {
        List<Handler> own = node.handlers().stream()
                .filter(handler -> handler.machine() == null)
                .toList();
        if (!own.isEmpty()) {
            main.add("h2").text("Events that the node takes itself");
            Element table = main.table("Event", "When", "Clause");
            for (Handler handler : own) {
                Element row = table.add("tr");
                row.add("td").text(new EventPrinter(node).event(handler.trigger()));
                row.add("td")
                        .add("code")
                        .text(
                                handler.fallback()
                                        ? "otherwise"
                                        : ExprPrinter.isTrue(handler.guard()) ? "" : exprs.print(handler.guard()));
                site.linkClause(row.add("td"), handler.origin().clause());
            }
        }
    }
}
