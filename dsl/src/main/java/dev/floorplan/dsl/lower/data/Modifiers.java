package dev.floorplan.dsl.lower.data;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.syntax.Modifier;
import dev.floorplan.dsl.syntax.NamedType;
import dev.floorplan.dsl.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words after a type. Each is taken at most once, and those left over are errors. */
public final class Modifiers {
    private final Reporter reporter;
    private final List<Modifier> left;

    public Modifiers(Reporter reporter, TypeSyntax type) {
        this.reporter = reporter;
        this.left = new ArrayList<>(type instanceof NamedType named ? named.getModifiers() : List.of());
    }

    @Nullable
    public Modifier take(String kind) {
        Modifier found = left.stream()
                .filter(modifier -> modifier.getKind().equals(kind))
                .findFirst()
                .orElse(null);
        left.remove(found);
        return found;
    }

    public int number(String kind, int absent, int min, int max) {
        Modifier modifier = take(kind);
        return modifier == null ? absent : (int) reporter.number(modifier, "number", min, max);
    }

    public void finish(String subject) {
        if (!left.isEmpty()) {
            throw reporter.fail(left.get(0), Reporter.quote(left.get(0).getKind()) + " has no meaning on " + subject);
        }
    }
}
