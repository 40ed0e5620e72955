package dev.floorplan.review;

import dev.floorplan.ir.Spec;
import dev.floorplan.review.diff.ApiChange;
import dev.floorplan.review.diff.ClauseChange;
import dev.floorplan.review.diff.ClauseDiff;
import dev.floorplan.review.diff.ContractDiff;
import dev.floorplan.review.diff.GrowthHints;
import dev.floorplan.review.diff.JavaApi;
import dev.floorplan.review.diff.RepairChange;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.review.diff.TrafficDiff;
import dev.floorplan.review.diff.TransitionChange;
import dev.floorplan.review.wire.WireComparison;
import java.util.List;

/** Compares two specs in everything but their properties, which {@link PropertyComparison} adds. */
public final class Comparison {
    private Comparison() {}

    public static SpecDiff between(Spec before, Spec after) {
        List<ClauseChange> clauses = ClauseDiff.between(before, after);
        return new SpecDiff(
                clauses,
                TransitionChange.between(before, after),
                RepairChange.between(before, after),
                WireComparison.between(before, after),
                TrafficDiff.between(before, after, clauses),
                ApiChange.between(JavaApi.of(before), JavaApi.of(after)),
                ContractDiff.between(before, after),
                GrowthHints.between(before, after),
                null);
    }
}
