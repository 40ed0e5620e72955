package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/**
 * The expressions that a run can evaluate, and what each name in them stands for. A parameter stands for all the arguments
 * that it is ever given, so every answer here is "may", not "must".
 */
@SuppressWarnings("ReferenceEquality") // Nodes of the syntax tree are told apart by identity.
final class Program {
    private final Loaded loaded;
    private final IdentityHashMap<SymbolNode, List<SemanticNode>> given = new IdentityHashMap<>();
    private final Nodes all;
    private final Nodes initial;
    private final Nodes steps;

    Program(Loaded loaded) {
        this.loaded = loaded;
        all = closure(loaded.roots(), this::enter);
        all.forEach(call -> {
            OpDefNode callee = definition(call);
            if (callee != null) {
                bind(callee, call);
            }
        });
        // Only now is it known which operators were passed as arguments.
        all.stream()
                .filter(call -> definition(call) == null)
                .forEach(call -> callees(call).forEach(callee -> bind(callee, call)));
        initial = reach(loaded.initial());
        steps = reach(loaded.next());
    }

    Nodes all() {
        return all;
    }

    boolean isInitial(SemanticNode node) {
        return initial.contains(node);
    }

    /** The definition that a node names, once the .cfg file has replaced what it replaces. None for a built-in one. */
    @Nullable
    OpDefNode definition(SemanticNode node) {
        SymbolNode symbol = Syntax.symbol(node);
        return symbol == null ? null : loaded.definition(symbol);
    }

    /** The same, or if it names an operator that is a parameter, the definitions that are passed for that. */
    List<OpDefNode> callees(SemanticNode node) {
        OpDefNode named = definition(node);
        SymbolNode symbol = Syntax.symbol(node);
        if (named != null || symbol == null || symbol.getArity() == 0 || !given.containsKey(symbol)) {
            return named == null ? List.of() : List.of(named);
        }
        return closure(List.of(node), this::given).stream()
                .map(this::definition)
                .filter(Objects::nonNull)
                .toList();
    }

    /** What is passed for the parameter that a node names, or substituted for it by an INSTANCE. */
    List<SemanticNode> given(SemanticNode node) {
        return given.getOrDefault(Syntax.symbol(node), List.of());
    }

    /** All that evaluating these can evaluate, but for the arguments of the definitions that they stand in. */
    Nodes reach(Collection<? extends SemanticNode> from) {
        return closure(from, node -> parts(node, false));
    }

    /** With those arguments, and without entering the nodes that {@code stop} holds for. */
    Nodes reachThroughParameters(Collection<? extends SemanticNode> from, Predicate<SemanticNode> stop) {
        return closure(from, node -> stop.test(node) ? List.of() : parts(node, true));
    }

    Nodes reachThroughParameters(SemanticNode from) {
        return reachThroughParameters(List.of(from), node -> false);
    }

    /** The expressions that can give a node its value, behind all names, LETs and choices. */
    List<SemanticNode> meanings(SemanticNode node) {
        return closure(List.of(node), this::alternatives).stream()
                .filter(meaning -> alternatives(meaning).isEmpty())
                .toList();
    }

    /** The variable that a node names. */
    @Nullable
    SymbolNode variable(SemanticNode node) {
        SymbolNode symbol = Syntax.symbol(node);
        return symbol != null && symbol.getKind() == ASTConstants.VariableDeclKind ? symbol : null;
    }

    /** The variables to which an {@code =} or {@code \in} can give a value, in an action or the initial predicate. */
    List<SymbolNode> assigned(SemanticNode node) {
        List<SemanticNode> targets = new ArrayList<>();
        if (is(node, "=", "\\in") && loaded.isHandWritten(node) && (initial.contains(node) || steps.contains(node))) {
            for (SemanticNode left : meanings(argument(node, 0))) {
                if (is(left, Syntax.PRIME)) {
                    targets.addAll(meanings(argument(left, 0)));
                } else if (initial.contains(node)) {
                    targets.add(left);
                }
            }
        }
        return targets.stream().map(this::variable).filter(Objects::nonNull).toList();
    }

    /** SANY's own levels know neither a parameter's arguments nor what the .cfg file replaces. */
    Level level(SemanticNode expression) {
        Level level = Level.CONSTANT;
        for (SemanticNode node : reachThroughParameters(List.of(expression), inner -> is(inner, "ENABLED"))) {
            Level own = variable(node) != null && given(node).isEmpty() ? Level.STATE : Level.of(Syntax.operator(node));
            level = own.compareTo(level) > 0 ? own : level;
        }
        return level;
    }

    private List<SemanticNode> alternatives(SemanticNode node) {
        SemanticNode wrapped = Syntax.wrapped(node);
        if (wrapped != null) {
            return List.of(wrapped);
        } else if (is(node, "$IfThenElse")) {
            return arguments(node).subList(1, 3);
        } else if (is(node, "$Case")) {
            return arguments(node).stream().map(Syntax::lastArgument).toList();
        }
        List<OpDefNode> callees = callees(node);
        return callees.isEmpty()
                ? given(node)
                : callees.stream().<SemanticNode>map(OpDefNode::getBody).toList();
    }

    private List<SemanticNode> enter(SemanticNode node) {
        if (node instanceof SubstInNode instance) {
            for (Subst substitution : instance.getSubsts()) {
                add(substitution.getOp(), substitution.getExpr());
            }
            List<SemanticNode> parts = new ArrayList<>(List.of(instance.getBody()));
            List.of(instance.getSubsts()).forEach(substitution -> parts.add(substitution.getExpr()));
            return parts;
        }
        return parts(node, false);
    }

    private List<SemanticNode> parts(SemanticNode node, boolean throughParameters) {
        List<SemanticNode> parts = new ArrayList<>(Syntax.children(node));
        OpDefNode definition = definition(node);
        if (definition != null) {
            parts.add(definition.getBody());
        } else if (throughParameters || Syntax.symbol(node) instanceof OpDeclNode) {
            parts.addAll(given(node));
        }
        return parts;
    }

    private void bind(OpDefNode callee, SemanticNode call) {
        if (call instanceof OpApplNode) {
            FormalParamNode[] parameters = callee.getParams();
            List<SemanticNode> arguments = arguments(call);
            for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
                add(parameters[i], arguments.get(i));
            }
        }
    }

    /** An INSTANCE of a module that shares a declaration with its user substitutes that for itself. */
    private void add(SymbolNode symbol, SemanticNode value) {
        if (Syntax.symbol(value) != symbol) {
            given.computeIfAbsent(symbol, first -> new ArrayList<>()).add(value);
        }
    }

    private static Nodes closure(
            Collection<? extends SemanticNode> from, Function<SemanticNode, List<SemanticNode>> next) {
        Nodes found = new Nodes();
        Deque<SemanticNode> pending = new ArrayDeque<>(from);
        while (!pending.isEmpty()) {
            SemanticNode node = pending.removeFirst();
            if (found.add(node)) {
                pending.addAll(next.apply(node));
            }
        }
        return found;
    }
}
