package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Framing;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.WireLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A spec's resolved layout, as far as its messages use it, with the names that the codec gives to its parts. */
final class Format {
    final JavaTypes types;
    final WireLayout layout;

    private final List<Part> parts;
    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, String> sizeMethods = new HashMap<>();
    private final Names memberStems = new Names();

    Format(JavaTypes types, Wire wire) {
        this.types = types;
        this.layout = new WireLayout(wire);
        this.parts = layout.travelling();
        Names taken = new Names();
        parts.forEach(part -> stems.put(part.name(), taken.claim(JavaNames.capitalized(part.name()))));
    }

    /** The messages by number, then their parts in the order of first use. */
    List<Part> parts() {
        return parts;
    }

    Part part(String name) {
        return layout.part(name);
    }

    /** What the names of a part's generated methods end with. */
    String stem(Part part) {
        return stem(part.name());
    }

    String stem(String part) {
        return requireNonNull(stems.get(part), part);
    }

    boolean hasFraming() {
        return layout.framing().isPresent();
    }

    Framing framing() {
        return layout.framing().orElseThrow();
    }

    /** The validator's method that gives the size of a member that is {@code sized by} another. */
    String sizeMethod(Part part, String member) {
        return sizeMethods.computeIfAbsent(
                part.label(member), label -> "sizeOf" + memberStems.claim(stem(part) + JavaNames.capitalized(member)));
    }

    ClassName support(SupportType type) {
        return types.names().support(type);
    }
}
