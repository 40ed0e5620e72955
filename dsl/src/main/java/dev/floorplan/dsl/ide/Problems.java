package dev.floorplan.dsl.ide;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Keeps the editor's errors and warnings in step with the specs that have an open file. */
final class Problems {
    private final Places places;
    private Set<String> marked = Set.of();

    Problems(Places places) {
        this.places = places;
    }

    synchronized void publish(List<OpenFile> files, LanguageClient client) {
        Map<String, Set<Diagnostic>> found = new TreeMap<>();
        for (OpenFile file : files) {
            found.computeIfAbsent(file.name(), name -> new LinkedHashSet<>());
            for (Diagnostic diagnostic : file.compilation().diagnostics()) {
                Diagnostic placed = file.isChange() ? seenFrom(file, diagnostic) : diagnostic;
                found.computeIfAbsent(placed.location().file(), name -> new LinkedHashSet<>())
                        .add(placed);
            }
        }
        Set<String> current = Set.copyOf(found.keySet());
        marked.forEach(name -> found.putIfAbsent(name, Set.of()));
        marked = current;
        found.forEach((name, diagnostics) -> places.uriOf(name)
                .ifPresent(uri -> client.publishDiagnostics(new PublishDiagnosticsParams(
                        uri, diagnostics.stream().map(this::translate).toList()))));
    }

    /** What a change breaks elsewhere is shown in the change, since the other file is sound without it. */
    private static Diagnostic seenFrom(OpenFile change, Diagnostic diagnostic) {
        Location origin = diagnostic.location();
        if (origin.file().equals(change.name())) {
            return diagnostic;
        }
        Location here = diagnostic.notes().stream()
                .flatMap(note -> Optional.ofNullable(note.location()).stream())
                .filter(place -> place.file().equals(change.name()))
                .findFirst()
                .orElse(new Location(change.name(), 1, 1, 0));
        String message = "with this change, " + origin.fileName() + ":" + origin.line() + ": " + diagnostic.message();
        return new Diagnostic(diagnostic.severity(), here, message, diagnostic.notes(), diagnostic.help())
                .withNote(origin, diagnostic.message());
    }

    private org.eclipse.lsp4j.Diagnostic translate(Diagnostic diagnostic) {
        StringBuilder message = new StringBuilder(diagnostic.message());
        List<DiagnosticRelatedInformation> related = new ArrayList<>();
        for (Diagnostic.Note note : diagnostic.notes()) {
            Optional.ofNullable(note.location())
                    .flatMap(places::locate)
                    .ifPresentOrElse(
                            place -> related.add(new DiagnosticRelatedInformation(place, note.message())),
                            () -> message.append("\nnote: ").append(note.message()));
        }
        if (diagnostic.help() != null) {
            message.append("\nhelp: ").append(diagnostic.help());
        }
        org.eclipse.lsp4j.Diagnostic translated = new org.eclipse.lsp4j.Diagnostic(
                Places.range(diagnostic.location()),
                message.toString(),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "floorplan");
        translated.setRelatedInformation(related);
        return translated;
    }
}
