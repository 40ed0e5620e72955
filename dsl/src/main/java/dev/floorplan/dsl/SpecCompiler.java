package dev.floorplan.dsl;

import dev.floorplan.dsl.analysis.Analysis;
import dev.floorplan.dsl.lower.Lowering;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.source.Diagnostic;
import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.dsl.source.SpecSources;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Spec;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The way into the front end. Safe to call from several threads; the first call starts Xtext. */
public final class SpecCompiler {
    private static final int MAX_CHARACTERS = 16 << 20;

    private SpecCompiler() {}

    /** Parses, applies the changes, checks types, then looks for overlaps, gaps and dead behaviour. */
    public static Compilation compile(SpecSources sources) {
        long characters = 0;
        for (SourceFile file : sources.all()) {
            characters += file.text().length();
            if (characters > MAX_CHARACTERS) {
                Diagnostic tooLarge = Diagnostic.error(
                        new Location(file.name(), 1, 1, 0),
                        "with this file the spec passes the limit of " + (MAX_CHARACTERS >> 20) + " MiB");
                return new Compilation(null, List.of(tooLarge), List.of(), sources);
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
