package dev.floorplan.maven;

import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Runs the project's models, findings and mutants with TLC, and fails the build on a violation. A run whose inputs have
 * not changed is not repeated. Counterexamples and {@code junit.xml} go to {@code target/floorplan/check}.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.TEST, threadSafe = true)
public final class CheckMojo extends ModelMojo {
    /** Runs TLC with no hooks. It then cannot tell which clauses fired. */
    @Parameter(property = "floorplan.plain", defaultValue = "false")
    private boolean plain;

    /** Fails the build if no model fires a clause or branch that the project wrote. */
    @Parameter(property = "floorplan.requireFired", defaultValue = "false")
    private boolean requireFired;

    /** Skips this goal alone. */
    @Parameter(property = "floorplan.skipCheck", defaultValue = "false")
    private boolean skipCheck;

    /** Skips this goal, as it does the tests. */
    @Parameter(property = "skipTests", defaultValue = "false")
    private boolean skipTests;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean mavenTestSkip;

    @Override
    boolean skipped() {
        return skipCheck || skipTests || mavenTestSkip;
    }

    @Override
    void prepare() throws IOException {
        Project.forgetVerdict(workFolder());
    }

    @Override
    Optional<String> lossIfSkipped() {
        return Optional.of("the spec is not model-checked");
    }

    @Override
    void run(Project spec, Pipeline pipeline) {
        reviewScope(spec, "check");
        CheckReport report =
                Checker.run(pipeline, checkOptions(spec).plain(plain).requireFired(requireFired), checkConsole());
        if (!report.passed()) {
            throw new FaultException("the model check failed\n" + String.join("\n", report.failures()));
        }
    }
}
