package dev.floorplan.checker.model;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A finding or a mutant: a change that must break a property.
 *
 * @param name the repair's, or the file's without its extension
 * @param changes those that it is applied with, then itself
 */
public record Breaker(String name, String description, List<SourceFile> changes, List<Target> targets) {
    private static final String BREAKS = "breaks";
    private static final String WITH = "with";

    /** One {@code @breaks} line, or what a repair saves. With an empty {@code model}, any may show it. */
    public record Target(String model, String property, Location location) {
        public boolean isShownBy(String name, List<String> holding) {
            return (model.isEmpty() || model.equals(name)) && holding.contains(property);
        }

        /** {@code properties} are those that hold in each model without the change. */
        public void validate(Map<String, List<String>> properties, Mistakes mistakes) {
            List<String> own = properties.get(model);
            if (model.isEmpty()) {
                List<String> all = properties.values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
                if (!all.contains(property)) {
                    mistakes.unknown(location, "no model shows that \"" + property + "\" holds", property, all);
                }
            } else if (own == null) {
                mistakes.unknown(location, "there is no model \"" + model + "\"", model, properties.keySet());
            } else if (!own.contains(property)) {
                mistakes.unknown(location, model + " does not show that \"" + property + "\" holds", property, own);
            }
        }
    }

    /** Those directly in a folder, which need not exist. */
    public static List<Breaker> readAll(Path folder, Mistakes mistakes) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        return mistakes.readAll(folder, SourceFile.EXTENSION).stream()
                .map(file -> read(file, mistakes))
                .toList();
    }

    /** A file that breaks nothing would be passed over in silence, unless another is applied with it. */
    public static void requireTargets(List<Breaker> breakers, Mistakes mistakes) {
        Set<Path> served = breakers.stream()
                .flatMap(breaker ->
                        breaker.changes().stream().limit(breaker.changes().size() - 1))
                .map(file -> identity(Path.of(file.name())))
                .collect(Collectors.toSet());
        for (Breaker breaker : breakers) {
            SourceFile own = breaker.changes().get(breaker.changes().size() - 1);
            if (breaker.targets().isEmpty()
                    && own.problem() == null
                    && !served.contains(identity(Path.of(own.name())))) {
                mistakes.add(
                        ModelFolder.start(own),
                        "this change does not say what it breaks",
                        "add // @breaks MODEL PROPERTY");
            }
        }
    }

    private static Breaker read(SourceFile file, Mistakes mistakes) {
        List<Remark> remarks = Remark.inChange(file);
        List<Target> targets = new ArrayList<>();
        for (Remark remark : remarks) {
            String[] words = remark.text().split("\\s+", -1);
            if (remark.tag().equals(BREAKS) && words.length == 2) {
                targets.add(new Target(words[0], words[1], remark.location()));
            } else if (remark.tag().equals(BREAKS)) {
                mistakes.add(remark.location(), "expected a model and a property after @breaks", null);
            } else if (!remark.tag().isEmpty() && !remark.tag().equals(WITH)) {
                mistakes.unknown(
                        remark.location(), "unknown tag @" + remark.tag(), remark.tag(), List.of(BREAKS, WITH));
            }
        }
        List<SourceFile> changes = new ArrayList<>();
        addWithCompanions(file, changes, new HashSet<>(Set.of(identity(Path.of(file.name())))), mistakes);
        String name = ModelFolder.start(file).fileName();
        boolean opensWithComment =
                !remarks.isEmpty() && file.text().stripLeading().startsWith("/");
        return new Breaker(
                name.substring(0, name.length() - SourceFile.EXTENSION.length()),
                opensWithComment ? Remark.prose(Remark.firstBlock(remarks)) : "",
                changes,
                targets);
    }

    private static void addWithCompanions(SourceFile file, List<SourceFile> changes, Set<Path> met, Mistakes mistakes) {
        for (Remark remark : Remark.inChange(file)) {
            try {
                Path other = remark.tag().equals(WITH)
                        ? Path.of(file.name()).resolveSibling(remark.text()).normalize()
                        : null;
                if (other != null && !Files.isRegularFile(other)) {
                    mistakes.add(remark.location(), "there is no file " + other, null);
                } else if (other != null && met.add(identity(other))) {
                    addWithCompanions(mistakes.read(other), changes, met, mistakes);
                }
            } catch (InvalidPathException e) {
                mistakes.add(remark.location(), "this is not a path", null);
            }
        }
        changes.add(file);
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
