package dev.floorplan.dsl.lower.scope;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The declarations of the whole spec, of a node or of a machine. */
public final class Scope {
    /** Names in different spaces never clash, because the syntax shows which is meant. */
    public enum Space {
        TYPE,
        VALUE,
        ROUTINE,
        PORT,
        EVENT,
        OUTPUT,
        STATE,
        INVARIANT
    }

    /** A declaration in a scope. A key has its parameter as syntax, and a counter its timer. */
    public record Entry(String name, EObject syntax, Scope scope, Origin origin) {
        public Location location() {
            return origin.location();
        }
    }

    private record Key(Space space, String name) {}

    private final @Nullable Scope parent;
    private final @Nullable Entry declaration;
    private final Map<Key, Entry> names = new LinkedHashMap<>();
    private final Map<Key, Entry> spellings = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    Scope(@Nullable Entry declaration) {
        this.parent = declaration == null ? null : declaration.scope();
        this.declaration = declaration;
    }

    /** Back ends change the case and drop the underscores of some names, so those must differ in more than that. */
    public static String spelling(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    public static void reportClash(Reporter reporter, String name, Location where, String otherName, Location other) {
        String message = name.equals(otherName)
                ? Reporter.quote(name) + " is declared twice"
                : Reporter.quote(name) + " differs from " + Reporter.quote(otherName) + " only in case or underscores";
        reporter.duplicate(where, message, other);
    }

    boolean isSpec() {
        return declaration == null;
    }

    public boolean isMachine() {
        return declaration != null && declaration.syntax() instanceof MachineDecl;
    }

    public Entry declaration() {
        return requireNonNull(declaration);
    }

    public String name() {
        return declaration().name();
    }

    @Nullable
    public String nameOrNull() {
        return isSpec() ? null : name();
    }

    @Nullable
    public String machineName() {
        return isMachine() ? name() : null;
    }

    /** This node, or the node of this machine; the spec itself at the top. */
    public Scope node() {
        return isMachine() ? requireNonNull(parent) : this;
    }

    @Nullable
    public ParameterDecl key() {
        return declaration != null && declaration.syntax() instanceof MachineDecl machine ? machine.getKey() : null;
    }

    /** Whether the name was free. */
    boolean declare(Space space, Entry entry, Reporter reporter) {
        Entry other = spellings.putIfAbsent(new Key(space, spelling(entry.name())), entry);
        if (other != null) {
            reportClash(reporter, entry.name(), entry.location(), other.name(), other.location());
            return false;
        }
        names.put(new Key(space, entry.name()), entry);
        return true;
    }

    void add(Entry entry) {
        entries.add(entry);
    }

    public List<Entry> entries(Class<? extends EObject> kind) {
        return entries.stream().filter(entry -> kind.isInstance(entry.syntax())).toList();
    }

    @Nullable
    public Entry own(Space space, String name) {
        return names.get(new Key(space, name));
    }

    @Nullable
    public Entry find(Space space, String name) {
        Entry own = own(space, name);
        return own != null || parent == null ? own : parent.find(space, name);
    }

    public List<String> visible(Space space) {
        return Stream.concat(
                        names.keySet().stream()
                                .filter(key -> key.space() == space)
                                .map(Key::name),
                        parent == null ? Stream.empty() : parent.visible(space).stream())
                .toList();
    }
}
