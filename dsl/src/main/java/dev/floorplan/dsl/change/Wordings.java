package dev.floorplan.dsl.change;

import dev.floorplan.dsl.change.Splicer.Insert;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.RepairExpr;
import dev.floorplan.dsl.syntax.RepairStmt;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Carries out {@code remove repair}: puts the standard's wording in place of a repair, wherever that stands. */
record Wordings(String change, Leaf leaf, Address address, List<Diagnostic> warnings) {
    List<WovenFile> restore(List<WovenFile> files) {
        List<String> names = files.stream()
                .flatMap(file -> RepairSite.in(file.parsed().root()).stream())
                .map(RepairSite::name)
                .distinct()
                .toList();
        String name = address.getName();
        boolean isGone = files.stream()
                .flatMap(WovenFile::touches)
                .anyMatch(touch ->
                        touch.kind() == Touch.Kind.WORDING && touch.gone().contains("repair " + name));
        if (name != null && !names.contains(name) && !isGone) {
            String near = Spelling.suggest(name, names);
            throw new Refusal(
                    Diagnostic.error(leaf.location(), "there is no repair " + name)
                            .withHelp(
                                    near != null || names.isEmpty()
                                            ? near
                                            : "the spec has " + String.join(", ", names)),
                    "repair " + name);
        }
        return files.stream().map(this::restore).toList();
    }

    /** A wording may hold repairs of its own, which show only once it is in place. */
    private WovenFile restore(WovenFile file) {
        List<EObject> taken = new ArrayList<>();
        List<Splice> splices = new ArrayList<>();
        for (RepairSite site : RepairSite.in(file.parsed().root())) {
            if ((address.getName() == null || address.getName().equals(site.name()))
                    && !EcoreUtil.isAncestor(taken, site.whole())) {
                taken.add(site.whole());
                splices.add(splice(file, site));
                warnOfEdits(file, site);
            }
        }
        return splices.isEmpty() ? file : restore(file.with(splices));
    }

    private Splice splice(WovenFile file, RepairSite site) {
        EObject whole = site.whole();
        Set<String> gone = RepairSite.in(whole).stream()
                .map(inner -> "repair " + inner.name())
                .collect(Collectors.toSet());
        Splicer splicer = new Splicer(
                file,
                new Touch(
                        change,
                        Touch.Kind.WORDING,
                        leaf.location(),
                        "repair " + site.name(),
                        gone,
                        List.of(),
                        List.of()));
        Insert wording = splicer.copy(file, site.side(true));
        if (whole instanceof RepairExpr) {
            return splicer.replace(Span.of(whole), Splicer.joined(splicer.glue("("), wording, splicer.glue(")")));
        } else if (whole instanceof RepairStmt steps) {
            return steps.getWorded() == null
                    ? splicer.remove(whole.eContainer())
                    : splicer.replace(
                            Span.of(whole), splicer.copy(file, Span.of(steps.getWorded()), steps.getWorded()));
        }
        boolean isAllOfClause = whole.eContainer() instanceof ClauseDecl clause
                && Span.of(clause).end() == Span.of(whole).end();
        if (isAllOfClause && site.side(true).size() != 1) {
            return splicer.replace(
                    Span.of(whole),
                    Splicer.joined(splicer.glue("{\n  "), Splicer.indented(wording), splicer.glue("\n}")));
        }
        return site.side(true).isEmpty() ? splicer.remove(whole) : splicer.replace(Span.of(whole), wording);
    }

    private void warnOfEdits(WovenFile file, RepairSite site) {
        file.touches(Span.of(site.whole()))
                .filter(touch -> touch.kind() != Touch.Kind.WORDING
                        && !file.author(site.whole()).equals(Optional.of(touch)))
                .forEach(touch -> warnings.add(Diagnostic.warning(
                        touch.location(),
                        "this edit is inside the repair " + site.name() + ", and is left out with it")));
    }
}
