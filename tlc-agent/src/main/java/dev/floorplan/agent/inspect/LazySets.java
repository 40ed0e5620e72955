package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import dev.floorplan.agent.inspect.Flow.Place;
import java.util.List;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/** Knows which sets TLC keeps as formulas, and finds those that it would store without their filter. */
record LazySets(Program program) {
    boolean isUnlisted(SemanticNode set) {
        return isUnlisted(set, new Nodes());
    }

    /** Only a state's fingerprint lists a filtered set, and a view takes the fingerprint's place. Every release has this. */
    List<Notice> hiddenFilters(SemanticNode view, Flow flow) {
        return program.all().applying("$SubsetOf").stream()
                .filter(filter -> isUnlisted(filter) && isHidden(filter, view, flow))
                .map(filter -> Syntax.notice(
                        Notice.Kind.WARNING,
                        filter,
                        "FILTER",
                        "this set is kept in a part of the state that the VIEW leaves out, and TLC loses its filter"
                                + " when more than 8,192 states wait to be explored",
                        "list it first, as in {x : x \\in {...}}"))
                .toList();
    }

    private boolean isHidden(SemanticNode filter, SemanticNode view, Flow flow) {
        var places = flow.from(new Place(filter, List.of()), node -> false);
        for (SemanticNode assignment : program.all().applying("=", "\\in")) {
            for (SymbolNode variable : program.assigned(assignment)) {
                for (Place place : places) {
                    List<String> path = place.path();
                    int chosen = is(assignment, "=") ? 0 : 1;
                    if (argument(assignment, 1).equals(place.node())
                            && path.size() >= chosen
                            && !shows(view, variable, path.subList(chosen, path.size()), flow)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean shows(SemanticNode view, SymbolNode variable, List<String> path, Flow flow) {
        return program.reach(List.of(view)).stream()
                .filter(node -> variable.equals(program.variable(node)))
                .flatMap(node -> flow.from(new Place(node, path), other -> false).stream())
                .anyMatch(place -> place.node().equals(view));
    }

    private boolean isUnlisted(SemanticNode set, Nodes asked) {
        return program.meanings(set).stream().filter(asked::add).anyMatch(meaning -> switch (Syntax.operator(meaning)) {
            case "$SetOfFcns", "$SetOfRcds", "$CartesianProd", "SUBSET" -> true;
            case "$SubsetOf" -> isUnlisted(Syntax.bounds(meaning).get(0), asked);
            case "\\" -> isUnlisted(argument(meaning, 0), asked);
            case "\\union" -> arguments(meaning).stream().anyMatch(part -> isUnlisted(part, asked));
            case "\\intersect" -> arguments(meaning).stream().allMatch(part -> isUnlisted(part, asked));
            case "DOMAIN" ->
                program.meanings(argument(meaning, 0)).stream()
                        .filter(function -> Syntax.FUNCTIONS.contains(Syntax.operator(function)))
                        .flatMap(function -> Syntax.bounds(function).stream())
                        .anyMatch(domain -> isUnlisted(domain, asked));
            case "UNION" ->
                program.meanings(argument(meaning, 0)).stream()
                        .filter(sets -> is(sets, "$SetEnumerate", "$SetOfAll"))
                        .flatMap(sets -> arguments(sets).stream())
                        .anyMatch(part -> is(part, "..") || isUnlisted(part, asked));
            default -> false;
        });
    }
}
