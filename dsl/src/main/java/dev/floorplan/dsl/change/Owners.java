package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.RepairDecl;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Knows which node or machine a part of a spec belongs to. */
final class Owners {
    private Owners() {}

    static boolean isOwner(EObject element) {
        return element instanceof NodeDecl || element instanceof MachineDecl;
    }

    /** Null at the top level. */
    static @Nullable String of(EObject element) {
        for (EObject around = element.eContainer(); around != null; around = around.eContainer()) {
            if (around instanceof ExtendDecl extension) {
                return extension.getOwner();
            } else if (isOwner(around)) {
                return ((NamedDecl) around).getName();
            }
        }
        return null;
    }

    /** Whether what is put beside it would belong to no clause and no repair. */
    static boolean standsFree(EObject element) {
        for (EObject around = element.eContainer(); around != null; around = around.eContainer()) {
            if (around instanceof ClauseDecl || around instanceof RepairDecl) {
                return false;
            }
        }
        return true;
    }
}
