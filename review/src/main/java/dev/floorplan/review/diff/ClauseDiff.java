package dev.floorplan.review.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.Declarations;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the declarations of two specs, and sorts those that differ by clause. */
public final class ClauseDiff {
    private final Spec before;
    private final Spec after;
    private final Renumbering renumbering;
    private final List<Declaration> oldDeclarations;
    private final List<Declaration> newDeclarations;
    private final Map<@Nullable String, List<ClauseChange.Part>> parts =
            new TreeMap<>(Comparator.nullsLast(Clause.NUMBER_ORDER));

    private ClauseDiff(Spec before, Spec after) {
        this.before = before;
        this.after = after;
        this.renumbering = new Renumbering(before, after);
        this.oldDeclarations =
                Declarations.of(before).stream().map(renumbering::of).toList();
        this.newDeclarations = Declarations.of(after);
    }

    /** In the order of the clause numbers. */
    public static List<ClauseChange> between(Spec before, Spec after) {
        return new ClauseDiff(before, after).compare();
    }

    private List<ClauseChange> compare() {
        Map<List<Object>, List<Declaration>> old = byIdentity(oldDeclarations);
        Map<List<Object>, List<Declaration>> now = byIdentity(newDeclarations);
        Set<List<Object>> identities = new LinkedHashSet<>(old.keySet());
        identities.addAll(now.keySet());
        identities.removeAll(unmatchedCopies(before, now.keySet()));
        identities.removeAll(unmatchedCopies(after, old.keySet()));
        for (List<Object> identity : identities) {
            pair(old.getOrDefault(identity, List.of()), now.getOrDefault(identity, List.of()));
        }
        precedence();
        for (Renumbering.Overtaking one : renumbering.overtakings()) {
            String note = "it is now tried before clause " + one.overtaken() + ", which matters where both apply";
            partsOf(one.clause()).add(new ClauseChange.Part(one.subject(), Edit.CHANGED, List.of(note), List.of()));
        }
        before.clauses().forEach(clause -> partsOf(renumbering.of(clause.number())));
        after.clauses().forEach(clause -> partsOf(clause.number()));
        List<ClauseChange> changes = new ArrayList<>();
        parts.forEach((number, found) -> {
            ClauseChange change = change(number, found);
            if (change.edit() != Edit.REWORDED || !change.notes().isEmpty() || !found.isEmpty()) {
                changes.add(change);
            }
        });
        return changes;
    }

    /** A handler has no name, so it is known by its clause and event, which several may share. */
    private static Map<List<Object>, List<Declaration>> byIdentity(List<Declaration> declarations) {
        return declarations.stream()
                .collect(Collectors.groupingBy(
                        one -> Arrays.<Object>asList(
                                one.keyword(), one.owner(), one.name(), one.handler() == null ? null : one.clause()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    /** A routine over several messages has a copy for each that it is called with, so copies come and go with callers. */
    private static Set<List<Object>> unmatchedCopies(Spec spec, Set<List<Object>> others) {
        Map<Location, List<List<Object>>> copies = new HashMap<>();
        BiConsumer<Routine, List<Object>> add =
                (routine, identity) -> copies.computeIfAbsent(routine.origin().location(), unused -> new ArrayList<>())
                        .add(identity);
        Stream.concat(spec.functions().stream(), spec.nodes().stream().flatMap(node -> node.allFunctions().stream()))
                .forEach(one -> add.accept(one, Arrays.<Object>asList("function", one.owner(), one.name(), null)));
        spec.nodes().stream()
                .flatMap(node -> node.allProcedures().stream())
                .forEach(one -> add.accept(one, Arrays.<Object>asList("procedure", one.owner(), one.name(), null)));
        return copies.values().stream()
                .filter(siblings -> siblings.stream().anyMatch(others::contains))
                .flatMap(List::stream)
                .filter(identity -> !others.contains(identity))
                .collect(Collectors.toSet());
    }

    /** Keeps the order, since it decides between handlers that overlap. */
    private void pair(List<Declaration> old, List<Declaration> now) {
        List<List<String>> oldMeanings = old.stream().map(Declaration::meaning).toList();
        List<List<String>> newMeanings = now.stream().map(Declaration::meaning).toList();
        for (AbstractDelta<List<String>> run :
                DiffUtils.diff(oldMeanings, newMeanings, true).getDeltas()) {
            for (int i = 0; i < Math.max(run.getSource().size(), run.getTarget().size()); i++) {
                add(
                        i < run.getSource().size() ? old.get(run.getSource().getPosition() + i) : null,
                        i < run.getTarget().size() ? now.get(run.getTarget().getPosition() + i) : null);
            }
        }
    }

    /** Handlers of different machines are never paired, yet within a clause their order decides who takes an event. */
    private void precedence() {
        Map<List<Object>, List<String>> old = takers(oldDeclarations);
        takers(newDeclarations).forEach((event, now) -> {
            List<String> was = old.getOrDefault(event, List.of());
            if (!was.equals(now)
                    && was.stream()
                            .sorted()
                            .toList()
                            .equals(now.stream().sorted().toList())) {
                String note = "its handlers were tried in the order " + String.join(", ", was)
                        + ", and now in the order " + String.join(", ", now);
                partsOf((String) event.get(0))
                        .add(new ClauseChange.Part("on " + event.get(1), Edit.CHANGED, List.of(note), List.of()));
            }
        });
    }

    /** For each clause, event and node, the owners of the handlers. A signal goes to one machine, so it has no rivals. */
    private static Map<List<Object>, List<String>> takers(List<Declaration> declarations) {
        Map<List<Object>, List<String>> takers = new LinkedHashMap<>();
        for (Declaration one : declarations) {
            if (one.handler() != null
                    && one.node() != null
                    && !one.handler().trigger().isInternal()) {
                takers.computeIfAbsent(
                                Arrays.asList(
                                        one.clause(), one.name(), one.node().name()),
                                unused -> new ArrayList<>())
                        .add(String.valueOf(one.owner()));
            }
        }
        return takers;
    }

    private void add(@Nullable Declaration old, @Nullable Declaration now) {
        ClauseChange.Part part = new DeclarationDiff(before, after).compare(old, now);
        if (part != null) {
            partsOf((now != null ? now : Objects.requireNonNull(old)).clause()).add(part);
        }
    }

    private List<ClauseChange.Part> partsOf(@Nullable String clause) {
        return parts.computeIfAbsent(clause, unused -> new ArrayList<>());
    }

    private ClauseChange change(@Nullable String number, List<ClauseChange.Part> found) {
        List<Clause> sources = renumbering.sourcesOf(number);
        Clause old = sources.stream()
                .filter(source -> source.number().equals(number))
                .findFirst()
                .orElse(sources.isEmpty() ? null : sources.get(0));
        Clause now = find(after, number);
        Edit edit = found.stream().allMatch(part -> part.edit() == Edit.REWORDED) ? Edit.REWORDED : Edit.CHANGED;
        if (old != null && now != null) {
            List<String> notes = notes(old, now);
            sources.stream()
                    .filter(source -> !source.equals(old))
                    .forEach(source -> notes.add("it takes in what was clause " + source.number()));
            return new ClauseChange(number, now.title(), edit, notes, found);
        } else if (now != null) {
            return new ClauseChange(number, now.title(), Edit.ADDED, List.of(), found);
        }
        return old != null
                ? new ClauseChange(number, old.title(), Edit.REMOVED, List.of(), found)
                : new ClauseChange(null, "", edit, List.of(), found);
    }

    private static @Nullable Clause find(Spec spec, @Nullable String number) {
        return spec.clauses().stream()
                .filter(clause -> clause.number().equals(number))
                .findFirst()
                .orElse(null);
    }

    private static List<String> notes(Clause old, Clause now) {
        List<String> notes = new ArrayList<>();
        if (!old.number().equals(now.number())) {
            notes.add("its number was " + old.number());
        }
        old.formerly().stream()
                .filter(number ->
                        !number.equals(now.number()) && !now.formerly().contains(number))
                .forEach(number -> notes.add("it no longer answers to the number " + number));
        if (!old.title().equals(now.title())) {
            notes.add("its title was " + ExprPrinter.quote(old.title()));
        }
        if (old.sourcing() != now.sourcing() || !old.sourceNote().equals(now.sourceNote())) {
            notes.add("its source is now " + now.sourcing().name().toLowerCase(Locale.ROOT)
                    + (now.sourceNote().isEmpty() ? "" : " " + ExprPrinter.quote(now.sourceNote())));
        }
        notes.addAll(repairs("a repair is gone: ", old.remarks(), now.remarks()));
        notes.addAll(repairs("a repair is new: ", now.remarks(), old.remarks()));
        return notes;
    }

    private static List<String> repairs(String news, List<Remark> some, List<Remark> others) {
        return some.stream()
                .filter(remark -> !others.contains(remark))
                .map(remark -> news + ExprPrinter.quote(remark.text()))
                .toList();
    }
}
