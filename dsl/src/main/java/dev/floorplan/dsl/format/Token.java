package dev.floorplan.dsl.format;

import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.CasesStmt;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.LiteralDecl;
import dev.floorplan.dsl.syntax.SizeEntry;
import dev.floorplan.dsl.syntax.StepSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A word, a sign or a comment, with the white space that the author put before it.
 *
 * @param opensEntry whether it is the first token of a declaration, step, member or the like
 */
record Token(String text, INode node, int breaksBefore, boolean spaceBefore, boolean isComment, boolean opensEntry) {
    private static final List<Class<?>> ENTRIES = List.of(
            Declaration.class,
            ChangeDecl.class,
            Edit.class,
            Item.class,
            LiteralDecl.class,
            SizeEntry.class,
            StepSyntax.class,
            CaseSyntax.class);

    static List<Token> of(FloorFile file) {
        Set<Integer> entries = new HashSet<>();
        file.eAllContents().forEachRemaining(part -> {
            if (ENTRIES.stream().anyMatch(type -> type.isInstance(part))) {
                entries.add(NodeModelUtils.getNode(part).getOffset());
            }
        });
        List<Token> tokens = new ArrayList<>();
        INode root = NodeModelUtils.getNode(file);
        String gap = "";
        for (ILeafNode leaf :
                root == null ? List.<ILeafNode>of() : root.getRootNode().getLeafNodes()) {
            String text = leaf.getText();
            if (leaf.isHidden() && !text.startsWith("/")) {
                gap += text;
            } else {
                int breaks = (int) gap.chars().filter(c -> c == '\n').count();
                boolean opensEntry = entries.contains(leaf.getTotalOffset())
                        || (text.equals("otherwise") && owner(leaf) instanceof CasesStmt);
                tokens.add(new Token(text.stripTrailing(), leaf, breaks, !gap.isEmpty(), leaf.isHidden(), opensEntry));
                // The lexer counts the line break as part of a line comment.
                gap = text.endsWith("\n") ? "\n" : "";
            }
        }
        return tokens;
    }

    boolean is(String... candidates) {
        return List.of(candidates).contains(text);
    }

    /** Whether the token is a keyword of one of these grammar rules. */
    boolean standsIn(String... rules) {
        AbstractRule rule = GrammarUtil.containingRule(node.getGrammarElement());
        return rule != null && List.of(rules).contains(rule.getName());
    }

    /** Whether the token is a direct part of a construct of this type. */
    boolean belongsTo(Class<? extends EObject> type) {
        return type.isInstance(owner(node));
    }

    private static EObject owner(INode node) {
        return NodeModelUtils.findActualSemanticObjectFor(node);
    }
}
