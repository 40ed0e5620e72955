package dev.floorplan.dsl.ide;

import dev.floorplan.dsl.parse.SpecParser;
import dev.floorplan.dsl.source.SourceFile;
import dev.floorplan.dsl.source.SpecSources;
import dev.floorplan.dsl.syntax.ChangeDecl;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Works out which files go together. The editor's unsaved text stands in for what is on disk.
 *
 * @param open the open documents by name: an absolute path, or the URI of a document that has none
 * @param fallback the spec for a change that has none near it
 */
record SpecFinder(Map<String, SourceFile> open, Supplier<List<SourceFile>> fallback) {
    static final Path UNPACKED_SPECS = Path.of("target", "floorplan", "specs");

    private static final Path PROJECT_SPEC = Path.of("src", "main", "floorplan");
    private static final Pattern COMMENT_OR_TEXT = Pattern.compile("//[^\n]*|/\\*(?s:.*?)\\*/|\"[^\"\n]*\"");
    private static final Pattern PROTOCOL = Pattern.compile("\\bprotocol\\s+\\w+\\s+package\\b");
    private static final Pattern CHANGE = Pattern.compile("\\s*change\\b");
    private static final Pattern WITH = Pattern.compile("(?m)^\\s*//\\s*@with\\s+(\\S+)");

    SpecSources sourcesOf(String name) {
        SourceFile file = read(name);
        Path folder = new File(name).isAbsolute() ? Path.of(name).getParent() : null;
        if (!isChange(file)) {
            return new SpecSources(folder == null ? List.of(file) : specHolding(file, folder), List.of());
        }
        List<SourceFile> changes = new ArrayList<>();
        addInOrder(file, folder == null ? List.of() : filesIn(folder), new HashSet<>(), changes);
        return new SpecSources(folder == null ? fallbackFiles() : specNear(folder), changes);
    }

    private List<SourceFile> specHolding(SourceFile file, Path start) {
        List<SourceFile> found = List.of();
        for (Path folder : upFrom(start)) {
            if (folder.endsWith(PROJECT_SPEC)) {
                found = projectSpec(folder);
                break;
            }
        }
        for (Path folder : found.isEmpty() ? upFrom(start) : List.<Path>of()) {
            if (protocols(filesIn(folder)) > 0) {
                found = tree(folder);
                break;
            }
        }
        if (found.isEmpty()) {
            found = specFiles(filesIn(start));
        }
        // A folder of small specs, one in each file, is no spec.
        boolean standsAlone = protocols(found) > 1 && protocols(List.of(file)) == 1;
        return standsAlone || !found.contains(file) ? List.of(file) : found;
    }

    /** The nearest spec that a change in {@code start} can be meant for. */
    private List<SourceFile> specNear(Path start) {
        for (Path folder : upFrom(start)) {
            List<SourceFile> project = projectSpec(folder.resolve(PROJECT_SPEC));
            if (protocols(project) == 1) {
                return project;
            } else if (protocols(filesIn(folder)) == 1) {
                return tree(folder);
            }
            // Beside the change or its folder, as with spec/ and changes/.
            boolean near = folder.equals(start) || folder.equals(start.getParent());
            List<Path> beside = children(folder)
                    .filter(child -> near && protocols(filesIn(child)) == 1)
                    .toList();
            if (beside.size() == 1) {
                return tree(beside.get(0));
            }
        }
        return fallbackFiles();
    }

    /** A project's own files, on top of the published spec that its build has unpacked if they have no protocol. */
    private List<SourceFile> projectSpec(Path folder) {
        List<SourceFile> own = tree(folder);
        Path unpacked = folder.resolve("../../..").normalize().resolve(UNPACKED_SPECS);
        List<SourceFile> published = children(unpacked)
                .filter(artifact -> protocols(own) == 0)
                .reduce((earlier, later) -> later)
                .map(this::tree)
                .orElse(List.of());
        return Stream.concat(published.stream(), own.stream()).toList();
    }

    /** Adds the changes that this one says it builds on, and then itself. */
    private void addInOrder(SourceFile change, List<SourceFile> siblings, Set<String> seen, List<SourceFile> ordered) {
        if (!seen.add(change.name())) {
            return;
        }
        WITH.matcher(change.text())
                .results()
                .map(with -> new File(new File(change.name()).getParentFile(), with.group(1)))
                .filter(File::isFile)
                .forEach(file -> addInOrder(read(file.toPath().normalize().toString()), siblings, seen, ordered));
        List<String> after =
                changesIn(change).flatMap(each -> each.getAfter().stream()).toList();
        for (SourceFile sibling : after.isEmpty() ? List.<SourceFile>of() : siblings) {
            if (isChange(sibling) && changesIn(sibling).anyMatch(each -> after.contains(each.getName()))) {
                addInOrder(sibling, siblings, seen, ordered);
            }
        }
        ordered.add(change);
    }

    private List<SourceFile> fallbackFiles() {
        List<SourceFile> files = new ArrayList<>();
        for (SourceFile file : fallback.get()) {
            Path path = Path.of(file.name()).toAbsolutePath().normalize();
            files.add(Files.isRegularFile(path) ? read(path.toString()) : file);
        }
        return files;
    }

    private List<SourceFile> tree(Path folder) {
        Map<String, SourceFile> files = new TreeMap<>();
        SourceFile.readAll(folder).stream()
                .filter(file -> !file.name().equals(folder.toString()))
                .forEach(file -> files.put(file.name(), file));
        open.forEach((name, file) -> {
            if (name.startsWith(folder + File.separator) && name.endsWith(SourceFile.EXTENSION)) {
                files.put(name, file);
            }
        });
        return specFiles(List.copyOf(files.values()));
    }

    private List<SourceFile> filesIn(Path folder) {
        Stream<String> unsaved =
                open.keySet().stream().filter(name -> folder.toString().equals(new File(name).getParent()));
        return Stream.concat(children(folder).map(Path::toString), unsaved)
                .filter(name -> name.endsWith(SourceFile.EXTENSION))
                .distinct()
                .sorted()
                .map(this::read)
                .toList();
    }

    private SourceFile read(String name) {
        SourceFile unsaved = open.get(name);
        return unsaved != null ? unsaved : SourceFile.read(Path.of(name));
    }

    private static Stream<Path> children(Path folder) {
        String[] names = folder.toFile().list((parent, name) -> !name.startsWith("."));
        return names == null ? Stream.empty() : Stream.of(names).sorted().map(folder::resolve);
    }

    private static List<Path> upFrom(Path folder) {
        return Stream.iterate(folder, each -> each != null, Path::getParent).toList();
    }

    private static List<SourceFile> specFiles(List<SourceFile> files) {
        return files.stream().filter(file -> !isChange(file)).toList();
    }

    private static Stream<ChangeDecl> changesIn(SourceFile file) {
        return SpecParser.parse(file).root().getChanges().stream();
    }

    // These two look at the text, since they are asked about many files, and about files that do not parse.

    private static long protocols(List<SourceFile> files) {
        return files.stream()
                .filter(file -> PROTOCOL.matcher(code(file)).find())
                .count();
    }

    private static boolean isChange(SourceFile file) {
        return CHANGE.matcher(code(file)).lookingAt();
    }

    private static String code(SourceFile file) {
        return COMMENT_OR_TEXT.matcher(file.text()).replaceAll(" ");
    }
}
