package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Part;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The classes inside the generated {@code MessageView}. */
final class ViewNames {
    /** A method of one of these names would hide the static import. */
    private static final String[] IMPORTED = {"u8", "u16", "u24", "u32", "u40", "roundUp"};

    private final Map<String, ClassName> classes = new HashMap<>();

    ViewNames(Format format) {
        Set<String> repeated = new HashSet<>();
        format.parts().stream()
                .flatMap(part -> part.slots().stream())
                .filter(Wire.Slot::repeated)
                .forEach(slot -> repeated.add(slot.target()));
        // In lower case, because each becomes a class file.
        Set<String> taken = new HashSet<>();
        Stream.of(SupportType.values())
                .forEach(type -> taken.add(type.simpleName().toLowerCase(Locale.ROOT)));
        for (Part part : format.parts()) {
            if (!part.transparent() || repeated.contains(part.name())) {
                String name = format.stem(part) + "View";
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += "_";
                }
                classes.put(part.name(), format.support(SupportType.VIEW).nestedClass(name));
            }
        }
    }

    /** The method names of one view class. */
    static Names methods() {
        return new Names(IMPORTED);
    }

    /** A field with a single member is read through the view that holds it, unless it is an element of a list. */
    boolean hasClass(Part part) {
        return classes.containsKey(part.name());
    }

    ClassName of(Part part) {
        return requireNonNull(classes.get(part.name()), part.name());
    }
}
