package dev.floorplan.review;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.checker.Run;
import dev.floorplan.checker.RunResult;
import dev.floorplan.checker.Violation;
import dev.floorplan.checker.explain.SpecIndex;
import dev.floorplan.checker.model.Property;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.driver.Output;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.dsl.lower.clause.ChangeSummary;
import dev.floorplan.ir.Spec;
import dev.floorplan.review.report.Evidence;
import dev.floorplan.review.report.ReportBackend;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a spec's report with what the checker knows about it. */
public final class Report {
    private final CheckReport check;
    private final List<GeneratedFile> files = new ArrayList<>();

    private Report(CheckReport check) {
        this.check = check;
    }

    /** {@code progress} hears of each run of TLC, and of results that are missing. */
    public static Written write(Pipeline pipeline, CheckOptions options, Consumer<String> progress, Path folder) {
        CheckReport check = Checker.run(pipeline, options, new Progress("", progress));
        long missing = check.runs().stream()
                .filter(result -> result.run().kind() != Run.Kind.MUTANT && !wasRun(result))
                .count();
        if (missing > 0) {
            progress.accept("Models and findings without a result, shown as \"not run\": " + missing
                    + ". Check them first to include them.");
        }
        Report report = new Report(check);
        return pipeline.generate(new Output(folder, report.inputs(), report::generate))
                .get(0);
    }

    /** All that the pages take from the check, so that a report that is up to date does not start the front end. */
    private List<String> inputs() {
        List<String> inputs = new ArrayList<>(List.of("report", check.profile(), String.valueOf(check.complete())));
        for (RunResult result : check.runs()) {
            Violation violation = result.violation();
            Stream.of(
                            result.run(),
                            result.properties(),
                            result.problems(),
                            result.outcome().verdict(),
                            result.outcome().states(),
                            new TreeSet<>(result.outcome().branches()),
                            violation == null ? "" : violation.ladder().text())
                    .forEach(part -> inputs.add(part.toString()));
        }
        return inputs;
    }

    private List<GeneratedFile> generate(Spec spec) {
        Evidence evidence =
                new Evidence(check.profile(), check.complete(), models(), findings(spec), firedBy(), untaken());
        files.addAll(ReportBackend.generate(spec, evidence));
        return files;
    }

    private List<Evidence.Model> models() {
        List<Evidence.Model> models = new ArrayList<>();
        for (RunResult result : check.of(Run.Kind.MODEL)) {
            Stream<Evidence.Property> expected = check.of(Run.Kind.EXPECTED).stream()
                    .filter(other -> other.run().model().equals(result.run().model()))
                    .map(other -> breach(other, "violated, as expected"));
            Stream<Evidence.Property> own = result.properties().stream()
                    .map(property ->
                            new Evidence.Property(property.name(), property.sentence(), verdict(result, property)));
            models.add(new Evidence.Model(
                    result.run().name(),
                    result.run().bounds(),
                    result.outcome().states(),
                    summary(result, "passed"),
                    Stream.concat(own, expected).toList()));
        }
        return models;
    }

    private List<Evidence.Finding> findings(Spec spec) {
        Map<String, List<RunResult>> byName = check.of(Run.Kind.FINDING).stream()
                .collect(Collectors.groupingBy(result -> result.run().name(), LinkedHashMap::new, Collectors.toList()));
        List<Evidence.Finding> findings = new ArrayList<>();
        byName.forEach((name, results) -> {
            Run run = results.get(0).run();
            ChangeSummary change = run.leavesOutRepair()
                    ? new ChangeSummary("Without the repair " + name, clausesOfRepair(spec, name))
                    : ChangeSummary.of(run.changes().get(run.changes().size() - 1));
            List<Evidence.Breach> breaches = results.stream()
                    .map(result -> new Evidence.Breach(result.run().model(), breach(result, "confirmed")))
                    .toList();
            findings.add(new Evidence.Finding(name, change.title(), run.description(), change.clauses(), breaches));
        });
        return findings;
    }

    private static List<String> clausesOfRepair(Spec spec, String name) {
        return spec.repairs().stream()
                .filter(repair -> repair.name().equals(name))
                .flatMap(repair -> repair.sites().stream())
                .flatMap(site -> Stream.ofNullable(site.clause()))
                .distinct()
                .toList();
    }

    private Evidence.Property breach(RunResult result, String asWanted) {
        Violation violation = result.violation();
        String name = Objects.requireNonNull(result.run().property());
        return violation != null && result.passed()
                ? new Evidence.Property(
                        name,
                        violation.property().sentence(),
                        counterexample(result, violation, Evidence.Tone.GOOD, asWanted))
                : new Evidence.Property(name, "", summary(result, asWanted));
    }

    private Evidence.Verdict verdict(RunResult result, Property property) {
        Violation violation = result.violation();
        if (violation != null && violation.property().equals(property)) {
            return counterexample(result, violation, Evidence.Tone.BAD, "violated");
        }
        return result.outcome().verdict() == Verdict.HOLDS
                ? new Evidence.Verdict(Evidence.Tone.GOOD, "holds", "", "")
                : new Evidence.Verdict(Evidence.Tone.OPEN, wasRun(result) ? "undecided" : "not run", "", "");
    }

    private static Evidence.Verdict summary(RunResult result, String passed) {
        if (result.excused()) {
            return new Evidence.Verdict(Evidence.Tone.OPEN, "not shown", String.join("\n", result.warnings()), "");
        }
        Verdict verdict = result.outcome().verdict();
        String word = result.passed()
                ? passed
                : verdict == Verdict.HOLDS
                        ? "failed"
                        : verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        Evidence.Tone tone =
                result.passed() ? Evidence.Tone.GOOD : wasRun(result) ? Evidence.Tone.BAD : Evidence.Tone.OPEN;
        return new Evidence.Verdict(tone, word, String.join("\n", result.problems()), "");
    }

    /** The checker's own page for it becomes part of the site. */
    private Evidence.Verdict counterexample(RunResult result, Violation violation, Evidence.Tone tone, String word) {
        Path page = Objects.requireNonNull(result.page());
        String path = "counterexamples/" + page.getFileName();
        try {
            files.add(new GeneratedFile(path, Files.readString(page)));
        } catch (IOException e) {
            throw new FaultException("cannot read a counterexample", e);
        }
        return new Evidence.Verdict(tone, word, violation.ladder().text(), path);
    }

    private Map<String, List<String>> firedBy() {
        Map<String, List<String>> models = new HashMap<>();
        for (RunResult result : check.of(Run.Kind.MODEL)) {
            result.outcome().branches().stream()
                    .flatMap(id -> Stream.ofNullable(
                            check.coverage().index().branches().get(id)))
                    .map(SpecIndex.Branch::clause)
                    .distinct()
                    .forEach(clause -> models.computeIfAbsent(clause, unused -> new ArrayList<>())
                            .add(result.run().name()));
        }
        return models;
    }

    private Map<String, List<String>> untaken() {
        Map<String, List<String>> branches = new HashMap<>();
        for (SpecIndex.Branch branch : check.coverage().unfiredBranches()) {
            String place =
                    branch.label().isEmpty() ? " at line " + branch.location().line() : " of step " + branch.label();
            branches.computeIfAbsent(branch.clause(), unused -> new ArrayList<>())
                    .add(branch.kind() + place);
        }
        return branches;
    }

    private static boolean wasRun(RunResult result) {
        return result.outcome().verdict() != Verdict.NOT_RUN;
    }
}
