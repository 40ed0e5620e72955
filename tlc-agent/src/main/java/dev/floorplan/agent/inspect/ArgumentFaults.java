package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/** Finds the arguments that TLC evaluates in the wrong state, too early, or with a side effect. */
record ArgumentFaults(Loaded loaded, Program program) {

    List<Notice> find() {
        List<Notice> notices = new ArrayList<>();
        for (SemanticNode node : program.all()) {
            OpDefNode callee = program.definition(node);
            if (node instanceof SubstInNode instance) {
                underEnabled(instance, notices);
            } else if (is(node, "Print", "PrintT") && mayPrintFunction(node)) {
                notices.add(Fault.PRINTED_FUNCTION.at(node, Notice.Kind.WARNING));
            } else if (callee != null && loaded.isHandWritten(callee)) {
                arguments(node).forEach(argument -> stale(argument, callee, notices));
            }
        }
        return notices;
    }

    /** ENABLED gives the instance's own variables new values, but in these places TLC looks at their substitutes. */
    private void underEnabled(SubstInNode instance, List<Notice> notices) {
        Nodes renamed = new Nodes();
        for (Subst substitution : instance.getSubsts()) {
            if (!Syntax.operator(substitution.getExpr()).equals(Syntax.name(substitution.getOp()))) {
                renamed.add(substitution.getOp());
            }
        }
        if (renamed.isEmpty()) {
            return;
        }
        Nodes tried = program.reach(program.reach(List.of(instance.getBody())).applying("ENABLED", "$WF", "$SF"));
        for (SemanticNode call : tried.applying("SelectSeq", "SortSeq", "BagOfAll")) {
            SemanticNode operator = argument(call, is(call, "BagOfAll") ? 0 : 1);
            if (!primed(program.reachThroughParameters(operator), renamed).isEmpty()) {
                notices.add(Fault.OPERATOR_UNDER_ENABLED.at(operator, Notice.Kind.ERROR));
            }
        }
        List<SemanticNode> primed = primed(tried, renamed);
        tried.stream()
                .filter(call -> program.definition(call) != null)
                .flatMap(call -> arguments(call).stream())
                .filter(primed::contains)
                .forEach(variable -> notices.add(Fault.ARGUMENT_UNDER_ENABLED.at(variable, Notice.Kind.ERROR)));
    }

    /** The uses of these variables that a prime among the nodes bears on. */
    private List<SemanticNode> primed(Nodes nodes, Nodes variables) {
        return program.reachThroughParameters(nodes.applying(Syntax.PRIME, "UNCHANGED"), node -> false).stream()
                .filter(node -> variables.contains(program.variable(node)))
                .toList();
    }

    /**
     * TLC remembers an argument that does not look as if it depended on the state being made. It is misled when that comes in
     * through a parameter.
     */
    private void stale(SemanticNode argument, OpDefNode callee, List<Notice> notices) {
        if (Syntax.symbol(argument) instanceof FormalParamNode) {
            return;
        }
        List<SemanticNode> parameters = Syntax.written(argument).stream()
                .filter(node -> Syntax.symbol(node) instanceof FormalParamNode)
                .flatMap(node -> program.given(node).stream())
                .toList();
        if (parameters.isEmpty()) {
            return;
        }
        List<SemanticNode> choices = program.reach(List.of(callee.getBody())).applying("=", "\\in").stream()
                .filter(choice -> !program.assigned(choice).isEmpty())
                .toList();
        if (choices.isEmpty()) {
            return;
        }
        int level = ((LevelNode) argument).getLevel();
        Nodes behind = program.reachThroughParameters(parameters, node -> false);
        List<SymbolNode> read = variables(
                program.isInitial(argument) && level == LevelConstants.ConstantLevel
                        ? behind
                        : level <= LevelConstants.VariableLevel
                                ? program.reachThroughParameters(behind.applying(Syntax.PRIME), node -> false)
                                : List.of());
        List<SemanticNode> ofRead = choices.stream()
                .filter(choice -> program.assigned(choice).stream().anyMatch(read::contains))
                .toList();
        if (!ofRead.isEmpty()) {
            boolean certain = ofRead.stream().anyMatch(choice -> is(choice, "\\in"));
            notices.add(Fault.STALE_ARGUMENT.at(argument, certain ? Notice.Kind.ERROR : Notice.Kind.WARNING));
        }
    }

    private List<SymbolNode> variables(Collection<SemanticNode> nodes) {
        return nodes.stream().map(program::variable).filter(Objects::nonNull).toList();
    }

    /** Only the tables that @@ makes have their arguments out of order, and a stored state has none. */
    private boolean mayPrintFunction(SemanticNode print) {
        return !program.reachThroughParameters(arguments(print), node -> is(node, "ToString"))
                .applying("@@")
                .isEmpty();
    }
}
