package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.DependencyManagement;
import org.apache.maven.model.Model;

/**
 * The name of a published spec.
 *
 * @param classifier empty for the main jar
 * @param execution which of a jar's several specs is meant; empty for a jar with one
 */
public record Coordinates(
        String group, String artifact, String extension, String classifier, String version, String execution) {
    private static final Pattern FORM = Pattern.compile(
            "([\\w.-]+):([\\w.-]+)(?:(?::([\\w.-]*)(?::([\\w.-]+))?)?:([^:#/\\\\\\s]+))?(?:#([\\w.-]+))?");

    /** Without a version, it is the one that {@code project} depends on or manages. */
    public static Coordinates parse(String text, Model project) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw malformed(text);
        }
        DependencyManagement managed = project.getDependencyManagement();
        Stream<String> declared = Stream.concat(
                        project.getDependencies().stream(),
                        managed == null ? Stream.empty() : managed.getDependencies().stream())
                .filter(dependency -> parts.group(1).equals(dependency.getGroupId())
                        && parts.group(2).equals(dependency.getArtifactId())
                        && dependency.getVersion() != null)
                .map(Dependency::getVersion);
        return new Coordinates(
                parts.group(1),
                parts.group(2),
                parts.group(3) == null || parts.group(3).isEmpty() ? "jar" : parts.group(3),
                parts.group(4) == null ? "" : parts.group(4),
                parts.group(5) != null ? parts.group(5) : declared.findFirst().orElseThrow(() -> malformed(text)),
                parts.group(6) == null ? "" : parts.group(6));
    }

    private static FaultException malformed(String text) {
        return new FaultException("\"" + text + "\" does not name a spec; write groupId:artifactId:version");
    }

    /** Where it is unpacked below a work folder, so that a message can point at a file that the user can open. */
    public Path folderIn(Path work) {
        return work.resolve("specs").resolve(stem() + (execution.isEmpty() ? "" : "-" + execution));
    }

    Path fileIn(Path repository) {
        return repository
                .resolve(group.replace('.', '/'))
                .resolve(artifact)
                .resolve(version)
                .resolve(stem() + "." + extension);
    }

    private String stem() {
        return artifact + "-" + version + (classifier.isEmpty() ? "" : "-" + classifier);
    }

    @Override
    public String toString() {
        return group + ":" + artifact + (classifier.isEmpty() ? "" : ":" + extension + ":" + classifier) + ":" + version
                + (execution.isEmpty() ? "" : "#" + execution);
    }
}
