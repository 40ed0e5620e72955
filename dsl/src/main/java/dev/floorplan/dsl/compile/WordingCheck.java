package dev.floorplan.dsl.compile;

import dev.floorplan.ir.Repair;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles the wordings of a spec's repairs, which a plain compilation only parses.
 *
 * @param errors each at its place, with a note that says which repairs were left out
 * @param eachAlone whether every repair was also left out by itself
 */
public record WordingCheck(List<Diagnostic> errors, boolean eachAlone) {
    /** How many characters may be compiled to leave out each repair by itself. */
    private static final long CHEAP = 1_000_000;

    private static final String LITERAL = "as worded, without any repair";

    /** Leaves out all repairs at once, and if the spec is small, each by itself. {@code spec} is that of the sources. */
    public static WordingCheck of(SpecSources sources, Spec spec) {
        long characters =
                sources.all().stream().mapToLong(file -> file.text().length()).sum();
        return of(sources, spec, characters * spec.repairs().size() <= CHEAP);
    }

    public static WordingCheck of(SpecSources sources, Spec spec, boolean eachAlone) {
        List<Repair> repairs = spec.repairs();
        List<Diagnostic> errors = new ArrayList<>();
        for (Repair repair : eachAlone || repairs.size() == 1 ? repairs : List.<Repair>of()) {
            add(
                    SpecCompiler.compile(LeftOut.of(List.of(repair.name())).from(sources)),
                    "without the repair " + repair.name(),
                    errors);
        }
        if (repairs.size() > 1) {
            add(SpecCompiler.compile(LeftOut.ALL.from(sources)), LITERAL, errors);
        }
        return new WordingCheck(List.copyOf(errors), eachAlone || repairs.size() <= 1);
    }

    /** {@code literal} is the compilation of a spec without any of its repairs. */
    public static List<Diagnostic> errorsOfLiteral(Compilation literal) {
        List<Diagnostic> errors = new ArrayList<>();
        add(literal, LITERAL, errors);
        return errors;
    }

    private static void add(Compilation compilation, String reading, List<Diagnostic> errors) {
        for (Diagnostic found : compilation.diagnostics()) {
            if (found.isError()
                    && errors.stream()
                            .noneMatch(known -> known.location().equals(found.location())
                                    && known.message().equals(found.message()))) {
                errors.add(found.withNote(null, "this is so when the spec is read " + reading));
            }
        }
    }
}
