package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.IfStmt;
import dev.floorplan.dsl.syntax.RepairStmt;
import dev.floorplan.dsl.syntax.StepSyntax;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Numbers the branches of a clause in source order, so that every copy of a routine has the same numbers. */
public final class BranchIds {
    private final String clause;
    private final Map<EObject, Integer> numbers = new HashMap<>();

    /** The routines of a clause share its numbers, which {@code known} keeps. */
    static BranchIds of(Scope.Entry entry, Map<EObject, BranchIds> known) {
        EObject root = Objects.requireNonNullElse(
                EcoreUtil2.getContainerOfType(entry.syntax(), ClauseDecl.class), entry.syntax());
        return known.computeIfAbsent(
                root, key -> new BranchIds(String.valueOf(entry.origin().clause()), root));
    }

    private BranchIds(String clause, EObject root) {
        this.clause = clause;
        TreeIterator<EObject> contents = root.eAllContents();
        while (contents.hasNext()) {
            EObject element = contents.next();
            if (element instanceof ClauseDecl || element instanceof Expression || isWording(element)) {
                contents.prune();
            } else if (element instanceof BlockStmt
                    && !(element.eContainer() instanceof StepSyntax)
                    && !(element.eContainer() instanceof RepairStmt)
                    && !isElse(element)) {
                numbers.put(element, numbers.size() + 1);
                if (element.eContainer() instanceof IfStmt branch) {
                    numbers.put(branch, numbers.size() + 1);
                }
            }
        }
    }

    /** The ID of a block, or given an {@code if}, of its else branch, written or not. */
    String of(EObject branch) {
        return clause + "#" + numbers.get(branch);
    }

    private static boolean isWording(EObject element) {
        return element.eContainingFeature().getName().equals("worded");
    }

    private static boolean isElse(EObject block) {
        return block.eContainer() instanceof IfStmt branch && block.equals(branch.getOtherwise());
    }
}
