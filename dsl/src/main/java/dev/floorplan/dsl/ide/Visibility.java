package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.change.Addresses;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.AddEdit;
import dev.floorplan.dsl.syntax.BlockStmt;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.dsl.syntax.LetStmt;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.StepSyntax;
import dev.floorplan.ir.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.lsp4j.Position;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Which declared names can be used at the caret. */
final class Visibility {
    private final OpenFile file;
    private final Position caret;
    private final FloorFile root;
    private final List<EObject> aroundCaret;
    private final Set<String> owners = new HashSet<>();
    private final Set<Location> editedNames;

    /** {@code edited} is where in the spec the caret stands, if it is in a change. */
    Visibility(OpenFile file, Position caret, Optional<Addresses> edited) {
        this.editedNames = edited.map(Addresses::names).orElse(Set.of());
        edited.flatMap(Addresses::owner).ifPresent(owners::add);
        this.file = file;
        this.caret = caret;
        this.root = SpecParser.parse(file.source()).root();
        this.aroundCaret = around(caret);
        for (EObject syntax : aroundCaret) {
            if (syntax instanceof NodeDecl node) {
                owners.add(node.getName());
            } else if (syntax instanceof MachineDecl machine) {
                owners.add(machine.getName());
            } else if (syntax instanceof ExtendDecl extend) {
                owners.add(extend.getOwner());
            } else if (syntax instanceof AddEdit edit && edit.getTarget() != null) {
                owners.add(edit.getTarget().getName());
            }
        }
        for (Symbol symbol : file.compilation().symbols()) {
            if (symbol.kind() == Symbol.Kind.MACHINE && owners.contains(symbol.name()) && symbol.container() != null) {
                owners.add(symbol.container());
            }
        }
    }

    boolean shows(Symbol symbol) {
        return switch (symbol.kind()) {
            case LOCAL -> editedNames.contains(symbol.location()) || showsLocal(symbol);
            case TYPE, MESSAGE, FIELD, LITERAL, NODE -> true;
            // With no owner in sight, as in a replaced clause, any may be meant.
            default -> symbol.container() == null || owners.isEmpty() || owners.contains(symbol.container());
        };
    }

    /** A {@code let} lasts to the end of its block; any other local, to the end of its step or declaration. */
    private boolean showsLocal(Symbol local) {
        Position declared = Places.range(local.location()).getStart();
        if (!local.location().file().equals(file.name()) || !Places.isBefore(declared, caret)) {
            return false;
        }
        List<EObject> path = around(declared);
        boolean isLet = !path.isEmpty() && path.get(path.size() - 1) instanceof LetStmt;
        return path.stream()
                .filter(syntax -> isLet
                        ? syntax instanceof BlockStmt || syntax instanceof Edit
                        : syntax instanceof StepSyntax || syntax instanceof Declaration)
                .reduce((outer, inner) -> inner)
                .filter(aroundCaret::contains)
                .isPresent();
    }

    /** The constructs that hold a position, outermost first. */
    private List<EObject> around(Position position) {
        List<EObject> path = new ArrayList<>();
        for (Optional<EObject> next = childAt(root, position); next.isPresent(); next = childAt(next.get(), position)) {
            path.add(next.get());
        }
        return path;
    }

    private static Optional<EObject> childAt(EObject parent, Position position) {
        return parent.eContents().stream()
                .filter(child -> Places.holds(Places.range(NodeModelUtils.findActualNodeFor(child)), position))
                .findFirst();
    }
}
