package dev.floorplan.dsl.format;

import dev.floorplan.dsl.syntax.BinaryExpr;
import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.CasesStmt;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.LiteralDecl;
import dev.floorplan.dsl.syntax.SizeEntry;
import dev.floorplan.dsl.syntax.StepSyntax;
import dev.floorplan.dsl.syntax.SyntaxPackage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** A word, a sign or a comment, with the white space that the author put before it. */
record Token(String text, INode node, Role role, int breaksBefore, boolean spaceBefore) {
    enum Role {
        /** The first token of a declaration, step, member or the like. */
        ENTRY,
        /** The first token of a statement that has a label, and perhaps remarks, before it. */
        LABELLED,
        COMMENT,
        OTHER
    }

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
        Map<Integer, Role> starts = new HashMap<>();
        file.eAllContents().forEachRemaining(part -> {
            if (ENTRIES.stream().anyMatch(type -> type.isInstance(part))) {
                starts.put(offset(part), Role.ENTRY);
            }
            if (part instanceof StepSyntax step) {
                starts.put(offset(step.getStatement()), afterRemarks(step.getLabel()));
            } else if (part instanceof CasesStmt) {
                NodeModelUtils.findNodesForFeature(part, SyntaxPackage.Literals.CASES_STMT__OTHERWISE_LABEL)
                        .forEach(label -> starts.put(label.getOffset(), Role.ENTRY));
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
                tokens.add(new Token(text.stripTrailing(), leaf, role(leaf, starts), breaks, !gap.isEmpty()));
                // The lexer counts the line break as part of a line comment.
                gap = text.endsWith("\n") ? "\n" : "";
            }
        }
        return tokens;
    }

    boolean isComment() {
        return role == Role.COMMENT;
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

    /** Whether it is the "add" or "with" before an edit's steps, which have no braces around them. */
    boolean opensSteps() {
        return is("add", "with") && standsIn("InsertEdit", "ReplaceEdit") && lastStepOfEdit() != null;
    }

    boolean closesSteps() {
        EObject last = isComment() ? null : lastStepOfEdit();
        return last != null && NodeModelUtils.findActualNodeFor(last).getTotalEndOffset() == node.getTotalEndOffset();
    }

    private @Nullable EObject lastStepOfEdit() {
        Edit edit = EcoreUtil2.getContainerOfType(owner(node), Edit.class);
        return edit == null
                ? null
                : edit.eContents().stream()
                        .filter(part -> part instanceof StepSyntax || part instanceof CaseSyntax)
                        .filter(part -> part.eContainingFeature().getName().equals("parts"))
                        .reduce((earlier, later) -> later)
                        .orElse(null);
    }

    /** For a binary operator, the offset at which its left operand starts. */
    OptionalInt operandOffset() {
        return !isComment() && owner(node) instanceof BinaryExpr binary
                ? OptionalInt.of(offset(binary.getLeft()))
                : OptionalInt.empty();
    }

    private static Role role(ILeafNode leaf, Map<Integer, Role> starts) {
        if (leaf.isHidden()) {
            return Role.COMMENT;
        } else if (leaf.getText().equals("otherwise") && owner(leaf) instanceof CasesStmt) {
            return Role.ENTRY;
        } else if (leaf.getText().equals("was") && isOldText(leaf)) {
            return Role.ENTRY;
        } else if (leaf.getText().equals("when") && owner(leaf) instanceof CaseSyntax branch) {
            return afterRemarks(branch.getLabel());
        }
        return starts.getOrDefault(leaf.getTotalOffset(), Role.OTHER);
    }

    /** Old text in braces lines up with its edit. An old guard continues the line before it. */
    private static boolean isOldText(ILeafNode was) {
        return was.getGrammarElement() instanceof Keyword
                && GrammarUtil.containingRule(was.getGrammarElement()).getName().endsWith("Edit")
                && owner(was).eContents().stream().noneMatch(Expression.class::isInstance);
    }

    /** A statement lines up with its remarks as a declaration does with its clause, unless a label leads both. */
    private static Role afterRemarks(@Nullable String label) {
        return label == null ? Role.ENTRY : Role.LABELLED;
    }

    private static int offset(EObject part) {
        return NodeModelUtils.findActualNodeFor(part).getOffset();
    }

    private static EObject owner(INode node) {
        return NodeModelUtils.findActualSemanticObjectFor(node);
    }
}
