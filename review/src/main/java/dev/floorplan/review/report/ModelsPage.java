package dev.floorplan.review.report;

import dev.floorplan.support.files.GeneratedFile;
import java.util.Locale;

/** The pages for the models' results and for the findings. */
final class ModelsPage {
    private static final String NOT_RUN = "No model was run for this report.";

    private ModelsPage() {}

    static GeneratedFile models(Site site, Evidence evidence) {
        return site.page(Site.MODELS, "Models", main -> {
            if (evidence.models().isEmpty()) {
                main.add("p").text(NOT_RUN);
                return;
            }
            main.add("p")
                    .text("Profile " + evidence.profile()
                            + ". A property that holds was checked within its model's bounds, and no further.");
            Element summary = main.table("Model", "Bounds", "Distinct states", "Result");
            for (Evidence.Model model : evidence.models()) {
                Element row = summary.add("tr");
                row.add("td").link("#" + model.name(), model.name());
                row.add("td").text(model.bounds());
                row.add("td", "number")
                        .text(model.states() == 0 ? "" : String.format(Locale.ROOT, "%,d", model.states()));
                tag(row.add("td"), model.verdict());
                properties(main.add("section").set("id", model.name()), model);
            }
        });
    }

    static GeneratedFile findings(Site site, Evidence evidence) {
        return site.page(Site.FINDINGS, "Findings", main -> {
            if (evidence.findings().isEmpty()) {
                main.add("p").text(evidence.models().isEmpty() ? NOT_RUN : "This spec has no findings.");
                return;
            }
            main.add("p")
                    .text(
                            "A finding is a change that puts a defect back into the spec. It is confirmed when a model then breaks the property that it names.");
            Element contents = main.add("ul");
            for (Evidence.Finding finding : evidence.findings()) {
                contents.add("li").link("#" + finding.name(), finding.title());
                finding(site, main.add("section").set("id", finding.name()), finding);
            }
        });
    }

    private static void properties(Element section, Evidence.Model model) {
        section.add("h3").text(model.name());
        story(section, "What happened", model.verdict());
        Element table = section.table("Property", "Says", "Result");
        for (Evidence.Property property : model.properties()) {
            Element row = table.add("tr");
            row.add("td").text(property.name());
            row.add("td").text(property.sentence());
            tag(row.add("td"), property.verdict());
            story(section, "Counterexample to " + property.name(), property.verdict());
        }
    }

    private static void finding(Site site, Element section, Evidence.Finding finding) {
        section.add("h3").text(finding.title());
        section.add("p").text(finding.description());
        Element clauses = section.add("p").text("Edits:");
        for (String number : finding.clauses()) {
            clauses.text(" ");
            if (site.spec().clauses().stream()
                    .anyMatch(clause -> clause.number().equals(number))) {
                site.linkClause(clauses, number);
                ClausePages.source(clauses.text(" "), site.spec().clause(number));
            } else {
                clauses.text(number);
            }
        }
        for (Evidence.Breach breach : finding.breaches()) {
            Evidence.Property property = breach.property();
            Element line = section.add("p");
            tag(line, property.verdict());
            line.text(" ").add("b").text(property.name());
            line.text(" in " + breach.model() + (property.sentence().isEmpty() ? "" : ": " + property.sentence()));
            story(section, "Counterexample", property.verdict());
        }
    }

    private static void tag(Element parent, Evidence.Verdict verdict) {
        parent.add("span", "tag " + verdict.tone().name().toLowerCase(Locale.ROOT))
                .text(verdict.word());
    }

    private static void story(Element parent, String summary, Evidence.Verdict verdict) {
        if (!verdict.diagram().isEmpty()) {
            parent.add("p").link(verdict.diagram(), summary + " as a sequence diagram");
        }
        if (!verdict.story().isEmpty()) {
            Element details = parent.add("details");
            details.add("summary").text(summary + (verdict.diagram().isEmpty() ? "" : " as text"));
            details.add("pre").text(verdict.story());
        }
    }
}
