package dev.floorplan.driver;

import dev.floorplan.dsl.compile.LazySpec;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Nullness;
import dev.floorplan.ir.Location;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.OutputFolder;
import dev.floorplan.support.files.Written;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run over one spec, from its files to output folders. */
public final class Pipeline extends LazySpec {
    private @Nullable List<GeneratedFile> java;
    private List<Diagnostic> aboutJava = List.of();

    public Pipeline(SpecSources sources, Listener listener) {
        super(sources, listener);
    }

    /** The Java of the spec. A part that is too large for Java is an error of the spec, as in {@link #spec}. */
    public List<GeneratedFile> java() {
        if (java == null) {
            JavaTypes types = new JavaTypes(spec());
            java = JavaBackend.generate(types);
            Location start = new Location(sources().files().get(0).name(), 1, 1, 0);
            aboutJava = new JavaLimits(java, types.places(), start).check();
            print(aboutJava);
        }
        if (aboutJava.stream().anyMatch(Diagnostic::isError)) {
            throw faulty(aboutJava);
        }
        return java;
    }

    /** The limits are checked without annotations, so that javac needs no class path for it. */
    List<GeneratedFile> java(Nullness nullness) {
        List<GeneratedFile> unmarked = java();
        return nullness == Nullness.UNMARKED ? unmarked : JavaBackend.generate(new JavaTypes(spec(), nullness));
    }

    /** Those about the Java are among them once {@link #java} has been called. */
    @Override
    public List<Diagnostic> diagnostics() {
        return Stream.concat(super.diagnostics().stream(), aboutJava.stream()).toList();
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
        StoredWarnings stored = new StoredWarnings(sources());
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
}
