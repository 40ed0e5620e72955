package dev.floorplan.agent.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.st.Location;

/** Reads single nodes of the tree that SANY, TLC's parser, builds. Operators go by SANY's names for them. */
final class Syntax {
    static final String PRIME = "'";
    static final Set<String> CONJUNCTIONS = Set.of("$ConjList", "\\land");
    static final Set<String> FUNCTIONS = Set.of("$FcnConstructor", "$NonRecursiveFcnSpec", "$RecursiveFcnSpec");

    private Syntax() {}

    /** What a node applies, or passes on as an argument. */
    static @Nullable SymbolNode symbol(SemanticNode node) {
        return node instanceof OpApplNode call
                ? call.getOperator()
                : node instanceof OpArgNode arg ? arg.getOp() : null;
    }

    /** Empty for a node that applies none. */
    static String operator(SemanticNode node) {
        if (!(node instanceof OpApplNode call)) {
            return "";
        }
        // An INSTANCE puts its own name before those of its operators.
        return name(call.getOperator() instanceof OpDefNode named ? named.getSource() : call.getOperator());
    }

    static String name(SymbolNode symbol) {
        return symbol.getName().toString();
    }

    static boolean is(SemanticNode node, String... operators) {
        return Arrays.asList(operators).contains(operator(node));
    }

    /** The condition of a CASE's OTHER is left out. */
    static List<SemanticNode> arguments(SemanticNode node) {
        if (!(node instanceof OpApplNode call)) {
            return List.of();
        }
        List<SemanticNode> arguments = new ArrayList<>(Arrays.asList(call.getArgs()));
        arguments.removeIf(Objects::isNull);
        return arguments;
    }

    static SemanticNode argument(SemanticNode node, int position) {
        return arguments(node).get(position);
    }

    static SemanticNode lastArgument(SemanticNode node) {
        return argument(node, arguments(node).size() - 1);
    }

    /** The sets that a quantifier or constructor ranges over. */
    static List<SemanticNode> bounds(SemanticNode node) {
        return node instanceof OpApplNode call && call.getBdedQuantBounds() != null
                ? List.of(call.getBdedQuantBounds())
                : List.of();
    }

    /** The expression that a LET, a label or an INSTANCE's substitution stands around. */
    static @Nullable SemanticNode wrapped(SemanticNode node) {
        if (node instanceof LetInNode let) {
            return let.getBody();
        } else if (node instanceof SubstInNode instance) {
            return instance.getBody();
        } else if (node instanceof LabelNode label) {
            return label.getBody();
        }
        return is(node, "$Nop") ? argument(node, 0) : null;
    }

    static List<SemanticNode> children(SemanticNode node) {
        SemanticNode wrapped = wrapped(node);
        if (wrapped != null) {
            return List.of(wrapped);
        }
        List<SemanticNode> children = new ArrayList<>(bounds(node));
        children.addAll(arguments(node));
        return children;
    }

    /** An expression and all that is written within it, the definitions of a LET included. */
    static List<SemanticNode> written(SemanticNode root) {
        List<SemanticNode> all = new ArrayList<>(List.of(root));
        for (int i = 0; i < all.size(); i++) {
            SemanticNode node = all.get(i);
            all.addAll(children(node));
            if (node instanceof LetInNode let) {
                Arrays.stream(let.getLets()).map(OpDefNode::getBody).forEach(all::add);
            } else if (node instanceof SubstInNode instance) {
                Arrays.stream(instance.getSubsts()).forEach(substitution -> all.add(substitution.getExpr()));
            } else if (node instanceof OpArgNode arg
                    && arg.getOp() instanceof OpDefNode lambda
                    && name(lambda).equals("LAMBDA")) {
                all.add(lambda.getBody());
            }
        }
        return all;
    }

    static @Nullable String text(SemanticNode node) {
        return node instanceof StringNode string ? string.getRep().toString() : null;
    }

    static String module(SemanticNode node) {
        return Objects.requireNonNullElse(node.getLocation().source(), "");
    }

    static Notice notice(Notice.Kind kind, SemanticNode node, String subject, String text, String help) {
        Location place = node.getLocation();
        int length = node instanceof OpDefNode definition
                ? name(definition).length()
                : place.beginLine() == place.endLine() ? place.endColumn() - place.beginColumn() + 1 : 1;
        return new Notice(
                kind, module(node), place.beginLine(), place.beginColumn(), length, subject, text, help, List.of());
    }
}
