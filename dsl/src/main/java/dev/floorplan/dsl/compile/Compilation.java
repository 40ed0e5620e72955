package dev.floorplan.dsl.compile;

import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a spec.
 *
 * @param spec absent when there is an error
 * @param diagnostics errors and warnings in source order
 * @param symbols as many as could be resolved, even when there are errors
 */
public record Compilation(
        @Nullable Spec spec, List<Diagnostic> diagnostics, List<Symbol> symbols, SpecSources sources) {

    public Spec orThrow() {
        if (spec == null) {
            throw new SpecException(this);
        }
        return spec;
    }

    /** Every diagnostic with its source line; empty when there is none. */
    public String report() {
        DiagnosticPrinter printer = new DiagnosticPrinter(sources.all());
        return diagnostics.stream().map(printer::print).collect(Collectors.joining());
    }
}
