package dev.floorplan.maven;

import dev.floorplan.driver.Output;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.review.Comparison;
import dev.floorplan.review.PropertyComparison;
import dev.floorplan.review.diff.Concern;
import dev.floorplan.review.diff.Gate;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Says what differs between a baseline and the project's spec, in the log and in {@code target/floorplan/diff}, and fails
 * the build on a break. The default baseline is the spec without the project's {@code changes}.
 */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class DiffMojo extends ModelMojo {
    private static final String TEXT = "diff.txt";
    private static final String CONCERNS = ".concerns";

    /** A published spec to compare with, such as the project's last release, as {@code groupId:artifactId:version}. */
    @Parameter(property = "floorplan.baselineArtifact")
    private @Nullable String baselineArtifact;

    /** A folder of {@code .floor} files to compare with. */
    @Parameter(property = "floorplan.baselineDirectory")
    private @Nullable File baselineDirectory;

    /** What fails the build: some of {@code meaning}, {@code wire}, {@code api}, {@code constructors} and {@code properties}, or {@code none}. */
    @Parameter(property = "floorplan.failOn", defaultValue = Gate.DEFAULT)
    private String failOn = Gate.DEFAULT;

    /** Runs the models on both specs, and adds the properties that are broken, mended or no longer checked. */
    @Parameter(property = "floorplan.check", defaultValue = "false")
    private boolean check;

    @Override
    Optional<String> lossIfSkipped() {
        return Optional.of("a break of compatibility fails nothing");
    }

    @Override
    void run(Project spec, Pipeline after) throws IOException {
        Gate gate = gate();
        Project named = namedBaseline(spec, after.sources());
        getLog().info("Baseline: " + (named == null ? "the spec without the project's changes" : named.description()));
        Pipeline before = pipeline(named == null ? unchanged(spec, after.sources()) : named.sources());
        if (!check && gate.singlesOutProperties()) {
            getLog().warn("failOn names properties, but none is compared unless check is true");
        }
        SpecDiff.Properties properties = check ? properties(named == null ? spec : named, before, spec, after) : null;
        Path folder = workFolder().resolve("diff");
        Output output = new Output(
                folder,
                List.of("diff", before.fingerprint(), String.valueOf(properties)),
                changed -> files(Comparison.between(before.spec(), changed), properties));
        announce("Diff", after.generate(output).get(0));

        // Read back, because a build in which nothing has changed compares nothing, yet must fail as the last one did.
        Files.readAllLines(folder.resolve(TEXT)).forEach(getLog()::info);
        Set<Concern> raised = Files.readAllLines(folder.resolve(CONCERNS)).stream()
                .map(Concern::valueOf)
                .collect(Collectors.toSet());
        gate.objection(raised).ifPresent(reason -> {
            throw new FaultException(reason + "; set failOn to accept that");
        });
    }

    private SpecDiff.Properties properties(Project baseline, Pipeline before, Project spec, Pipeline after) {
        warnOfChosenModels("diff");
        if (!baseline.hasModels() && spec.hasModels()) {
            getLog().warn("The baseline has no models, so both sides run the project's,"
                    + " and a property that was taken out of them goes unnoticed");
        }
        return PropertyComparison.between(
                before,
                checkOptions(baseline.hasModels() ? baseline : spec),
                after,
                checkOptions(spec),
                getLog()::info);
    }

    private static List<GeneratedFile> files(SpecDiff unchecked, SpecDiff.@Nullable Properties properties) {
        SpecDiff diff = properties == null ? unchecked : unchecked.with(properties);
        return List.of(
                new GeneratedFile(TEXT, diff.text()),
                new GeneratedFile("diff.md", diff.markdown()),
                new GeneratedFile(
                        CONCERNS,
                        diff.concerns().stream()
                                .map(concern -> concern.name() + "\n")
                                .collect(Collectors.joining())));
    }

    private Gate gate() {
        try {
            return Gate.parse(failOn);
        } catch (IllegalArgumentException unknown) {
            throw new FaultException("failOn: " + unknown.getMessage());
        }
    }

    private @Nullable Project namedBaseline(Project spec, SpecSources own) throws IOException {
        if (baselineArtifact != null && baselineDirectory != null) {
            throw new FaultException("set baselineArtifact or baselineDirectory, not both");
        } else if (baselineArtifact != null) {
            if (baselineArtifact.equals(String.join(
                    ":",
                    project().getGroupId(),
                    project().getArtifactId(),
                    project().getVersion()))) {
                getLog().warn("baselineArtifact is the version that is being built, so it may be compared with itself");
            }
            return Project.of(publishedSpec(baselineArtifact));
        }
        return baselineDirectory == null
                ? null
                : inFolder(baselineDirectory.toPath().normalize(), spec, own);
    }

    private SpecSources unchanged(Project spec, SpecSources own) {
        SpecSources unchanged = new SpecSources(
                own.files(),
                spec.base() == null ? List.of() : spec.base().sources().changes());
        if (unchanged.changes().size() == own.changes().size()) {
            throw new FaultException("there is nothing to compare: set changes, baselineArtifact or baselineDirectory");
        } else if (spec.base() != null
                && own.files().size() > spec.base().sources().files().size()) {
            getLog().warn(
                            "The project's own .floor files are on both sides; to compare them too, set baselineArtifact");
        }
        return unchanged;
    }

    /** The spec's folder of another checkout has that checkout's models. */
    private static Project inFolder(Path folder, Project spec, SpecSources own) throws IOException {
        Path specFolder = spec.specFolder();
        if (own.changes().isEmpty()
                && specFolder != null
                && Files.exists(specFolder)
                && Files.exists(folder)
                && Files.isSameFile(folder, specFolder)) {
            throw new FaultException("there is nothing to compare: baselineDirectory is the project's own spec");
        }
        Path models = folder.resolve("../../..").resolve(Project.MODELS).normalize();
        return Project.of(folder)
                .checkedBy(folder.endsWith(Project.SPEC) && Files.isDirectory(models) ? models : null, null);
    }
}
