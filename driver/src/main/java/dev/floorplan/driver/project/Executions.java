package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginContainer;

/**
 * All that one module asks of the plugin.
 *
 * @param bound those that a build runs, starting with those on the first spec that is generated
 * @param unbound those with no goal or with the phase {@code none}, which only a command line can start
 * @param direct what a goal gets that is named on Maven's command line
 * @param declared whether the module's build has the plugin
 */
public record Executions(List<Execution> bound, List<Execution> unbound, Execution direct, boolean declared) {
    private static final String PLUGIN = "dev.floorplan:floorplan-maven-plugin";

    /** {@code model} is an effective one. {@code overrides} are the properties of the command line. */
    public static Executions of(Model model, Properties overrides, Path root) {
        Properties properties = new Properties();
        properties.putAll(model.getProperties());
        properties.putAll(overrides);
        Optional<Build> build = Optional.ofNullable(model.getBuild());
        Optional<Plugin> used = build.flatMap(Executions::plugin);
        Object shared = used.or(() -> build.map(Build::getPluginManagement).flatMap(Executions::plugin))
                .map(Plugin::getConfiguration)
                .orElse(null);
        List<Execution> bound = new ArrayList<>();
        List<Execution> unbound = new ArrayList<>();
        used.ifPresent(plugin -> plugin.getExecutions()
                .forEach(each -> ("none".equals(each.getPhase())
                                        || each.getGoals().isEmpty()
                                ? unbound
                                : bound)
                        .add(Execution.of(each.getId(), each.getGoals(), each.getConfiguration(), properties, root))));
        Optional<Execution.Spec> first = bound.stream()
                .filter(execution -> execution.runs("generate"))
                .map(Execution::spec)
                .findFirst();
        bound.sort(Comparator.comparing(execution -> !first.equals(Optional.of(execution.spec()))));
        return new Executions(
                bound, unbound, Execution.of("default-cli", List.of(), shared, properties, root), used.isPresent());
    }

    private static Optional<Plugin> plugin(PluginContainer container) {
        return container.getPlugins().stream()
                .filter(plugin -> plugin.getKey().equals(PLUGIN))
                .findFirst();
    }

    public Execution named(String id) {
        return Stream.concat(bound.stream(), unbound.stream())
                .filter(execution -> execution.id().equals(id))
                .findFirst()
                .orElse(direct);
    }

    public List<Execution> running(String goal) {
        return bound.stream().filter(execution -> execution.runs(goal)).toList();
    }

    /**
     * What the names of an execution's output folders end with. Executions on one spec share their folders, unless they
     * would write the same files differently. The first folders have no suffix, and later ones that of an execution's id.
     */
    public String suffix(Execution execution) {
        List<List<Execution>> groups = new ArrayList<>();
        List<Execution> all = bound.contains(execution)
                ? bound.subList(0, bound.indexOf(execution) + 1)
                : Stream.concat(bound.stream(), Stream.of(execution)).toList();
        List<Execution> own = List.of();
        for (Execution next : all) {
            own = groups.stream()
                    .filter(group -> group.stream().allMatch(member -> canShare(member, next)))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (own.isEmpty()) {
                groups.add(own);
            }
            own.add(next);
        }
        return groups.get(0).contains(execution) ? "" : "-" + fileName(own.get(0));
    }

    private static boolean canShare(Execution one, Execution other) {
        return one.spec().equals(other.spec())
                && (one.configured().equals(other.configured())
                        || one.goals().stream().noneMatch(goal -> !goal.equals("generate") && other.runs(goal)));
    }

    /** What tells an execution's spec from the others in the module's jar; empty if the jar has just one. */
    public String publishedAs(Execution execution) {
        List<Execution> publishers = publishers();
        return publishers.stream().map(Execution::spec).distinct().count() < 2
                ? ""
                : fileName(first(publishers, execution));
    }

    public List<Execution> publishers() {
        return running("generate").stream()
                .filter(execution -> execution.isOn("publishSpec"))
                .toList();
    }

    /** The execution whose parameters say where the models of this one's spec are. */
    public Execution checking(Execution execution) {
        return first(
                Stream.concat(running("check").stream(), running("conformance").stream())
                        .toList(),
                execution);
    }

    /**
     * Gives a warning for each spec that the module generates, and on which no execution runs {@code goal}.
     *
     * @throws FaultException if {@code execution} runs it on that spec without some of the changes instead
     */
    public List<String> unchecked(Execution execution, String goal) {
        List<String> warnings = new ArrayList<>();
        List<Execution.Spec> generated =
                running("generate").stream().map(Execution::spec).toList();
        Execution.Spec own = execution.spec();
        for (Execution generating : running("generate")) {
            Execution.Spec shipped = generating.spec();
            boolean covered = shipped.equals(own)
                    || (bound.contains(execution)
                            && running(goal).stream()
                                    .anyMatch(other -> other.spec().equals(shipped)));
            if (!covered
                    && !generated.contains(own)
                    && shipped.folder().equals(own.folder())
                    && !own.changes().containsAll(shipped.changes())) {
                throw new FaultException(
                        "the execution " + generating.id() + " generates the spec with changes that the goal " + goal
                                + " is not given; set changes in the plugin's own configuration, outside the executions");
            } else if (!covered
                    && !generated.contains(own)
                    && shipped.folder().equals(own.folder())
                    && !shipped.leftOut().except(own.leftOut()).isEmpty()) {
                throw new FaultException("the execution " + generating.id() + " generates the spec without repairs that"
                        + " the goal " + goal + " keeps; set without and literal in the plugin's own configuration,"
                        + " outside the executions");
            } else if (!covered) {
                warnings.add("the goal " + goal + " does not cover the spec that the execution " + generating.id()
                        + " generates");
            }
        }
        return warnings;
    }

    /**
     * The folder that {@code parameter} names, or else the {@code usual} one for the suffix.
     *
     * @throws FaultException if another execution writes something else there
     */
    public Path output(Execution execution, String goal, String parameter, Function<String, Path> usual) {
        // The Java depends on the spec alone, and javac must not be given it twice.
        Function<Execution, String> suffix = each -> suffix(goal.equals("generate") ? first(bound, each) : each);
        Function<Execution, Path> folder = each -> each.path(parameter).orElse(usual.apply(suffix.apply(each)));
        for (Execution other : bound.contains(execution) ? running(goal) : List.<Execution>of()) {
            if (!suffix.apply(other).equals(suffix.apply(execution))
                    && Folders.same(folder.apply(execution), folder.apply(other))) {
                throw new FaultException("the executions " + execution.id() + " and " + other.id() + " both write to "
                        + folder.apply(other) + "; give each its own " + parameter + ", or none");
            }
        }
        return folder.apply(execution);
    }

    /** The first candidate on the same spec, or else the execution itself. */
    private static Execution first(List<Execution> candidates, Execution execution) {
        return candidates.stream()
                .filter(other -> other.spec().equals(execution.spec()))
                .findFirst()
                .orElse(execution);
    }

    private static String fileName(Execution execution) {
        return Pattern.compile("[^A-Za-z0-9.-]")
                .matcher(execution.id())
                .replaceAll(odd -> "_" + Integer.toHexString(odd.group().codePointAt(0)));
    }
}
