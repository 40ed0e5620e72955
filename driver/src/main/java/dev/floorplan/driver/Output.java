package dev.floorplan.driver;

import dev.floorplan.generator.java.base.Nullness;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A back end and the folder for its files.
 *
 * @param options the back end's name and whatever else, besides the spec, decides what it writes
 */
public record Output(Path folder, List<String> options, BiFunction<Pipeline, Spec, List<GeneratedFile>> backend) {
    public Output(Path folder, List<String> options, Function<Spec, List<GeneratedFile>> backend) {
        this(folder, options, (pipeline, spec) -> backend.apply(spec));
    }

    public static Output java(Path folder) {
        return java(folder, false);
    }

    /** With {@code jspecify}, the Java says what may be null, and needs JSpecify to compile. */
    public static Output java(Path folder, boolean jspecify) {
        Nullness nullness = jspecify ? Nullness.JSPECIFY : Nullness.UNMARKED;
        return new Output(folder, List.of("java", nullness.name()), (pipeline, spec) -> pipeline.java(nullness));
    }
}
