package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.RepairDecl;
import dev.floorplan.dsl.syntax.RepairExpr;
import dev.floorplan.dsl.syntax.RepairHead;
import dev.floorplan.dsl.syntax.RepairStmt;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** One place where a repair departs from the wording: steps, a value or declarations. A repair may have several. */
public record RepairSite(RepairHead head) {
    /** In the order of the text, without those inside a wording. */
    public static List<RepairSite> in(EObject root) {
        return Parts.inside(root, RepairHead.class::isInstance).stream()
                .filter(RepairHead.class::isInstance)
                .map(head -> new RepairSite((RepairHead) head))
                .toList();
    }

    public String name() {
        return head.getName();
    }

    public EObject whole() {
        return head.eContainer();
    }

    public String repairedText() {
        return text(side(false));
    }

    /** Empty where the wording has nothing. */
    public String wordedText() {
        return text(side(true));
    }

    /** The label of the step that it is or stands in, such as 2.a; else empty. */
    public String label() {
        return Parts.path(whole());
    }

    List<? extends EObject> side(boolean isWorded) {
        if (whole() instanceof RepairStmt steps) {
            return Stream.ofNullable(isWorded ? steps.getWorded() : steps.getBody())
                    .flatMap(block -> block.getSteps().stream())
                    .toList();
        } else if (whole() instanceof RepairExpr value) {
            return List.of(isWorded ? value.getWorded() : value.getInner());
        }
        RepairDecl declarations = (RepairDecl) whole();
        return isWorded ? declarations.getWorded() : declarations.getDeclarations();
    }

    private static String text(List<? extends EObject> parts) {
        return parts.stream().flatMap(part -> Excerpt.lines(part).stream()).collect(Collectors.joining("\n"));
    }
}
