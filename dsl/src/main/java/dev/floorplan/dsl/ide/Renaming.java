package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Renames a declaration in its spec and in the open change files. The result is compiled before it is offered. */
record Renaming(Documents documents, Places places) {

    Range prepare(OpenFile file, Position caret) {
        return Places.range(target(file, caret).span());
    }

    WorkspaceEdit rename(OpenFile file, Position caret, String newName) {
        Symbol target = target(file, caret).symbol();
        if (!newName.matches("[A-Za-z]\\w*")) {
            throw refusal("a name is an ASCII letter followed by letters, digits and _");
        }
        List<Compilation> affected = affected(file, target);
        NavigableMap<Location, String> edits = new TreeMap<>();
        for (Compilation compilation : affected) {
            firstError(compilation).ifPresent(error -> {
                throw refusal("mend the errors first, or uses may be missed: " + describe(error));
            });
            collect(compilation, target, newName, edits);
        }
        affected.forEach(compilation -> verify(compilation, edits));
        Map<String, List<TextEdit>> changes = new TreeMap<>();
        edits.forEach((span, text) -> changes.computeIfAbsent(editableUri(span), uri -> new ArrayList<>())
                .add(new TextEdit(Places.range(span), text)));
        return new WorkspaceEdit(changes);
    }

    private OpenFile.Mention target(OpenFile file, Position caret) {
        OpenFile.Mention mention = file.mentionAt(caret).orElseThrow(() -> refusal("there is no name here to rename"));
        editableUri(mention.symbol().location());
        return mention;
    }

    private String editableUri(Location span) {
        return places.uriOf(span.file())
                .filter(uri -> !span.file().replace('\\', '/').matches(".*/target/floorplan[^/]*/specs/.*"))
                .orElseThrow(() -> refusal("the name stands in " + span.fileName() + ", part of a published spec"));
    }

    /** A name of the spec reaches the spec by itself and with each open change; a name of a change, that change. */
    private List<Compilation> affected(OpenFile file, Symbol target) {
        return Stream.concat(Stream.of(file, documents.file(target.location().file())), documents.openFiles().stream())
                .map(OpenFile::compilation)
                .filter(compilation -> compilation.symbols().stream()
                        .anyMatch(symbol -> symbol.location().equals(target.location())))
                .distinct()
                .toList();
    }

    private static void collect(Compilation compilation, Symbol target, String newName, Map<Location, String> edits) {
        List<Symbol> namesakes = compilation.symbols().stream()
                .filter(symbol -> symbol.name().equals(target.name()))
                .toList();
        // In "on Go | No answer", answer.route is a member of both messages, so the two keep one name.
        Set<Location> spans = new HashSet<>(Set.of(target.location()));
        for (int known = 0; known < spans.size(); ) {
            known = spans.size();
            for (Symbol symbol : namesakes) {
                if (symbol.kind() == target.kind() && OpenFile.spans(symbol).anyMatch(spans::contains)) {
                    OpenFile.spans(symbol).forEach(spans::add);
                }
            }
        }
        // Turn(member) is short for Turn(member: member), and only one of the two changes.
        boolean isMember = target.kind() == Symbol.Kind.MEMBER;
        Set<Location> shorthands = namesakes.stream()
                .filter(symbol -> (symbol.kind() == Symbol.Kind.MEMBER) != isMember)
                .flatMap(symbol -> symbol.uses().stream())
                .collect(Collectors.toSet());
        String spelledOut = isMember ? newName + ": " + target.name() : target.name() + ": " + newName;
        spans.forEach(span -> edits.put(span, shorthands.contains(span) ? spelledOut : newName));
    }

    private static void verify(Compilation before, NavigableMap<Location, String> edits) {
        SpecSources sources = before.sources();
        Compilation after =
                BothReadings.compile(new SpecSources(apply(sources.files(), edits), apply(sources.changes(), edits)));
        firstError(after).ifPresent(error -> {
            throw refusal("the new name would cause an error: " + describe(error));
        });
        if (!useCounts(after).equals(useCounts(before))) {
            throw refusal("the new name would hide another, or be hidden by it");
        }
    }

    private static List<SourceFile> apply(List<SourceFile> files, NavigableMap<Location, String> edits) {
        List<SourceFile> edited = new ArrayList<>();
        for (SourceFile file : files) {
            StringBuilder text = new StringBuilder(file.text());
            edits.descendingMap().forEach((span, replacement) -> {
                if (span.file().equals(file.name())) {
                    int start = Places.offset(file.text(), Places.range(span).getStart());
                    text.replace(start, start + span.length(), replacement);
                }
            });
            edited.add(SourceFile.of(file.name(), text.toString()));
        }
        return edited;
    }

    /** Symbols come in the order of their declarations, which a rename keeps. */
    private static List<Integer> useCounts(Compilation compilation) {
        return compilation.symbols().stream()
                .map(symbol -> symbol.uses().size())
                .toList();
    }

    private static Optional<Diagnostic> firstError(Compilation compilation) {
        return compilation.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    }

    private static String describe(Diagnostic error) {
        return error.location().fileName() + ":" + error.location().line() + ": " + error.message();
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
