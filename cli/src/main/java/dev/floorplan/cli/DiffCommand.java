package dev.floorplan.cli;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.review.Comparison;
import dev.floorplan.review.PropertyComparison;
import dev.floorplan.review.diff.Gate;
import dev.floorplan.review.diff.PropertyChange;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SpecInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = "Say what differs between two specs, or what a change does to one.",
        customSynopsis = {"floorplan diff OLD NEW [OPTIONS]", "       floorplan diff [OLD] [--change FILE] [OPTIONS]"})
final class DiffCommand extends Subcommand {
    enum Format {
        TEXT,
        MARKDOWN
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "OLD", description = SpecLocation.DESCRIPTION)
    @Nullable
    Path oldFolder;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NEW",
            description = "The other spec, to which --change applies. Default: OLD.")
    @Nullable
    Path newFolder;

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    @Option(
            names = "--base-change",
            paramLabel = "FILE",
            description = "A change that both sides have, applied before any --change. Repeat it to apply several.")
    List<Path> baseChanges = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), or markdown for a pull request.")
    Format format = Format.TEXT;

    @Option(
            names = "--fail-on",
            paramLabel = "KINDS",
            description =
                    "What gives exit status 1: some of meaning, wire, api, constructors and properties, or none. Default: "
                            + Gate.DEFAULT + ".")
    String failOn = Gate.DEFAULT;

    @Option(
            names = "--check",
            description =
                    "Run the models on both, and add the properties that are broken, mended or no longer checked.")
    boolean check;

    @Mixin
    ResultOptions results = new ResultOptions();

    @Mixin
    ModelOptions models = new ModelOptions();

    private final Set<String> warned = new HashSet<>();

    @Override
    public Integer call() {
        if (!check && !results.only.isEmpty()) {
            throw wrongCall("--only needs --check");
        }
        Gate gate = gate();
        if (!check && gate.singlesOutProperties()) {
            warn("--fail-on names properties, but none is compared without --check");
        } else if (!results.only.isEmpty()) {
            warn("only the properties of " + String.join(", ", results.only) + " are compared");
        }
        SpecLocation older = older();
        SpecLocation newer = locate(
                        newFolder == null ? oldFolder : newFolder,
                        comparesEditions() ? null : changes.edition,
                        changes.changes)
                .without(changes.leftOut());
        tellSpec("Old spec", older.project());
        tellSpec("New spec", newer.project());
        // A warning that both sides share is told once.
        Set<String> told = new HashSet<>();
        SpecInput.Listener once = (diagnostic, printed) -> {
            err().print(told.add(printed) ? printed : "");
            err().flush();
        };
        Pipeline before = new Pipeline(older.project().sources(), once);
        Pipeline after = new Pipeline(newer.project().sources(), once);
        SpecDiff diff = Comparison.between(before.spec(), after.spec());
        if (check) {
            diff = diff.with(properties(older, before, newer, after));
        }
        out().print(format == Format.TEXT ? diff.text() : diff.markdown());
        out().flush();
        if (diff.isEmpty() && format == Format.TEXT) {
            err().println("The two specs mean the same.");
        }
        Optional<String> objection = gate.objection(diff.concerns());
        objection.ifPresent(reason -> err().println("error: " + reason));
        return objection.isPresent() ? FAULT : SUCCESS;
    }

    private SpecDiff.Properties properties(SpecLocation older, Pipeline before, SpecLocation newer, Pipeline after) {
        SpecDiff.Properties properties =
                PropertyComparison.between(before, options(older, newer), after, options(newer, older), err()::println);
        if (models.folder != null
                || newer.project().hasModels()
                || !older.project().hasModels()) {
            return properties;
        }
        String borrowed = "the new side has no models, so the old side's were run in their place";
        Path root = newer.project().root();
        if (root == null || !Files.exists(root.resolve("pom.xml"))) {
            warn(borrowed);
            return properties;
        }
        // A build that has lost its models checks them no more, whatever this run has found.
        return properties.and(new PropertyChange(PropertyChange.Kind.NO_LONGER_CHECKED, "", "", "", borrowed));
    }

    private Gate gate() {
        try {
            return Gate.parse(failOn);
        } catch (IllegalArgumentException unknown) {
            throw wrongCall(String.valueOf(unknown.getMessage()));
        }
    }

    /** With one spec, the old side lacks the changes that are named, or else all those of its POM. */
    private SpecLocation older() {
        SpecLocation spec = locate(oldFolder, changes.edition, List.of());
        if (newFolder != null || comparesEditions()) {
            return spec;
        }
        boolean namesNone = changes.changes.isEmpty() && changes.leftOut().isEmpty();
        List<Path> compared = namesNone ? spec.project().changes() : changes.changes;
        LeftOut repairs = namesNone ? spec.project().leftOut() : changes.leftOut();
        if (compared.isEmpty() && repairs.isEmpty()) {
            throw wrongCall("there is nothing to compare: give two specs, or --change FILE");
        }
        return new SpecLocation(spec.project().without(compared).keeping(repairs), spec.work());
    }

    /** Without a change to compare, the edition is the old side only. */
    private boolean comparesEditions() {
        return changes.edition != null && (changes.changes.isEmpty() || newFolder != null);
    }

    private SpecLocation locate(@Nullable Path folder, @Nullable Edition edition, List<Path> more) {
        return SpecLocation.find(
                folder,
                edition,
                Stream.concat(baseChanges.stream(), more.stream()).toList(),
                check ? Purpose.CHECK : Purpose.READ,
                results.folder,
                warning -> {
                    if (warned.add(warning)) {
                        warn(warning);
                    }
                });
    }

    /** A side without models of its own is checked with the other's. */
    private CheckOptions options(SpecLocation own, SpecLocation other) {
        return models.toOptions(own.project().hasModels() ? own : other).only(results.only);
    }
}
