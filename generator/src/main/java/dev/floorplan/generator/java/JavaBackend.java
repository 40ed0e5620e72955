package dev.floorplan.generator.java;

import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.codec.CodecBackend;
import dev.floorplan.generator.java.node.NodeBackend;
import dev.floorplan.generator.java.value.ValueBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Generates all the Java of a spec. */
public final class JavaBackend {
    private JavaBackend() {}

    /** The source files, ordered by path. They need nothing but the JDK. */
    public static List<GeneratedFile> generate(Spec spec) {
        // Made first, so that JavaPoet's classes, which refer to each other, are initialised by one thread.
        return generate(new JavaTypes(spec));
    }

    /** The same, after which {@link JavaTypes#places} knows where each class comes from. */
    public static List<GeneratedFile> generate(JavaTypes types) {
        // The two halves share only the spec, which is immutable, and take about as long as each other.
        List<Supplier<List<GeneratedFile>>> halves =
                List.of(() -> withoutNodes(types), () -> NodeBackend.generate(types));
        List<List<GeneratedFile>> files =
                halves.parallelStream().map(Supplier::get).toList();
        return sorted(files.get(0), files.get(1));
    }

    /** The values, the codec and the view. */
    public static List<GeneratedFile> generateWithoutNodes(Spec spec) {
        return withoutNodes(new JavaTypes(spec));
    }

    private static List<GeneratedFile> withoutNodes(JavaTypes types) {
        return sorted(ValueBackend.generate(types), CodecBackend.generate(types));
    }

    private static List<GeneratedFile> sorted(List<GeneratedFile> some, List<GeneratedFile> others) {
        return Stream.concat(some.stream(), others.stream())
                .sorted(Comparator.comparing(GeneratedFile::path))
                .toList();
    }
}
