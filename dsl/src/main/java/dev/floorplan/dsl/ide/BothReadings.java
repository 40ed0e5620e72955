package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.dsl.compile.WordingCheck;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compiles a spec as repaired and as worded, so that an editor knows the names and the errors on both sides. */
final class BothReadings {
    private BothReadings() {}

    static Compilation compile(SpecSources sources) {
        Compilation repaired = SpecCompiler.compile(sources);
        Spec spec = repaired.spec();
        if (spec == null || spec.repairs().isEmpty()) {
            return repaired;
        }
        Compilation worded = SpecCompiler.compile(LeftOut.ALL.from(sources));
        Map<Location, Symbol> symbols = new TreeMap<>();
        Stream.concat(repaired.symbols().stream(), worded.symbols().stream())
                .forEach(symbol -> symbols.merge(symbol.location(), symbol, BothReadings::merged));
        List<Diagnostic> diagnostics = Stream.concat(
                        repaired.diagnostics().stream(), WordingCheck.errorsOfLiteral(worded).stream())
                .toList();
        return new Compilation(spec, diagnostics, List.copyOf(symbols.values()), sources);
    }

    private static Symbol merged(Symbol first, Symbol second) {
        return first.withUses(Stream.concat(first.uses().stream(), second.uses().stream())
                .distinct()
                .sorted()
                .toList());
    }
}
