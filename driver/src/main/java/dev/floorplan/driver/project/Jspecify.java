package dev.floorplan.driver.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.maven.model.Dependency;

/** Tells whether a project's main code can use JSpecify's annotations. */
public final class Jspecify {
    private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern REQUIRED = Pattern.compile("requires[\\w\\s]*\\sorg\\.jspecify\\s*;");

    private Jspecify() {}

    /**
     * Only a dependency that the POM declares counts: one that a library brings along may go with its next version.
     *
     * @param sourceRoots where a {@code module-info.java} may be, which then has to require JSpecify too
     */
    public static boolean isAvailable(List<Dependency> declared, List<Path> sourceRoots) throws IOException {
        if (declared.stream().noneMatch(Jspecify::suppliesIt)) {
            return false;
        }
        for (Path root : sourceRoots) {
            Path module = root.resolve("module-info.java");
            if (Files.isRegularFile(module)) {
                String source = Files.readString(module, StandardCharsets.ISO_8859_1);
                return REQUIRED.matcher(COMMENT.matcher(source).replaceAll(" ")).find();
            }
        }
        return true;
    }

    private static boolean suppliesIt(Dependency dependency) {
        return "org.jspecify".equals(dependency.getGroupId())
                && "jspecify".equals(dependency.getArtifactId())
                && List.of("compile", "provided").contains(Objects.requireNonNullElse(dependency.getScope(), "compile"))
                // These had the annotations in another package.
                && !String.valueOf(dependency.getVersion()).matches("0\\.[12]\\..*");
    }
}
