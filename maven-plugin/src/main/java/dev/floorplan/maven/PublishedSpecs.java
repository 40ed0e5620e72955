package dev.floorplan.maven;

import dev.floorplan.driver.project.Coordinates;
import dev.floorplan.driver.project.Publication;
import dev.floorplan.support.FaultException;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Specs that are published in Maven artifacts. */
record PublishedSpecs(RepositorySystem repositories, MavenSession session, MavenProject project) {

    /** Unpacks it below {@code work}. */
    Publication fetch(String name, Path work) {
        Coordinates wanted = Coordinates.parse(name, project.getModel());
        Artifact artifact = resolve(new DefaultArtifact(
                wanted.group(), wanted.artifact(), wanted.classifier(), wanted.extension(), wanted.version()));
        return Publication.of(
                wanted.toString(), Publication.read(wanted, artifact.getFile().toPath()), wanted.folderIn(work), true);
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
