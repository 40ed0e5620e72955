package dev.floorplan.checker.model;

import dev.floorplan.ir.Location;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the user's files and gathers the mistakes in them, so that all are told at once. */
public final class Mistakes {
    private final List<SourceFile> files = new ArrayList<>();
    private final List<SourceFile> quoted = new ArrayList<>();
    private final Set<Diagnostic> errors = new LinkedHashSet<>();

    /**
     * Ends the reading.
     *
     * @throws FaultException with every mistake, if there is one
     */
    public void requireNone() {
        if (!errors.isEmpty()) {
            DiagnosticPrinter printer = new DiagnosticPrinter(
                    Stream.concat(files.stream(), quoted.stream()).toList());
            throw new FaultException("the models cannot be run:\n"
                    + errors.stream()
                            .map(printer::print)
                            .collect(Collectors.joining())
                            .stripTrailing());
        }
    }

    /** All that have been read. */
    public List<SourceFile> files() {
        return List.copyOf(files);
    }

    /** For files that were read elsewhere. */
    public void mayPointInto(List<SourceFile> more) {
        quoted.addAll(more);
    }

    SourceFile read(Path path) {
        SourceFile file = SourceFile.read(path);
        files.add(file);
        if (file.problem() != null) {
            errors.add(file.problem());
        }
        return file;
    }

    /** The files directly in a folder, in the order of their names. Hidden ones are left out. */
    List<SourceFile> readAll(Path folder, String extension) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !path.getFileName().toString().startsWith(".")
                            && path.toString().toLowerCase(Locale.ROOT).endsWith(extension))
                    .sorted()
                    .map(this::read)
                    .toList();
        } catch (IOException e) {
            throw new FaultException("cannot read " + folder, e);
        }
    }

    void add(Location where, String message, @Nullable String help) {
        errors.add(Diagnostic.error(where, message).withHelp(help));
    }

    /** For a name that is not among {@code known}. */
    void unknown(Location where, String message, String name, Collection<String> known) {
        String suggestion = Spelling.suggest(name, known);
        add(
                where,
                message,
                suggestion != null || known.isEmpty() ? suggestion : "there are " + String.join(", ", known));
    }
}
