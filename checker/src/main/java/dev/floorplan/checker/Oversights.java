package dev.floorplan.checker;

import dev.floorplan.checker.model.Doubt;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.model.StrayFiles;
import dev.floorplan.checker.model.StrayTags;
import dev.floorplan.checker.tlc.Comments;
import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Warns of what the project's own files evidently mean to be checked, though no run of any profile would check it. */
record Oversights(CheckOptions options, Catalogue catalogue, Messages messages) {
    private static final List<String> STANDARD_MODULES =
            List.of("Naturals", "Integers", "Sequences", "FiniteSets", "Bags", "TLC");
    private static final Pattern AFTER_THE_END =
            Pattern.compile("(?ms)^====(?!.*^====).*?^(\\w++(?:\\([^()]*+\\))?+ *+==)");
    private static final Pattern UNCLOSED = Pattern.compile("(?ms)^[^\\\\\"\\n]*?(\\(\\*)(?!.*\\*\\))");

    void tell() {
        List<Workspace> own = catalogue.workspaces().stream()
                .filter(workspace ->
                        !workspace.isPublished() && !workspace.model().isDefault())
                .toList();
        tellFiles();
        tellModules(catalogue.ownModules(), own);
        own.forEach(workspace -> tellConfig(workspace.model()));
        catalogue.breakers().stream()
                .filter(entry -> !entry.isPublished())
                .map(entry -> entry.breaker().changes())
                .forEach(changes -> messages.warnings().addAll(StrayTags.inChange(changes.get(changes.size() - 1))));
    }

    private void tellFiles() {
        StrayFiles strays = new StrayFiles(catalogue.files(), options.folder);
        if (options.models != null) {
            strays.searchModels(options.models);
        }
        // A comparison of models reads no findings and mutants, wherever they stand.
        if (options.breakers != null && !options.modelsOnly) {
            strays.searchProject(options.breakers);
        }
        if (!strays.found().isEmpty()) {
            messages.warnings().add(Messages.listing("these files are not checked", strays.found()));
        }
    }

    private void tellModules(Map<String, SourceFile> modules, List<Workspace> own) {
        Set<Remark> checked = own.stream()
                .flatMap(workspace -> workspace.model().witnesses(workspace.propertyNames()).stream())
                .collect(Collectors.toSet());
        modules.forEach((name, file) -> {
            messages.warnings().addAll(StrayTags.inTla(file));
            tellUnread(
                    file,
                    AFTER_THE_END,
                    Comments.blanked(file.text()),
                    "TLC reads nothing after the ==== that ends the module");
            if (STANDARD_MODULES.contains(name)) {
                doubt(file, name, "this hides TLC's standard module " + name + ", from the generated modules too");
            } else if (own.stream().noneMatch(workspace -> workspace.uses(name))) {
                doubt(
                        file,
                        Doubt.UNUSED,
                        catalogue.isPublishedModule(name)
                                ? "no model uses this module: the published models read the library's " + name
                                        + Modules.EXTENSION
                                : "no model uses the module " + name + "; give it a " + name + ".cfg, or extend it");
            } else {
                ModelFolder.witnessesIn(file).stream()
                        .filter(witness -> !checked.contains(witness))
                        .forEach(
                                witness -> messages.warnings()
                                        .add(
                                                witness.location()
                                                        + ": warning: this witness is never checked, because no .cfg lists the definition below it"));
            }
        });
    }

    private void tellConfig(Model model) {
        messages.warnings().addAll(StrayTags.inTla(model.file()));
        tellUnread(
                model.file(),
                UNCLOSED,
                model.file().text(),
                "this comment is never closed, so TLC reads nothing after it");
        List<String> profiles = catalogue.workspaces().stream()
                .map(other -> other.model().profile())
                .toList();
        // Of two names that are nearly the same, the rarer is the slip.
        List<String> usual = profiles.stream()
                .filter(other -> other.equals(Model.CI) || count(profiles, other) > count(profiles, model.profile()))
                .toList();
        String suggestion = model.profile().equals(Model.CI) ? null : Spelling.suggest(model.profile(), usual);
        if (suggestion != null) {
            doubt(
                    model.file(),
                    "PROFILE",
                    "this model runs only in the profile \"" + model.profile() + "\"; " + suggestion);
        }
    }

    /** The pattern's group marks the place in {@code text}, which has the file's lines. */
    private void tellUnread(SourceFile file, Pattern pattern, String text, String why) {
        Matcher found = pattern.matcher(text);
        if (found.find()) {
            int line = (int) text.substring(0, found.start(1))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            messages.warnings().add(new Location(file.name(), line, 1, 0) + ": warning: " + why);
        }
    }

    private static long count(List<String> all, String one) {
        return all.stream().filter(one::equals).count();
    }

    private void doubt(SourceFile file, String subject, String text) {
        Doubt doubt = new Doubt(subject, ModelFolder.start(file), text, null, false);
        doubt.acceptedIn(List.of(file))
                .ifPresentOrElse(
                        reason -> messages.notes()
                                .add(doubt.location().fileName() + " accepts " + subject + ": " + reason),
                        () -> messages.warnings().add(doubt.printed(List.of())));
    }
}
