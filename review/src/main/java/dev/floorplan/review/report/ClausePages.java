package dev.floorplan.review.report;

import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Repair;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.Declarations;
import dev.floorplan.ir.print.Line;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The index of clauses, and the page with what each one declares. */
final class ClausePages {
    private static final Set<String> FIRING = Set.of("on", "procedure");
    private static final Set<String> LAID_OUT = Set.of("packet", "framing", "message", "field", "group");

    private final Site site;
    private final Evidence evidence;
    private final List<Clause> clauses;
    private final Map<@Nullable String, List<Declaration>> declarations = new HashMap<>();

    ClausePages(Site site, Evidence evidence) {
        this.site = site;
        this.evidence = evidence;
        this.clauses = site.spec().clauses().stream()
                .sorted(Comparator.comparing(Clause::number, Clause.NUMBER_ORDER))
                .toList();
        Declarations.of(site.spec())
                .forEach(one -> declarations
                        .computeIfAbsent(one.clause(), unused -> new ArrayList<>())
                        .add(one));
    }

    static void source(Element parent, Clause clause) {
        String word = clause.sourcing().name().toLowerCase(Locale.ROOT);
        parent.add("span", "tag " + word).text(word);
    }

    /** Whether it has a handler or a procedure, and so can fire. */
    boolean hasSteps(Clause clause) {
        return declared(clause.number()).stream().anyMatch(one -> FIRING.contains(one.keyword()));
    }

    boolean isRepaired(Clause clause) {
        return !namedRepairs(clause).isEmpty() || !remarkedRepairs(clause).isEmpty();
    }

    private List<Repair> namedRepairs(Clause clause) {
        return site.spec().repairs().stream()
                .filter(repair -> repair.sites().stream()
                        .anyMatch(place -> clause.number().equals(place.clause())))
                .toList();
    }

    private void linkRepairs(Element parent, Clause clause) {
        for (Repair repair : namedRepairs(clause)) {
            Element entry = parent.add("div", "entry");
            entry.link(Site.REPAIRS + "#" + repair.name(), repair.name());
            entry.text(": " + repair.reason());
        }
    }

    /** Those without a name: of the clause itself, then of its steps. */
    private List<String> remarkedRepairs(Clause clause) {
        Stream<String> ofSteps = declared(clause.number()).stream()
                .flatMap(one -> one.lines().stream())
                .flatMap(line -> repairs(line.remarks())
                        .filter(text -> namedRepairs(clause).stream().noneMatch(repair -> isRemarkOf(repair, text)))
                        .map(text -> line.step() == null ? text : "Step " + line.step() + ": " + text));
        return Stream.concat(repairs(clause.remarks()), ofSteps).distinct().toList();
    }

    private static boolean isRemarkOf(Repair repair, String remark) {
        return remark.equals(repair.name()) || remark.startsWith(repair.name() + ": ");
    }

    GeneratedFile index() {
        return site.page(Site.CLAUSES, "Clause index", main -> {
            Element table = main.table("Clause", "Title", "Source", "Repairs", "Fired by");
            for (Clause clause : clauses) {
                Element row = table.add("tr").set("id", clause.number());
                site.linkClause(row.add("td"), clause.number());
                Element title = row.add("td").text(clause.title());
                if (clause.change() != null) {
                    title.add("div", "hint").text("from the change " + clause.change());
                }
                Element source = row.add("td");
                source(source, clause);
                source.add("div", "hint").text(clause.sourceNote());
                Element repairs = row.add("td");
                linkRepairs(repairs, clause);
                remarkedRepairs(clause)
                        .forEach(text -> repairs.add("div", "entry").text(text));
                coverage(row.add("td", "coverage"), clause);
            }
        });
    }

    GeneratedFile text() {
        return site.page(Site.TEXT, "Clause text", main -> {
            main.add("p", "hint")
                    .text(
                            "As Floorplan understands it: aliases are resolved, and a handler for several messages stands once for each.");
            for (Clause clause : clauses) {
                Element section = main.add("section").set("id", clause.number());
                section.add("h3").text(clause.number() + " " + clause.title());
                Element about = section.add("p");
                source(about, clause);
                about.text(" " + clause.sourceNote() + " ")
                        .add("span", "hint")
                        .text(clause.location().fileName() + ":"
                                + clause.location().line());
                repairs(clause.remarks()).forEach(text -> {
                    Element repair = section.add("p");
                    repair.add("span", "tag repair").text("repair");
                    repair.text(" " + text);
                });
                linkRepairs(section, clause);
                listing(section, declared(clause.number()));
            }
            main.add("h2").text("Outside any clause");
            listing(main, declared(null));
        });
    }

    private void coverage(Element cell, Clause clause) {
        List<String> models = evidence.firedBy().getOrDefault(clause.number(), List.of());
        if (!hasSteps(clause)) {
            cell.add("span", "hint").text("has no steps");
        } else if (models.isEmpty() && !evidence.complete()) {
            cell.add("span", "hint").text("not checked");
        } else if (models.isEmpty()) {
            cell.add("span", "tag bad").text("no model");
        } else {
            Element details = cell.add("details");
            details.add("summary")
                    .add("span", "tag good")
                    .text(models.size() + (models.size() == 1 ? " model" : " models"));
            models.forEach(model -> details.add("div").link(Site.MODELS + "#" + model, model));
            List<String> untaken = evidence.untaken().getOrDefault(clause.number(), List.of());
            if (!untaken.isEmpty() && evidence.complete()) {
                cell.add("div", "hint").text("not taken: " + String.join("; ", untaken));
            }
        }
    }

    private void listing(Element section, List<Declaration> all) {
        if (all.isEmpty()) {
            return;
        }
        Element code = section.add("pre", "steps");
        String owner = null;
        for (Declaration declaration : all) {
            if (declaration.owner() != null && !declaration.owner().equals(owner)) {
                code.add("span", "hint").text("// in ").link(site.pageOf(declaration.owner()), declaration.owner());
            }
            owner = declaration.owner();
            if (LAID_OUT.contains(declaration.keyword())) {
                String layout = declaration.name().isEmpty() ? declaration.keyword() : declaration.name();
                code.add("span", "hint").text("// ").link(Site.layoutOf(layout), "bit diagram");
            }
            declaration.lines().forEach(line -> line(code, line));
        }
    }

    private static void line(Element code, Line line) {
        Element span = code.add("span")
                .set("style", "margin-left:" + 2 * line.depth() + "ch")
                .text(line.text().stripLeading());
        for (Remark remark : line.remarks()) {
            span.add("span", "remark")
                    .text("  // " + remark.kind().name().toLowerCase(Locale.ROOT) + ": " + remark.text());
        }
    }

    private List<Declaration> declared(@Nullable String clause) {
        return declarations.getOrDefault(clause, List.of());
    }

    private static Stream<String> repairs(List<Remark> remarks) {
        return remarks.stream()
                .filter(remark -> remark.kind() == Remark.Kind.REPAIR)
                .map(Remark::text);
    }
}
