package dev.floorplan.pipeline;

import dev.floorplan.dsl.Compilation;
import dev.floorplan.dsl.SpecCompiler;
import dev.floorplan.dsl.source.Diagnostic;
import dev.floorplan.dsl.source.DiagnosticPrinter;
import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.dsl.source.SpecSources;
import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.java.JavaTypes;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Spec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run over one spec. It compiles at most once, and only when something needs the result. */
public final class Pipeline {
    /** Hears each error and warning once. */
    public interface Listener {
        /** {@code printed} is the diagnostic with its source line, and ends with a line feed. */
        void report(Diagnostic diagnostic, String printed);
    }

    private final SpecSources sources;
    private final Listener listener;
    private @Nullable Compilation compilation;
    private @Nullable List<GeneratedFile> java;
    private List<Diagnostic> aboutJava = List.of();
    private boolean reported;

    public Pipeline(SpecSources sources, Listener listener) {
        this.sources = sources;
        this.listener = listener;
    }

    public SpecSources sources() {
        return sources;
    }

    /** Whether the front end has had to run. */
    public boolean compiled() {
        return compilation != null;
    }

    /** Starts Xtext. A faulty spec is a {@link FaultException}, after the listener has heard every error. */
    public Spec spec() {
        Compilation result = compilation();
        Spec spec = result.spec();
        if (spec == null) {
            throw faulty(result.diagnostics());
        }
        return spec;
    }

    /** The Java of the spec. A part that is too large for Java is an error of the spec, as in {@link #spec}. */
    public List<GeneratedFile> java() {
        if (java == null) {
            JavaTypes types = new JavaTypes(spec());
            java = JavaBackend.generate(types);
            Location start = new Location(sources.files().get(0).name(), 1, 1, 0);
            aboutJava = new JavaLimits(java, types.places(), start).check();
            print(aboutJava);
        }
        if (aboutJava.stream().anyMatch(Diagnostic::isError)) {
            throw faulty(aboutJava);
        }
        return java;
    }

    private static FaultException faulty(List<Diagnostic> diagnostics) {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        return new FaultException("the spec has " + errors + (errors == 1 ? " error" : " errors"));
    }

    /** Starts Xtext. Those about the Java are among them once {@link #java} has been called. */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(compilation().diagnostics().stream(), aboutJava.stream())
                .toList();
    }

    /** Changes whenever the sources or this build of Floorplan do. Does not start Xtext. */
    public String fingerprint() {
        List<String> parts = new ArrayList<>(
                List.of(Fingerprint.ofTool(), String.valueOf(sources.files().size())));
        for (SourceFile file : sources.all()) {
            parts.add(new Location(file.name(), 1, 1, 0).fileName());
            parts.add(file.text());
            parts.add(file.problem() == null ? "" : file.problem().message());
        }
        return Fingerprint.of(parts);
    }

    /**
     * Brings every folder up to date, or none, and says what happened to each. When all are current, the listener hears
     * the warnings of the run that wrote them and Xtext is not loaded.
     */
    public List<Written> generate(Output... outputs) {
        if (Stream.of(outputs)
                        .map(output -> output.folder().toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < outputs.length) {
            throw new FaultException("each kind of output needs a folder of its own");
        }
        try {
            FileTransaction transaction = new FileTransaction();
            List<Written> results = new ArrayList<>();
            for (Output output : outputs) {
                results.add(plan(output, transaction));
            }
            transaction.commit();
            for (Written written : results) {
                OutputFolder.removeEmptyFolders(written);
            }
            return results;
        } catch (IOException e) {
            throw new FaultException("cannot write the output", e);
        }
    }

    private Written plan(Output output, FileTransaction transaction) throws IOException {
        OutputFolder folder = new OutputFolder(output.folder());
        StoredWarnings stored = new StoredWarnings(sources);
        String inputs = Fingerprint.of(List.of(fingerprint(), Fingerprint.of(output.options())));
        Optional<List<Diagnostic>> warnings =
                folder.isCurrent(inputs) ? stored.read(folder.storedWarnings()) : Optional.empty();
        if (warnings.isPresent()) {
            report(warnings.get());
            return folder.untouched();
        }
        return folder.plan(
                output.backend().apply(this, spec()),
                inputs,
                diagnostics().stream().map(stored::write).toList(),
                transaction);
    }

    private Compilation compilation() {
        if (compilation == null) {
            compilation = SpecCompiler.compile(sources);
            report(compilation.diagnostics());
        }
        return compilation;
    }

    private void report(List<Diagnostic> diagnostics) {
        if (!reported) {
            print(diagnostics);
        }
        reported = true;
    }

    private void print(List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            DiagnosticPrinter printer = new DiagnosticPrinter(sources.all());
            diagnostics.forEach(diagnostic -> listener.report(diagnostic, printer.print(diagnostic)));
        }
    }
}
