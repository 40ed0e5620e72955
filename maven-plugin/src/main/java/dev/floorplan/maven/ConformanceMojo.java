package dev.floorplan.maven;

import static java.util.Objects.requireNonNull;

import dev.floorplan.checker.CheckListener;
import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.checker.Run;
import dev.floorplan.checker.RunResult;
import dev.floorplan.checker.model.Model;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.support.FaultException;
import dev.floorplan.testkit.plan.TestOptions;
import dev.floorplan.testkit.plan.TestWriter;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Generates jqwik tests that compare the spec's Java with its TLA+, and adds them to the project's test sources. They
 * need {@code floorplan-testkit} and {@code jqwik} as test dependencies. The goal first runs the check of the profile
 * {@code ci}, whose results it shares with the goal {@code check}.
 */
@Mojo(
        name = "conformance",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class ConformanceMojo extends ModelMojo {
    private static final String RANDOM = "random";

    /**
     * Where the tests go; by default {@code target/generated-test-sources/floorplan}. Files that Floorplan did not write
     * are left alone.
     */
    @Parameter(property = "floorplan.testOutputDirectory")
    private @Nullable File testOutputDirectory;

    /** Each {@code .trace} file here, copied from a failed check, becomes a regression test. */
    @Parameter(
            property = "floorplan.counterexampleDirectory",
            defaultValue = "${project.basedir}/src/test/counterexamples")
    private @Nullable File counterexampleDirectory;

    /** Decides the walks and traces: a whole number, or {@code random} for a new one in each build. */
    @Parameter(property = "floorplan.seed", defaultValue = "1")
    private String seed = "1";

    /** How many random walks through the models' transitions each node takes. */
    @Parameter(property = "floorplan.walks", defaultValue = "200")
    private int walks;

    /** How many batches of traces TLC confirms for each node. Each takes a run of TLC. */
    @Parameter(property = "floorplan.rounds", defaultValue = "1")
    private int rounds;

    /** Skips this goal alone. */
    @Parameter(property = "floorplan.skipConformance", defaultValue = "false")
    private boolean skipConformance;

    /** Skips this goal, as it does the tests. */
    @Parameter(property = "skipTests", defaultValue = "false")
    private boolean skipTests;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean mavenTestSkip;

    @Override
    boolean skipped() {
        return skipConformance || skipTests || mavenTestSkip;
    }

    @Override
    Optional<String> lossIfSkipped() {
        return Optional.of("the Java is not compared with the models");
    }

    @Override
    void run(Project spec, Pipeline pipeline) throws IOException {
        reviewScope(spec, "conformance");
        if (execution().sets("counterexampleDirectory")
                && !requireNonNull(counterexampleDirectory).exists()) {
            getLog().warn("No counterexample is replayed, because there is no folder " + counterexampleDirectory);
        }
        requireDependency("dev.floorplan", "floorplan-testkit");
        requireDependency("net.jqwik", "jqwik");
        TestOptions tests = new TestOptions(
                project().getBasedir().toPath(),
                requireNonNull(counterexampleDirectory).toPath(),
                outputFolder(
                        testOutputDirectory,
                        "conformance",
                        "testOutputDirectory",
                        "generated-test-sources/floorplan%s"),
                seed(),
                walks,
                rounds);
        CheckOptions options = checkOptions(spec).profile(Model.CI);
        CheckReport report = Checker.run(pipeline, options, new OnlyNews(checkConsole()));
        if (!report.passed()) {
            throw new FaultException("the model check failed, so there is nothing to compare the Java with\n"
                    + String.join("\n", report.failures()));
        }
        TestWriter.Prepared prepared = TestWriter.write(pipeline, report, options.tlcSettings(), workFolder(), tests);
        project().addTestCompileSourceRoot(tests.output().toString());
        prepared.unmodelled()
                .forEach(node -> getLog().warn("No model takes a step of " + node + ", so only its traces are tested"));
        announce("Conformance tests, seed " + tests.seed(), prepared.tests());
    }

    private long seed() {
        try {
            return seed.equals(RANDOM) ? new Random().nextInt(Integer.MAX_VALUE) : Long.parseLong(seed);
        } catch (NumberFormatException e) {
            throw new FaultException("the seed must be a whole number or \"" + RANDOM + "\", not \"" + seed + "\"");
        }
    }

    private void requireDependency(String group, String artifact) {
        if (project().getArtifacts().stream()
                .noneMatch(found -> found.getGroupId().equals(group)
                        && found.getArtifactId().startsWith(artifact))) {
            throw new FaultException(
                    "the conformance tests need " + group + ":" + artifact + "; add it as a dependency of scope test");
        }
    }

    /** The goal {@code check} gives the full account, so this tells only of work that is done now, and of failures and warnings. */
    private record OnlyNews(CheckListener console) implements CheckListener {
        @Override
        public void progress(Run run, long states) {
            console.progress(run, states);
        }

        @Override
        public void finished(RunResult result) {
            if (!result.outcome().stored() || !result.passed()) {
                console.finished(result);
            }
        }

        @Override
        public void finished(CheckReport report) {
            if (!report.passed() || !report.allWarnings().isEmpty()) {
                console.finished(report);
            }
        }
    }
}
