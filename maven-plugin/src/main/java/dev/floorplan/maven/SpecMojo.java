package dev.floorplan.maven;

import static java.util.Objects.requireNonNull;

import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Execution;
import dev.floorplan.driver.project.Executions;
import dev.floorplan.driver.project.Parameters;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.Publication;
import dev.floorplan.dsl.compile.SpecException;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Written;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SpecSources;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What every goal shares: finding the spec and its changes, {@code skip}, and reporting faults. */
abstract class SpecMojo extends AbstractMojo {
    /** The folder of the spec's {@code .floor} files. With {@code specArtifact}, they are added to the artifact's. */
    @Parameter(property = "floorplan.specDirectory", defaultValue = "${project.basedir}/src/main/floorplan")
    private @Nullable File specDirectory;

    /**
     * A published spec to start from, as {@code groupId:artifactId:version}: a jar that was built with {@code
     * publishSpec}. The version may be left out if the project depends on the artifact or manages it.
     */
    @Parameter(property = "floorplan.specArtifact")
    private @Nullable String specArtifact;

    /** Change files to apply on top of the spec, in this order. */
    @Parameter(property = "floorplan.changes")
    private List<File> changes = new ArrayList<>();

    /** The names of repairs to leave out, after the changes, so that the standard's wording takes their place. */
    @Parameter(property = "floorplan.without")
    private List<String> without = new ArrayList<>();

    /** Leaves out every named repair, after the changes. */
    @Parameter(property = "floorplan.literal", defaultValue = "false")
    private boolean literal;

    /**
     * The folder of the {@code .tla} and {@code .cfg} files; by default {@code src/test/tla}. They are added to those of
     * {@code specArtifact}. With no model at all, each node's default model is run.
     */
    @Parameter(property = "floorplan.modelDirectory")
    private @Nullable File modelDirectory;

    /** The folder that holds the spec's {@code src/test/tla}, {@code findings} and {@code mutants}; by default the project's. */
    @Parameter(property = "floorplan.modelProject")
    private @Nullable File modelProject;

    /** Skips every Floorplan goal. */
    @Parameter(property = "floorplan.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private @Nullable MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private @Nullable MojoExecution mojoExecution;

    @Inject
    private @Nullable RepositorySystem repositories;

    @Inject
    private @Nullable BuildContext buildContext;

    /** Does the goal's work. A {@link FaultException} fails the build with its message. */
    abstract void run(Project spec, Pipeline pipeline) throws IOException, MojoExecutionException, MojoFailureException;

    /** For a goal with a switch of its own, such as {@code skipTests}. */
    boolean skipped() {
        return false;
    }

    /** Comes before anything that can fail or skip the goal's work. */
    void prepare() throws IOException {}

    /** What the build no longer vouches for if this goal is skipped. */
    Optional<String> lossIfSkipped() {
        return Optional.empty();
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        try {
            prepare();
            if (skip || skipped()) {
                lossIfSkipped()
                        .ifPresentOrElse(loss -> getLog().warn("Skipped: " + loss), () -> getLog().info("Skipped"));
                return;
            }
            Parameters.review(executions(), execution()).forEach(getLog()::warn);
            if (project().getPackaging().equals("pom") && specArtifact == null && !Files.exists(specFolder())) {
                getLog().info("Skipped: this parent project has no spec");
                return;
            }
            warnOfIgnoredProperties();
            Project spec = spec();
            getLog().info("Spec: " + spec.description().replace(base() + File.separator, ""));
            run(spec, pipeline(spec.sources()));
        } catch (FaultException | SpecException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException(new FaultException(e).getMessage(), e);
        } catch (UncheckedIOException e) {
            throw new MojoExecutionException(new FaultException(requireNonNull(e.getCause())).getMessage(), e);
        }
    }

    final MavenProject project() {
        return requireNonNull(project);
    }

    final Executions executions() {
        Properties overrides = new Properties();
        overrides.putAll(requireNonNull(session).getSystemProperties());
        overrides.putAll(session.getUserProperties());
        return Executions.of(project().getModel(), overrides, base());
    }

    final Execution execution() {
        return executions().named(requireNonNull(mojoExecution).getExecutionId());
    }

    /** {@code target/floorplan}, below which each goal keeps its files, unless another execution has that. */
    final Path workFolder() {
        return Path.of(
                project().getBuild().getDirectory(), "floorplan" + executions().suffix(execution()));
    }

    /** {@code usual} is below {@code target}, with {@code %s} where the folders of executions differ. */
    final Path outputFolder(@Nullable File given, String goal, String parameter, String usual) {
        Path folder = executions()
                .output(
                        execution(),
                        goal,
                        parameter,
                        suffix -> Path.of(project().getBuild().getDirectory(), usual.formatted(suffix)));
        return given == null ? folder : given.toPath();
    }

    /** A pipeline whose errors and warnings reach the log, and the IDE at their positions. */
    final Pipeline pipeline(SpecSources sources) {
        return new Pipeline(sources, new Markers(requireNonNull(buildContext), getLog(), sources));
    }

    /** A published spec with the changes that it was built with, named as {@code specArtifact} is. */
    final Publication publishedSpec(String coordinates) {
        return new PublishedSpecs(requireNonNull(repositories), requireNonNull(session), project())
                .fetch(coordinates, workFolder());
    }

    /** Logs what was written where, and has the IDE look at it. */
    final void announce(String what, Written written) {
        written.notices().forEach(getLog()::warn);
        getLog().info(what + ": " + written.summary());
        if (written.touched()) {
            requireNonNull(buildContext).refresh(written.folder().toFile());
        }
    }

    private Path base() {
        return project().getBasedir().toPath();
    }

    private Path specFolder() {
        return requireNonNull(specDirectory).toPath().normalize();
    }

    private Project spec() {
        if (specArtifact == null && !Files.exists(specFolder())) {
            throw new FaultException(
                    "there is no spec: put .floor files in " + specFolder() + ", or set specDirectory or specArtifact");
        } else if (execution().sets("specDirectory")
                && !Files.exists(specFolder())
                && !specFolder().endsWith(Project.SPEC)) {
            throw new FaultException("specDirectory names " + specFolder() + ", and there is no such folder");
        }
        // Where the POM lists changes, Maven would drop those of the command line without a word.
        String tried = requireNonNull(session).getUserProperties().getProperty("floorplan.changes");
        List<File> adopted = tried == null || execution().sets("changes") ? changes : List.of();
        Properties given = session.getUserProperties();
        LeftOut triedWithout = new LeftOut(
                Execution.split(given.getProperty("floorplan.without", "")),
                Boolean.parseBoolean(given.getProperty("floorplan.literal"))
                        && !execution().sets("literal"));
        LeftOut leftOut = new LeftOut(
                given.containsKey("floorplan.without") && !execution().sets("without") ? List.of() : without,
                literal && !triedWithout.literal());
        // A goal that runs no model still publishes them, from wherever the check takes them.
        Execution checking =
                this instanceof ModelMojo ? execution() : executions().checking(execution());
        Path checks =
                pathOf(modelProject).or(() -> checking.path("modelProject")).orElse(base());
        Path models =
                pathOf(modelDirectory).or(() -> checking.path("modelDirectory")).orElse(null);
        return new Project(
                        base(),
                        specArtifact == null ? null : publishedSpec(specArtifact),
                        specFolder(),
                        adopted.stream().map(file -> inProject(file.getPath())).toList(),
                        List.of(),
                        Project.modelsOf(checks, models),
                        checks,
                        false,
                        leftOut,
                        LeftOut.NONE)
                .tryingWithout(triedWithout)
                .trying(Execution.split(tried == null ? "" : tried).stream()
                        .map(this::inProject)
                        .toList());
    }

    private Path inProject(String path) {
        return base().resolve(path).normalize();
    }

    private static Optional<Path> pathOf(@Nullable File file) {
        return Optional.ofNullable(file).map(given -> given.toPath().normalize());
    }

    private void warnOfIgnoredProperties() {
        Execution execution = execution();
        execution.configured().forEach((name, values) -> {
            String given = requireNonNull(session).getUserProperties().getProperty("floorplan." + name);
            if (given != null
                    && execution.sets(name)
                    && !List.of("changes", "without").contains(name)
                    && !values.equals(Execution.split(given))) {
                getLog().warn("-Dfloorplan." + name + " has no effect, because the POM sets " + name);
            }
        });
    }
}
