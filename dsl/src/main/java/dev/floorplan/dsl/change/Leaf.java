package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.dsl.syntax.WithinEdit;
import dev.floorplan.ir.Location;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** An edit that does something, with the places of the {@code in} edits around it, outermost first. */
record Leaf(WovenFile file, Edit edit, List<Address> places) {
    static List<Leaf> of(WovenFile file, ChangeDecl change) {
        return of(file, change.getEdits(), List.of()).toList();
    }

    private static Stream<Leaf> of(WovenFile file, List<Edit> edits, List<Address> places) {
        return edits.stream()
                .flatMap(edit -> edit instanceof WithinEdit within
                        ? of(
                                file,
                                within.getEdits(),
                                Stream.concat(places.stream(), within.getPlaces().stream())
                                        .toList())
                        : Stream.of(new Leaf(file, edit, places)));
    }

    @Nullable
    Address target() {
        return (Address) Parts.feature(edit, "target");
    }

    /** What it brings. */
    List<EObject> parts() {
        return contents("parts");
    }

    /** What it says stood there before. */
    @Nullable
    EObject was() {
        return contents("was").stream().findFirst().orElse(null);
    }

    String verb() {
        return Parts.tokens(edit).get(0).getText();
    }

    Location location() {
        Address target = target();
        if (target != null) {
            return locate(target);
        }
        return !parts().isEmpty() && parts().get(0) instanceof Declaration declaration
                ? file.locate(declaration, declaration instanceof ClauseDecl ? "number" : "name")
                : file.locate(Span.of(edit));
    }

    Location locate(Address address) {
        return file.locate(address, "name");
    }

    private List<EObject> contents(String feature) {
        return edit.eContents().stream()
                .filter(part -> part.eContainingFeature().getName().equals(feature))
                .toList();
    }
}
