package dev.floorplan.dsl.ide;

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
        List<Location> declarations = file.mentionsAt(caret).stream()
                .flatMap(mention -> places.locate(mention.symbol().location()).stream())
                .distinct()
                .toList();
        return declarations.isEmpty() && file.isChange() ? changedClause(file, caret) : declarations;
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
        return file.mentionAt(caret).map(mention -> {
            Symbol symbol = mention.symbol();
            // A comment is plain text, whatever Markdown or HTML would make of it.
            String doc = symbol.doc().replaceAll("[\\\\`*_\\[\\]<>&#!|~]", "\\\\$0");
            String text = "```floor\n" + signature(symbol) + "\n```" + (doc.isEmpty() ? "" : "\n\n" + doc);
            return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), Places.range(mention.span()));
        });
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

    /** From the number in {@code replace clause 3.2} to the clause that it replaces. */
    private List<Location> changedClause(OpenFile change, Position caret) {
        List<SourceFile> spec = change.compilation().sources().files();
        return Outline.flatten(Outline.of(change.source()))
                .filter(edit -> edit.getKind() == Outline.CLAUSE && Places.holds(edit.getSelectionRange(), caret))
                .flatMap(edit ->
                        find(
                                spec,
                                entry -> entry.getKind() == Outline.CLAUSE
                                        && number(entry).equals(number(edit)))
                                .stream())
                .map(clause -> clause.getLocation().getLeft())
                .toList();
    }

    private static String number(DocumentSymbol clause) {
        return clause.getName().split(" ", 2)[0];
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
