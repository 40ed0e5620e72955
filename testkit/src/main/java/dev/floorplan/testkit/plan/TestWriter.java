package dev.floorplan.testkit.plan;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.agent.value.Trace;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Run;
import dev.floorplan.checker.RunResult;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.OutputFolder;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.files.Written;
import dev.floorplan.support.source.SpecInput;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The work of the conformance goal: from the results of a check, a project's tests and all that they read. */
public final class TestWriter {
    /** {@code unmodelled} are the nodes of which no model takes a step. */
    public record Prepared(Written tests, List<String> unmodelled) {}

    private final SpecInput input;
    private final Path work;
    private final Path folder;
    private final List<Plan.Model> models = new ArrayList<>();
    private final List<Plan.Fault> faults = new ArrayList<>();
    private final List<GeneratedFile> planFiles = new ArrayList<>();
    private final Set<String> firedBranches = new HashSet<>();

    private TestWriter(SpecInput input, Path work) {
        this.input = input;
        this.work = work.toAbsolutePath();
        this.folder = this.work.resolve("conformance");
    }

    /** The report has passed. {@code work} is the folder that the check was given. Unchanged files are left alone. */
    public static Prepared write(SpecInput input, CheckReport report, TlcSettings tlc, Path work, TestOptions options)
            throws IOException {
        TestWriter writer = new TestWriter(input, work);
        for (RunResult result : report.runs()) {
            writer.add(result);
        }
        return writer.finish(tlc, options);
    }

    private void add(RunResult result) throws IOException {
        Run run = result.run();
        Trace trace = result.outcome().trace();
        if (run.kind() == Run.Kind.MODEL) {
            models.add(new Plan.Model(
                    run.name(), result.outcome().stepFile().toAbsolutePath().toString()));
            firedBranches.addAll(result.outcome().branches());
        } else if (run.kind() != Run.Kind.MUTANT && trace != null) {
            String property = requireNonNull(run.property());
            String name = run.title();
            String file = (faults.size() + 1) + "-" + Store.fileName(name) + Counterexample.EXTENSION;
            planFiles.add(new GeneratedFile(file, new Counterexample(run.model(), property, List.of(), trace).text()));
            faults.add(new Plan.Fault(
                    name,
                    folder.resolve(Workspace.PLAN).resolve(file).toString(),
                    run.changes().isEmpty() ? null : storeChanged(run).toString()));
        }
    }

    private Path storeChanged(Run run) throws IOException {
        // A finding puts a faulty wording back, so its warnings are expected.
        SpecInput changed = input.of(input.sources().withChanges(run.changes()), SpecInput.Listener.DEAF);
        return StoredSpec.keep(changed, specs(), run.variant());
    }

    private Store specs() {
        return new Store(folder.resolve("specs"));
    }

    private Prepared finish(TlcSettings tlc, TestOptions options) throws IOException {
        Path specFolder = StoredSpec.keep(input, specs(), "spec");
        Spec spec = StoredSpec.read(specFolder);
        Plan plan = new Plan(
                options.seed(),
                specFolder.toString(),
                models,
                faults,
                work.resolve("check").toString(),
                Plan.Limits.of(tlc));
        planFiles.add(new GeneratedFile(Plan.FILE, Json.write(plan)));
        OutputFolder.write(folder.resolve(Workspace.PLAN), planFiles);

        TestClasses classes = new TestClasses(spec, options, options.relative(folder));
        List<GeneratedFile> tests = new ArrayList<>();
        List<String> unmodelled = new ArrayList<>();
        for (Node node : spec.nodes()) {
            boolean modelled = node.handlers().stream()
                    .anyMatch(handler -> firedBranches.contains(handler.body().id()));
            if (!modelled) {
                unmodelled.add(node.name());
            }
            tests.add(classes.forNode(node, modelled));
        }
        List<String> saved = saved(options);
        if (!faults.isEmpty() || !saved.isEmpty()) {
            tests.add(classes.forCounterexamples(
                    faults.stream().map(Plan.Fault::name).toList(), saved));
        }
        return new Prepared(OutputFolder.write(options.output(), tests), unmodelled);
    }

    private static List<String> saved(TestOptions options) throws IOException {
        if (!Files.exists(options.saved())) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(options.saved(), FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(Counterexample.EXTENSION))
                    .map(options::relative)
                    .sorted()
                    .toList();
        }
    }
}
