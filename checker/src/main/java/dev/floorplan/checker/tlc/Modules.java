package dev.floorplan.checker.tlc;

import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds which modules a model reads, so that a change to any other leaves its stored result good. */
public final class Modules {
    public static final String EXTENSION = ".tla";

    private static final List<String> READING = List.of("IOUtils", "Json", "CSV", "EDN");
    private static final Pattern NAMES = Pattern.compile("\\s+(\\w+(?:\\s*,\\s*\\w+)*+)");

    private static final Pattern NAMED_INSTANCE = Pattern.compile("(==|\\u225C)\\s*+INSTANCE\\b");

    private Modules() {}

    /** Those whose definitions the module has under their own names: not what it reaches through {@code Name!}. */
    public static List<GeneratedFile> visibleIn(String module, List<GeneratedFile> files) {
        List<String> paths = reached(
                        module, files, code -> NAMED_INSTANCE.matcher(code).replaceAll(""))
                .stream()
                .map(GeneratedFile::path)
                .toList();
        return files.stream().filter(file -> paths.contains(file.path())).toList();
    }

    /** The module, all that it extends or instantiates, and the files that are neither modules nor configurations. */
    public static List<GeneratedFile> neededBy(String module, List<GeneratedFile> files) {
        return reached(module, files, UnaryOperator.identity());
    }

    /** {@code followed} keeps the part of a module's code whose imports count. */
    private static List<GeneratedFile> reached(
            String module, List<GeneratedFile> files, UnaryOperator<String> followed) {
        Map<String, GeneratedFile> modules = new HashMap<>();
        Map<String, GeneratedFile> needed = new TreeMap<>();
        for (GeneratedFile file : files) {
            if (!file.path().endsWith(".cfg")) {
                (file.path().endsWith(EXTENSION) ? modules : needed).put(file.path(), file);
            }
        }
        Deque<String> pending = new ArrayDeque<>(List.of(module));
        while (!pending.isEmpty()) {
            GeneratedFile file = modules.remove(pending.pop().strip() + EXTENSION);
            if (file != null) {
                needed.put(file.path(), file);
                addImports(followed.apply(Comments.blanked(file.content())), pending);
            }
        }
        return List.copyOf(needed.values());
    }

    /** Whether they use a module that reads files or the environment, so that an earlier result may not hold now. */
    static boolean readOutside(List<GeneratedFile> files) {
        Deque<String> imports = new ArrayDeque<>();
        files.forEach(file -> addImports(Comments.blanked(file.content()), imports));
        return imports.stream().map(String::strip).anyMatch(READING::contains);
    }

    private static void addImports(String code, Deque<String> pending) {
        Matcher names = NAMES.matcher(code);
        for (String keyword : List.of("EXTENDS", "INSTANCE")) {
            for (int at = code.indexOf(keyword); at >= 0; at = code.indexOf(keyword, at + 1)) {
                if (names.region(at + keyword.length(), code.length()).lookingAt()) {
                    pending.addAll(List.of(names.group(1).split(",", -1)));
                }
            }
        }
    }
}
