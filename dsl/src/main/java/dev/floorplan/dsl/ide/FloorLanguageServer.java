package dev.floorplan.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import dev.floorplan.support.source.SourceFile;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;

/** Xtext's language server, answering from the front end's compilation of each spec. */
public class FloorLanguageServer extends LanguageServerImpl {
    /** A further keystroke within this time cancels the compilation before it starts. */
    private static final long TYPING_PAUSE = TimeUnit.MILLISECONDS.toNanos(150);

    private final Places places = new Places();
    private final Problems problems = new Problems(places);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Documents documents;
    private final Expectations expectations;
    private final Navigation navigation;
    private final Renaming renaming;
    private volatile boolean shutDown;

    @Inject
    FloorLanguageServer(Documents documents, Expectations expectations) {
        this.documents = documents;
        this.expectations = expectations;
        this.navigation = new Navigation(documents, places);
        this.renaming = new Renaming(documents, places);
    }

    /**
     * Serves one editor until it says {@code exit} or closes the input.
     *
     * @return false if the editor said {@code exit} without {@code shutdown}
     */
    public static boolean serve(InputStream in, OutputStream out, Builds builds) {
        FloorLanguageServer server = create();
        server.documents.follow(builds);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Thread watcher = new Thread(() -> server.endAfter(listening), "end of input");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return server.ended.join();
        } finally {
            server.getRequestManager().shutdown();
        }
    }

    private static FloorLanguageServer create() {
        Injector language = new FloorIdeSetup().createInjectorAndDoEMFRegistration();
        IResourceServiceProvider.Registry registry = new ResourceServiceProviderRegistryImpl();
        registry.getExtensionToFactoryMap().put("floor", language.getInstance(IResourceServiceProvider.class));
        return Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class).toInstance(registry);
                    binder.bind(WorkspaceManager.class).to(Documents.class);
                    binder.bind(Expectations.class).toInstance(language.getInstance(Expectations.class));
                    binder.bind(ExecutorService.class).toInstance(Executors.newCachedThreadPool());
                }))
                .getInstance(FloorLanguageServer.class);
    }

    private void endAfter(Future<Void> listening) {
        try {
            listening.get();
            ended.complete(true);
        } catch (InterruptedException | ExecutionException e) {
            ended.complete(false);
        }
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(TextDocumentSyncKind.Full);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setDocumentHighlightProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setWorkspaceSymbolProvider(true);
        capabilities.setHoverProvider(true);
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setDocumentRangeFormattingProvider(true);
        return capabilities;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is nothing to trace, and the inherited method throws.
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        places.remember(params.getTextDocument().getUri());
        super.didOpen(params);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        runBuildable(() -> Buildable.NO_BUILD);
    }

    /** Every edit, opening, closing and change on disk comes through here. */
    @Override
    protected void runBuildable(Supplier<? extends Buildable> edit) {
        super.runBuildable(() -> {
            Buildable recorded = edit.get();
            return cancellation -> {
                LockSupport.parkNanos(TYPING_PAUSE);
                if (!cancellation.isCanceled()) {
                    problems.publish(documents.openFiles(), getLanguageClient());
                }
                return recorded.build(cancellation);
            };
        });
    }

    @Override
    protected Either<List<CompletionItem>, CompletionList> completion(CancelIndicator cancel, CompletionParams params) {
        return Either.forRight(
                new CompletionList(Completion.at(file(params.getTextDocument()), params.getPosition(), expectations)));
    }

    @Override
    protected List<Location> definition(CancelIndicator cancel, DefinitionParams params) {
        return navigation.definition(file(params.getTextDocument()), params.getPosition());
    }

    @Override
    protected List<Location> references(ReferenceParams params, CancelIndicator cancel) {
        boolean withDeclaration =
                params.getContext() != null && params.getContext().isIncludeDeclaration();
        return navigation.references(file(params.getTextDocument()), params.getPosition(), withDeclaration);
    }

    @Override
    protected List<DocumentHighlight> documentHighlight(DocumentHighlightParams params, CancelIndicator cancel) {
        return navigation.highlights(file(params.getTextDocument()), params.getPosition());
    }

    @Override
    protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
        return navigation
                .hover(file(params.getTextDocument()), params.getPosition())
                .orElse(null);
    }

    @Override
    protected List<DocumentSymbol> documentSymbol(DocumentSymbolParams params, CancelIndicator cancel) {
        return Outline.of(source(params.getTextDocument()));
    }

    @Override
    protected List<WorkspaceSymbol> symbol(WorkspaceSymbolParams params, CancelIndicator cancel) {
        return navigation.search(params.getQuery());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return refusable(
                () -> Either3.forFirst(renaming.prepare(file(params.getTextDocument()), params.getPosition())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return refusable(
                () -> renaming.rename(file(params.getTextDocument()), params.getPosition(), params.getNewName()));
    }

    @Override
    protected List<TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancel) {
        return Reformatting.of(source(params.getTextDocument()));
    }

    @Override
    protected List<TextEdit> rangeFormatting(DocumentRangeFormattingParams params, CancelIndicator cancel) {
        return Reformatting.of(source(params.getTextDocument()), params.getRange());
    }

    /** A refusal is an answer, but Xtext would log it as a crash. */
    private <T> CompletableFuture<T> refusable(Supplier<T> request) {
        return getRequestManager()
                .<Either<T, ResponseErrorException>>runRead(cancel -> {
                    try {
                        return Either.forLeft(request.get());
                    } catch (ResponseErrorException refusal) {
                        return Either.forRight(refusal);
                    }
                })
                .thenCompose(answer -> answer.map(CompletableFuture::completedFuture, CompletableFuture::failedFuture));
    }

    private OpenFile file(TextDocumentIdentifier document) {
        return documents.file(Places.nameOf(document.getUri()));
    }

    private SourceFile source(TextDocumentIdentifier document) {
        return documents.source(Places.nameOf(document.getUri()));
    }
}
