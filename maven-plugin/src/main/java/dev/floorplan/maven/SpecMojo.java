package dev.floorplan.maven;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.SpecException;
import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.dsl.source.SpecSources;
import dev.floorplan.pipeline.FaultException;
import dev.floorplan.pipeline.Pipeline;
import dev.floorplan.pipeline.Written;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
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

    /** Skips every Floorplan goal. */
    @Parameter(property = "floorplan.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private @Nullable MavenSession session;

    @Inject
    private @Nullable RepositorySystem repositories;

    @Inject
    private @Nullable BuildContext buildContext;

    /** Does the goal's work. A {@link FaultException} fails the build with its message. */
    abstract void run(Pipeline pipeline) throws IOException, MojoExecutionException, MojoFailureException;

    /** For a goal with a switch of its own, such as {@code skipTests}. */
    boolean skipped() {
        return false;
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || skipped()) {
            getLog().info("Skipped");
            return;
        }
        if (project().getPackaging().equals("pom") && specArtifact == null && !Files.exists(specFolder())) {
            getLog().info("Skipped: this parent project has no spec");
            return;
        }
        try {
            run(pipeline(sources()));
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

    /** {@code target/floorplan}, below which each goal keeps its files. */
    final Path workFolder() {
        return Path.of(project().getBuild().getDirectory(), "floorplan");
    }

    /** A pipeline whose errors and warnings reach the log, and the IDE at their positions. */
    final Pipeline pipeline(SpecSources sources) {
        return new Pipeline(sources, new Markers(requireNonNull(buildContext), getLog(), sources));
    }

    /** A published spec with the changes that it was built with, named as {@code specArtifact} is. */
    final SpecSources publishedSpec(String coordinates) {
        return new PublishedSpecs(requireNonNull(repositories), requireNonNull(session), project())
                .unpack(coordinates, workFolder().resolve("specs"));
    }

    /** Logs what was written where, and has the IDE look at it. */
    final void announce(String what, Written written) {
        written.notices().forEach(getLog()::warn);
        getLog().info(what + ": " + written.summary());
        if (written.touched()) {
            requireNonNull(buildContext).refresh(written.folder().toFile());
        }
    }

    /** Whether the changes were named on Maven's command line, and so are only being tried. */
    final boolean isTrial() {
        return !changes.isEmpty() && requireNonNull(session).getUserProperties().containsKey("floorplan.changes");
    }

    final Path specFolder() {
        return requireNonNull(specDirectory).toPath();
    }

    /** What {@code specArtifact} gives; nothing without it. */
    final SpecSources published() {
        return specArtifact == null ? new SpecSources(List.of(), List.of()) : publishedSpec(specArtifact);
    }

    private SpecSources sources() {
        if (specArtifact == null && !Files.exists(specFolder())) {
            throw new FaultException(
                    "there is no spec: put .floor files in " + specFolder() + ", or set specDirectory or specArtifact");
        }
        SpecSources published = published();
        List<Path> changePaths = changes.stream()
                .map(file ->
                        project().getBasedir().toPath().resolve(file.toPath()).normalize())
                .toList();
        List<SourceFile> files = new ArrayList<>(published.files());
        for (SourceFile file : SourceFile.readAll(specFolder())) {
            Path path = Path.of(file.name());
            // A missing or empty folder is read as one faulty file, but beside an artifact it is no fault.
            boolean nothingToAdd = specArtifact != null && path.equals(specFolder()) && !Files.isRegularFile(path);
            if (!nothingToAdd && !changePaths.contains(path.normalize())) {
                files.add(file);
            }
        }
        // -Dfloorplan.changes reaches every module of a reactor, so the artifact may already have the change.
        List<String> applied =
                published.changes().stream().map(SourceFile::text).toList();
        return new SpecSources(files, published.changes())
                .withChanges(changePaths.stream()
                        .map(SourceFile::read)
                        .filter(change -> !applied.contains(change.text()))
                        .toList());
    }
}
