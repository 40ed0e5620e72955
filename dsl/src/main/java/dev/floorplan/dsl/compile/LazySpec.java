package dev.floorplan.dsl.compile;

import dev.floorplan.ir.Location;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecInput;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles at most once, and only when something needs the result. */
public class LazySpec implements SpecInput {
    private final SpecSources sources;
    private final Listener listener;
    private @Nullable Compilation compilation;
    private boolean reported;

    public LazySpec(SpecSources sources, Listener listener) {
        this.sources = sources;
        this.listener = listener;
    }

    @Override
    public SpecSources sources() {
        return sources;
    }

    @Override
    public SpecInput of(SpecSources other, Listener otherListener) {
        return new LazySpec(other, otherListener);
    }

    /** Whether the front end has had to run. */
    public boolean compiled() {
        return compilation != null;
    }

    @Override
    public Spec spec() {
        Compilation result = compilation();
        Spec spec = result.spec();
        if (spec == null) {
            throw faulty(result.diagnostics());
        }
        return spec;
    }

    /** Fails as {@link #spec} does if the spec has errors when its repairs are left out. */
    public WordingCheck checkWordings() {
        WordingCheck check = WordingCheck.of(sources, spec());
        print(check.errors());
        if (!check.errors().isEmpty()) {
            throw faulty(check.errors());
        }
        return check;
    }

    protected static FaultException faulty(List<Diagnostic> diagnostics) {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        return new FaultException("the spec has " + errors + (errors == 1 ? " error" : " errors"));
    }

    /** Starts Xtext. */
    public List<Diagnostic> diagnostics() {
        return compilation().diagnostics();
    }

    @Override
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

    private Compilation compilation() {
        if (compilation == null) {
            compilation = SpecCompiler.compile(sources);
            report(compilation.diagnostics());
        }
        return compilation;
    }

    /** Tells the listener, unless it has been told of this spec already. */
    protected final void report(List<Diagnostic> diagnostics) {
        if (!reported) {
            print(diagnostics);
        }
        reported = true;
    }

    protected final void print(List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            DiagnosticPrinter printer = new DiagnosticPrinter(sources.all());
            diagnostics.forEach(diagnostic -> listener.report(diagnostic, printer.print(diagnostic)));
        }
    }
}
