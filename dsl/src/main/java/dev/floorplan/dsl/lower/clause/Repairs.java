package dev.floorplan.dsl.lower.clause;

import dev.floorplan.dsl.change.RepairSite;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.base.Symbols;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.SavedProperty;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Repair;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Gathers the places of each named repair. */
public final class Repairs {
    private final Reporter reporter;
    private final Symbols symbols;
    private final Map<String, List<RepairSite>> byName;
    private final boolean isChanged;

    /** {@code isChanged}: whether changes have been applied, which may have taken away a repair or some of its places. */
    public Repairs(Reporter reporter, Symbols symbols, List<ParsedFile> files, boolean isChanged) {
        this.reporter = reporter;
        this.symbols = symbols;
        this.isChanged = isChanged;
        this.byName = files.stream()
                .flatMap(file -> RepairSite.in(file.root()).stream())
                .sorted(Comparator.comparing(Repairs::clause, Comparator.nullsFirst(Clause.NUMBER_ORDER)))
                .collect(Collectors.groupingBy(RepairSite::name, TreeMap::new, Collectors.toList()));
    }

    public List<Repair> lower() {
        return byName.values().stream().map(this::lower).toList();
    }

    private Repair lower(List<RepairSite> sites) {
        RepairSite first = sites.get(0);
        String reason = sites.stream()
                .map(site -> Literals.joined(site.head().getText()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
        // Otherwise a slip in a name would split a repair in two.
        if (reason.isEmpty() && (!isChanged || Spelling.suggest(first.name(), byName.keySet()) != null)) {
            String near = Spelling.suggest(first.name(), byName.keySet());
            reporter.report(Diagnostic.error(
                            reporter.nameOf(first.head()),
                            "the repair " + Reporter.quote(first.name()) + " gives no reason")
                    .withHelp(near != null ? near : "say in quotes, after its name, what is wrong with the wording"));
        }
        Location declaration = reporter.nameOf(first.head());
        symbols.declare(first.name(), Symbol.Kind.REPAIR, null, "", new Origin(clause(first), declaration, reason));
        sites.stream().skip(1).forEach(site -> symbols.use(declaration, reporter.nameOf(site.head())));
        return new Repair(
                first.name(),
                reason,
                sites.stream()
                        .flatMap(site -> site.head().getSaved().stream())
                        .map(this::saved)
                        .toList(),
                sites.stream()
                        .map(site -> new Repair.Site(
                                clause(site),
                                site.label(),
                                site.repairedText(),
                                site.wordedText(),
                                reporter.nameOf(site.head())))
                        .toList());
    }

    private Repair.Saved saved(SavedProperty syntax) {
        Set<String> names = byName.keySet();
        for (int i = 0; i < syntax.getWithout().size(); i++) {
            String other = syntax.getWithout().get(i);
            List<RepairSite> sites = byName.get(other);
            if (sites != null) {
                symbols.use(reporter.nameOf(sites.get(0).head()), reporter.at(syntax, "without", i));
            } else if (!isChanged) {
                reporter.report(Diagnostic.error(
                                reporter.at(syntax, "without", i), "there is no repair " + Reporter.quote(other))
                        .withHelp(Spelling.suggest(other, names)));
            }
        }
        String model = syntax.getModel();
        return new Repair.Saved(
                syntax.getProperty(),
                model == null ? null : model.startsWith("\"") ? Literals.text(model) : model.replaceAll("\\s", ""),
                syntax.getWithout().stream().filter(names::contains).toList(),
                reporter.at(syntax, "property"));
    }

    private static @Nullable String clause(RepairSite site) {
        ClauseDecl clause = EcoreUtil2.getContainerOfType(site.whole(), ClauseDecl.class);
        return clause == null ? null : Clauses.number(clause.getNumber());
    }
}
