package dev.floorplan.dsl.ide;

import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells the language server what a build would read. */
public interface Builds {
    /** {@code file} is absolute, or absent for a document that has no path. */
    Answer around(@Nullable Path file);

    sealed interface Answer {}

    /** {@code specFolder} is where a file that is not saved yet would join the spec. */
    record Found(SpecSources sources, @Nullable Path specFolder) implements Answer {}

    record Unknown(String reason) implements Answer {}
}
