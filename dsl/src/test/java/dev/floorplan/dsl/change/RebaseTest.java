package dev.floorplan.dsl.change;

import static dev.floorplan.dsl.change.Desk.SPEC;
import static dev.floorplan.dsl.change.Desk.change;
import static dev.floorplan.dsl.change.Desk.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import org.junit.jupiter.api.Test;

class RebaseTest {
    private static final String STEP = change("C", """
            // Stays as it is.
            in clause 1 on Ask {
              replace step 2 with if level > 6 {
                a. notify Told(5)
                b. done
              }
            }
            """);

    private static Rebase.Result rebase(String change, String onto, String from, boolean records) {
        return Rebase.of(
                SourceFile.of("c.floor", change),
                SpecSources.of(onto),
                from == null ? null : SpecSources.of(from),
                records);
    }

    private static String carried(String change, String onto, String from) {
        Rebase.Result result = rebase(change, onto, from, false);
        assertThat(result.conflicts()).isEmpty();
        SpecCompiler.compile(SpecSources.of(onto, result.text())).orThrow();
        return result.text();
    }

    @Test
    void bothSidesEditsOfAStepAreKept() {
        assertThat(carried(STEP, with("Told(5)", "Told(9)"), SPEC)).isEqualTo(STEP.replace("Told(5)", "Told(9)"));
    }

    @Test
    void aRecordedChangeIsRefusedUntilItIsCarriedOverAndNeedsNoOlderSpec() {
        String recorded = rebase(STEP, SPEC, null, true).text();
        assertThat(recorded).contains("    } was {\n      2. if level > 5 {\n        a. notify Told(5)\n");
        String newer = with("Told(5)", "Told(9)");
        assertThat(SpecCompiler.compile(SpecSources.of(newer, recorded)).report())
                .contains("was |   a. notify Told(5)", "now |   a. notify Told(9)");
        assertThat(carried(recorded, newer, null)).isEqualTo(recorded.replace("Told(5)", "Told(9)"));
        assertThat(carried(recorded, SPEC, null)).isEqualTo(recorded);
    }

    @Test
    void stepsAndClausesAreFollowedToTheirNewNumbers() {
        String change = change("C", "in clause 1 on Ask { after step 2 add stay  replace step 3 with 3. stay }");
        String newer = with(
                "3. serve", "4. serve", "2. if", "2. stay\n        3. if", "1 \"Asking\"", "1.1 \"Asking\" formerly 1");
        assertThat(carried(change, newer, SPEC))
                .isEqualTo(change("C", "in clause 1.1 on Ask { after step 3 add stay  replace step 4 with 4. stay }"));
    }

    @Test
    void aWholeClauseTakesInTheStepsThatTheSpecHasGained() {
        String clause = SPEC.substring(SPEC.indexOf("clause 1"), SPEC.indexOf("\n\n    clause 3"))
                .replace("\n    ", "\n");
        String change = change("C", "replace " + clause.replace("total = 1", "total = 2"));
        assertThat(carried(change, with("3. serve(level)", "3. serve(level)\n        4. stay"), SPEC))
                .contains("total = 2", "      3. serve(level)\n      4. stay\n");
    }

    @Test
    void eachConflictIsNamed() {
        String change = STEP + "change D { in clause 3 { remove step 2 } }";
        assertThat(rebase(change, with("level > 5", "level > 7"), SPEC, false).conflicts())
                .singleElement()
                .satisfies(conflict -> assertThat(conflict.notes())
                        .extracting(Diagnostic.Note::message)
                        .contains("was  | if level > 5 {", "now  | if level > 7 {", "edit | if level > 6 {"));
        assertThat(rebase(change, with("2. enter Free", "2. stay"), SPEC, false).conflicts())
                .extracting(Diagnostic::message)
                .containsExactly("this removes step 2 of clause 3, which has changed");
        assertThat(rebase(STEP, SPEC, null, false).conflicts())
                .extracting(Diagnostic::message)
                .containsExactly("this edit does not say what it was written for");
    }
}
