package dev.floorplan.checker;

import dev.floorplan.checker.tlc.Comments;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SpecInput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the hand-written files of each model say, for telling whether two checks asked the same questions. */
public final class ModelTexts {
    private ModelTexts() {}

    /** For each model that both sides have, the files that differ in more than their comments, if any do. */
    public static Map<String, List<String>> edited(
            SpecInput before, CheckOptions oldModels, SpecInput after, CheckOptions newModels) {
        Map<String, Map<String, List<String>>> old = of(before, oldModels);
        Map<String, List<String>> edited = new TreeMap<>();
        of(after, newModels).forEach((model, is) -> {
            Map<String, List<String>> was = old.getOrDefault(model, is);
            List<String> files = is.keySet().stream()
                    .filter(file -> !Objects.equals(is.get(file), was.get(file)))
                    .toList();
            if (!files.isEmpty()) {
                edited.put(model, files);
            }
        });
        return edited;
    }

    /** By model, then by the file's name. */
    private static Map<String, Map<String, List<String>>> of(SpecInput input, CheckOptions options) {
        SpecVariant spec = SpecVariant.of(input, new Store(options.folder.resolve("specs")), "spec");
        Map<String, Map<String, List<String>>> models = new TreeMap<>();
        for (Workspace workspace : new Catalogue(options, spec, input.sources()).workspaces()) {
            if (!workspace.model().isDefault() && workspace.model().profile().equals(options.profile)) {
                Map<String, List<String>> files = new TreeMap<>();
                files.put(
                        workspace.model().fileName(),
                        code(workspace.model().file().text()));
                workspace.modules().stream()
                        .filter(module -> !spec.files().contains(module))
                        .forEach(module -> files.put(module.path(), code(module.content())));
                models.put(workspace.model().name(), files);
            }
        }
        return models;
    }

    /** A witness stands in a comment, yet it is what keeps a property from holding for no reason. */
    private static List<String> code(String text) {
        return Stream.concat(Comments.blanked(text).lines(), text.lines().filter(line -> line.contains("@witness")))
                .map(String::stripTrailing)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
