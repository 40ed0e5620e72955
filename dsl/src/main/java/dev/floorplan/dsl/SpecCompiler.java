package dev.floorplan.dsl;

import dev.floorplan.dsl.source.SpecSources;

/** The way into the front end. Safe to call from several threads; the first call starts Xtext. */
public final class SpecCompiler {
    private SpecCompiler() {}

    /** Parses, applies the changes, checks types, then looks for overlaps, gaps and dead behaviour. */
    public static Compilation compile(SpecSources sources) {
        throw new UnsupportedOperationException();
    }
}
