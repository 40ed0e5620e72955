package dev.floorplan.review;

import dev.floorplan.ir.Spec;
import dev.floorplan.review.diff.ApiChange;
import dev.floorplan.review.diff.ClauseChange;
import dev.floorplan.review.diff.ClauseDiff;
import dev.floorplan.review.diff.ContractDiff;
import dev.floorplan.review.diff.JavaApi;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.review.diff.TransitionChange;
import dev.floorplan.review.wire.WireComparison;
import dev.floorplan.support.FaultException;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Compares two specs in everything but their properties, which {@link PropertyComparison} adds. */
public final class Comparison {
    private Comparison() {}

    public static SpecDiff between(Spec before, Spec after) {
        List<ClauseChange> clauses = ClauseDiff.between(before, after);
        return new SpecDiff(
                clauses,
                TransitionChange.between(before, after),
                WireComparison.between(before, after),
                api(before, after),
                ContractDiff.between(before, after),
                null);
    }

    private static List<ApiChange> api(Spec before, Spec after) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new FaultException("comparing two specs needs a JDK, and this Java has no compiler");
        }
        return ApiChange.between(JavaApi.of(before, compiler), JavaApi.of(after, compiler));
    }
}
