package dev.floorplan.dsl.change;

import dev.floorplan.dsl.change.Finder.Region;
import dev.floorplan.dsl.parse.ParsedFile;
import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.AddEdit;
import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.InsertEdit;
import dev.floorplan.dsl.syntax.RemoveEdit;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Applies changes to a spec's files, one after the other. An edit that is refused is left out. */
public final class Weaver {
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<String, Set<String>> predecessors = new LinkedHashMap<>();
    private final Set<String> lostWords = new HashSet<>();
    private final Targets targets = new Targets();
    private List<WovenFile> files;

    /** Starts Xtext. */
    public static Weaver of(SpecSources sources) {
        return new Weaver(
                sources.files().stream().map(SpecParser::parse).toList(),
                sources.changes().stream().map(SpecParser::parse).toList());
    }

    public Weaver(List<ParsedFile> spec, List<ParsedFile> changes) {
        files = spec.stream().map(WovenFile::new).toList();
        Stream.concat(spec.stream(), changes.stream()).forEach(file -> lostWords.addAll(file.lostWords()));
        for (WovenFile file : files) {
            file.parsed()
                    .root()
                    .getChanges()
                    .forEach(change -> diagnostics.add(Diagnostic.error(
                                    file.locate(change, "name"), "a change cannot stand among the spec's own files")
                            .withHelp("move it out of the spec's folder and apply it with --change")));
        }
        changes.forEach(file -> applyAll(new WovenFile(file)));
    }

    /** With the edits. Each place in them leads to where a user wrote it. */
    public List<ParsedFile> files() {
        return files.stream().map(WovenFile::parsed).toList();
    }

    /** The new text of each file that an edit has touched. */
    public List<SourceFile> edited() {
        return files.stream()
                .filter(WovenFile::isEdited)
                .map(file -> SourceFile.of(file.name(), file.text()))
                .toList();
    }

    /** Those about edits. The files have their own syntax errors. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The names of the changes, in order. */
    public List<String> applied() {
        return List.copyOf(predecessors.keySet());
    }

    public Targets targets() {
        return targets;
    }

    /** The last change that wrote or removed something in a part of one of the {@link #files}. */
    public @Nullable String lastChange(EObject part) {
        EObject root = EcoreUtil.getRootContainer(part);
        return files.stream()
                .filter(file -> file.isEdited() && file.parsed().root().equals(root))
                .flatMap(file -> file.touches(Span.of(part)))
                .map(Touch::change)
                .max(Comparator.comparingInt(applied()::indexOf))
                .orElse(null);
    }

    Finder finder() {
        return new Finder(files);
    }

    private void applyAll(WovenFile file) {
        List<Declaration> strays = file.parsed().root().getDeclarations();
        List<ChangeDecl> changes = file.parsed().root().getChanges();
        if (!strays.isEmpty()) {
            diagnostics.add(Diagnostic.error(file.locate(Span.of(strays.get(0))), "a change file holds only changes")
                    .withHelp("write change Name { add clause ... } or change Name { replace clause ... }"));
        } else if (changes.isEmpty() && file.parsed().errors().isEmpty()) {
            diagnostics.add(Diagnostic.error(file.locate(Span.at(0)), "this file holds no change"));
        }
        changes.forEach(change -> apply(file, change));
    }

    void apply(WovenFile file, ChangeDecl change) {
        String name = change.getName();
        if (predecessors.containsKey(name)) {
            diagnostics.add(
                    Diagnostic.error(file.locate(change, "name"), "the change \"" + name + "\" is applied twice"));
            return;
        }
        Set<String> before = before(file, change);
        predecessors.put(name, before);
        if (files.isEmpty()) {
            return;
        }
        Finder finder = finder();
        Collisions collisions = new Collisions(name, before, finder, diagnostics);
        Pending pending = new Pending(finder, collisions, targets);
        Additions additions = new Additions(finder, collisions, pending);
        List<Leaf> leaves = Leaf.of(file, change);
        // What goes comes first, so that its labels are free for what is added.
        Stream.concat(
                        leaves.stream().filter(leaf -> !isAddition(leaf) && !removesRepair(leaf)),
                        leaves.stream().filter(Weaver::isAddition))
                .forEach(leaf -> attempt(() -> make(leaf, collisions, pending, additions)));
        files = pending.files();
        for (Leaf leaf : leaves) {
            if (removesRepair(leaf)) {
                attempt(() -> restoreWording(name, leaf));
            }
        }
    }

    private Set<String> before(WovenFile file, ChangeDecl change) {
        Set<String> before = new HashSet<>();
        for (String name : change.getAfter()) {
            if (!predecessors.containsKey(name)) {
                Span span = Parts.tokens(change).stream()
                        .skip(2)
                        .filter(token -> token.getText().equals(name))
                        .map(Span::of)
                        .findFirst()
                        .orElseThrow();
                diagnostics.add(
                        Diagnostic.error(file.locate(span), "the change \"" + name + "\" has not been applied yet")
                                .withHelp("give its file before this one"));
            }
            before.add(name);
            before.addAll(predecessors.getOrDefault(name, Set.of()));
        }
        return before;
    }

    private static void make(Leaf leaf, Collisions collisions, Pending pending, Additions additions) {
        Finder finder = collisions.finder();
        Region region = finder.whole();
        try {
            for (Address place : leaf.places()) {
                region = finder.within(region, finder.find(region, place, leaf, ""));
                pending.found(leaf, place, region.root());
            }
            if (leaf.edit() instanceof AddEdit) {
                additions.add(leaf, region);
            } else if (leaf.edit() instanceof InsertEdit) {
                additions.insert(leaf, region);
            } else {
                new Replacements(finder, collisions, pending, additions).make(leaf, region);
            }
        } catch (Refusal refusal) {
            throw collisions.explained(
                    refusal,
                    region.equals(finder.whole())
                            ? finder.files().stream().flatMap(WovenFile::touches)
                            : region.roots().stream()
                                    .flatMap(root -> finder.fileOf(root).touches(Span.of(root))));
        }
    }

    private void restoreWording(String change, Leaf leaf) {
        if (!leaf.places().isEmpty()) {
            throw new Refusal(Diagnostic.error(leaf.location(), "a repair is removed as a whole, wherever it stands")
                    .withHelp("move this edit out of \"in\""));
        }
        Address address = ((RemoveEdit) leaf.edit()).getTarget();
        Finder finder = finder();
        files.stream()
                .flatMap(file -> RepairSite.in(file.parsed().root()).stream())
                .filter(site -> site.name().equals(address.getName()))
                .forEach(site -> targets.add(finder, leaf, address, site.head()));
        files = new Wordings(change, leaf, address, diagnostics).restore(files);
    }

    /** What stood in text that did not parse is not reported as missing. */
    private void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (Refusal refusal) {
            String missing = refusal.missing();
            if (!lostWords.contains(missing.substring(missing.indexOf(' ') + 1))) {
                diagnostics.add(refusal.diagnostic());
            }
        }
    }

    static boolean isAddition(Leaf leaf) {
        return leaf.edit() instanceof AddEdit || leaf.edit() instanceof InsertEdit;
    }

    static boolean removesRepair(Leaf leaf) {
        return leaf.edit() instanceof RemoveEdit removal
                && "repair".equals(removal.getTarget().getKind());
    }
}
