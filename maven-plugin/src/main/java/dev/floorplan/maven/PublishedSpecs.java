package dev.floorplan.maven;

import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.dsl.source.SpecSources;
import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.pipeline.Archive;
import dev.floorplan.pipeline.FaultException;
import dev.floorplan.pipeline.OutputFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Specs that are published in Maven artifacts. */
record PublishedSpecs(RepositorySystem repositories, MavenSession session, MavenProject project) {

    /** What to put below {@link Archive#PUBLISHED} so that {@link #unpack} gives these sources back. */
    static List<GeneratedFile> pack(SpecSources sources, Path specFolder) {
        List<GeneratedFile> files = new ArrayList<>();
        for (SourceFile file : sources.files()) {
            Path path = Path.of(file.name());
            boolean own = path.startsWith(specFolder) && !path.equals(specFolder);
            // Files that came from another artifact are numbered, so that no two names collide.
            String name = own ? specFolder.relativize(path).toString() : numbered(files.size(), path);
            files.add(new GeneratedFile("spec/" + name.replace('\\', '/'), file.text()));
        }
        for (int i = 0; i < sources.changes().size(); i++) {
            SourceFile change = sources.changes().get(i);
            String name = numbered(i, Path.of(change.name()));
            files.add(new GeneratedFile(
                    "changes/" + name + (name.endsWith(SourceFile.EXTENSION) ? "" : SourceFile.EXTENSION),
                    change.text()));
        }
        return files;
    }

    /** The files are unpacked below {@code parent}, so that a message can point at a file that the user can open. */
    SpecSources unpack(String coordinates, Path parent) {
        Artifact artifact = resolve(parse(coordinates.strip()));
        List<GeneratedFile> files = Archive.read(artifact.getFile().toPath(), Archive.PUBLISHED);
        if (files.isEmpty()) {
            throw new FaultException(artifact + " holds no spec; build it with publishSpec set to true");
        }
        Path folder = parent.resolve(artifact.getArtifactId() + "-" + artifact.getBaseVersion());
        OutputFolder.write(folder, files);
        Path changes = folder.resolve("changes");
        return new SpecSources(
                SourceFile.readAll(folder.resolve("spec")),
                Files.isDirectory(changes) ? SourceFile.readAll(changes) : List.of());
    }

    private static String numbered(int position, Path file) {
        return String.format(Locale.ROOT, "%04d/%s", position + 1, file.getFileName());
    }

    private Artifact parse(String coordinates) {
        try {
            boolean hasVersion = coordinates.indexOf(':') != coordinates.lastIndexOf(':');
            return new DefaultArtifact(hasVersion ? coordinates : coordinates + ":" + declaredVersion(coordinates));
        } catch (IllegalArgumentException e) {
            throw malformed(coordinates);
        }
    }

    private String declaredVersion(String name) {
        DependencyManagement management = project.getDependencyManagement();
        return Stream.concat(
                        project.getDependencies().stream(),
                        management == null ? Stream.empty() : management.getDependencies().stream())
                .filter(dependency -> name.equals(dependency.getGroupId() + ":" + dependency.getArtifactId()))
                .map(Dependency::getVersion)
                .findFirst()
                .orElseThrow(() -> malformed(name));
    }

    private static FaultException malformed(String coordinates) {
        return new FaultException("\"" + coordinates + "\" does not name a spec; write groupId:artifactId:version");
    }

    private Artifact resolve(Artifact artifact) {
        ArtifactRequest request = new ArtifactRequest(artifact, project.getRemoteProjectRepositories(), null);
        try {
            return repositories
                    .resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact();
        } catch (ArtifactResolutionException e) {
            throw new FaultException("cannot fetch the spec " + artifact + ": " + e.getMessage());
        }
    }
}
