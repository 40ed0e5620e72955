package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangesTest {
    private static final String SPEC = """
            protocol P package p
            clause 1 "Limit" const Limit: u8 = 1
            node N {
              input Go
              var total: u8
              clause 2 "Counting" on Go { total = Limit }
            }
            """;
    private static final String RAISE = "change Raise { replace clause 1 \"Limit\" const Limit: u8 = 2 }";

    private static Spec compile(String... changes) {
        return SpecCompiler.compile(SpecSources.of(SPEC, changes)).orThrow();
    }

    private static List<String> errors(String... changes) {
        return SpecCompiler.compile(SpecSources.of(SPEC, changes)).diagnostics().stream()
                .map(diagnostic -> diagnostic.location() + ": " + diagnostic.message())
                .toList();
    }

    private static long limit(Spec spec) {
        return ((Expr.IntLiteral) spec.constant("Limit").value()).value();
    }

    @Test
    void aReplacementTakesThePlaceOfTheClause() {
        Spec spec = compile(RAISE);
        assertThat(limit(spec)).isEqualTo(2);
        assertThat(spec.clause("1").change()).isEqualTo("Raise");
        assertThat(spec.changes()).containsExactly("Raise");
    }

    @Test
    void aReplacementStaysInItsNode() {
        Spec spec = compile("change C { replace clause 2 \"Resetting\" on Go { total = 0 } }");
        assertThat(spec.clause("2").owner()).isEqualTo("N");
        assertThat(spec.node("N").handlers())
                .singleElement()
                .extracting(handler -> handler.origin().location().file())
                .isEqualTo("change1.floor");
    }

    @Test
    void clausesAreAddedAndRemoved() {
        Spec spec = compile(
                "change C { remove clause 2 add to N clause 10 \"Late\" on Go { total = 3 } add clause 9 \"New\" type T = u8 }");
        assertThat(spec.clauses()).extracting(Clause::number).containsExactly("1", "9", "10");
        assertThat(spec.node("N").handlers())
                .extracting(handler -> handler.origin().clause())
                .containsExactly("10");
    }

    @Test
    void changesThatTouchOneClauseCollideUnlessOrdered() {
        String again = "change Again %s { replace clause 1 \"Limit\" const Limit: u8 = 3 }";
        assertThat(errors(RAISE, again.replace("%s", "")))
                .containsExactly("change2.floor:1:32: the changes \"Raise\" and \"Again\" both edit clause 1");
        assertThat(limit(compile(RAISE, again.replace("%s", "after Raise")))).isEqualTo(3);
        assertThat(errors(again.replace("%s", "after Raise")))
                .containsExactly("change1.floor:1:20: the change \"Raise\" has not been applied yet");
    }

    @Test
    void aChangeMustNameTheRightClauses() {
        assertThat(errors("change C { remove clause 7.1 }"))
                .containsExactly("change1.floor:1:26: there is no clause 7.1 to remove");
        assertThat(errors("change C { add clause 1 \"Twin\" type T = u8 }"))
                .containsExactly("change1.floor:1:23: clause 1 cannot be added: the spec has it");
        assertThat(errors(RAISE, RAISE)).containsExactly("change2.floor:1:8: the change \"Raise\" is applied twice");
    }

    @Test
    void whatAChangeBreaksIsReportedWhereItIsUsed() {
        assertThat(errors("change C { remove clause 1 }"))
                .containsExactly("spec.floor:6:39: there is no value \"Limit\"");
    }

    @Test
    void changesAndSpecsAreKeptApart() {
        assertThat(errors("type T = u8")).containsExactly("change1.floor:1:1: a change file holds only changes");
        assertThat(errors("// nothing")).containsExactly("change1.floor:1:1: this file holds no change");
        assertThat(SpecCompiler.compile(SpecSources.of(SPEC + RAISE)).report())
                .contains("a change cannot stand among the spec's own files");
    }
}
