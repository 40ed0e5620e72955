package dev.floorplan.ir.logic;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What names mean at one point of a handler or procedure.
 *
 * @param machine the machine that the code stands in
 * @param key the key of the running instance, in a keyed machine
 * @param versions tells a slot's present value from the ones that it had before it was written; 0 if absent
 * @param queries how many queries enclose the point
 */
public record Scope(
        @Nullable String machine,
        @Nullable Term key,
        Map<String, Term> locals,
        Map<Slot, Integer> versions,
        int queries) {

    /** Something that a step can write: a variable, the state, a timer's running, or the set of instances. */
    public record Slot(@Nullable String machine, String name) {
        public static Slot timer(String machine, String timer) {
            return new Slot(machine, "running " + timer);
        }

        public static Slot instances(String machine) {
            return new Slot(machine, "all instances");
        }
    }

    public Scope with(String local, Term value) {
        Map<String, Term> more = new HashMap<>(locals);
        more.put(local, value);
        return new Scope(machine, key, more, versions, queries);
    }

    public Scope withVersions(Map<Slot, Integer> newer) {
        return new Scope(machine, key, locals, newer, queries);
    }

    public int version(Slot slot) {
        return versions.getOrDefault(slot, 0);
    }
}
