package dev.floorplan.dsl.lower.clause;

import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.support.source.SourceFile;
import java.util.List;
import java.util.stream.Collectors;

/** What a change file calls itself and which clauses it edits, read without applying it. */
public record ChangeSummary(String title, List<String> clauses) {
    public static ChangeSummary of(SourceFile file) {
        List<ChangeDecl> changes = SpecParser.parse(file).root().getChanges();
        return new ChangeSummary(
                changes.stream()
                        .map(change -> change.getTitle() == null ? change.getName() : Literals.text(change.getTitle()))
                        .collect(Collectors.joining("; ")),
                changes.stream()
                        .flatMap(change -> change.getEdits().stream())
                        .map(edit -> edit.getClause() == null
                                ? edit.getNumber()
                                : edit.getClause().getNumber())
                        .toList());
    }
}
