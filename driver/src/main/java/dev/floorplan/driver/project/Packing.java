package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a project puts into its jar, so that {@link Publication} gives its spec and its checks back. */
public final class Packing {
    private static final Pattern CHECK_FILE = Pattern.compile("(?i)(?!.*/\\.).*\\.(tla|cfg|floor)");
    private static final Pattern PINNED_STATES = Pattern.compile("@states[ \\t]+[\\d,_]+");

    private final Map<String, String> files = new TreeMap<>();

    private final Consumer<String> warnings;

    private Packing(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** The checks of the project's base are passed on with its own. */
    public static List<GeneratedFile> of(Project project, Consumer<String> warnings) throws IOException {
        Packing packing = new Packing(warnings);
        SpecSources sources = project.sources();
        packing.addSpec(sources, project.specFolder());
        Publication base = project.base();
        if (base != null) {
            // A pinned count is that of the spec that it was published with.
            boolean same = sources.equals(base.sources());
            packing.addChecks(
                    base.library().models(),
                    base.library().breakers(),
                    text -> same ? text : PINNED_STATES.matcher(text).replaceAll(""));
        }
        packing.addChecks(project.models(), project.breakers(), text -> text);
        return packing.files.entrySet().stream()
                .map(file -> new GeneratedFile(file.getKey(), file.getValue()))
                .toList();
    }

    private void addSpec(SpecSources sources, @Nullable Path specFolder) {
        for (SourceFile file : sources.files()) {
            Path path = Path.of(file.name());
            // Files that came from another artifact are numbered, so that no two names collide.
            String name = specFolder != null && path.startsWith(specFolder) && !path.equals(specFolder)
                    ? specFolder.relativize(path).toString()
                    : numbered(files.size(), path);
            files.put(Publication.SPEC + "/" + name.replace('\\', '/'), file.text());
        }
        for (int i = 0; i < sources.changes().size(); i++) {
            SourceFile change = sources.changes().get(i);
            String name = numbered(i, Path.of(change.name()));
            files.put(
                    Publication.CHANGES + "/" + name
                            + (name.endsWith(SourceFile.EXTENSION) ? "" : SourceFile.EXTENSION),
                    change.text());
        }
    }

    private void addChecks(@Nullable Path models, @Nullable Path breakers, UnaryOperator<String> edit)
            throws IOException {
        if (models != null) {
            add(models, Publication.MODELS, edit);
        }
        if (breakers != null) {
            add(breakers.resolve("findings"), "findings", edit);
            add(breakers.resolve("mutants"), "mutants", edit);
        }
    }

    private void add(Path folder, String part, UnaryOperator<String> edit) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = part + "/" + folder.relativize(path).toString().replace('\\', '/');
                if (CHECK_FILE.matcher(name).matches()) {
                    add(SourceFile.read(path), name, edit);
                }
            }
        }
    }

    private void add(SourceFile file, String name, UnaryOperator<String> edit) {
        if (file.problem() != null) {
            throw new FaultException(
                    "cannot publish " + file.name() + ": " + file.problem().message());
        }
        String text = edit.apply(file.text());
        String earlier = files.put(name, text);
        if (earlier != null && !earlier.equals(text)) {
            warnings.accept(file.name() + " is published in place of the base's file of that name, which differs");
        }
    }

    private static String numbered(int position, Path file) {
        return String.format(Locale.ROOT, "%04d/%s", position + 1, file.getFileName());
    }
}
