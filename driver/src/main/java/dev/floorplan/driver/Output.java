package dev.floorplan.driver;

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
        return new Output(folder, List.of("java"), (pipeline, spec) -> pipeline.java());
    }
}
