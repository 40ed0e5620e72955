package dev.floorplan.checker;

import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;

/**
 * A published spec that a project builds on, with the checks that came with it. The folders need not exist.
 *
 * @param sources the spec and the changes that it was published with
 * @param models the folder of its {@code .tla} and {@code .cfg} files
 * @param breakers the folder that holds its {@code findings} and {@code mutants}
 */
public record Library(SpecSources sources, Path models, Path breakers) {}
