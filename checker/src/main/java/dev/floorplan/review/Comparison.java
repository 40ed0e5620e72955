package dev.floorplan.review;

import dev.floorplan.generator.diff.ApiChange;
import dev.floorplan.generator.diff.ClauseChange;
import dev.floorplan.generator.diff.ClauseDiff;
import dev.floorplan.generator.diff.ContractDiff;
import dev.floorplan.generator.diff.JavaApi;
import dev.floorplan.generator.diff.SpecDiff;
import dev.floorplan.generator.diff.TransitionChange;
import dev.floorplan.ir.Spec;
import dev.floorplan.pipeline.FaultException;
import dev.floorplan.review.wire.WireComparison;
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
