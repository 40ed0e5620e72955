package dev.floorplan.cli;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.Checker;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Which models to run and how, for every command that may start TLC. */
final class ModelOptions {
    @Option(
            names = "--models",
            paramLabel = "DIR",
            description = "The folder of the .tla and .cfg files. Default: src/test/tla of the spec's project.")
    @Nullable
    Path folder;

    @Option(names = "--profile", paramLabel = "NAME", description = "Run the models named *.NAME.cfg. Default: ci.")
    String profile = "ci";

    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = Positive.class,
            description = "How many runs go on at once. Default: one for each core in the profile ci, else 1.")
    int jobs;

    @Option(
            names = "--workers",
            paramLabel = "N",
            converter = Positive.class,
            description = "How many threads each run has. Default: 1 in the profile ci, else one for each core.")
    int workers;

    @Option(
            names = "--heap",
            paramLabel = "SIZE",
            converter = Heap.class,
            description = "The memory for each run, such as 4g. Default: a quarter of the machine's.")
    @Nullable
    String heap;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Fail a run that takes longer; 0 for no limit. Default: 900 in the profile ci, else none.")
    @Nullable
    Duration timeout;

    @Option(
            names = "--tla-tools",
            paramLabel = "JAR",
            description = "A tla2tools.jar to use in place of the bundled TLC.")
    @Nullable
    Path tlaTools;

    /** Findings and mutants are those of the project that the models are in. */
    Project choose(Project project) {
        if (folder == null) {
            return project;
        }
        boolean inProject = folder.toAbsolutePath().normalize().endsWith(Project.MODELS);
        return project.checkedBy(folder, inProject ? folder.resolve("../../..").normalize() : null);
    }

    CheckOptions toOptions(SpecLocation spec) {
        return choose(spec.project()).applyTo(toOptions(spec.work())).otherModels(areOtherThan(spec.project()));
    }

    private boolean areOtherThan(Project project) {
        Path own = project.models();
        return folder != null
                && own != null
                && !folder.toAbsolutePath()
                        .normalize()
                        .equals(own.toAbsolutePath().normalize());
    }

    /** With no models of anyone's own. */
    CheckOptions toOptions(Path work) {
        return new CheckOptions(work)
                .profile(profile)
                .jobs(jobs)
                .workers(workers)
                .heap(heap)
                .timeout(timeout)
                .tlaTools(tlaTools);
    }

    static int check(Subcommand command, Pipeline pipeline, CheckOptions options) {
        return Checker.run(pipeline, options, CheckCommand.console(command)).passed()
                ? Subcommand.SUCCESS
                : Subcommand.FAULT;
    }

    private static int number(String text, int least) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least) {
            throw new TypeConversionException("expected a whole number from " + least + " up, not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    static final class Positive implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return number(text, 1);
        }
    }

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return Duration.ofSeconds(number(text, 0));
        }
    }

    static final class Heap implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!CheckOptions.isHeapSize(text)) {
                throw new TypeConversionException("expected a size such as 512m or 4g, not '" + text + "'");
            }
            return text;
        }
    }
}
