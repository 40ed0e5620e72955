package dev.floorplan.checker;

import dev.floorplan.checker.model.Doubt;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.Property;
import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model over one variant of the spec.
 *
 * @param folder where its hand-written modules come from
 * @param modules those that it reads, generated or not
 * @param isPublished whether the model is the library's
 */
record Workspace(
        Model model, ModelFolder folder, SpecVariant variant, List<GeneratedFile> modules, boolean isPublished) {
    static Workspace of(Model model, ModelFolder folder, SpecVariant variant, boolean isPublished) {
        List<GeneratedFile> all = new ArrayList<>(variant.files());
        all.addAll(folder.modules());
        return new Workspace(model, folder, variant, Modules.neededBy(model.module(), all), isPublished);
    }

    /** The same model over another variant. A change may alter a default model's events. */
    Workspace over(SpecVariant other) {
        Model same = ModelFolder.defaults(other.files()).stream()
                .filter(candidate -> model.isDefault() && candidate.name().equals(model.name()))
                .findFirst()
                .orElse(model);
        return of(same, folder, other, isPublished);
    }

    /** All that the model checks: its own, then those of the nodes that it uses. */
    List<Property> properties() {
        Map<String, Property> all = new LinkedHashMap<>();
        model.config().properties().forEach(name -> all.put(name, model.property(name)));
        if (model.config().checksDeadlock()) {
            all.put(Outcome.DEADLOCK, new Property(Outcome.DEADLOCK, "Some action is always possible."));
        }
        specInvariants().forEach(invariant -> all.putIfAbsent(invariant.name(), invariant));
        return List.copyOf(all.values());
    }

    List<String> propertyNames() {
        return properties().stream().map(Property::name).toList();
    }

    /** Those that are not expected to be violated. */
    List<String> holdingNames() {
        return propertyNames().stream()
                .filter(name -> !model.expected().contains(name))
                .toList();
    }

    List<Property> specInvariants() {
        List<Property> invariants = new ArrayList<>();
        variant.index().invariants().stream()
                .filter(invariant -> uses(TlaNames.nodeModule(invariant.node())))
                .forEach(invariant -> invariants.add(new Property(invariant.name(), invariant.sentence())));
        if (uses(TlaNames.LIBRARY_MODULE)) {
            invariants.add(new Property(TlaNames.TYPE_INVARIANT, "Every variable of a node stays within its type."));
            invariants.add(new Property(TlaNames.SEND_INVARIANT, "The encoder takes every message that a node sends."));
        }
        return invariants;
    }

    /** The reason that the .cfg file gives for putting up with a doubt, or else the module that it stands in. */
    Optional<String> accepts(Doubt doubt) {
        List<SourceFile> files = new ArrayList<>(List.of(model.file()));
        folder.sources().values().stream()
                .filter(module -> module.name().equals(doubt.location().file()))
                .forEach(files::add);
        return doubt.acceptedIn(files);
    }

    /** All that a message about the model can point into. */
    List<SourceFile> files() {
        List<SourceFile> files = new ArrayList<>(folder.sources().values());
        files.add(model.file());
        modules.forEach(module -> files.add(SourceFile.of(generated(module.path()), module.content())));
        return files;
    }

    /** Where a generated file is kept for the user to read. */
    String generated(String file) {
        return variant.folder().resolve(file).toString();
    }

    boolean uses(String module) {
        return modules.stream().anyMatch(file -> file.path().equals(module + Modules.EXTENSION));
    }
}
