package dev.floorplan.dsl.change;

import dev.floorplan.support.source.Diagnostic;

/** Why an edit cannot be made. The other edits of its change are still tried, for their own errors. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final String missing;

    Refusal(Diagnostic diagnostic) {
        this(diagnostic, "");
    }

    /** {@code missing} is the {@link Parts#key key} of a part that the spec does not have. */
    Refusal(Diagnostic diagnostic, String missing) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
        this.missing = missing;
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }

    String missing() {
        return missing;
    }
}
