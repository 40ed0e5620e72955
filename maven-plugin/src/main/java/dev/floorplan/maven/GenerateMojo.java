package dev.floorplan.maven;

import static java.util.Objects.requireNonNull;

import dev.floorplan.pipeline.Archive;
import dev.floorplan.pipeline.Output;
import dev.floorplan.pipeline.OutputFolder;
import dev.floorplan.pipeline.Pipeline;
import dev.floorplan.pipeline.Written;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Generates the Java of a spec and adds it to the project's sources, and generates the TLA+ in {@code
 * target/floorplan/tla}. Does nothing unless the spec, a change or the plugin has changed.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends SpecMojo {
    /** Where the Java goes. Files that Floorplan did not write are left alone. */
    @Parameter(
            property = "floorplan.outputDirectory",
            defaultValue = "${project.build.directory}/generated-sources/floorplan")
    private @Nullable File outputDirectory;

    /** Puts the spec and its changes into the project's jar, so that others can name it as their {@code specArtifact}. */
    @Parameter(property = "floorplan.publishSpec", defaultValue = "false")
    private boolean publishSpec;

    @Override
    void run(Pipeline pipeline) {
        Path java = requireNonNull(outputDirectory).toPath();
        // First, so that an IDE knows the folder even while the spec has errors.
        project().addCompileSourceRoot(java.toString());
        List<Written> written =
                pipeline.generate(Output.java(java), Output.tla(workFolder().resolve("tla")));
        announce("Java", written.get(0));
        announce("TLA+", written.get(1));

        Path published = Path.of(project().getBuild().getOutputDirectory(), Archive.PUBLISHED);
        if (publishSpec) {
            OutputFolder.write(published, PublishedSpecs.pack(pipeline.sources(), specFolder()));
        } else if (Files.isDirectory(published)) {
            OutputFolder.write(published, List.of());
        }
    }
}
