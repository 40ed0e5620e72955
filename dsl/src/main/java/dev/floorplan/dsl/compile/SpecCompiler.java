package dev.floorplan.dsl.compile;

import dev.floorplan.dsl.analysis.Analysis;
import dev.floorplan.dsl.lower.Lowering;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The way into the front end. Safe to call from several threads; the first call starts Xtext. */
public final class SpecCompiler {
    private SpecCompiler() {}

    /** Parses, applies the changes, checks types, then looks for overlaps, gaps and dead behaviour. */
    public static Compilation compile(SpecSources sources) {
        long characters = 0;
        for (SourceFile file : sources.all()) {
            characters += file.text().length();
            if (characters > SourceFile.MAX_SPEC_OCTETS) {
                return new Compilation(null, List.of(SourceFile.passesSpecLimit(file.name())), List.of(), sources);
            }
        }
        Lowering.Result lowered = Lowering.run(parse(sources.files()), parse(sources.changes()));
        Spec spec = lowered.spec();
        List<Diagnostic> diagnostics = Stream.concat(
                        lowered.diagnostics().stream(), spec == null ? Stream.empty() : Analysis.run(spec).stream())
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::location))
                .toList();
        return new Compilation(
                diagnostics.stream().anyMatch(Diagnostic::isError) ? null : spec,
                diagnostics,
                lowered.symbols(),
                sources);
    }

    private static List<ParsedFile> parse(List<SourceFile> files) {
        return files.stream().map(SpecParser::parse).toList();
    }
}
