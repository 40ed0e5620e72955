package dev.floorplan.dsl.change;

import dev.floorplan.dsl.change.Finder.Region;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.WithinEdit;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What an edit can address and use at some depth of {@code in} edits, for an editor to propose. */
public final class Addresses {
    /** {@code name} is what follows the word for its kind, such as "2.a" after "step". */
    public record Choice(String name, String text) {}

    private final Finder finder;
    private final Region region;

    private Addresses(Finder finder, Region region) {
        this.finder = finder;
        this.region = region;
    }

    public static Addresses of(SpecSources sources) {
        Finder finder = Weaver.of(sources).finder();
        return new Addresses(finder, finder.whole());
    }

    /** Inside a header such as "in clause 2.1". Empty if it is no header, or names nothing. */
    public Optional<Addresses> within(String header) {
        ParsedFile probe = SpecParser.parse(SourceFile.of("probe", "change Probe { " + header + " { } }"));
        List<ChangeDecl> changes = probe.root().getChanges();
        if (!probe.errors().isEmpty()
                || changes.get(0).getEdits().size() != 1
                || !(changes.get(0).getEdits().get(0) instanceof WithinEdit edit)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Addresses(
                    finder, finder.region(region, new Leaf(new WovenFile(probe), edit, edit.getPlaces()))));
        } catch (Refusal unknown) {
            return Optional.empty();
        }
    }

    /** {@code kind} is the word that starts an address, such as "clause", "step" or "on". */
    public List<Choice> choices(String kind) {
        if (kind.equals("repair")) {
            return region.roots().stream()
                    .flatMap(root -> RepairSite.in(root).stream())
                    .map(site -> new Choice(site.name(), Excerpt.opening(site.head())))
                    .toList();
        }
        Stream<? extends EObject> parts =
                kind.equals("step") ? finder.steps(region).stream() : finder.declarations(region, Declaration.class);
        return parts.filter(part -> Parts.heading(part).startsWith(kind + " "))
                // One event is enough to address a handler of several.
                .map(part -> new Choice(
                        Parts.heading(part).substring(kind.length() + 1).replaceAll(" \\| \\w+", ""),
                        Excerpt.opening(part)))
                .toList();
    }

    /** The node or machine whose names the edits here can use, if they are inside one. */
    public Optional<String> owner() {
        if (region.equals(finder.whole())) {
            return Optional.empty();
        }
        EObject root = region.root();
        return root instanceof NodeDecl || root instanceof MachineDecl
                ? Optional.of(((NamedDecl) root).getName())
                : Optional.ofNullable(Owners.of(root));
    }

    /** The places of all names in the clause, handler or procedure that the edits are in. */
    public Set<Location> names() {
        boolean holdsSteps = !region.equals(finder.whole())
                && EcoreUtil2.getContainerOfType(region.root(), ClauseDecl.class) != null
                && !(region.root() instanceof NodeDecl || region.root() instanceof MachineDecl);
        return (holdsSteps ? Parts.inside(region.root(), ClauseDecl.class::isInstance) : List.<EObject>of())
                .stream()
                        .filter(part -> Parts.feature(part, "name") != null)
                        .map(finder::locate)
                        .collect(Collectors.toSet());
    }
}
