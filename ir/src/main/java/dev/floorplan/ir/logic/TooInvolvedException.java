package dev.floorplan.ir.logic;

/** A question needs more work than it may take. The limits count steps, so the outcome is the same on every run. */
public final class TooInvolvedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooInvolvedException() {
        super(null, null, false, false);
    }
}
