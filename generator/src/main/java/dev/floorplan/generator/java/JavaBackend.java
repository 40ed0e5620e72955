package dev.floorplan.generator.java;

import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.generator.java.codec.CodecBackend;
import dev.floorplan.generator.java.node.NodeBackend;
import dev.floorplan.generator.java.value.ValueBackend;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Generates all the Java of a spec. */
public final class JavaBackend {
    private JavaBackend() {}

    /** The source files, ordered by path. They need nothing but the JDK. */
    public static List<GeneratedFile> generate(Spec spec) {
        JavaTypes types = new JavaTypes(spec);
        List<GeneratedFile> files = new ArrayList<>(ValueBackend.generate(types));
        files.addAll(CodecBackend.generate(types));
        files.addAll(NodeBackend.generate(spec));
        files.sort(Comparator.comparing(GeneratedFile::path));
        return List.copyOf(files);
    }
}
