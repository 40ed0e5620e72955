package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.syntax.ChangeDecl;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a build would read if the editor's unsaved text were on disk.
 *
 * @param open the open documents by name: an absolute path, or the URI of a document that has none
 */
record EditedSpecs(Map<String, SourceFile> open, Builds builds) {
    private static final Pattern WITH = Pattern.compile("(?m)^\\s*//\\s*@with\\s+(\\S+)");

    SpecSources sourcesOf(String name) {
        SourceFile file = read(name);
        Builds.Answer answer = builds.around(new File(name).isAbsolute() ? Path.of(name) : null);
        if (answer instanceof Builds.Unknown unknown) {
            Diagnostic problem = Diagnostic.error(new Location(name, 1, 1, 0), unknown.reason());
            return alone(new SourceFile(name, file.text(), problem));
        }
        Builds.Found build = (Builds.Found) answer;
        List<SourceFile> files = specFiles(build);
        List<SourceFile> changes = new ArrayList<>(
                build.sources().changes().stream().map(this::edited).toList());
        if (file.isChange()) {
            // One that the build does not apply is tried on top, as by --change.
            addInOrder(
                    file, new HashSet<>(changes.stream().map(SourceFile::name).toList()), changes);
            return new SpecSources(files, changes);
        }
        // A folder of small specs, one in each file, is no spec.
        boolean standsAlone = file.declaresProtocol()
                && files.stream().filter(SourceFile::declaresProtocol).count() > 1;
        return !standsAlone && (files.contains(file) || changes.contains(file))
                ? new SpecSources(files, changes)
                : alone(file);
    }

    private List<SourceFile> specFiles(Builds.Found build) {
        Map<String, SourceFile> files = new LinkedHashMap<>();
        build.sources().files().stream().map(this::edited).forEach(file -> files.put(file.name(), file));
        Path folder = build.specFolder();
        if (folder != null) {
            // An empty folder is read as one faulty file.
            files.remove(folder.toString());
            open.forEach((name, file) -> {
                if (name.startsWith(folder + File.separator) && name.endsWith(SourceFile.EXTENSION)) {
                    files.put(name, file);
                }
            });
        }
        build.sources().changes().forEach(change -> files.remove(change.name()));
        return files.values().stream().filter(file -> !file.isChange()).toList();
    }

    /** Adds the changes that this one says it builds on, and then itself. */
    private void addInOrder(SourceFile change, Set<String> seen, List<SourceFile> ordered) {
        if (!seen.add(change.name())) {
            return;
        }
        File folder = new File(change.name()).getParentFile();
        WITH.matcher(change.text())
                .results()
                .map(with -> new File(folder, with.group(1)))
                .filter(File::isFile)
                .forEach(file -> addInOrder(read(file.toPath().normalize().toString()), seen, ordered));
        List<String> after =
                changesIn(change).flatMap(each -> each.getAfter().stream()).toList();
        for (SourceFile sibling : after.isEmpty() || folder == null ? List.<SourceFile>of() : filesIn(folder)) {
            if (sibling.isChange() && changesIn(sibling).anyMatch(each -> after.contains(each.getName()))) {
                addInOrder(sibling, seen, ordered);
            }
        }
        ordered.add(change);
    }

    private List<SourceFile> filesIn(File folder) {
        Stream<String> saved = Stream.ofNullable(folder.listFiles((parent, name) -> !name.startsWith(".")))
                .flatMap(Stream::of)
                .map(File::getPath);
        Stream<String> unsaved = open.keySet().stream().filter(name -> folder.equals(new File(name).getParentFile()));
        return Stream.concat(saved, unsaved)
                .filter(name -> name.endsWith(SourceFile.EXTENSION))
                .distinct()
                .sorted()
                .map(this::read)
                .toList();
    }

    /** Under the name that the editor would give it. */
    private SourceFile edited(SourceFile file) {
        File saved = new File(file.name());
        return saved.isAbsolute() || !saved.isFile()
                ? open.getOrDefault(file.name(), file)
                : read(saved.toPath().toAbsolutePath().normalize().toString());
    }

    private SourceFile read(String name) {
        SourceFile unsaved = open.get(name);
        return unsaved != null ? unsaved : SourceFile.read(Path.of(name));
    }

    private static SpecSources alone(SourceFile file) {
        return new SpecSources(List.of(file), List.of());
    }

    private static Stream<ChangeDecl> changesIn(SourceFile file) {
        return SpecParser.parse(file).root().getChanges().stream();
    }
}
