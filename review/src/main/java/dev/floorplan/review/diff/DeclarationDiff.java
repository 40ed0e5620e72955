package dev.floorplan.review.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.ir.print.Line;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares two versions of one declaration, line by line and step by step. */
final class DeclarationDiff {
    private static final int CONTEXT = 2;

    private final Spec before;
    private final Spec after;

    DeclarationDiff(Spec before, Spec after) {
        this.before = before;
        this.after = after;
    }

    /** Null when nothing differs but the names of locals. */
    ClauseChange.@Nullable Part compare(@Nullable Declaration old, @Nullable Declaration now) {
        if (old == null || now == null) {
            Declaration only = old == null ? Objects.requireNonNull(now) : old;
            List<String> patch = only.lines().stream()
                    .map(line -> (old == null ? "+ " : "- ") + text(line))
                    .toList();
            return new ClauseChange.Part(subject(only), old == null ? Edit.ADDED : Edit.REMOVED, List.of(), patch);
        }
        List<String> notes = new ArrayList<>();
        if (!Objects.equals(old.clause(), now.clause())) {
            notes.add("it stood " + (old.clause() == null ? "outside any clause" : "in clause " + old.clause()));
        }
        if (old.anonymous().equals(now.anonymous())) {
            return notes.isEmpty() ? null : new ClauseChange.Part(subject(now), Edit.REWORDED, notes, List.of());
        }
        boolean same = old.meaning().equals(now.meaning());
        if (!same) {
            GuardDiff.Verdict guard = GuardDiff.compare(before, old, after, now);
            same = guard.equivalent() && body(old).equals(body(now));
            notes.addAll(guard.notes());
        }
        List<AbstractDelta<String>> runs =
                DiffUtils.diff(texts(old), texts(now), true).getDeltas();
        if (!same && texts(old).equals(texts(now))) {
            notes.add("it reads the same, but a collection, a wrap or a clamp in it has another type");
        }
        notes.addAll(steps(runs, old.lines(), now.lines()));
        return new ClauseChange.Part(subject(now), same ? Edit.REWORDED : Edit.CHANGED, notes, patch(runs));
    }

    private static List<String> body(Declaration declaration) {
        return declaration.meaning().stream().skip(1).toList();
    }

    private static String subject(Declaration declaration) {
        return subject(declaration.keyword(), declaration.name(), declaration.owner());
    }

    static String subject(String keyword, String name, @Nullable String owner) {
        return (keyword + " " + name).strip() + (owner == null || owner.equals(name) ? "" : " (" + owner + ")");
    }

    private static List<String> texts(Declaration declaration) {
        return declaration.lines().stream().map(DeclarationDiff::text).toList();
    }

    private static String text(Line line) {
        return line.text()
                + line.remarks().stream()
                        .map(remark -> "  // " + remark.kind().name().toLowerCase(Locale.ROOT) + " "
                                + ExprPrinter.quote(remark.text()))
                        .collect(Collectors.joining());
    }

    /** Names the steps that are new or gone, but not the steps inside them. */
    private static List<String> steps(List<AbstractDelta<String>> runs, List<Line> old, List<Line> now) {
        Set<String> touched = new LinkedHashSet<>();
        for (AbstractDelta<String> run : runs) {
            if (run.getType() != DeltaType.EQUAL) {
                touched.addAll(labels(old.subList(
                        run.getSource().getPosition(), run.getSource().last() + 1)));
                touched.addAll(labels(now.subList(
                        run.getTarget().getPosition(), run.getTarget().last() + 1)));
            }
        }
        List<String> oldLabels = labels(old);
        List<String> newLabels = labels(now);
        return Stream.of(
                        note(
                                "changed",
                                touched.stream()
                                        .filter(oldLabels::contains)
                                        .filter(newLabels::contains)
                                        .toList()),
                        note(
                                "added",
                                outermost(touched.stream()
                                        .filter(label -> !oldLabels.contains(label))
                                        .toList())),
                        note(
                                "removed",
                                outermost(touched.stream()
                                        .filter(label -> !newLabels.contains(label))
                                        .toList())))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> labels(List<Line> lines) {
        return lines.stream().flatMap(line -> Stream.ofNullable(line.step())).toList();
    }

    private static List<String> outermost(List<String> labels) {
        return labels.stream()
                .filter(label -> labels.stream().noneMatch(outer -> label.startsWith(outer + ".")))
                .toList();
    }

    private static List<String> note(String verb, List<String> labels) {
        return labels.isEmpty()
                ? List.of()
                : List.of((labels.size() == 1 ? "step " : "steps ") + String.join(", ", labels) + " " + verb);
    }

    /** The changed lines with a little around them, and always the first line. */
    private static List<String> patch(List<AbstractDelta<String>> runs) {
        List<String> all = new ArrayList<>();
        for (AbstractDelta<String> run : runs) {
            boolean equal = run.getType() == DeltaType.EQUAL;
            run.getSource().getLines().forEach(line -> all.add((equal ? "  " : "- ") + line));
            if (!equal) {
                run.getTarget().getLines().forEach(line -> all.add("+ " + line));
            }
        }
        List<String> shown = new ArrayList<>();
        boolean skipping = false;
        for (int i = 0; i < all.size(); i++) {
            boolean near = i == 0
                    || IntStream.rangeClosed(Math.max(0, i - CONTEXT), Math.min(all.size() - 1, i + CONTEXT))
                            .anyMatch(other -> !all.get(other).startsWith(" "));
            if (near || !skipping) {
                shown.add(near ? all.get(i) : "    ...");
            }
            skipping = !near;
        }
        return shown;
    }
}
