package dev.floorplan.support.source;

import dev.floorplan.ir.Spec;

/** A spec that is compiled only when its meaning is needed, so that stored results can spare the front end's start. */
public interface SpecInput {
    /** Hears each error and warning once. */
    interface Listener {
        Listener DEAF = (diagnostic, printed) -> {};

        /** {@code printed} is the diagnostic with its source line, and ends with a line feed. */
        void report(Diagnostic diagnostic, String printed);
    }

    SpecSources sources();

    /** Changes whenever the sources or this build of Floorplan do. Does not start the front end. */
    String fingerprint();

    /** Starts the front end. A faulty spec is a fault, after the listener has heard every error. */
    Spec spec();

    /** Other sources, for the same front end. */
    SpecInput of(SpecSources sources, Listener listener);
}
