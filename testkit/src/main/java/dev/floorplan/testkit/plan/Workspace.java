package dev.floorplan.testkit.plan;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.ValueFile;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.Store;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.Recompiled;
import dev.floorplan.testkit.replay.EveryTransition;
import dev.floorplan.testkit.replay.TransitionGraph;
import dev.floorplan.testkit.trace.ConfirmedTraces;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A project's plan with its generated Java. What is costly is read once, when first wanted. Not thread-safe. */
public final class Workspace {
    static final String PLAN = "plan";

    private static final Map<List<Object>, Workspace> OPENED = new ConcurrentHashMap<>();

    private final Plan plan;
    private final GeneratedCode code;
    private final ConfirmedTraces traces;
    private final Map<String, TransitionGraph> graphs = new HashMap<>();
    private final Map<String, EveryTransition> passes = new HashMap<>();
    private final Set<GeneratedFile> sources = new HashSet<>();

    private Workspace(Path folder, ClassLoader loader) {
        this.plan = Json.read(folder.resolve(PLAN).resolve(Plan.FILE), Plan.class);
        this.code = new GeneratedCode(StoredSpec.read(Path.of(plan.specFolder())), loader);
        Tlc tlc = new Tlc(Path.of(plan.checkFolder()), plan.tlc().settings());
        try {
            this.traces = new ConfirmedTraces(
                    code, StoredSpec.digest(Path.of(plan.specFolder())), tlc, folder.resolve("traces"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All callers in a JVM share one for each folder and class loader. */
    public static Workspace open(Path folder, ClassLoader loader) {
        Path absolute = folder.toAbsolutePath().normalize();
        return OPENED.computeIfAbsent(List.of(absolute, loader), unused -> new Workspace(absolute, loader));
    }

    public Plan plan() {
        return plan;
    }

    public GeneratedCode code() {
        return code;
    }

    public ConfirmedTraces traces() {
        return traces;
    }

    public TransitionGraph graph(String node) {
        if (graphs.isEmpty()) {
            Map<String, TransitionGraph> read = new HashMap<>();
            code.spec().nodes().forEach(each -> read.put(each.name(), new TransitionGraph(code.node(each.name()))));
            for (Plan.Model model : plan.models()) {
                List<NodeStep> steps = new ArrayList<>();
                try {
                    ValueFile.read(Path.of(model.steps()), step -> steps.add(NodeStep.of(step)));
                } catch (IOException e) {
                    throw new FaultException("cannot read the transitions of model " + model.name(), e);
                }
                read.values().forEach(graph -> graph.add(model.name(), steps));
            }
            graphs.putAll(read);
        }
        return requireNonNull(graphs.get(code.spec().node(node).name()));
    }

    public EveryTransition everyTransition(String node) {
        return passes.computeIfAbsent(node, unused -> new EveryTransition(graph(node)));
    }

    /** The Java of the spec with a finding's change. Only the files that the change alters are compiled. */
    public GeneratedCode changedCode(Path specFolder) throws IOException {
        Spec changed = StoredSpec.read(specFolder);
        String digest = Fingerprint.of(List.of(Fingerprint.ofTool(), StoredSpec.digest(Path.of(plan.specFolder()))));
        // Inside the changed spec's folder, so that they go when it does.
        Path classes = new Store(specFolder)
                .obtain("classes", digest, draft -> Recompiled.compile(code, toCompile(changed), draft));
        return Recompiled.load(code, changed, classes);
    }

    private List<GeneratedFile> toCompile(Spec changed) {
        if (sources.isEmpty()) {
            sources.addAll(JavaBackend.generate(code.spec()));
        }
        List<GeneratedFile> all = JavaBackend.generate(changed);
        // A file that reads the same may still have to be compiled against a new signature.
        return Recompiled.keepsSignatures(code.spec(), changed)
                ? all.stream().filter(file -> !sources.contains(file)).toList()
                : all;
    }
}
