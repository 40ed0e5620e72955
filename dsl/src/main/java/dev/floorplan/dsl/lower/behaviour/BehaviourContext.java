package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.expression.ExpressionContext;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** The parts of a lowering that nodes, handlers and steps need. */
public interface BehaviourContext extends ExpressionContext {
    Routines routines();

    Events events();

    /** The branch numbers given so far, by clause. */
    Map<EObject, BranchIds> branchIds();
}
