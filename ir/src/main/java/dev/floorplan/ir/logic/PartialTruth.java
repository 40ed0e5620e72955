package dev.floorplan.ir.logic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The truth of conditions when only some atoms are decided. Null stands for "it depends". */
final class PartialTruth {
    interface Atoms {
        @Nullable
        Boolean truthOf(Term atom);
    }

    private final Atoms atoms;
    private final Map<Term, @Nullable Boolean> known = new HashMap<>();
    private int visited;

    PartialTruth(Atoms atoms) {
        this.atoms = atoms;
    }

    @Nullable
    Boolean of(Term condition) {
        visited++;
        if (condition.shape instanceof Term.Not not) {
            Boolean inner = of(not.condition());
            return inner == null ? null : !inner;
        } else if (condition.shape instanceof Term.All all) {
            if (!known.containsKey(condition)) {
                known.put(condition, conjunction(all));
            }
            return known.get(condition);
        }
        return atoms.truthOf(condition);
    }

    private @Nullable Boolean conjunction(Term.All all) {
        boolean open = false;
        for (Term part : all.conditions()) {
            Boolean truth = of(part);
            if (truth != null && !truth) {
                return false;
            }
            open |= truth == null;
        }
        return open ? null : true;
    }

    List<Term> undecided(Term.All all) {
        return all.conditions().stream().filter(part -> of(part) == null).toList();
    }

    int visited() {
        return visited;
    }
}
