package dev.floorplan.dsl.change;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.change.Finder.Region;
import dev.floorplan.dsl.change.Splicer.Insert;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.CasesStmt;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Carries out the edits of one change that take something away: {@code replace} and {@code remove}. */
record Replacements(Finder finder, Collisions collisions, Pending pending, Additions additions) {
    void make(Leaf leaf, Region region) {
        EObject holder = finder.target(region, leaf);
        pending.found(leaf, holder);
        EObject target = replaced(leaf, holder, finder);
        String subject = subject(leaf, region, holder);
        WovenFile file = finder.fileOf(target);
        collisions.requireUntouched(target, Span.of(target), leaf.location(), subject);
        if (target instanceof ClauseDecl clause) {
            requireSameClause(leaf, clause);
        }
        collisions.review(leaf, target, subject);
        Splicer splicer = new Splicer(file, touch(leaf, target, subject));
        if (leaf.parts().isEmpty()) {
            pending.add(file, removal(leaf, holder, target, splicer));
            pending.takeAway(target, false);
        } else if (Parts.isStep(target)) {
            pending.takeAway(target, true);
            pending.add(file, step(leaf, target, splicer));
        } else if (target instanceof ClauseDecl clause) {
            pending.add(file, splicer.replaceWithDoc(target, clause(leaf, clause, splicer)));
        } else {
            pending.add(file, splicer.replaceWithDoc(target, splicer.copy(leaf.file(), leaf.parts())));
        }
    }

    /** What goes: the part that was found, or its guard. */
    static EObject replaced(Leaf leaf, EObject holder, Finder finder) {
        if (!isOfGuard(leaf)) {
            return holder;
        }
        Guard guard = Guard.of(holder);
        if (guard == null || guard.condition() == null) {
            throw new Refusal(Diagnostic.error(leaf.location(), "there is no guard here to " + leaf.verb())
                    .withNote(finder.locate(holder), "it would be that of this")
                    .withHelp(guard == null || Parts.isStep(holder) ? null : "write \"add guard\""));
        }
        return guard.condition();
    }

    static String subject(Leaf leaf, Region region, EObject holder) {
        String key = Parts.phrase(holder);
        String part = holder instanceof ClauseDecl || region.root().equals(holder)
                ? (holder instanceof ClauseDecl ? key : region.phrase())
                : region.of(key.isEmpty() ? "a step" : key);
        return isOfGuard(leaf) ? "the guard of " + part : part;
    }

    private static boolean isOfGuard(Leaf leaf) {
        Address address = leaf.target();
        return address != null && "guard".equals(address.getKind());
    }

    private Splice removal(Leaf leaf, EObject holder, EObject target, Splicer splicer) {
        if (target instanceof Expression) {
            Guard guard = requireNonNull(Guard.of(holder));
            if (!guard.isOptional()) {
                throw new Refusal(Diagnostic.error(leaf.location(), "this guard cannot be left out")
                        .withNote(finder.locate(target), "it is here")
                        .withHelp("replace the whole " + (Parts.isStep(holder) ? "step" : "handler")));
            }
            return splicer.replace(guard.span(), splicer.glue(""));
        } else if (target.eContainer() instanceof CasesStmt cases
                && cases.getCases().stream().allMatch(other -> other.equals(target) || pending.isRemoved(other))) {
            throw new Refusal(Diagnostic.error(leaf.location(), "this would leave \"cases\" without a case")
                    .withHelp("remove or replace the step that holds them"));
        } else if (target.eContainer() instanceof ClauseDecl clause) {
            pending.ensureBraces(clause, splicer);
        }
        return splicer.remove(target);
    }

    /** A replacement without a label keeps that of the step. */
    private Splice step(Leaf leaf, EObject target, Splicer splicer) {
        EObject first = leaf.parts().get(0);
        additions.requireFitting(leaf, target, Parts.siblings(target));
        Span span = first instanceof BlockStmt && target instanceof CaseSyntax alternative
                ? Span.of(alternative.getBody())
                : Parts.label(first) == null ? Parts.unlabelled(target) : Span.of(target);
        return splicer.replace(span, splicer.copy(leaf.file(), leaf.parts()));
    }

    /** It keeps the clause's present number, and the earlier ones unless it lists its own. */
    private Insert clause(Leaf leaf, ClauseDecl old, Splicer splicer) {
        ClauseDecl clause = (ClauseDecl) leaf.parts().get(0);
        if (old.getFormerly().isEmpty()
                || (!clause.getFormerly().isEmpty() && Parts.key(clause).equals(Parts.key(old)))) {
            return splicer.copy(leaf.file(), leaf.parts());
        }
        Span whole = Span.of(clause);
        Span title = Span.of(clause, "title");
        String formerly =
                old.getFormerly().stream().map(Words::joined).collect(Collectors.joining(", ", " formerly ", ""));
        return Splicer.joined(
                splicer.glue(Parts.key(old) + " "),
                splicer.copy(leaf.file(), title, clause),
                splicer.glue(clause.getFormerly().isEmpty() ? formerly : ""),
                splicer.copy(leaf.file(), new Span(title.end(), whole.end()), clause));
    }

    /** A former number may have named only a part of today's clause. */
    private void requireSameClause(Leaf leaf, ClauseDecl clause) {
        Address address = leaf.target();
        String written = "clause "
                + Words.joined(address == null ? ((ClauseDecl) leaf.parts().get(0)).getNumber() : address.getName());
        List<String> lost = new ArrayList<>(headings(clause));
        leaf.parts().forEach(part -> lost.removeAll(headings(part)));
        if (!written.equals(Parts.key(clause)) && leaf.was() == null && !lost.isEmpty()) {
            throw new Refusal(Diagnostic.error(
                            leaf.location(),
                            written + " has become " + Parts.key(clause) + ", and this edit would take away its \""
                                    + lost.get(0) + "\"")
                    .withNote(finder.locate(clause), "it is here")
                    .withHelp("use the new number if that is meant, or run \"floorplan rebase\""));
        }
    }

    private static List<String> headings(EObject clause) {
        return clause.eContents().stream()
                .filter(Declaration.class::isInstance)
                .map(Parts::heading)
                .toList();
    }

    private Touch touch(Leaf leaf, EObject target, String subject) {
        List<String> before = Words.lines(target);
        List<String> after = leaf.parts().stream()
                .flatMap(part -> Words.lines(part).stream())
                .toList();
        Set<String> gone = Stream.concat(Stream.of(target), Parts.inside(target, Expression.class::isInstance).stream())
                .map(Parts::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
        return new Touch(
                collisions.change(),
                Touch.Kind.REPLACEMENT,
                leaf.location(),
                subject,
                gone,
                without(after, before),
                without(before, after));
    }

    private static List<String> without(List<String> lines, List<String> others) {
        Set<String> known = Set.copyOf(others);
        return lines.stream().filter(line -> !known.contains(line)).toList();
    }
}
