package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.server.Document;

/** Starts {@code floorplan lsp} as a process, and talks to it over standard input and output as an editor does. */
final class Editor implements LanguageClient {
    private final Map<Path, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
    private final Map<Path, String> open = new HashMap<>();
    private final Process process;
    private final Path errors;

    final LanguageServer server;
    final ServerCapabilities capabilities;

    Editor(Path errors) throws IOException {
        this.errors = errors;
        process = Cli.process(List.of(), "lsp").redirectError(errors.toFile()).start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        capabilities = await(server.initialize(params)).getCapabilities();
        server.initialized(new InitializedParams());
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(3, TimeUnit.MINUTES).join();
    }

    static TextDocumentIdentifier id(Path file) {
        return new TextDocumentIdentifier(file.toUri().toString());
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    /** Opens the file, or replaces its text if it is open. Nothing is saved. */
    void type(Path file, String text) {
        String uri = id(file).getUri();
        if (open.put(file, text) == null) {
            documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "floor", 1, text)));
        } else {
            documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(uri, 2),
                            List.of(new TextDocumentContentChangeEvent(text))));
        }
    }

    void closeAll() {
        open.keySet().forEach(file -> documents().didClose(new DidCloseTextDocumentParams(id(file))));
        open.clear();
    }

    /** The server answers a request only after it has dealt with the edits before it. */
    List<Diagnostic> diagnostics(Path file) {
        await(documents().documentSymbol(new DocumentSymbolParams(id(file))));
        return diagnostics.getOrDefault(file, List.of());
    }

    /** The position that {@code ^} marks in a piece of the file. */
    Position caret(Path file, String piece) {
        int start = text(file).indexOf(piece.replace("^", ""));
        assertThat(start).as(piece).isNotNegative();
        return new Document(1, text(file)).getPosition(start + piece.indexOf('^'));
    }

    /** Types a text in which {@code ^} marks the caret, and asks what may stand there. */
    List<CompletionItem> completions(Path file, String marked) {
        type(file, marked.replace("^", ""));
        Position caret = new Document(1, marked).getPosition(marked.indexOf('^'));
        return await(documents().completion(new CompletionParams(id(file), caret)))
                .getRight()
                .getItems();
    }

    List<String> definition(Path file, String piece) {
        return await(documents().definition(new DefinitionParams(id(file), caret(file, piece)))).getLeft().stream()
                .map(this::show)
                .toList();
    }

    /** The file's name, and the line with the span in brackets. */
    String show(Location location) {
        Path file = Path.of(URI.create(location.getUri()));
        Position start = location.getRange().getStart();
        String line = new StringBuilder(text(file).lines().toList().get(start.getLine()))
                .insert(location.getRange().getEnd().getCharacter(), '>')
                .insert(start.getCharacter(), '<')
                .toString();
        return file.getFileName() + ": " + line.strip();
    }

    String edited(Path file, List<? extends TextEdit> edits) {
        Comparator<Position> order =
                Comparator.comparingInt(Position::getLine).thenComparingInt(Position::getCharacter);
        return new Document(1, text(file))
                .applyChanges(edits.stream()
                        .sorted(Comparator.comparing(edit -> edit.getRange().getStart(), order.reversed()))
                        .toList())
                .getContents();
    }

    void quit() throws IOException, InterruptedException {
        try {
            await(server.shutdown());
            server.exit();
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isZero();
            assertThat(Files.readString(errors).lines().filter(line -> !line.contains("Picked up")))
                    .isEmpty();
        } finally {
            process.destroy();
        }
    }

    private String text(Path file) {
        return open.containsKey(file) ? open.get(file) : contentOf(file.toFile(), "UTF-8");
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.put(Path.of(URI.create(params.getUri())), params.getDiagnostics());
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}
}
