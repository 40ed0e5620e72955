package dev.floorplan.testkit.trace;

import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.support.files.GeneratedFile;
import java.util.List;

/**
 * Hand-written invariants over all the nodes of a trace. Each is an operator of {@code module} with one parameter: a
 * sequence of records with {@code who}, {@code node}, {@code config} and {@code state}.
 *
 * @param files the module, and those that it extends and Floorplan does not generate
 */
public record Invariants(String module, List<String> names, List<GeneratedFile> files) {
    public static final Invariants NONE = new Invariants(TlaNames.LIBRARY_MODULE, List.of(), List.of());
}
