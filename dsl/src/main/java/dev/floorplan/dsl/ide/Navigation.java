package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.change.Targets.Target;
import dev.floorplan.dsl.change.Weaver;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.support.source.SourceFile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Answers "what is this, where is it declared, and who uses it". */
record Navigation(Documents documents, Places places) {

    List<Location> definition(OpenFile file, Position caret) {
        List<dev.floorplan.ir.Location> addressed =
                targets(file, caret).map(Target::part).toList();
        return (addressed.isEmpty()
                        ? file.mentionsAt(caret).stream()
                                .map(mention -> mention.symbol().location())
                        : addressed.stream())
                .flatMap(span -> places.locate(span).stream())
                .distinct()
                .toList();
    }

    /** Includes the uses in open change files. */
    List<Location> references(OpenFile file, Position caret, boolean withDeclaration) {
        return file.mentionAt(caret).stream()
                .map(mention -> mention.symbol().location())
                .flatMap(declaration -> Stream.concat(Stream.of(file), documents.openFiles().stream())
                        .flatMap(each -> each.compilation().symbols().stream())
                        .filter(symbol -> symbol.location().equals(declaration))
                        .flatMap(OpenFile::spans)
                        .filter(span -> withDeclaration || !span.equals(declaration)))
                .distinct()
                .flatMap(span -> places.locate(span).stream())
                .toList();
    }

    List<DocumentHighlight> highlights(OpenFile file, Position caret) {
        return file.mentionAt(caret).stream()
                .flatMap(mention -> OpenFile.spans(mention.symbol()))
                .filter(span -> span.file().equals(file.name()))
                .map(span -> new DocumentHighlight(Places.range(span)))
                .toList();
    }

    Optional<Hover> hover(OpenFile file, Position caret) {
        return targets(file, caret)
                .findFirst()
                .map(target -> hover(target.text(), "", target.address()))
                .or(() -> file.mentionAt(caret)
                        .map(mention -> hover(
                                signature(mention.symbol()), mention.symbol().doc(), mention.span())));
    }

    private static Hover hover(String code, String comment, dev.floorplan.ir.Location span) {
        // A comment is plain text, whatever Markdown or HTML would make of it.
        String doc = comment.replaceAll("[\\\\`*_\\[\\]<>&#!|~]", "\\\\$0");
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        String text = fence + "floor\n" + code + "\n" + fence + (doc.isEmpty() ? "" : "\n\n" + doc);
        return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), Places.range(span));
    }

    /** The clauses and declarations of the open specs whose name holds the query. */
    List<WorkspaceSymbol> search(String query) {
        String wanted = query.toLowerCase(Locale.ROOT);
        List<SourceFile> files = documents.openFiles().stream()
                .flatMap(file -> file.compilation().sources().all().stream())
                .distinct()
                .toList();
        return find(files, entry -> entry.getName().toLowerCase(Locale.ROOT).contains(wanted));
    }

    /** Such as "Turn.level: u8", or "message Ask" where the detail only says what kind of thing it is. */
    static String signature(Symbol symbol) {
        String name = symbol.container() == null ? symbol.name() : symbol.container() + "." + symbol.name();
        String detail = symbol.detail();
        return switch (symbol.kind()) {
            case MEMBER, CONSTANT, OPTION, VARIABLE, LOCAL -> detail.isEmpty() ? name : name + ": " + detail;
            case LITERAL -> name + detail.replaceFirst("^\\w+", "");
            case FUNCTION -> "function " + name + detail.replaceFirst("^[^(]*", "");
            case PROCEDURE -> "procedure " + name + detail.replaceFirst("^[^(]*", "");
            case EVENT -> detail.replaceFirst(" ?\\(.*", "") + " " + name + detail.replaceFirst("^[^(]*", "");
            case TYPE ->
                detail.matches("enum|flags|record|group|type") ? detail + " " + name : "type " + name + " = " + detail;
            default -> symbol.kind().name().toLowerCase(Locale.ROOT) + " " + name;
        };
    }

    /** What an edit's address at the caret means, such as the step of {@code after step 2}. */
    private static Stream<Target> targets(OpenFile file, Position caret) {
        return file.isChange()
                ? Weaver.of(file.compilation().sources()).targets().all().stream()
                        .filter(target -> Places.holds(target.address(), file.name(), caret))
                : Stream.empty();
    }

    private List<WorkspaceSymbol> find(List<SourceFile> files, Predicate<DocumentSymbol> wanted) {
        return files.stream()
                .flatMap(file -> places.uriOf(file.name()).stream()
                        .flatMap(uri -> Outline.flatten(Outline.of(file))
                                .filter(wanted)
                                .map(entry -> new WorkspaceSymbol(
                                        entry.getName(),
                                        entry.getKind(),
                                        Either.forLeft(new Location(uri, entry.getSelectionRange()))))))
                .toList();
    }
}
