package dev.floorplan.dsl.change;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Offsets in a file, from {@code start} up to but not including {@code end}. */
record Span(int start, int end) {
    static Span at(int offset) {
        return new Span(offset, offset);
    }

    /** From its first token to its last. */
    static Span of(EObject element) {
        return of(NodeModelUtils.findActualNodeFor(element));
    }

    /** Of the first value of a feature; of the whole element if it has none. */
    static Span of(EObject element, String feature) {
        List<INode> nodes = element.eClass().getEStructuralFeature(feature) == null
                ? List.of()
                : NodeModelUtils.findNodesForFeature(element, element.eClass().getEStructuralFeature(feature));
        return nodes.isEmpty() ? of(element) : of(nodes.get(0));
    }

    static Span of(INode node) {
        return new Span(node.getOffset(), node.getTotalEndOffset());
    }

    /** An empty span overlaps only one that it stands strictly inside. */
    boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }
}
