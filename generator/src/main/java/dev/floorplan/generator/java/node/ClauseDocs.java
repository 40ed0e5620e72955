package dev.floorplan.generator.java.node;

import com.palantir.javapoet.CodeBlock;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Spec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The Javadoc of one class's methods. A clause's sourcing and repairs stand above the first of its methods only. */
final class ClauseDocs {
    private final Spec spec;
    private final Set<String> described = new HashSet<>();

    ClauseDocs(Spec spec) {
        this.spec = spec;
    }

    CodeBlock of(Origin origin) {
        String number = origin.clause();
        if (number == null || described.add(number)) {
            return Javadoc.of(spec, origin, "");
        }
        String title = spec.clause(number).title();
        return Javadoc.paragraphs(List.of(origin.doc(), "Clause " + number + ", \"" + title + "\", continued."));
    }
}
