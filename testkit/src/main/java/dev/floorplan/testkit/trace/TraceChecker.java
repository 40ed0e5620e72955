package dev.floorplan.testkit.trace;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.agent.value.ValueFile;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.TlcJob;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.replay.Differences;
import dev.floorplan.testkit.replay.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Has TLC confirm that recorded traces are behaviours of the generated TLA+, and keep the invariants. */
public final class TraceChecker {
    private final GeneratedCode code;
    private final List<GeneratedFile> modules;
    private final Invariants invariants;
    private final Tlc tlc;
    private final Path folder;

    /** {@code modules} is the generated TLA+. The traces are kept in {@code folder} while TLC reads them. */
    public TraceChecker(GeneratedCode code, List<GeneratedFile> modules, Invariants invariants, Tlc tlc, Path folder) {
        this.code = code;
        this.modules = modules;
        this.invariants = invariants;
        this.tlc = tlc;
        this.folder = folder;
    }

    /**
     * Takes traces as {@link Recording#toValue} gives them, and returns a {@link ValueFile} of them for the caller to keep.
     *
     * @throws AssertionError that names the first step of the shortest trace that TLC rejects
     */
    public Path confirm(Stream<TlaValue> traces) throws IOException {
        Set<String> nodes = new TreeSet<>();
        long[] states = {0};
        byte[] content = ValueWriter.write(traces.map(trace -> {
            trace.get("nodes")
                    .elements()
                    .forEach(node -> nodes.add(node.get("node").asString()));
            states[0] += trace.get("steps").elements().size() + 1;
            return trace;
        }));
        // The name is in the module, and so tells TLC's stored results apart.
        Path file = Files.createDirectories(folder).resolve(Fingerprint.of(content) + ".new");
        Files.write(file, content);
        List<GeneratedFile> all = new ArrayList<>(modules);
        all.addAll(invariants.files());
        all.addAll(TraceModule.files(nodes.stream().map(code.spec()::node).toList(), invariants, file));
        Outcome outcome = tlc.run(TlcJob.of(TraceModule.NAME, all, TraceModule.CONFIG));
        Optional<TlaValue> objection = outcome.printed().stream()
                .map(TlaValue::parse)
                .min(Comparator.comparingInt(printed -> printed.get("step").asInt()));
        if (objection.isPresent()) {
            List<TlaValue> written = new ArrayList<>();
            ValueFile.read(file, written::add);
            Files.delete(file);
            throw rejection(written.get(objection.get().get("trace").asInt() - 1), objection.get());
        } else if (outcome.verdict() != Verdict.HOLDS || outcome.states() != states[0]) {
            throw new AssertionError("TLC followed %s of the %s states of the traces (%s; see %s)\n%s"
                    .formatted(outcome.states(), states[0], outcome.verdict(), outcome.folder(), outcome.message()));
        }
        return file;
    }

    private AssertionError rejection(TlaValue trace, TlaValue objection) {
        Recording recording = Recording.of(code, trace);
        int step = objection.get("step").asInt();
        List<String> findings = new ArrayList<>();
        if (objection.has("broken")) {
            objection.get("broken").asStrings().forEach(name -> findings.add("it breaks the invariant " + name));
        } else {
            TlaValue recorded = step == 0
                    ? element(trace.get("nodes"), objection.get("at").asInt()).get("start")
                    : element(trace.get("steps"), step).get("result");
            findings.addAll(Differences.between(objection.get("expected"), recorded));
        }
        if (step > 0 && !recording.startsAfresh()) {
            findings.add("the node was restored to " + recording.steps().get(0).before());
        }
        if (step > 0) {
            findings.add(
                    "its configuration is " + recording.steps().get(step - 1).config());
        }
        return Failure.of(
                code.spec(),
                recording.name() + ": TLC rejects " + (step == 0 ? "the start" : "step " + step),
                recording.steps().subList(0, step),
                findings);
    }

    private static TlaValue element(TlaValue sequence, int position) {
        return List.copyOf(sequence.elements()).get(position - 1);
    }
}
