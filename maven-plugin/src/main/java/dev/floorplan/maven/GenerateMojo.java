package dev.floorplan.maven;

import dev.floorplan.driver.Output;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Executions;
import dev.floorplan.driver.project.Jspecify;
import dev.floorplan.driver.project.Packing;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.Publication;
import dev.floorplan.support.files.OutputFolder;
import dev.floorplan.support.files.Written;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Generates the Java of a spec and adds it to the project's sources, and puts the TLA+ and the models in {@code
 * target/floorplan/tla}. Does nothing unless the spec, a change or the plugin has changed.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends SpecMojo {
    /**
     * Where the Java goes; by default {@code target/generated-sources/floorplan}. Files that Floorplan did not write are
     * left alone.
     */
    @Parameter(property = "floorplan.outputDirectory")
    private @Nullable File outputDirectory;

    /**
     * Puts the spec with its changes, models, findings and mutants into the project's jar, so that others can name it as
     * their {@code specArtifact}.
     */
    @Parameter(property = "floorplan.publishSpec", defaultValue = "false")
    private boolean publishSpec;

    /**
     * Whether the Java says with JSpecify's annotations what may be null. By default it does if the POM declares {@code
     * org.jspecify:jspecify} with the scope {@code compile} or {@code provided}, and a {@code module-info.java}, if there
     * is one, requires it.
     */
    @Parameter(property = "floorplan.jspecify")
    private @Nullable Boolean jspecify;

    @Override
    void run(Project spec, Pipeline pipeline) throws IOException {
        Path java = outputFolder(outputDirectory, "generate", "outputDirectory", "generated-sources/floorplan%s");
        // First, so that an IDE knows the folder even while the spec has errors.
        project().addCompileSourceRoot(java.toString());
        List<Written> written = pipeline.generate(
                Output.java(java, marksNullness()), spec.tla(workFolder().resolve("tla"), getLog()::warn));
        announce("Java", written.get(0));
        announce("TLA+", written.get(1));
        publish(spec);
    }

    private boolean marksNullness() throws IOException {
        return jspecify != null
                ? jspecify
                : Jspecify.isAvailable(
                        project().getDependencies(),
                        project().getCompileSourceRoots().stream().map(Path::of).toList());
    }

    private void publish(Project spec) throws IOException {
        Path classes = Path.of(project().getBuild().getOutputDirectory());
        Executions module = executions();
        Set<String> wanted =
                module.publishers().stream().map(module::publishedAs).collect(Collectors.toCollection(HashSet::new));
        if (publishSpec) {
            String name = module.publishedAs(execution());
            wanted.add(name);
            OutputFolder.write(classes.resolve(Publication.folderInJar(name)), Packing.of(spec, getLog()::warn));
        }
        if (Files.isDirectory(classes)) {
            // What an earlier build published must not get into this jar.
            for (String name : Publication.namesIn(classes)) {
                if (!wanted.contains(name)) {
                    OutputFolder.write(classes.resolve(Publication.folderInJar(name)), List.of());
                }
            }
        }
    }
}
