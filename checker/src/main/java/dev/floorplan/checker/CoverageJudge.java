package dev.floorplan.checker;

import dev.floorplan.checker.Outline.Kind;
import dev.floorplan.checker.Outline.Part;
import dev.floorplan.checker.explain.SpecIndex;
import dev.floorplan.checker.model.Model;
import dev.floorplan.ir.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says which of the things that a project wrote no model has exercised, and of which that cannot be told. */
record CoverageJudge(CheckOptions options, Additions additions, Outline outline, Coverage coverage, Messages messages) {
    /**
     * For a check whose models all held.
     *
     * @param hasEveryModel whether none of the profile was left out
     * @param base the spec without the changes, if there are any and it compiles
     */
    void judgeFiring(boolean hasEveryModel, @Nullable Outline base) {
        boolean isWhole = hasEveryModel && options.profile.equals(Model.CI);
        boolean coversAll = options.requireFired
                && (options.library == null || additions.files().isEmpty());
        List<String> gaps = gaps(coversAll ? place -> true : this::isChanged);
        if (!coversAll) {
            gaps.addAll(editGaps(base));
        }
        String what = coversAll ? "these parts of the spec" : "these parts of the changes";
        String heading = isWhole
                ? "no model fired " + what
                : "it is not known whether any model fires " + what + ", because only "
                        + (hasEveryModel ? "the profile " + options.profile : "some of the models") + " ran";
        if (!gaps.isEmpty() && options.requireFired) {
            messages.problems().add(Messages.listing("--require-fired: " + heading, gaps));
        } else if (!gaps.isEmpty()) {
            messages.warnings().add(Messages.listing(heading, gaps));
        }
        for (Part node : isWhole ? outline.nodes() : List.<Part>of()) {
            if (!node.branches().isEmpty() && !isExercised(node)) {
                messages.warnings()
                        .add(node.location() + ": warning: no model runs the node " + node.name()
                                + "\n  help: write one, or try its default model with: floorplan check defaults");
            }
        }
    }

    /** Tells the changes that no firing can vouch for. {@code base} is the spec without them. */
    void judgeChanges(Outline base) {
        List<String> passive = outline.all(Kind.CLAUSE).stream()
                .filter(clause -> isChanged(clause.location()) && !isMeasured(clause.name()))
                .map(Part::name)
                .toList();
        note("these changed clauses have no behaviour to fire, so coverage says nothing of them", passive);
        note("the models leave time out, so they do not check the length of these changed timers", changed(Kind.TIMER));
        note(
                "these clauses are removed, and coverage cannot tell whether a model meets the cases that they handled",
                removed(base, Kind.CLAUSE));
        List<String> handlers = handlers(base);
        handlers(outline).forEach(handlers::remove);
        note(
                "these handlers are removed, and coverage cannot tell whether a model meets the cases that they handled",
                handlers);
        List<String> restated = new ArrayList<>(changed(Kind.INVARIANT));
        restated.retainAll(names(base.all(Kind.INVARIANT)));
        note("these invariants are checked as the changes state them, and not as the spec did", restated);
        List<String> lost = removed(base, Kind.INVARIANT);
        if (!lost.isEmpty()) {
            messages.warnings()
                    .add("the changes remove these invariants, so they are no longer checked: "
                            + String.join(", ", lost));
        }
    }

    private List<String> gaps(Predicate<Location> wanted) {
        List<String> gaps = new ArrayList<>(coverage.gaps(wanted));
        outline.parts().stream()
                .filter(part -> part.kind() != Kind.NODE
                        && part.kind() != Kind.PASSAGE
                        && !part.branches().isEmpty())
                .filter(part -> wanted.test(part.location()) && !isExercised(part))
                .forEach(part ->
                        gaps.add(part.location() + ": " + part.kind().name().toLowerCase(Locale.ROOT) + " "
                                + part.name() + ", which only unfired branches use"));
        return gaps;
    }

    /** The edits inside the spec's own branches. Those that a listed branch or clause accounts for are left out. */
    private List<String> editGaps(@Nullable Outline base) {
        Set<String> known = base == null ? null : Set.copyOf(names(base.all(Kind.PASSAGE)));
        Map<Set<String>, String> gaps = new LinkedHashMap<>();
        for (Part passage : outline.all(Kind.PASSAGE)) {
            boolean isEdited = isChanged(passage.location()) || (known != null && !known.contains(passage.name()));
            if (isEdited
                    && !isExercised(passage)
                    && !passage.branches().stream().allMatch(this::isChangedBranch)) {
                gaps.putIfAbsent(
                        passage.branches(),
                        passage.location() + ": an edited step or guard"
                                + (passage.clause().isEmpty() ? "" : " in " + passage.clause()));
            }
        }
        return List.copyOf(gaps.values());
    }

    private boolean isChangedBranch(String id) {
        SpecIndex.Branch branch = coverage.index().branches().get(id);
        return branch != null && isChanged(branch.location());
    }

    /** Those of the clauses that are still there. */
    private List<String> handlers(Outline of) {
        Set<String> clauses = Set.copyOf(names(outline.all(Kind.CLAUSE)));
        return of.all(Kind.HANDLER).stream()
                .filter(handler -> clauses.contains(handler.clause()))
                .map(handler -> handler.name() + " in " + handler.clause())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean isChanged(Location place) {
        return additions.files().contains(place.file());
    }

    private boolean isExercised(Part part) {
        return !Collections.disjoint(part.branches(), coverage.firedBranches());
    }

    private boolean isMeasured(String clause) {
        return coverage.index().clauses().containsKey(clause)
                || outline.parts().stream()
                        .anyMatch(part -> part.clause().equals(clause) && part.kind() != Kind.CLAUSE);
    }

    private List<String> changed(Kind kind) {
        return names(outline.all(kind).stream()
                .filter(part -> isChanged(part.location()))
                .toList());
    }

    /** By count, since two nodes may each have an invariant of one name. */
    private List<String> removed(Outline base, Kind kind) {
        List<String> gone = new ArrayList<>(names(base.all(kind)));
        names(outline.all(kind)).forEach(gone::remove);
        return gone;
    }

    private static List<String> names(List<Part> parts) {
        return parts.stream().map(Part::name).toList();
    }

    private void note(String text, List<String> names) {
        if (!names.isEmpty()) {
            messages.notes().add(names.stream().collect(Collectors.joining(", ", text + ": ", "")));
        }
    }
}
