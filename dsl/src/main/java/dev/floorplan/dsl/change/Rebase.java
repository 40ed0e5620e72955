package dev.floorplan.dsl.change;

import dev.floorplan.dsl.change.Finder.Region;
import dev.floorplan.dsl.change.Splice.Rank;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.AddEdit;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Carries a change file over to a newer spec. An edit's base is what it records with {@code was}, or the older spec. */
public final class Rebase {
    /**
     * What came of it.
     *
     * @param text of the change file; means nothing if there is a conflict
     * @param notes a line for each edit that was altered
     */
    public record Result(String text, List<Diagnostic> conflicts, List<String> notes) {}

    private final Finder newer;
    private final @Nullable Finder older;
    private final boolean records;
    private final WovenFile file;
    private final List<Splice> splices = new ArrayList<>();
    private final Set<Address> renumbered = new HashSet<>();
    private final List<String> notes;

    private Rebase(Finder newer, @Nullable Finder older, boolean records, WovenFile file, List<String> notes) {
        this.newer = newer;
        this.older = older;
        this.records = records;
        this.file = file;
        this.notes = notes;
    }

    /**
     * Rewrites the edits of a change for the spec {@code onto}. Nothing is written.
     *
     * @param from the spec that the change was written for
     * @param records whether every edit is to record what it replaces; one with no base is then taken to be for {@code onto}
     */
    public static Result of(SourceFile change, SpecSources onto, @Nullable SpecSources from, boolean records) {
        WovenFile original = new WovenFile(SpecParser.parse(change));
        Weaver newer = Weaver.of(onto);
        Weaver older = from == null ? null : Weaver.of(from);
        List<Diagnostic> conflicts = new ArrayList<>(original.parsed().errors());
        Stream.of(newer, older).filter(Objects::nonNull).forEach(weaver -> conflicts.addAll(errors(weaver)));
        List<String> notes = new ArrayList<>();
        WovenFile file = original;
        for (int i = 0; i < changes(original).size() && conflicts.isEmpty(); i++) {
            Rebase one = new Rebase(newer.finder(), older == null ? null : older.finder(), records, file, notes);
            for (Leaf leaf : Leaf.of(file, changes(file).get(i))) {
                try {
                    one.carry(leaf);
                } catch (Refusal refusal) {
                    conflicts.add(refusal.diagnostic());
                }
            }
            file = conflicts.isEmpty() && !one.splices.isEmpty() ? file.with(one.splices) : file;
            conflicts.addAll(file.parsed().errors());
            if (conflicts.isEmpty()) {
                newer.apply(file, changes(file).get(i));
                conflicts.addAll(errors(newer));
            }
            if (older != null) {
                older.apply(original, changes(original).get(i));
            }
        }
        return new Result(file.text(), conflicts.stream().distinct().toList(), notes);
    }

    private static List<ChangeDecl> changes(WovenFile file) {
        return file.parsed().root().getChanges();
    }

    private static List<Diagnostic> errors(Weaver weaver) {
        return Stream.concat(
                        weaver.files().stream().flatMap(file -> file.errors().stream()), weaver.diagnostics().stream())
                .filter(Diagnostic::isError)
                .toList();
    }

    private void carry(Leaf leaf) {
        if (Weaver.removesRepair(leaf)) {
            return;
        }
        Region region = newer.region(leaf);
        leaf.places().forEach(place -> renumber(leaf, place));
        if (leaf.edit() instanceof AddEdit || (Weaver.isAddition(leaf) && leaf.target() == null)) {
            return;
        }
        EObject oldHolder = oldHolder(leaf);
        EObject holder = follow(leaf, region, oldHolder == null ? leaf.was() : oldHolder);
        String subject = Replacements.subject(leaf, region, holder);
        if (Weaver.isAddition(leaf)) {
            if (oldHolder != null && !Parts.wordsWithoutLabel(oldHolder).equals(Parts.wordsWithoutLabel(holder))) {
                note(leaf, "the new steps stand beside " + subject + ", which has changed");
            }
            return;
        }
        EObject now = Replacements.replaced(leaf, holder, newer);
        EObject base = leaf.was() != null
                ? leaf.was()
                : oldHolder == null ? null : Replacements.replaced(leaf, oldHolder, Objects.requireNonNull(older));
        if (base == null && !records) {
            throw new Refusal(Diagnostic.error(leaf.location(), "this edit does not say what it was written for")
                    .withHelp("name that spec with --from or --from-edition; if it is the present one, use --record"));
        } else if (base != null && !Parts.wordsWithoutLabel(base).equals(Parts.wordsWithoutLabel(now))) {
            merge(leaf, base, now, subject);
        }
        Address address = leaf.target();
        if (address != null) {
            renumber(leaf, address);
        }
        EObject was = leaf.was();
        if (was == null ? records : !Collisions.isSame(was, now)) {
            record(leaf, now);
        }
    }

    private @Nullable EObject oldHolder(Leaf leaf) {
        try {
            return older == null ? null : older.target(older.region(leaf), leaf);
        } catch (Refusal refusal) {
            if (leaf.was() != null) {
                return null;
            }
            throw new Refusal(Diagnostic.error(
                            refusal.diagnostic().location(),
                            "this edit does not fit the older spec: "
                                    + refusal.diagnostic().message())
                    .withHelp("name the spec that the change was written for"));
        }
    }

    /** A step that has only got another label is found by its text. */
    private EObject follow(Leaf leaf, Region region, @Nullable EObject before) {
        Address target = leaf.target();
        Address address = target != null && target.getStep() != null ? target.getStep() : target;
        if (address == null || address.getName() == null || before == null || !Parts.isStep(before)) {
            return newer.target(region, leaf);
        }
        String key = "step " + Words.joined(address.getName());
        List<EObject> same = newer.steps(region).stream()
                .filter(step -> Parts.wordsWithoutLabel(step).equals(Parts.wordsWithoutLabel(before)))
                .toList();
        if (same.size() != 1
                || Parts.label(same.get(0)) == null
                || Parts.key(same.get(0)).equals(key)
                || hadTwin(leaf, before)) {
            return newer.target(region, leaf);
        }
        EObject moved = same.get(0);
        put(leaf, Span.of(address, "name"), Parts.path(moved));
        leaf.parts().stream()
                .limit(1)
                .filter(first -> Parts.label(first) != null && Objects.equals(Parts.label(first), Parts.label(before)))
                .forEach(first -> put(leaf, Span.of(first, "label"), Objects.requireNonNull(Parts.label(moved))));
        note(leaf, region.of(key) + " is now " + Parts.key(moved));
        return moved;
    }

    private boolean hadTwin(Leaf leaf, EObject before) {
        return older != null
                && !before.equals(leaf.was())
                && older.steps(older.region(leaf)).stream()
                        .anyMatch(step -> !step.equals(before)
                                && Parts.wordsWithoutLabel(step).equals(Parts.wordsWithoutLabel(before)));
    }

    private void renumber(Leaf leaf, Address address) {
        ClauseDecl clause = "clause".equals(address.getKind()) ? newer.clause(address.getName()) : null;
        if (clause != null
                && !Words.joined(clause.getNumber()).equals(Words.joined(address.getName()))
                && renumbered.add(address)) {
            put(leaf, Span.of(address, "name"), Words.joined(clause.getNumber()));
            note(leaf, "clause " + Words.joined(address.getName()) + " is now " + Parts.key(clause));
        }
    }

    private void merge(Leaf leaf, EObject base, EObject now, String subject) {
        if (leaf.parts().isEmpty()) {
            throw new Refusal(Collisions.withBothTexts(
                            Diagnostic.error(leaf.location(), "this removes " + subject + ", which has changed"),
                            base,
                            now)
                    .withHelp("if it is still to go, record its new text with \"was\""));
        }
        EObject first = leaf.parts().get(0);
        boolean isBody = first instanceof BlockStmt && now instanceof CaseSyntax && base instanceof CaseSyntax;
        Span ours = new Span(
                Parts.unlabelled(first).start(),
                Span.of(leaf.parts().get(leaf.parts().size() - 1)).end());
        LineMerge merge = LineMerge.of(
                lines(isBody ? ((CaseSyntax) base).getBody() : base),
                Excerpt.lines(first, ours),
                lines(isBody ? ((CaseSyntax) now).getBody() : now));
        if (!merge.clashes().isEmpty()) {
            Diagnostic error = Diagnostic.error(leaf.location(), "this edit and the newer spec both change " + subject)
                    .withNote(newer.locate(now), "it is here");
            for (LineMerge.Clash clash : merge.clashes()) {
                error = Collisions.withText(error, "was ", clash.base());
                error = Collisions.withText(error, "now ", orNothing(clash.theirs()));
                error = Collisions.withText(error, "edit", orNothing(clash.ours()));
            }
            throw new Refusal(error.withHelp("write the edit for the new text, and record that with \"was\""));
        }
        put(leaf, ours, (first instanceof BlockStmt && !isBody ? "with " : "") + String.join("\n", merge.lines()));
        note(leaf, "merged with the new text of " + subject);
    }

    private static List<String> orNothing(List<String> lines) {
        return lines.isEmpty() ? List.of("(nothing)") : lines;
    }

    private static List<String> lines(EObject part) {
        return Excerpt.lines(part, Parts.unlabelled(part));
    }

    private void record(Leaf leaf, EObject now) {
        List<String> lines = Excerpt.lines(now);
        String text = now instanceof Expression
                ? String.join("\n", lines)
                : lines.size() == 1 && !(now instanceof Declaration)
                        ? "{ " + lines.get(0) + " }"
                        : lines.stream()
                                .map(line -> line.isBlank() ? "" : "  " + line)
                                .collect(Collectors.joining("\n", "{\n", "\n}"));
        Span edit = Span.of(leaf.edit());
        EObject was = leaf.was();
        int start = was == null
                ? edit.end()
                : Parts.tokens(leaf.edit()).stream()
                        .filter(token -> token.getText().equals("was")
                                && token.getOffset() < Span.of(was).start())
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .getOffset();
        Splicer splicer = splicer(leaf);
        String indent = new Margins(file.text()).indent(edit.start());
        splices.add(new Splice(
                new Span(start, edit.end()),
                Rank.AFTER,
                splicer.glue((was == null ? " was " : "was ") + text).at(indent, false),
                touch(leaf)));
        note(leaf, "recorded the text that it replaces");
    }

    private void put(Leaf leaf, Span span, String text) {
        splices.add(splicer(leaf).replace(span, splicer(leaf).glue(text)));
    }

    private Splicer splicer(Leaf leaf) {
        return new Splicer(file, touch(leaf));
    }

    private static Touch touch(Leaf leaf) {
        return Touch.adding("", leaf.location(), "", List.of());
    }

    private void note(Leaf leaf, String text) {
        notes.add(leaf.location() + ": " + text);
    }
}
