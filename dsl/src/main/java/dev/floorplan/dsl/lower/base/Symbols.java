package dev.floorplan.dsl.lower.base;

import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects declarations and their uses for editors. A declaration is known by the place of its name. */
public final class Symbols {
    private final Map<Location, Symbol> declared = new TreeMap<>();
    private final Map<Location, Set<Location>> uses = new HashMap<>();

    public void declare(String name, Symbol.Kind kind, @Nullable String container, String detail, Origin origin) {
        declared.put(
                origin.location(),
                new Symbol(name, kind, container, detail, origin.doc(), origin.location(), List.of()));
    }

    /** Adds the type or signature, once it is known. */
    public void describe(Location declaration, String detail) {
        declared.computeIfPresent(declaration, (at, symbol) -> copy(symbol, detail, List.of()));
    }

    public void use(Location declaration, Location use) {
        uses.computeIfAbsent(declaration, at -> new TreeSet<>()).add(use);
    }

    public List<Symbol> all() {
        return declared.values().stream()
                .map(symbol ->
                        copy(symbol, symbol.detail(), List.copyOf(uses.getOrDefault(symbol.location(), Set.of()))))
                .toList();
    }

    private static Symbol copy(Symbol symbol, String detail, List<Location> uses) {
        return new Symbol(
                symbol.name(), symbol.kind(), symbol.container(), detail, symbol.doc(), symbol.location(), uses);
    }
}
