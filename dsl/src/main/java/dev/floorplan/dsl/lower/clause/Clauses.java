package dev.floorplan.dsl.lower.clause;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.Source;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flattens a spec into its clauses and declarations, and applies changes to them. */
public final class Clauses {
    /**
     * A declaration and where it stands.
     *
     * @param clauses the numbers of the clauses around it, outermost first
     * @param ownerUse where an {@code extend} or {@code add to} names the owner, if that is how it got there
     */
    public record Placed(
            Declaration syntax,
            List<String> clauses,
            @Nullable String owner,
            @Nullable Location ownerUse,
            @Nullable String change) {
        @Nullable
        public String clause() {
            return clauses.isEmpty() ? null : clauses.get(clauses.size() - 1);
        }

        Placed with(Declaration inner) {
            return new Placed(inner, clauses, owner, ownerUse, change);
        }
    }

    private record Touch(String change, Location location) {}

    private final Reporter reporter;
    private final List<Placed> declarations = new ArrayList<>();
    private final Map<String, Placed> clauses = new HashMap<>();
    private final Map<String, Touch> touched = new HashMap<>();
    private final Map<String, Set<String>> predecessors = new LinkedHashMap<>();

    public Clauses(Reporter reporter, List<ParsedFile> files, List<ParsedFile> changes) {
        this.reporter = reporter;
        for (ParsedFile file : files) {
            file.root().getDeclarations().forEach(syntax -> place(new Placed(syntax, List.of(), null, null, null)));
            file.root()
                    .getChanges()
                    .forEach(change -> reporter.report(Diagnostic.error(
                                    reporter.nameOf(change), "a change cannot stand among the spec's own files")
                            .withHelp("move it out of the spec's folder and apply it with --change")));
        }
        changes.forEach(this::applyAll);
    }

    public List<Placed> declarations() {
        return declarations;
    }

    public List<String> appliedChanges() {
        return List.copyOf(predecessors.keySet());
    }

    public List<Clause> lower() {
        return clauses.values().stream()
                .map(this::lower)
                .sorted(Comparator.comparing(Clause::number, Clause.NUMBER_ORDER))
                .toList();
    }

    private Clause lower(Placed placed) {
        ClauseDecl clause = (ClauseDecl) placed.syntax();
        Source source = clause.getSource();
        return new Clause(
                number(clause.getNumber()),
                Literals.text(clause.getTitle()),
                source == null
                        ? Clause.Sourcing.UNSTATED
                        : Clause.Sourcing.valueOf(source.getKind().toUpperCase(Locale.ROOT)),
                source == null ? "" : Literals.joined(source.getText()),
                Literals.remarks(clause.getRemarks()),
                placed.owner(),
                placed.change(),
                reporter.at(clause, "number"));
    }

    private static String number(String written) {
        return written.replaceAll("\\s", "");
    }

    private void place(Placed placed) {
        Declaration syntax = placed.syntax();
        if (syntax instanceof ClauseDecl clause) {
            placeClause(clause, placed);
            return;
        }
        declarations.add(placed);
        if (syntax instanceof ExtendDecl extend) {
            placeInside(extend.getOwner(), reporter.at(extend, "owner"), extend.getDeclarations(), placed);
        } else if (syntax instanceof NodeDecl node) {
            placeInside(node.getName(), null, node.getDeclarations(), placed);
        } else if (syntax instanceof MachineDecl machine) {
            placeInside(machine.getName(), null, machine.getDeclarations(), placed);
        }
    }

    private void placeInside(String owner, @Nullable Location use, List<Declaration> members, Placed outer) {
        members.forEach(member -> place(new Placed(member, outer.clauses(), owner, use, outer.change())));
    }

    private void placeClause(ClauseDecl clause, Placed placed) {
        String number = number(clause.getNumber());
        Placed other = clauses.putIfAbsent(number, placed);
        if (other != null) {
            reporter.duplicate(
                    reporter.at(clause, "number"),
                    "there is already a clause " + number,
                    reporter.at(other.syntax(), "number"));
        }
        List<String> path =
                Stream.concat(placed.clauses().stream(), Stream.of(number)).toList();
        for (Declaration member : clause.getDeclarations()) {
            place(new Placed(member, path, placed.owner(), placed.ownerUse(), placed.change()));
        }
    }

    private void applyAll(ParsedFile file) {
        List<Declaration> strays = file.root().getDeclarations();
        if (!strays.isEmpty()) {
            reporter.report(Diagnostic.error(reporter.at(strays.get(0)), "a change file holds only changes")
                    .withHelp("write change Name { add clause ... } or change Name { replace clause ... }"));
        } else if (file.root().getChanges().isEmpty() && file.errors().isEmpty()) {
            reporter.report(file.lines().locate(0, 0), "this file holds no change");
        }
        file.root().getChanges().forEach(this::apply);
    }

    private void apply(ChangeDecl change) {
        if (predecessors.containsKey(change.getName())) {
            reporter.report(
                    reporter.nameOf(change), "the change " + Reporter.quote(change.getName()) + " is applied twice");
            return;
        }
        Set<String> before = new HashSet<>();
        for (int i = 0; i < change.getAfter().size(); i++) {
            String name = change.getAfter().get(i);
            if (!predecessors.containsKey(name)) {
                reporter.report(Diagnostic.error(
                                reporter.at(change, "after", i),
                                "the change " + Reporter.quote(name) + " has not been applied yet")
                        .withHelp("give its file before this one"));
            }
            before.add(name);
            before.addAll(predecessors.getOrDefault(name, Set.of()));
        }
        predecessors.put(change.getName(), before);
        change.getEdits().forEach(edit -> Failure.tolerate(() -> apply(edit, change.getName(), before)));
    }

    private void apply(Edit edit, String change, Set<String> before) {
        ClauseDecl clause = edit.getClause();
        String number = number(clause == null ? edit.getNumber() : clause.getNumber());
        Location where = reporter.at(clause == null ? edit : clause, "number");
        touch(number, new Touch(change, where), before);
        Placed old = clauses.get(number);
        if (edit.getKind().equals("add")) {
            if (old != null) {
                throw reporter.fail(Diagnostic.error(where, "clause " + number + " cannot be added: the spec has it")
                        .withNote(reporter.at(old.syntax(), "number"), "it is here")
                        .withHelp("write \"replace clause\", or choose another number"));
            }
            Location ownerUse = edit.getOwner() == null ? null : reporter.at(edit, "owner");
            place(new Placed(requireNonNull(clause), List.of(), edit.getOwner(), ownerUse, change));
            return;
        } else if (old == null) {
            throw reporter.missing(
                    number,
                    Diagnostic.error(where, "there is no clause " + number + " to " + edit.getKind())
                            .withHelp(clause == null ? null : "to bring in a new clause, write \"add clause\""));
        }
        clauses.forEach((inner, placed) -> {
            if (placed.clauses().contains(number)) {
                Failure.tolerate(() -> touch(inner, new Touch(change, where), before));
            }
        });
        clauses.remove(number);
        clauses.values().removeIf(placed -> placed.clauses().contains(number));
        declarations.removeIf(placed -> placed.clauses().contains(number));
        if (clause != null) {
            place(new Placed(clause, old.clauses(), old.owner(), old.ownerUse(), change));
        }
    }

    private void touch(String number, Touch touch, Set<String> before) {
        Touch earlier = touched.put(number, touch);
        if (earlier == null || before.contains(earlier.change())) {
            return;
        }
        boolean sameChange = earlier.change().equals(touch.change());
        String message = sameChange
                ? "this change edits clause " + number + " twice"
                : "the changes " + Reporter.quote(earlier.change()) + " and " + Reporter.quote(touch.change())
                        + " both edit clause " + number;
        throw reporter.fail(Diagnostic.error(touch.location(), message)
                .withNote(earlier.location(), "the earlier edit is here")
                .withHelp(
                        sameChange
                                ? null
                                : "if this one builds on the other, write \"change " + touch.change() + " after "
                                        + earlier.change() + "\""));
    }
}
