package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.checker.explain.Ladder;
import dev.floorplan.checker.explain.SpecIndex;
import dev.floorplan.ir.Spec;
import dev.floorplan.testkit.code.Result;
import dev.floorplan.testkit.code.StepValues;
import java.util.List;

/** Tells how the Java and the model came apart. */
public final class Failure {
    private static final int LADDER_STEPS = 20;
    private static final int DIFFERENCES = 12;

    private Failure() {}

    /** The last step of the path is the model's; {@code actual} is what the Java did there. */
    public static AssertionError mismatch(String heading, List<Taken> path, Result actual) {
        Taken last = path.get(path.size() - 1);
        StepValues values = last.type().values();
        return of(
                last.type().code().spec(),
                heading + ": the Java differs from the model at step " + path.size(),
                path,
                Differences.between(values.toTla(last.result()), values.toTla(actual)));
    }

    /** The path ends with the step that {@code findings} are about, or is empty. */
    public static AssertionError of(Spec spec, String heading, List<Taken> path, List<String> findings) {
        StringBuilder out = new StringBuilder(heading).append("\n\n");
        if (!path.isEmpty()) {
            int skipped = Math.max(0, path.size() - LADDER_STEPS);
            if (skipped > 0) {
                out.append("After ").append(skipped).append(" earlier steps:\n");
            }
            List<NodeStep> steps = path.stream().skip(skipped).map(Taken::toTla).toList();
            out.append(ladder(spec, steps)).append('\n');
            steps.get(steps.size() - 1).clauses().stream()
                    .distinct()
                    .map(spec::clause)
                    .forEach(clause -> out.append("  in clause %s \"%s\" (%s:%s)\n"
                            .formatted(
                                    clause.number(),
                                    clause.title(),
                                    clause.location().fileName(),
                                    clause.location().line())));
        }
        findings.stream().limit(DIFFERENCES).forEach(line -> out.append("  " + line + "\n"));
        if (findings.size() > DIFFERENCES) {
            out.append("  and ").append(findings.size() - DIFFERENCES).append(" more\n");
        }
        return new AssertionError(out.toString());
    }

    static String ladder(Spec spec, List<NodeStep> steps) {
        return Ladder.of(Trace.ofSteps(steps), SpecIndex.of(spec)).text();
    }
}
