package dev.floorplan.dsl.lower.base;

import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects declarations and their uses for editors. A declaration is known by the place of its name. */
public final class Symbols {
    private final Map<Location, Symbol> declared = new TreeMap<>();
    private final Map<Location, Set<Location>> uses = new HashMap<>();
    private final Map<Location, Set<Location>> echoes = new HashMap<>();

    public void declare(String name, Symbol.Kind kind, @Nullable String container, String detail, Origin origin) {
        declared.put(
                origin.location(),
                new Symbol(name, kind, container, detail, origin.doc(), origin.location(), List.of()));
    }

    /** Adds the type or signature, once it is known. */
    public void describe(Location declaration, String detail) {
        declared.computeIfPresent(
                declaration,
                (at, symbol) -> new Symbol(
                        symbol.name(), symbol.kind(), symbol.container(), detail, symbol.doc(), at, List.of()));
    }

    public void use(Location declaration, Location use) {
        uses.computeIfAbsent(declaration, at -> new TreeSet<>()).add(use);
    }

    /** The name at {@code echo} means whatever the one at {@code original} is found to mean. */
    public void echo(Location original, Location echo) {
        echoes.computeIfAbsent(original, at -> new TreeSet<>()).add(echo);
    }

    public List<Symbol> all() {
        return declared.values().stream()
                .map(symbol -> symbol.withUses(usesOf(symbol.location())))
                .toList();
    }

    private List<Location> usesOf(Location declaration) {
        Set<Location> direct = uses.getOrDefault(declaration, Set.of());
        Set<Location> all = new TreeSet<>(direct);
        Stream.concat(Stream.of(declaration), direct.stream())
                .forEach(span -> all.addAll(echoes.getOrDefault(span, Set.of())));
        return List.copyOf(all);
    }
}
