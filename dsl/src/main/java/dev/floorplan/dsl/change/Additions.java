package dev.floorplan.dsl.change;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.change.Finder.Region;
import dev.floorplan.dsl.change.Splice.Rank;
import dev.floorplan.dsl.change.Splicer.Insert;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.EventDecl;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.InsertEdit;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.ProcedureDecl;
import dev.floorplan.dsl.syntax.ProtocolDecl;
import dev.floorplan.ir.Clause;
import dev.floorplan.support.source.Diagnostic;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Carries out the edits of one change that only bring something in. */
final class Additions {
    private static final String BLANK_LINE = "\n";

    private final Finder finder;
    private final Collisions collisions;
    private final Pending pending;
    private final Map<String, Touch> newClauses = new HashMap<>();
    private final Set<EObject> extendedOnce = new HashSet<>();

    Additions(Finder finder, Collisions collisions, Pending pending) {
        this.finder = finder;
        this.collisions = collisions;
        this.pending = pending;
    }

    void insert(Leaf leaf, Region region) {
        EObject anchor = finder.target(region, leaf);
        pending.found(leaf, anchor);
        boolean isAtEnd = leaf.target() == null;
        EObject list = isAtEnd ? (EObject) requireNonNull(Parts.feature(anchor, "body")) : anchor.eContainer();
        List<EObject> steps = isAtEnd ? list.eContents() : Parts.siblings(anchor);
        boolean isAfter = ((InsertEdit) leaf.edit()).getSide().equals("after");
        String subject = "the steps "
                + (isAtEnd
                        ? "at the end of " + region.phrase()
                        : (isAfter ? "after " : "before ") + region.of(Words.source(requireNonNull(leaf.target()))));
        requireFitting(leaf, anchor, steps);
        collisions.requireKnownAuthor(list, leaf.location());
        int beside = isAtEnd ? steps.size() - 1 : steps.indexOf(anchor) + (isAfter ? 1 : -1);
        WovenFile file = finder.fileOf(anchor);
        // A step that another change has put under this name is not the one that this edit was written for.
        file.author(anchor)
                .filter(other -> !isAtEnd && collisions.isStranger(other) && !standsIn(other, anchor))
                .ifPresent(other -> {
                    throw collisions.both(other, leaf.location(), subject);
                });
        // Two changes that add steps at one place have not said which come first. A replacement by several adds too.
        Optional.of(beside)
                .filter(index -> index >= 0 && index < steps.size())
                .flatMap(index -> file.author(steps.get(index)))
                .filter(other -> collisions.isStranger(other)
                        && (other.kind() == Touch.Kind.ADDITION || (!isAtEnd && file.wroteEnd(other, anchor))))
                .ifPresent(other -> {
                    throw collisions.both(other, leaf.location(), subject);
                });
        Splicer splicer = splicer(file, leaf, subject);
        Insert text = splicer.copy(leaf.file(), leaf.parts());
        pending.add(
                file,
                isAtEnd
                        ? splicer.append(list, "", " ", text)
                        : isAfter ? splicer.after(anchor, "", text, Rank.AFTER) : splicer.before(anchor, text));
    }

    /** Whether an edit wrote this step in place of one that had the same address. */
    private static boolean standsIn(Touch touch, EObject step) {
        String key = Parts.key(step);
        return touch.kind() == Touch.Kind.REPLACEMENT
                && (key.isEmpty() || touch.gone().contains(key));
    }

    /** Steps go among steps and cases among cases, under labels that are free. */
    void requireFitting(Leaf leaf, EObject anchor, List<EObject> others) {
        for (EObject part : leaf.parts()) {
            if (Parts.isStep(part) && (part instanceof CaseSyntax) != (anchor instanceof CaseSyntax)) {
                throw new Refusal(Diagnostic.error(
                                leaf.file().locate(Span.of(part)),
                                anchor instanceof CaseSyntax
                                        ? "only a case can stand among the cases"
                                        : "a case cannot stand among steps")
                        .withNote(finder.locate(anchor), "the edit goes here")
                        .withHelp(anchor instanceof CaseSyntax ? "write \"when condition { ... }\"" : "write \"if\""));
            }
            String label = Parts.label(part);
            for (EObject other : others) {
                if (label != null && label.equals(Parts.label(other)) && !pending.isTakenAway(other)) {
                    collisions.requireKnownAuthor(other, leaf.location());
                    throw new Refusal(Diagnostic.error(
                                    leaf.file().locate(part, "label"), "there is already a " + Parts.key(other))
                            .withNote(finder.locate(other), "it is here")
                            .withHelp("a step that comes between two gets a letter, as in 2a. or iia."));
                }
            }
        }
    }

    void add(Leaf leaf, Region region) {
        Address target = leaf.target();
        String kind = target == null || target.getKind() == null ? "" : target.getKind();
        switch (kind) {
            case "", "node", "machine" -> addDeclarations(leaf, region);
            case "guard" -> addGuard(leaf, region);
            default -> addMembers(leaf, region);
        }
    }

    private void addGuard(Leaf leaf, Region region) {
        EObject handler = finder.target(region, leaf);
        Guard guard = Guard.of(handler);
        String subject =
                "the guard of " + finder.within(finder.whole(), handler).phrase();
        collisions.requireKnownAuthor(handler, leaf.location());
        if (guard == null || guard.condition() != null) {
            Optional.ofNullable(guard)
                    .map(Guard::condition)
                    .ifPresent(old -> collisions.requireKnownAuthor(old, leaf.location()));
            throw new Refusal(Diagnostic.error(
                            leaf.location(),
                            guard == null ? "a handler marked \"otherwise\" has no guard" : "this handler has a guard")
                    .withNote(finder.locate(handler), "it is here")
                    .withHelp(guard == null ? "replace the handler" : "write \"replace guard with\""));
        }
        if (!extendedOnce.add(handler)) {
            throw new Refusal(Diagnostic.error(leaf.location(), "this change adds " + subject + " twice")
                    .withHelp("join the conditions with \"and\""));
        }
        WovenFile file = finder.fileOf(handler);
        Splicer splicer = splicer(file, leaf, subject);
        Insert text = Splicer.joined(splicer.glue("when "), splicer.copy(leaf.file(), leaf.parts()), splicer.glue(" "));
        pending.add(file, splicer.inline(Span.of(guard.body()).start(), text, Rank.AFTER));
    }

    private void addMembers(Leaf leaf, Region region) {
        EObject holder = finder.target(region, leaf);
        pending.found(leaf, holder);
        WovenFile file = finder.fileOf(holder);
        Splicer splicer = splicer(file, leaf, Parts.key(holder));
        if (leaf.parts().isEmpty()) {
            return;
        } else if (!(holder instanceof EventDecl)) {
            pending.add(file, splicer.append(holder, "", ", ", splicer.copy(leaf.file(), leaf.parts())));
            return;
        } else if (!extendedOnce.add(holder)) {
            throw new Refusal(Diagnostic.error(leaf.location(), "this change edits " + Parts.key(holder) + " twice")
                    .withHelp("list all the new parameters in one edit"));
        }
        Span all = new Span(
                Span.of(leaf.parts().get(0)).start(),
                Span.of(leaf.parts().get(leaf.parts().size() - 1)).end());
        Insert text = splicer.copy(leaf.file(), all, leaf.edit());
        pending.add(
                file,
                Words.of(holder).contains(" ( ")
                        ? splicer.append(holder, "", ", ", text)
                        : splicer.inline(
                                Span.of(holder, "name").end(),
                                Splicer.joined(splicer.glue("("), text, splicer.glue(")")),
                                Rank.INSIDE));
    }

    private void addDeclarations(Leaf leaf, Region region) {
        Address target = leaf.target();
        EObject around =
                target == null || target.getKind() == null ? region.root() : finder.target(finder.whole(), leaf);
        if (target == null && (around instanceof HandlerDecl || around instanceof ProcedureDecl)) {
            throw new Refusal(Diagnostic.error(leaf.location(), "a declaration cannot stand in " + region.phrase())
                    .withHelp("steps are added with \"after step 1 add\" or \"before end add\""));
        }
        String owner =
                target != null ? target.getName() : Owners.isOwner(around) ? ((NamedDecl) around).getName() : null;
        for (EObject part : leaf.parts()) {
            Touch touch = Touch.adding(collisions.change(), leaf.location(), Parts.key(part), Words.lines(part));
            if (part instanceof ClauseDecl clause) {
                touch = newClause(leaf, clause);
            }
            if (target == null && around instanceof ClauseDecl clause) {
                addToClause(leaf, clause, part, touch);
            } else {
                addToOwner(leaf, owner, part, touch);
            }
        }
    }

    private Touch newClause(Leaf leaf, ClauseDecl clause) {
        String key = Parts.key(clause);
        Touch touch = Touch.adding(collisions.change(), leaf.file().locate(clause, "number"), key, Words.lines(clause));
        ClauseDecl old = finder.clause(clause.getNumber());
        Touch twin = newClauses.putIfAbsent(key, touch);
        if (twin != null) {
            throw collisions.both(twin, touch.location(), key);
        } else if (old != null) {
            collisions.requireKnownAuthor(old, touch.location());
            throw new Refusal(Diagnostic.error(touch.location(), key + " cannot be added: the spec has it")
                    .withNote(finder.locate(old), "it is here")
                    .withHelp("write \"replace clause\", or choose another number"));
        }
        finder.files().stream()
                .flatMap(WovenFile::touches)
                .filter(other -> other.gone().contains(key) && collisions.isStranger(other))
                .findFirst()
                .ifPresent(other -> {
                    throw collisions.both(other, touch.location(), key);
                });
        return touch;
    }

    private void addToClause(Leaf leaf, ClauseDecl clause, EObject part, Touch touch) {
        WovenFile file = finder.fileOf(clause);
        Splicer splicer = new Splicer(file, touch);
        Insert text = splicer.copy(leaf.file(), List.of(part));
        pending.add(
                file,
                pending.ensureBraces(clause, splicer)
                        ? splicer.after(clause, gapBefore(part), text, Rank.INSIDE)
                        : splicer.append(clause, gapBefore(part), " ", text));
    }

    /** A clause goes after the one before it in number, and anything else after the last of its kind. */
    private void addToOwner(Leaf leaf, @Nullable String owner, EObject part, Touch touch) {
        Optional<NamedDecl> declared = finder.declarations(finder.whole(), NamedDecl.class)
                .filter(each -> Owners.isOwner(each) && each.getName().equals(owner))
                .findFirst();
        Address named = leaf.target();
        declared.filter(unused -> named != null).ifPresent(found -> pending.found(leaf, found));
        Optional<? extends Declaration> neighbour = part instanceof ClauseDecl clause
                ? clauseBefore(clause, owner)
                : declared.stream()
                        .flatMap(found -> found.eContents().stream())
                        .filter(other -> other.eClass().equals(part.eClass()) && Owners.standsFree(other))
                        .filter(other -> Objects.equals(Parts.feature(other, "kind"), Parts.feature(part, "kind")))
                        .map(Declaration.class::cast)
                        .reduce((earlier, later) -> later);
        EObject home = neighbour.isPresent() ? neighbour.get() : declared.isPresent() ? declared.get() : protocol();
        WovenFile file = finder.fileOf(home);
        Splicer splicer = new Splicer(file, touch);
        Insert text = splicer.copy(leaf.file(), List.of(part));
        if (neighbour.isPresent()) {
            pending.add(file, splicer.after(home, gapBefore(part), text, Rank.AFTER));
        } else if (declared.filter(Owners::standsFree).isPresent()) {
            pending.add(file, splicer.append(home, BLANK_LINE, " ", text));
        } else if (owner == null) {
            pending.add(file, splicer.atEndOfFile(text));
        } else {
            // The owner may come with this change or a later one. If not, its name here is where the error shows.
            Insert name = named == null
                    ? splicer.glue(owner)
                    : splicer.copy(leaf.file(), Span.of(named, "name"), leaf.edit());
            pending.add(
                    file,
                    splicer.atEndOfFile(Splicer.joined(
                            splicer.glue("extend "),
                            name,
                            splicer.glue(" {\n  "),
                            Splicer.indented(text),
                            splicer.glue("\n}"))));
        }
    }

    private Optional<ClauseDecl> clauseBefore(ClauseDecl clause, @Nullable String owner) {
        Comparator<ClauseDecl> order =
                Comparator.comparing(each -> Words.joined(each.getNumber()), Clause.NUMBER_ORDER);
        return finder.declarations(finder.whole(), ClauseDecl.class)
                .filter(other -> Objects.equals(Owners.of(other), owner) && Owners.standsFree(other))
                .filter(other -> order.compare(other, clause) < 0)
                .max(order);
    }

    private EObject protocol() {
        return finder.declarations(finder.whole(), ProtocolDecl.class)
                .map(EObject.class::cast)
                .findFirst()
                .orElseGet(() -> finder.whole().root());
    }

    private static String gapBefore(EObject part) {
        return part instanceof ClauseDecl || Words.source(part).contains("\n") ? BLANK_LINE : "";
    }

    private Splicer splicer(WovenFile file, Leaf leaf, String subject) {
        List<String> lines = leaf.parts().stream()
                .flatMap(part -> Words.lines(part).stream())
                .toList();
        return new Splicer(file, Touch.adding(collisions.change(), leaf.location(), subject, lines));
    }
}
