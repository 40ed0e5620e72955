package dev.floorplan.dsl.ide;

import com.google.inject.Singleton;
import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.UriExtensions;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.workspace.IWorkspaceConfig;
import org.eclipse.xtext.workspace.WorkspaceConfig;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;

/**
 * Xtext keeps the text of the open documents. Its builder is given no project: the grammar has no cross-references,
 * and the front end compiles each spec as a whole.
 */
@Singleton
class Documents extends WorkspaceManager {
    private final Map<SpecSources, Compilation> compilations = new HashMap<>();
    private Builds builds = file -> new Builds.Unknown("the server has not started");

    /** An editor that opens a single file names no root folder, and none is needed. */
    @Override
    public void initialize(
            @Nullable URI root, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
        initialize(List.of(), issues, cancel);
    }

    @Override
    protected IWorkspaceConfig createWorkspaceConfig() {
        return new WorkspaceConfig();
    }

    @Override
    public Buildable didChangeFiles(List<URI> dirty, List<URI> deleted) {
        return cancelled -> List.of();
    }

    synchronized void follow(Builds known) {
        builds = known;
    }

    /** The files are read every time, so nothing is stale even if the editor watches no file. */
    synchronized OpenFile file(String name) {
        SpecSources sources = new EditedSpecs(texts(), builds).sourcesOf(name);
        return new OpenFile(name, compilations.computeIfAbsent(sources, BothReadings::compile));
    }

    synchronized List<OpenFile> openFiles() {
        List<OpenFile> files = texts().keySet().stream().map(this::file).toList();
        compilations
                .keySet()
                .retainAll(
                        files.stream().map(file -> file.compilation().sources()).toList());
        return files;
    }

    /** For what needs no compilation. */
    synchronized SourceFile source(String name) {
        SourceFile open = texts().get(name);
        return open != null ? open : SourceFile.read(Path.of(name));
    }

    private Map<String, SourceFile> texts() {
        Map<String, SourceFile> texts = new TreeMap<>();
        getOpenDocuments().forEach((uri, document) -> {
            String name = Places.nameOf(new UriExtensions().toUriString(uri));
            // A space for a byte-order mark keeps the columns of the first line as the editor counts them.
            texts.put(name, SourceFile.of(name, document.getContents().replaceFirst("^\uFEFF", " ")));
        });
        return texts;
    }
}
