package dev.floorplan.generator.tla;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The way into the TLA+ back end. */
public final class TlaBackend {
    /**
     * What a {@code .cfg} file needs beside its own lines. TLC compares records field by field, in the order in which it
     * met the names, and fails on values of different types. It reads this file first, so the second line has two kinds
     * of message or event told apart before any other field is reached.
     */
    public static final List<String> CONFIG_LINES =
            List.of("CONSTANT None = None", "CONSTANT Fp_ComparedFirst = {\"type\", \"name\"}", "CHECK_DEADLOCK FALSE");

    private static final String LIBRARY = TlaNames.LIBRARY_MODULE + ".tla";

    private TlaBackend() {}

    /** The library, the types, and for each node its module and default model, all for one folder. */
    public static List<GeneratedFile> generate(Spec spec) {
        List<GeneratedFile> files = new ArrayList<>();
        files.add(library());
        files.add(new TypesModule(spec).generate());
        for (Node node : spec.nodes()) {
            files.add(new NodeModule(spec, node).generate());
            files.addAll(new DefaultModel(spec, node).generate());
        }
        return List.copyOf(files);
    }

    private static GeneratedFile library() {
        try (InputStream in = Objects.requireNonNull(TlaBackend.class.getResourceAsStream(LIBRARY))) {
            return new GeneratedFile(
                    LIBRARY, new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
