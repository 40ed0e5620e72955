package dev.floorplan.generator.java.base;

import com.palantir.javapoet.ClassName;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Which part of the spec each generated class and method comes from, so that a fault in one is told at the other. */
public final class Places {
    /** {@code subject} is a noun phrase, and {@code remedy} says how to make it smaller. */
    public record Place(Location location, String subject, String remedy) {
        public static Place of(Origin origin, String name, String remedy) {
            return new Place(origin.location(), '"' + name + '"', remedy);
        }
    }

    private final Map<String, Map<String, Place>> byFile = new ConcurrentHashMap<>();

    public void add(ClassName type, Place place) {
        add(type, "", place);
    }

    /** For the methods and inner classes whose names hold {@code stem}. The longest stem counts. */
    public void add(ClassName type, String stem, Place place) {
        byFile.computeIfAbsent(type.canonicalName().replace('.', '/') + ".java", path -> new ConcurrentHashMap<>())
                .put(stem, place);
    }

    /** Empty for a file that is the same for every spec. */
    public Optional<Place> find(String path, String member) {
        return byFile.getOrDefault(path, Map.of()).entrySet().stream()
                .filter(entry -> holds(member, entry.getKey()))
                .max(Map.Entry.comparingByKey(
                        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())))
                .map(Map.Entry::getValue);
    }

    /** A stem does not end inside a word: "readMessage" is no method of a message named "M". */
    private static boolean holds(String member, String stem) {
        int start = member.lastIndexOf(stem);
        int end = start + stem.length();
        return start >= 0 && (end == member.length() || !Character.isLowerCase(member.charAt(end)));
    }
}
