package dev.floorplan.checker;

import dev.floorplan.checker.explain.SpecIndex;
import dev.floorplan.ir.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Which clauses and branches the models fired. Findings and mutants do not count. */
public record Coverage(SpecIndex index, Set<String> firedBranches) {
    public boolean isFired(String clause) {
        return index.branches().values().stream()
                .anyMatch(branch -> branch.clause().equals(clause) && firedBranches.contains(branch.id()));
    }

    /** Of those that have behaviour. */
    public List<SpecIndex.Clause> unfiredClauses() {
        return index.clauses().values().stream()
                .filter(clause -> !isFired(clause.number()))
                .toList();
    }

    /** In source order, with those of the unfired clauses. */
    public List<SpecIndex.Branch> unfiredBranches() {
        return index.branches().values().stream()
                .filter(branch -> !firedBranches.contains(branch.id()))
                .sorted(Comparator.comparing(SpecIndex.Branch::location))
                .toList();
    }

    public String summary() {
        int clauses = index.clauses().size();
        int branches = index.branches().size();
        return "Fired " + (clauses - unfiredClauses().size()) + " of " + clauses + " clauses and "
                + (branches - unfiredBranches().size()) + " of " + branches + " branches";
    }

    /** A line for each unfired clause, then for each unfired branch of the others. */
    public List<String> gaps() {
        return gaps(place -> true);
    }

    /** Only of those that stand in such a place. */
    List<String> gaps(Predicate<Location> wanted) {
        List<String> gaps = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (SpecIndex.Clause clause : unfiredClauses()) {
            if (wanted.test(clause.location())) {
                listed.add(clause.number());
                gaps.add(clause.location() + ": clause " + clause.number() + " " + clause.title());
            }
        }
        for (SpecIndex.Branch branch : unfiredBranches()) {
            if (!listed.contains(branch.clause()) && wanted.test(branch.location())) {
                String step = branch.label().isEmpty() ? "" : " step " + branch.label();
                gaps.add(branch.location() + ": " + branch.kind()
                        + (branch.clause().isEmpty() ? "" : " in " + branch.clause()) + step);
            }
        }
        return gaps;
    }
}
