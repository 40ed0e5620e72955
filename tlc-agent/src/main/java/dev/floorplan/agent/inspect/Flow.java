package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.lastArgument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.AtNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/** Where the value of an expression can go: into which other expressions, and how deep inside their values. */
@SuppressWarnings("ReferenceEquality") // Nodes of the syntax tree are told apart by identity.
final class Flow {
    /** In a path, any argument of a function. Every other step but {@link #ELEMENT} is a record's field. */
    private static final String ANY = "[]";

    private static final String ELEMENT = "{}";
    private static final List<String> WHOLE = List.of();
    private static final int DEEPEST = 8;
    private static final String FOLD = "Fp_Fold";

    /** The part of a node's value that a path leads to. */
    record Place(SemanticNode node, List<String> path) {}

    /** What lies at {@code from} in one value lies at {@code to} in the target's. */
    private record Edge(List<String> from, SemanticNode target, List<String> to) {
        List<String> move(List<String> path) {
            if (from.equals(to)) {
                return path;
            }
            List<String> moved = new ArrayList<>(to);
            moved.addAll(path.subList(from.size(), path.size()));
            return moved;
        }
    }

    private final Program program;
    private final IdentityHashMap<SemanticNode, List<Edge>> edges = new IdentityHashMap<>();
    private final Nodes lost = new Nodes();

    Flow(Program program) {
        this.program = program;
        // Each use of the fold is followed by itself. Through its definition, all that any of them folds would mix.
        Nodes folding = new Nodes();
        program.all().applying(FOLD).stream()
                .limit(1)
                .forEach(call -> program.callees(call).forEach(fold -> folding.addAll(Syntax.written(fold.getBody()))));
        program.all().stream().filter(node -> !folding.contains(node)).forEach(this::connect);
    }

    /** Whether this node's value goes into an operator that is not followed, and so could come out anywhere. */
    boolean isLost(SemanticNode node) {
        return lost.contains(node);
    }

    /** Says that one node has the value of another. */
    void link(SemanticNode source, SemanticNode target) {
        link(source, WHOLE, target, WHOLE);
    }

    /** Every place that the value at one can go to. Nodes that {@code stop} holds for are reached, but not left. */
    Set<Place> from(Place start, Predicate<SemanticNode> stop) {
        Set<Place> reached = new LinkedHashSet<>(List.of(start));
        Deque<Place> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            Place place = pending.removeFirst();
            for (Edge edge : edges.getOrDefault(place.node(), List.of())) {
                if (leadsInto(edge.from(), place.path())) {
                    List<String> path = edge.move(place.path());
                    Place next = new Place(edge.target(), path);
                    if (path.size() <= DEEPEST && reached.add(next) && !stop.test(next.node())) {
                        pending.add(next);
                    }
                }
            }
        }
        return reached;
    }

    /** Whether a path can be the start of another. */
    static boolean leadsInto(List<String> start, List<String> path) {
        for (int i = 0; i < start.size(); i++) {
            if (i == path.size() || !matches(start.get(i), path.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** What one {@code !.a[b] = c} of an EXCEPT replaces. */
    static List<String> replaced(SemanticNode clause) {
        return steps(argument(clause, 0));
    }

    private static List<String> steps(SemanticNode sequence) {
        return arguments(sequence).stream().map(Flow::step).toList();
    }

    private static String step(SemanticNode selector) {
        return Objects.requireNonNullElse(Syntax.text(selector), ANY);
    }

    private static boolean matches(String one, String other) {
        return one.equals(other)
                || (one.equals(ANY) ? !other.equals(ELEMENT) : other.equals(ANY) && !one.equals(ELEMENT));
    }

    private void connect(SemanticNode node) {
        SemanticNode wrapped = Syntax.wrapped(node);
        if (wrapped != null) {
            link(wrapped, node);
        } else if (node instanceof AtNode at) {
            link(at.getAtBase(), steps(at.getAtModifier()), node, WHOLE);
        } else if (Syntax.is(node, FOLD)) {
            fold(node);
        } else if (node instanceof OpApplNode call) {
            List<OpDefNode> callees = program.callees(call);
            callees.forEach(callee -> call(callee, call));
            if (callees.isEmpty()) {
                builtIn(call);
            }
        }
    }

    private void call(OpDefNode callee, SemanticNode call) {
        List<SemanticNode> arguments = arguments(call);
        for (int i = 0; i < Math.min(arguments.size(), callee.getParams().length); i++) {
            link(arguments.get(i), callee.getParams()[i]);
        }
        link(callee.getBody(), call);
    }

    private void fold(SemanticNode call) {
        link(argument(call, 1), call);
        for (OpDefNode step : program.callees(argument(call, 0))) {
            link(call, step.getParams()[0]);
            link(argument(call, 2), List.of(ANY), step.getParams()[1], WHOLE);
            link(step.getBody(), call);
        }
    }

    private void builtIn(OpApplNode node) {
        List<SemanticNode> arguments = arguments(node);
        List<SemanticNode> bounds = Syntax.bounds(node);
        for (int i = 0; i < bounds.size(); i++) {
            List<String> element = node.isBdedQuantATuple()[i] ? List.of(ELEMENT, ANY) : List.of(ELEMENT);
            for (FormalParamNode name : node.getBdedQuantSymbolLists()[i]) {
                link(bounds.get(i), element, name, WHOLE);
            }
        }
        switch (Syntax.operator(node)) {
            case "$IfThenElse" -> arguments.subList(1, 3).forEach(branch -> link(branch, node));
            case "$Case" -> arguments.forEach(arm -> link(lastArgument(arm), node));
            case "\\union", "\\intersect" -> arguments.forEach(set -> link(set, node));
            case "\\", Syntax.PRIME -> link(arguments.get(0), node);
            case "$SubsetOf" -> link(bounds.get(0), node);
            case "$BoundedChoose" -> link(bounds.get(0), List.of(ELEMENT), node, WHOLE);
            case "UNION" -> link(arguments.get(0), List.of(ELEMENT), node, WHOLE);
            case "$SetEnumerate", "$SetOfAll", "SUBSET" -> arguments.forEach(part -> put(part, node, ELEMENT));
            case "$Tuple" -> arguments.forEach(part -> put(part, node, ANY));
            case "$RcdConstructor" ->
                arguments.forEach(field -> put(lastArgument(field), node, step(argument(field, 0))));
            case "$RcdSelect", "$FcnApply" -> link(arguments.get(0), List.of(step(arguments.get(1))), node, WHOLE);
            case "Head" -> link(arguments.get(0), List.of(ANY), node, WHOLE);
            case "$Except" -> {
                link(arguments.get(0), node);
                arguments.stream().skip(1).forEach(clause -> link(lastArgument(clause), WHOLE, node, replaced(clause)));
            }
            case "$FcnConstructor", "$NonRecursiveFcnSpec", "$RecursiveFcnSpec" -> {
                put(arguments.get(0), node, ANY);
                lost.addAll(bounds);
                recursion(node);
            }
            case ":>" -> {
                lost.add(arguments.get(0));
                put(arguments.get(1), node, ANY);
            }
            case "Append" -> {
                copyParts(arguments.get(0), node);
                put(arguments.get(1), node, ANY);
            }
            case "Tail", "SubSeq" -> copyParts(arguments.get(0), node);
            case "SelectSeq" -> {
                copyParts(arguments.get(0), node);
                program.callees(arguments.get(1))
                        .forEach(test -> link(arguments.get(0), List.of(ANY), test.getParams()[0], WHOLE));
            }
            case "@@", "\\o" -> arguments.forEach(part -> copyParts(part, node));
            case "=", "/=", "\\in", "\\notin", "\\subseteq", "$Pair", "$Seq", "DOMAIN", "Len", "Cardinality" -> {}
            case "$SetOfRcds" -> arguments.forEach(field -> lost.add(lastArgument(field)));
            default -> named(node);
        }
    }

    private void named(OpApplNode node) {
        SymbolNode symbol = node.getOperator();
        if (symbol instanceof FormalParamNode) {
            link(symbol, node);
        } else {
            program.given(node).forEach(substitute -> link(substitute, node));
        }
        lost.addAll(arguments(node));
    }

    private void recursion(OpApplNode function) {
        FormalParamNode @Nullable [] itself = function.getUnbdedQuantSymbols();
        if (itself != null && itself.length > 0) {
            link(function, itself[0]);
        }
    }

    /** For an operator that makes a new function of the old one's parts. */
    private void copyParts(SemanticNode function, SemanticNode target) {
        link(function, List.of(ANY), target, List.of(ANY));
    }

    private void put(SemanticNode part, SemanticNode whole, String step) {
        link(part, WHOLE, whole, List.of(step));
    }

    private void link(SemanticNode source, List<String> from, SemanticNode target, List<String> to) {
        edges.computeIfAbsent(source, first -> new ArrayList<>()).add(new Edge(from, target, to));
    }
}
