package dev.floorplan.generator.java;

import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.generator.java.codec.CodecBackend;
import dev.floorplan.generator.java.node.NodeBackend;
import dev.floorplan.generator.java.value.ValueBackend;
import dev.floorplan.ir.Spec;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Generates all the Java of a spec. */
public final class JavaBackend {
    private JavaBackend() {}

    /** The source files, ordered by path. They need nothing but the JDK. */
    public static List<GeneratedFile> generate(Spec spec) {
        return sorted(generateWithoutNodes(spec), NodeBackend.generate(spec));
    }

    /** The values, the codec and the view. */
    public static List<GeneratedFile> generateWithoutNodes(Spec spec) {
        JavaTypes types = new JavaTypes(spec);
        return sorted(ValueBackend.generate(types), CodecBackend.generate(types));
    }

    private static List<GeneratedFile> sorted(List<GeneratedFile> some, List<GeneratedFile> others) {
        return Stream.concat(some.stream(), others.stream())
                .sorted(Comparator.comparing(GeneratedFile::path))
                .toList();
    }
}
