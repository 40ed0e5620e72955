package dev.floorplan.review;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.Declarations;
import dev.floorplan.review.diff.PropertyChange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds the invariants that keep their name but ask for something else, so that the old condition goes unchecked. */
final class Invariants {
    private static final Set<String> HELPERS = Set.of("function", "const");

    private Invariants() {}

    static List<PropertyChange> restated(Spec before, Spec after) {
        Map<String, Set<List<String>>> old = conditions(before);
        List<PropertyChange> changes = new ArrayList<>();
        conditions(after).forEach((name, condition) -> {
            if (!old.getOrDefault(name, condition).equals(condition)) {
                changes.add(new PropertyChange(
                        PropertyChange.Kind.NO_LONGER_CHECKED,
                        "",
                        "the old condition of " + name,
                        "It has changed, or a function or constant in it has.",
                        ""));
            }
        });
        return changes;
    }

    /** The meaning of each invariant, and of every function and constant that it reaches. */
    private static Map<String, Set<List<String>>> conditions(Spec spec) {
        List<Declaration> all = Declarations.of(spec);
        Map<String, Set<List<String>>> conditions = new TreeMap<>();
        for (Declaration invariant : all) {
            if (invariant.keyword().equals("invariant")) {
                Set<String> otherNodes = spec.nodes().stream()
                        .map(Node::name)
                        .filter(node -> !node.equals(invariant.owner()))
                        .collect(Collectors.toSet());
                List<Declaration> helpers = all.stream()
                        .filter(one -> HELPERS.contains(one.keyword()) && !otherNodes.contains(one.owner()))
                        .toList();
                Set<List<String>> reached = new HashSet<>();
                reach(invariant, helpers, reached);
                conditions.put(invariant.name() + " of " + invariant.owner(), reached);
            }
        }
        return conditions;
    }

    private static void reach(Declaration user, List<Declaration> helpers, Set<List<String>> reached) {
        if (reached.add(user.meaning())) {
            List<String> words = List.of(String.join(" ", user.meaning()).split("\\W+", -1));
            helpers.stream()
                    .filter(helper -> words.contains(helper.name()))
                    .forEach(helper -> reach(helper, helpers, reached));
        }
    }
}
