package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import dev.floorplan.agent.inspect.Flow.Place;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/**
 * Finds an EXCEPT on a function that TLC keeps as a formula instead of a table. It does that with a recursive function, with
 * one over a set that it has not listed, and with any that it meets while it evaluates the f of some f[x].
 */
@SuppressWarnings("ReferenceEquality") // Nodes of the syntax tree are told apart by identity.
final class LazyFunctions {
    private static final String RECURSIVE = "$RecursiveFcnSpec";

    private final Loaded loaded;
    private final Program program;
    private final Flow flow;
    private final Nodes whileApplying;
    private final Nodes sequences = new Nodes();
    private final IdentityHashMap<SemanticNode, SemanticNode> exceptOfTarget = new IdentityHashMap<>();

    private LazyFunctions(Loaded loaded, Program program, Flow flow) {
        this.loaded = loaded;
        this.program = program;
        this.flow = flow;
        List<SemanticNode> applied = program.all().applying("$FcnApply", RECURSIVE).stream()
                .map(node -> argument(node, 0))
                .toList();
        whileApplying = program.reachThroughParameters(applied, this::isComputedAtStart);
        program.all().applying("$Except").forEach(except -> exceptOfTarget.put(argument(except, 0), except));
        program.all().applying("Len", "Head", "Tail", "Append", "SubSeq", "SelectSeq", "SortSeq").stream()
                .map(call -> argument(call, 0))
                .forEach(sequences::add);
        program.all().applying("\\o").forEach(call -> sequences.addAll(arguments(call)));
        passThroughVariables();
    }

    /** Adds to {@code flow}. */
    static List<Notice> find(Loaded loaded, Program program, Flow flow) {
        LazyFunctions search = new LazyFunctions(loaded, program, flow);
        return program.all().stream()
                .filter(node -> Syntax.FUNCTIONS.contains(Syntax.operator(node)))
                .flatMap(function -> search.judge(function).stream())
                .toList();
    }

    private Optional<Notice> judge(SemanticNode function) {
        boolean unlisted = Syntax.bounds(function).stream().anyMatch(new LazySets(program)::isUnlisted);
        boolean certain = unlisted || is(function, RECURSIVE);
        if (!certain && !whileApplying.contains(function)) {
            return Optional.empty();
        }
        Notice.Kind kind = certain ? Notice.Kind.ERROR : Notice.Kind.WARNING;
        List<Place> changed = changes(flow.from(new Place(function, List.of()), node -> false));
        for (Place once : changed) {
            Set<Place> after = flow.from(once, node -> false);
            if (!changes(after).isEmpty()) {
                return Optional.of(Fault.SHARED_EXCEPT.at(function, kind));
            } else if (after.stream().anyMatch(place -> place.path().isEmpty() && sequences.contains(place.node()))) {
                return Optional.of(Fault.LOST_EXCEPT.at(function, kind));
            }
        }
        // A comparison with a tuple reads it as a sequence too, and that can happen in any later state.
        boolean mayBeSequence = !unlisted && Syntax.bounds(function).size() == 1;
        return changed.isEmpty() || !mayBeSequence
                ? Optional.empty()
                : Optional.of(Fault.LOST_EXCEPT.at(function, Notice.Kind.WARNING));
    }

    /** Where the function is after each EXCEPT that changes it, and not merely what holds it. */
    private List<Place> changes(Set<Place> places) {
        List<Place> changed = new ArrayList<>();
        for (Place place : places) {
            SemanticNode except = exceptOfTarget.get(place.node());
            if (except != null
                    && arguments(except).stream()
                            .skip(1)
                            .map(Flow::replaced)
                            .anyMatch(
                                    path -> path.size() > place.path().size() && Flow.leadsInto(place.path(), path))) {
                changed.add(new Place(except, place.path()));
            }
        }
        return changed;
    }

    private boolean isComputedAtStart(SemanticNode node) {
        OpDefNode definition = program.definition(node);
        return definition != null
                && definition.getArity() == 0
                && definition.getLevel() == LevelConstants.ConstantLevel
                && loaded.root().getOpDef(definition.getName()) == definition;
    }

    /**
     * TLC makes tables of a state's functions when it stores the state, unless a view hides them. So a variable passes a
     * formula on only within the step that assigns it.
     */
    private void passThroughVariables() {
        SemanticNode view = loaded.view();
        List<SymbolNode> shown = view == null
                ? List.of()
                : program.reach(List.of(view)).stream()
                        .map(program::variable)
                        .filter(Objects::nonNull)
                        .toList();
        List<SemanticNode> primed = program.all().applying(Syntax.PRIME).stream()
                .flatMap(prime -> program.meanings(argument(prime, 0)).stream())
                .toList();
        for (SemanticNode node : program.all()) {
            program.assigned(node).stream()
                    .filter(variable -> is(node, "="))
                    .forEach(variable -> flow.link(argument(node, 1), variable));
            SymbolNode variable = program.variable(node);
            if (variable != null
                    && (program.isInitial(node)
                            || primed.contains(node)
                            || (!shown.isEmpty() && !shown.contains(variable)))) {
                flow.link(variable, node);
            }
        }
    }
}
