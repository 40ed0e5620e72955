package dev.floorplan.benchmarks.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes a larger spec from the bundled one. A spec has a single packet format, so clause 8 stands once, and the other
 * files are repeated under new names and clause numbers.
 */
final class Multiplied {
    private static final Pattern DECLARATION =
            Pattern.compile("(?m)^\\s*(node|machine|record|enum|flags|type|const|function) (\\w+)");
    private static final Pattern MEMBER = Pattern.compile("(\\w+): [A-Z]");
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern CLAUSE = Pattern.compile("(?m)^(\\s*clause )(?=\\d)");

    private Multiplied() {}

    /** Adds whole copies until there is at least {@code factor} times the text. */
    static void write(Path spec, int factor, Path target) throws IOException {
        Map<String, String> behaviour = new TreeMap<>();
        Set<String> wireMembers = new HashSet<>();
        long size = 0;
        for (Path file : files(spec)) {
            String name = file.getFileName().toString();
            String text = Files.readString(file);
            Files.writeString(target.resolve(name), text);
            size += text.length();
            if (name.startsWith("8.")) {
                MEMBER.matcher(text).results().forEach(member -> wireMembers.add(member.group(1)));
            } else {
                behaviour.put(name, text);
            }
        }
        long wanted = size * factor;
        for (int copy = 1; size < wanted; copy++) {
            Map<String, String> names = newNames(String.join("\n", behaviour.values()), copy);
            // A node's function may share its name with a member of a message.
            names.keySet().removeAll(wireMembers);
            for (Map.Entry<String, String> file : behaviour.entrySet()) {
                String renamed =
                        WORD.matcher(file.getValue()).replaceAll(word -> names.getOrDefault(word.group(), "$0"));
                Files.writeString(
                        target.resolve(copy + file.getKey()),
                        CLAUSE.matcher(renamed).replaceAll("$1" + copy + "0"));
                size += file.getValue().length();
            }
        }
    }

    static List<Path> files(Path spec) throws IOException {
        try (Stream<Path> files = Files.list(spec)) {
            return files.filter(file -> file.toString().endsWith(".floor")).toList();
        }
    }

    private static Map<String, String> newNames(String text, int copy) {
        Map<String, String> names = new HashMap<>();
        for (Matcher declaration = DECLARATION.matcher(text); declaration.find(); ) {
            String name = declaration.group(2);
            names.put(name, name + copy);
            if (declaration.group(1).equals("machine")) {
                names.put(name + "State", name + copy + "State");
            }
        }
        return names;
    }
}
