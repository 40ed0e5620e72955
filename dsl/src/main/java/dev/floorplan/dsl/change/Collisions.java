package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.RepairHead;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * Sees to it that the edits of one change undo nothing in silence.
 *
 * @param predecessors the changes that this one says it comes after
 */
record Collisions(String change, Set<String> predecessors, Finder finder, List<Diagnostic> warnings) {
    private static final int MOST_LINES = 40;

    boolean isStranger(Touch touch) {
        return touch.kind() != Touch.Kind.WORDING && !predecessors.contains(touch.change());
    }

    /** Refuses an edit of text that a change which this one does not know of has written or cut. */
    void requireUntouched(EObject target, Span span, Location where, String subject) {
        finder.fileOf(target).touches(span).filter(this::isStranger).findFirst().ifPresent(earlier -> {
            throw both(earlier, where, earlier.subject().endsWith(subject) ? subject : earlier.subject());
        });
    }

    void requireKnownAuthor(EObject element, Location where) {
        finder.fileOf(element).author(element).filter(this::isStranger).ifPresent(earlier -> {
            throw both(earlier, where, earlier.subject());
        });
    }

    /** If a part is missing because a change took it away, the refusal says so. */
    Refusal explained(Refusal refusal, Stream<Touch> nearby) {
        Optional<Touch> remover =
                nearby.filter(touch -> touch.gone().contains(refusal.missing())).findFirst();
        if (remover.isEmpty()) {
            return refusal;
        }
        return isStranger(remover.get())
                ? both(
                        remover.get(),
                        refusal.diagnostic().location(),
                        remover.get().subject())
                : new Refusal(refusal.diagnostic().withNote(remover.get().location(), "this edit took it away"));
    }

    Refusal both(Touch earlier, Location where, String subject) {
        boolean isOwn = earlier.change().equals(change);
        String message = isOwn
                ? "this change edits " + subject + " twice"
                : "the changes \"" + earlier.change() + "\" and \"" + change + "\" both edit " + subject;
        return new Refusal(Diagnostic.error(where, message)
                .withNote(earlier.location(), "the earlier edit is here")
                .withHelp(
                        isOwn
                                ? null
                                : "if this one builds on the other, write \"change " + change + " after "
                                        + earlier.change() + "\""));
    }

    /** Holds an edit to what it says it replaces. Without such a record, warns of what it undoes. */
    void review(Leaf leaf, EObject target, String subject) {
        EObject was = leaf.was();
        if (was == null) {
            warnOfUndoing(leaf, target);
            warnOfDropping(leaf, target);
        } else if (!isSame(was, target)) {
            throw new Refusal(withBothTexts(
                            Diagnostic.error(leaf.location(), subject + " is no longer what this edit replaces"),
                            was,
                            target)
                    .withNote(finder.locate(target), "it is here")
                    .withHelp("\"floorplan rebase\" merges the edit with the new text"));
        }
    }

    /** The record of a step may leave out its label. */
    static boolean isSame(EObject was, EObject now) {
        return Words.of(was).equals(Words.of(now)) || Words.of(was).equals(Parts.wordsWithoutLabel(now));
    }

    static Diagnostic withBothTexts(Diagnostic error, EObject was, EObject now) {
        return withText(withText(error, "was", Excerpt.lines(was)), "now", Excerpt.lines(now));
    }

    static Diagnostic withText(Diagnostic error, String side, List<String> lines) {
        Diagnostic noted = error;
        for (String line : lines.subList(0, Math.min(lines.size(), MOST_LINES))) {
            noted = noted.withNote(null, side + " | " + line);
        }
        return lines.size() > MOST_LINES
                ? noted.withNote(null, side + " | and " + (lines.size() - MOST_LINES) + " more lines")
                : noted;
    }

    /** An edit of exactly the step or guard that another wrote plainly means to replace it. */
    private void warnOfUndoing(Leaf leaf, EObject target) {
        String now = Words.of(target);
        String next = leaf.parts().stream().map(Words::of).collect(Collectors.joining());
        boolean isWhole = target instanceof Declaration;
        Span span = Span.of(target);
        finder.fileOf(target)
                .touches(span)
                .filter(touch -> touch.kind() != Touch.Kind.WORDING)
                .filter(touch -> (isWhole && !leaf.parts().isEmpty())
                        || !finder.fileOf(target).wroteEnd(touch, target))
                .forEach(touch -> Stream.concat(
                                touch.added().stream()
                                        .filter(line -> now.contains(line) && !next.contains(line))
                                        .map(line -> "drops" + line.stripTrailing()),
                                touch.removed().stream()
                                        .filter(line -> !now.contains(line) && next.contains(line))
                                        .map(line -> "brings back" + line.stripTrailing()))
                        .findFirst()
                        .ifPresent(what -> warnings.add(Diagnostic.warning(
                                        leaf.location(),
                                        "this undoes what the change \"" + touch.change() + "\" did to "
                                                + touch.subject())
                                .withNote(touch.location(), "the earlier edit is here")
                                .withNote(null, "it " + what)
                                .withHelp(
                                        "edit only the steps that differ, or record what you replace with \"was\""))));
    }

    private void warnOfDropping(Leaf leaf, EObject target) {
        List<String> lost = new ArrayList<>(marks(target).distinct().toList());
        lost.removeAll(leaf.parts().stream().flatMap(Collisions::marks).toList());
        if (!lost.isEmpty()) {
            warnings.add(Diagnostic.warning(leaf.location(), "this drops " + String.join(" and ", lost))
                    .withNote(finder.locate(target), "it edits this")
                    .withHelp("edit only the steps that differ, or record what you replace with \"was\""));
        }
    }

    /** What an edit that was written for an earlier spec cannot know of. */
    private static Stream<String> marks(EObject root) {
        return Stream.concat(Stream.of(root), Parts.inside(root, part -> false).stream())
                .flatMap(part -> part instanceof RepairHead repair
                        ? Stream.of("the repair " + repair.getName())
                        : Parts.feature(part, "since") instanceof String version
                                ? Stream.of("\"" + Parts.feature(part, "name") + "\", which came with "
                                        + Words.joined(version))
                                : Stream.empty());
    }
}
