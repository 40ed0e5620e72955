package dev.floorplan.support.source;

import dev.floorplan.ir.Location;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A fault or a doubt about a spec.
 *
 * @param message a lower-case phrase with names in double quotes and no full stop
 * @param help the likely fix, if there is one
 */
public record Diagnostic(
        Severity severity,
        Location location,
        String message,
        List<Note> notes,
        @Nullable String help) {
    public enum Severity {
        ERROR,
        WARNING
    }

    /** More context, such as the other clause involved or a witness. */
    public record Note(@Nullable Location location, String message) {}

    public static Diagnostic error(Location location, String message) {
        return new Diagnostic(Severity.ERROR, location, message, List.of(), null);
    }

    public static Diagnostic warning(Location location, String message) {
        return new Diagnostic(Severity.WARNING, location, message, List.of(), null);
    }

    public Diagnostic withNote(@Nullable Location where, String text) {
        List<Note> more =
                Stream.concat(notes.stream(), Stream.of(new Note(where, text))).toList();
        return new Diagnostic(severity, location, message, more, help);
    }

    public Diagnostic withHelp(@Nullable String fix) {
        return new Diagnostic(severity, location, message, notes, fix);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
