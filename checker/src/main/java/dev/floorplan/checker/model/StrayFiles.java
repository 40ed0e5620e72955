package dev.floorplan.checker.model;

import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds files that look like models, findings or mutants, but whose place or name keeps them from being read. */
public final class StrayFiles {
    private static final List<String> FOLDERS = List.of("findings", "mutants");
    private static final int DEEPEST = 8;

    /** What editors, the TLA+ Toolbox and builds leave behind, and writing about the models. */
    private static final Pattern IGNORED =
            Pattern.compile("(?i)[.#].*|.*(?:~|\\.(?:bak|orig|rej|swp|md|adoc|tex|html|out|log|toolbox))|target");

    private static final Pattern TELLING_NAME = Pattern.compile("(?i).*\\.(?:tla|cfg|floor)(?:[.\\s].*)?");
    private static final Pattern TELLING_TEXT = Pattern.compile(
            "(?m)^[ \\t]*+(?:-{4,}+[ \\t]*+MODULE\\s|(?:SPECIFICATION|INIT)\\s+\\w|//[ \\t]*+@breaks\\s|change \\w+ [\"{])");

    private final Set<Path> read;
    private final Path work;
    private final Set<String> strays = new TreeSet<>();

    /** {@code work} is the checker's own folder. */
    public StrayFiles(Collection<SourceFile> read, Path work) {
        this.read = read.stream().map(file -> identity(Path.of(file.name()))).collect(Collectors.toSet());
        this.work = identity(work);
    }

    /** Each with the reason, in the order of their names. */
    public List<String> found() {
        return List.copyOf(strays);
    }

    /** Looks in findings and mutants, and in folders with nearly those names or places. */
    public void searchProject(Path project) {
        for (String parent : List.of("", "src", "src/test", "src/main")) {
            for (Path folder : children(project.resolve(parent))) {
                String name = folder.getFileName().toString();
                if (parent.isEmpty() && FOLDERS.contains(name)) {
                    search(folder, "a finding or mutant is a .floor file directly in its folder");
                } else if ((FOLDERS.contains(name) || Spelling.suggest(name, FOLDERS) != null)
                        && FOLDERS.stream().noneMatch(proper -> isSame(folder, project.resolve(proper)))) {
                    search(
                            folder,
                            "findings and mutants go in the folders findings and mutants of " + identity(project));
                }
            }
        }
    }

    public void searchModels(Path folder) {
        search(folder, "a model is made of .tla and .cfg files directly in the folder of models");
    }

    private void search(Path folder, String rule) {
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    return !inner.equals(folder)
                                    && (isIgnored(inner) || identity(inner).equals(work))
                            ? FileVisitResult.SKIP_SUBTREE
                            : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (!attributes.isRegularFile() && (file.equals(folder) || attributes.isDirectory())) {
                        strays.add(file + " (it could not be searched)");
                    } else if (!read.contains(identity(file)) && !isIgnored(file) && looksMeant(file)) {
                        strays.add(file + " (" + rule + ")");
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException cause) {
                    if (!(cause instanceof FileSystemLoopException) && !isIgnored(file)) {
                        strays.add(file + " (it could not be searched)");
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            strays.add(folder + " (it could not be searched)");
        }
    }

    private static boolean isIgnored(Path file) {
        return IGNORED.matcher(String.valueOf(file.getFileName())).matches();
    }

    private static boolean looksMeant(Path file) {
        return TELLING_NAME.matcher(file.getFileName().toString()).matches()
                || TELLING_TEXT.matcher(SourceFile.read(file).text()).find();
    }

    private List<Path> children(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(folder.toString().isEmpty() ? Path.of(".") : folder)) {
            return paths.toList();
        } catch (IOException e) {
            strays.add(folder + " (it could not be searched)");
            return List.of();
        }
    }

    /** As where the file system ignores case. */
    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
