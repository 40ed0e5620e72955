package dev.floorplan.checker;

/** Hears a check as it goes. Calls come from several threads. */
public interface CheckListener {
    CheckListener SILENT = new CheckListener() {};

    default void planned(String profile, int runs) {}

    /** About once a second while TLC runs. */
    default void progress(Run run, long states) {}

    default void finished(RunResult result) {}

    default void finished(CheckReport report) {}
}
