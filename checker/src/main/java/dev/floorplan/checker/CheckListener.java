package dev.floorplan.checker;

/** Hears a check as it goes. Calls come from several threads. */
public interface CheckListener {
    CheckListener SILENT = new CheckListener() {};

    default void planned(String profile, int runs) {}

    /** The run gets one thread, because this TLC could miss a violation of a temporal property on more. */
    default void singleThreaded(Run run) {}

    /** About once a second while TLC runs. */
    default void progress(Run run, long states) {}

    default void finished(RunResult result) {}

    default void finished(CheckReport report) {}
}
