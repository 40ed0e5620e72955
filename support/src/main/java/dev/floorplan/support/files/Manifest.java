package dev.floorplan.support.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What Floorplan wrote in a folder, and from what.
 *
 * @param inputs the fingerprint of everything that the files depend on; empty when unknown
 * @param files the digest of each file, by its relative path
 * @param warnings as the driver writes them
 */
public record Manifest(String inputs, SortedMap<String, String> files, List<String> warnings) {
    public static final String NAME = ".floorplan-manifest";

    /** A line that makes no sense is passed over: at worst a file then counts as someone else's. */
    static Manifest read(Path folder) throws IOException {
        String inputs = "";
        SortedMap<String, String> files = new TreeMap<>();
        List<String> warnings = new ArrayList<>();
        Path path = folder.resolve(NAME);
        String text = Files.isRegularFile(path) ? new String(Files.readAllBytes(path), StandardCharsets.UTF_8) : "";
        for (String line : text.lines().toList()) {
            String[] words = line.split(" ", 3);
            if (words.length == 2 && words[0].equals("inputs")) {
                inputs = words[1];
            } else if (words.length == 2 && words[0].equals("warning")) {
                warnings.add(words[1]);
            } else if (words.length == 3 && words[0].equals("file") && staysInside(words[2])) {
                files.put(words[2], words[1]);
            }
        }
        return new Manifest(inputs, files, warnings);
    }

    static boolean staysInside(String path) {
        return path.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':')
                && Arrays.stream(path.split("/", -1)).noneMatch(part -> part.isEmpty() || part.equals(".."));
    }

    byte[] toBytes() {
        StringBuilder text = new StringBuilder("# Floorplan replaces and removes only the files listed here.\n");
        text.append("inputs ").append(inputs).append('\n');
        files.forEach((path, digest) ->
                text.append("file ").append(digest).append(' ').append(path).append('\n'));
        warnings.forEach(warning -> text.append("warning ").append(warning).append('\n'));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
