package dev.floorplan.testkit.plan;

import dev.floorplan.support.FaultException;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;

/**
 * What a project asks of its conformance tests.
 *
 * @param saved the folder of saved counterexamples, which need not exist
 * @param output where the tests' source goes
 * @param walks how many random walks each node takes
 * @param rounds how many batches of traces TLC confirms for each node
 */
public record TestOptions(Path project, Path saved, Path output, long seed, int walks, int rounds) {
    public TestOptions {
        if (walks < 1 || rounds < 1) {
            throw new FaultException("walks and rounds must be at least 1, not " + walks + " and " + rounds);
        }
    }

    /** With forward slashes, so that the generated tests are the same wherever the project is. */
    String relative(Path path) {
        Path base = project.toAbsolutePath().normalize();
        Path target = path.toAbsolutePath().normalize();
        Path relative = Objects.equals(base.getRoot(), target.getRoot()) ? base.relativize(target) : target;
        return relative.toString().replace(File.separatorChar, '/');
    }
}
