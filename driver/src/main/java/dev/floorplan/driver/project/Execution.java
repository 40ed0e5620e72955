package dev.floorplan.driver.project;

import dev.floorplan.support.source.LeftOut;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * One execution of the plugin, as a POM configures it.
 *
 * @param configured the values of each parameter in its {@code configuration}; none for an empty element
 * @param properties where a parameter that is not configured comes from
 * @param root the project's folder
 */
public record Execution(
        String id, List<String> goals, Map<String, List<String>> configured, Properties properties, Path root) {
    static final String PREFIX = "floorplan.";
    private static final List<String> LISTS = List.of("changes", "models", "without");

    /** What decides the spec that an execution works on. */
    public record Spec(Path folder, @Nullable String artifact, List<Path> changes, LeftOut leftOut) {}

    static Execution of(
            String id, List<String> goals, @Nullable Object configuration, Properties properties, Path root) {
        Map<String, List<String>> configured = new TreeMap<>();
        if (configuration instanceof Xpp3Dom dom) {
            for (Xpp3Dom parameter : dom.getChildren()) {
                configured.put(
                        parameter.getName(),
                        (parameter.getChildCount() == 0 ? Stream.of(parameter) : Stream.of(parameter.getChildren()))
                                .flatMap(element -> Stream.ofNullable(element.getValue()))
                                .flatMap(value -> LISTS.contains(parameter.getName()) && parameter.getChildCount() == 0
                                        ? split(value).stream()
                                        : Stream.of(value.strip()))
                                .filter(value -> !value.isEmpty())
                                .toList());
            }
        }
        return new Execution(id, goals, configured, properties, root);
    }

    /** A list in one text, as Maven reads it. */
    public static List<String> split(String list) {
        return Arrays.stream(list.split(",", -1))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    public Spec spec() {
        return new Spec(
                path("specDirectory").orElse(root.resolve(Project.SPEC)),
                text("specArtifact").orElse(null),
                list("changes").stream().map(this::resolve).toList(),
                new LeftOut(list("without"), isOn("literal")));
    }

    public boolean runs(String goal) {
        return goals.contains(goal);
    }

    /** Whether its configuration gives the parameter a value, so that Maven ignores the property. */
    public boolean sets(String parameter) {
        return !configured.getOrDefault(parameter, List.of()).isEmpty();
    }

    public boolean isOn(String parameter) {
        return Boolean.parseBoolean(text(parameter).orElse(""));
    }

    public Optional<Path> path(String parameter) {
        return text(parameter).map(this::resolve);
    }

    private List<String> list(String parameter) {
        return sets(parameter) ? values(parameter) : split(properties.getProperty(PREFIX + parameter, ""));
    }

    Optional<String> text(String parameter) {
        return values(parameter).stream().findFirst();
    }

    List<String> values(String parameter) {
        return sets(parameter)
                ? configured.getOrDefault(parameter, List.of())
                : Stream.of(properties.getProperty(PREFIX + parameter, "").strip())
                        .filter(value -> !value.isEmpty())
                        .toList();
    }

    /** Spelt from {@code root}, though Maven has made {@code ${project.basedir}} absolute. */
    private Path resolve(String value) {
        Path path = Path.of(value.replace('\\', '/'));
        Path base = Folders.absolute(root);
        return root.resolve(path.startsWith(base) ? base.relativize(path) : path)
                .normalize();
    }
}
