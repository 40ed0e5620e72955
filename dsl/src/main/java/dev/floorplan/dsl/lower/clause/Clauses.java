package dev.floorplan.dsl.lower.clause;

import dev.floorplan.dsl.change.Weaver;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.RepairDecl;
import dev.floorplan.dsl.syntax.Source;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flattens a spec into its clauses and declarations. */
public final class Clauses {
    /**
     * A declaration and where it stands.
     *
     * @param clauses the numbers of the clauses around it, outermost first
     * @param ownerUse where an {@code extend} names the owner, if that is how it got there
     */
    public record Placed(
            Declaration syntax,
            List<String> clauses,
            @Nullable String owner,
            @Nullable Location ownerUse) {
        @Nullable
        public String clause() {
            return clauses.isEmpty() ? null : clauses.get(clauses.size() - 1);
        }
    }

    private final Reporter reporter;
    private final Weaver woven;
    private final List<Placed> declarations = new ArrayList<>();
    private final Map<String, Placed> clauses = new TreeMap<>();
    private final Map<String, Location> formerNumbers = new HashMap<>();

    public Clauses(Reporter reporter, Weaver woven) {
        this.reporter = reporter;
        this.woven = woven;
        for (ParsedFile file : woven.files()) {
            file.root().getDeclarations().forEach(syntax -> place(new Placed(syntax, List.of(), null, null)));
        }
        clauses.values().stream().map(placed -> (ClauseDecl) placed.syntax()).forEach(this::checkFormerNumbers);
    }

    public List<Placed> declarations() {
        return declarations;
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
                clause.getFormerly().stream().map(Clauses::number).toList(),
                source == null
                        ? Clause.Sourcing.UNSTATED
                        : Clause.Sourcing.valueOf(source.getKind().toUpperCase(Locale.ROOT)),
                source == null ? "" : Literals.joined(source.getText()),
                Literals.remarks(clause.getRemarks()),
                placed.owner(),
                woven.lastChange(clause),
                reporter.at(clause, "number"));
    }

    static String number(String written) {
        return written.replaceAll("\\s", "");
    }

    private void place(Placed placed) {
        Declaration syntax = placed.syntax();
        if (syntax instanceof ClauseDecl clause) {
            placeClause(clause, placed);
            return;
        } else if (syntax instanceof RepairDecl repair) {
            repair.getDeclarations()
                    .forEach(member -> place(new Placed(member, placed.clauses(), placed.owner(), placed.ownerUse())));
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
        members.forEach(member -> place(new Placed(member, outer.clauses(), owner, use)));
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
            place(new Placed(member, path, placed.owner(), placed.ownerUse()));
        }
    }

    /** A number must lead to one clause. */
    private void checkFormerNumbers(ClauseDecl clause) {
        for (int i = 0; i < clause.getFormerly().size(); i++) {
            String number = number(clause.getFormerly().get(i));
            Location where = reporter.at(clause, "formerly", i);
            Placed present = clauses.get(number);
            Location other = present != null
                    ? reporter.at(present.syntax(), "number")
                    : formerNumbers.putIfAbsent(number, where);
            if (other != null) {
                reporter.duplicate(where, "the number " + number + " already leads to a clause", other);
            }
        }
    }
}
