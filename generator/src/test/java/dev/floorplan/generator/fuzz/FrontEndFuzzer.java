package dev.floorplan.generator.fuzz;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.dsl.format.Formatter;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A Jazzer target: any file gives diagnostics or a spec, and any spec gives Java and TLA+. */
public final class FrontEndFuzzer {
    /** No UTF-8 file starts with this octet, so it can mark an input as a list of {@link SpecEdits}. */
    private static final byte EDITS = (byte) 0xF8;

    private FrontEndFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        byte[] file = fileOf(input);
        boolean passed = false;
        try {
            process(file);
            passed = true;
        } finally {
            if (!passed) {
                System.err.println("The spec was:\n" + new String(file, StandardCharsets.UTF_8));
            }
        }
    }

    static byte[] fileOf(byte[] input) {
        return input.length > 0 && input[0] == EDITS
                ? SpecEdits.apply(input, 1).getBytes(StandardCharsets.UTF_8)
                : input;
    }

    static Compilation process(byte[] octets) {
        SourceFile file = SourceFile.decode("spec.floor", octets);
        Compilation compilation = SpecCompiler.compile(withChangeApart(file));
        String report = compilation.report();
        Spec spec = compilation.spec();
        if (spec != null) {
            JavaBackend.generate(spec);
            TlaBackend.generate(spec);
        } else if (compilation.diagnostics().stream().noneMatch(Diagnostic::isError) || report.isEmpty()) {
            throw new AssertionError("there is neither a spec nor an error");
        }
        // It throws if its output has other tokens than its input.
        Formatter.format(file);
        return compilation;
    }

    /** What follows a line that starts with "change" is a change file. */
    private static SpecSources withChangeApart(SourceFile file) {
        int change = file.text().indexOf("\nchange ");
        return change < 0 || file.problem() != null
                ? new SpecSources(List.of(file), List.of())
                : SpecSources.of(file.text().substring(0, change), file.text().substring(change));
    }
}
