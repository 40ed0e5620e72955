package dev.floorplan.review.report;

import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.util.List;

/** The first page: the machines, how well the clauses are sourced, and what the models found. */
record OverviewPage(Site site, ClausePages clauses, Evidence evidence) {
    GeneratedFile write() {
        Spec spec = site.spec();
        return site.page(Site.OVERVIEW, spec.title().isEmpty() ? spec.name() : spec.title(), main -> {
            if (!spec.changes().isEmpty()) {
                main.add("p", "lead").text("With these changes applied: " + String.join(", ", spec.changes()) + ".");
            }
            if (spec.wire() != null) {
                main.add("p").link(Site.LAYOUTS, "Bit diagrams");
            }
            machines(main);
            sources(main);
            models(main);
        });
    }

    private void machines(Element main) {
        if (site.spec().nodes().isEmpty()) {
            return;
        }
        main.add("h2").text("Nodes and machines");
        Element table = main.table("Node", "Machine", "Title", "States");
        for (Node node : site.spec().nodes()) {
            Element first = table.add("tr");
            first.add("td").set("colspan", 2).link(site.pageOf(node.name()), node.name());
            first.add("td").set("colspan", 2).text(node.title());
            for (Machine machine : node.machines()) {
                Element row = table.add("tr");
                row.add("td");
                row.add("td").link(site.pageOf(machine.name()), machine.name());
                row.add("td").text(machine.title());
                row.add("td", "number")
                        .text(Integer.toString(machine.states().literals().size()));
            }
        }
    }

    private void sources(Element main) {
        main.add("h2").link(Site.CLAUSES, "Clauses");
        Element table = main.table("Source", "Rests on", "Clauses", "With repairs", "With steps", "Fired by a model");
        for (Clause.Sourcing sourcing : Clause.Sourcing.values()) {
            List<Clause> some = site.spec().clauses().stream()
                    .filter(clause -> clause.sourcing() == sourcing)
                    .toList();
            if (!some.isEmpty()) {
                Element row = table.add("tr");
                ClausePages.source(row.add("td"), some.get(0));
                row.add("td").text(meaning(sourcing));
                row.add("td", "number").text(Integer.toString(some.size()));
                row.add("td", "number")
                        .text(Long.toString(
                                some.stream().filter(clauses::isRepaired).count()));
                row.add("td", "number")
                        .text(Long.toString(
                                some.stream().filter(clauses::hasSteps).count()));
                long fired = some.stream()
                        .filter(clause -> evidence.firedBy().containsKey(clause.number()))
                        .count();
                row.add("td", "number")
                        .text(
                                evidence.complete()
                                        ? Long.toString(fired)
                                        : fired == 0 ? "not checked" : "at least " + fired);
            }
        }
    }

    private static String meaning(Clause.Sourcing sourcing) {
        return switch (sourcing) {
            case STANDARD -> "the standard's wording";
            case SECONDARY -> "a secondary source";
            case INFERRED -> "inference";
            case UNSTATED -> "the spec does not say";
        };
    }

    private void models(Element main) {
        if (!evidence.models().isEmpty()) {
            main.add("h2").link(Site.MODELS, "Models");
            long passed = evidence.models().stream()
                    .filter(model -> model.verdict().tone() == Evidence.Tone.GOOD)
                    .count();
            long open = evidence.models().stream()
                    .filter(model -> model.verdict().tone() == Evidence.Tone.OPEN)
                    .count();
            main.add("p")
                    .text("Passed within their bounds: " + passed + ". Failed: "
                            + (evidence.models().size() - passed - open) + ". Not run: " + open + ".");
        }
        if (!evidence.findings().isEmpty()) {
            main.add("h2").link(Site.FINDINGS, "Findings");
            Element list = main.add("ul");
            evidence.findings()
                    .forEach(finding -> list.add("li").link(Site.FINDINGS + "#" + finding.name(), finding.title()));
        }
    }
}
