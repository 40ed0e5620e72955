package dev.floorplan.dsl.lower.clause;

import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.ClauseDecl;
import dev.floorplan.dsl.syntax.Edit;
import dev.floorplan.support.source.SourceFile;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What a change file calls itself and which clauses it edits, read without applying it. */
public record ChangeSummary(String title, List<String> clauses) {
    public static ChangeSummary of(SourceFile file) {
        List<ChangeDecl> changes = SpecParser.parse(file).root().getChanges();
        return new ChangeSummary(
                changes.stream()
                        .map(change -> change.getTitle() == null ? change.getName() : Literals.text(change.getTitle()))
                        .collect(Collectors.joining("; ")),
                changes.stream()
                        .flatMap(change -> EcoreUtil2.eAllContentsAsList(change).stream())
                        .flatMap(ChangeSummary::number)
                        .distinct()
                        .toList());
    }

    private static Stream<String> number(EObject part) {
        if (part instanceof ClauseDecl clause && clause.eContainer() instanceof Edit) {
            return Stream.of(Clauses.number(clause.getNumber()));
        }
        return part instanceof Address address && "clause".equals(address.getKind())
                ? Stream.of(Clauses.number(address.getName()))
                : Stream.empty();
    }
}
