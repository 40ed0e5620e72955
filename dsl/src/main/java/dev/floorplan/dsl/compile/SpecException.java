package dev.floorplan.dsl.compile;

/** A spec has errors. The message is the full report. */
public final class SpecException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Compilation compilation;

    SpecException(Compilation compilation) {
        super(compilation.report());
        this.compilation = compilation;
    }

    public Compilation compilation() {
        return compilation;
    }
}
