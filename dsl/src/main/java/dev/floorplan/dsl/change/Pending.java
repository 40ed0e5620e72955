package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.ClauseDecl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The splices of one change. All its edits address the spec as it was before the change, so they are made together. */
final class Pending {
    private final Finder finder;
    private final Collisions collisions;
    private final Targets targets;
    private final Map<WovenFile, List<Splice>> splices = new HashMap<>();
    private final Set<EObject> braced = new HashSet<>();
    private final Map<EObject, Boolean> takenAway = new HashMap<>();

    Pending(Finder finder, Collisions collisions, Targets targets) {
        this.finder = finder;
        this.collisions = collisions;
        this.targets = targets;
    }

    void add(WovenFile file, Splice splice) {
        List<Splice> others = splices.computeIfAbsent(file, unused -> new ArrayList<>());
        for (Splice other : others) {
            if (other.span().overlaps(splice.span())) {
                boolean isInner = other.span().start() <= splice.span().start()
                        && splice.span().end() <= other.span().end();
                throw collisions.both(
                        other.touch(),
                        splice.touch().location(),
                        (isInner ? other : splice).touch().subject());
            }
        }
        others.add(splice);
    }

    /** Whether it was written without. */
    boolean ensureBraces(ClauseDecl clause, Splicer splicer) {
        boolean lacksThem = clause.getDeclarations().size() == 1
                && Span.of(clause.getDeclarations().get(0)).end()
                        == Span.of(clause).end();
        if (lacksThem && braced.add(clause)) {
            splicer.braces(clause).forEach(splice -> add(finder.fileOf(clause), splice));
        }
        return lacksThem;
    }

    /** {@code isReplaced}: whether something comes in its place. */
    void takeAway(EObject element, boolean isReplaced) {
        takenAway.put(element, isReplaced);
    }

    boolean isRemoved(EObject element) {
        return !takenAway.getOrDefault(element, true);
    }

    boolean isTakenAway(EObject element) {
        return takenAway.containsKey(element);
    }

    /** Notes what an address means. */
    void found(Leaf leaf, Address address, EObject part) {
        targets.add(finder, leaf, address, part);
    }

    /** Notes what an edit acts on. */
    void found(Leaf leaf, EObject part) {
        targets.add(finder, leaf, part);
    }

    List<WovenFile> files() {
        return finder.files().stream()
                .map(file -> splices.containsKey(file) ? file.with(splices.get(file)) : file)
                .toList();
    }
}
