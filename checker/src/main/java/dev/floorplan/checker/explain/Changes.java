package dev.floorplan.checker.explain;

import dev.floorplan.agent.value.TlaValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Says where two values differ, one line for each place, as in {@code Seat[1].state: Listening -> Speaking}. */
public final class Changes {
    private static final int LONGEST_WHOLE_LIST = 60;

    private final List<String> maps;
    private final BiPredicate<String, TlaValue> hidden;
    private final List<String> lines = new ArrayList<>();

    private Changes(List<String> maps, BiPredicate<String, TlaValue> hidden) {
        this.maps = maps;
        this.hidden = hidden;
    }

    public static List<String> between(TlaValue before, TlaValue after) {
        return between(before, after, List.of(), (path, value) -> false);
    }

    /** Leaves out the places whose path and old or new value are {@code hidden}. Fields named in {@code maps} are no lists. */
    static List<String> between(
            TlaValue before, TlaValue after, List<String> maps, BiPredicate<String, TlaValue> hidden) {
        Changes changes = new Changes(maps, hidden);
        changes.compare("", before, after);
        return changes.lines;
    }

    private void compare(String path, @Nullable TlaValue before, @Nullable TlaValue after) {
        if ((before != null && (before.equals(after) || hidden.test(path, before)))
                || (after != null && hidden.test(path, after))) {
            return;
        }
        if (before == null || after == null) {
            add(path, after == null ? "gone" : "new " + Wording.value(after));
        } else if (haveLikeParts(before, after, maps.contains(path.substring(path.lastIndexOf('.') + 1)))) {
            Set<TlaValue> keys = new LinkedHashSet<>(before.entries().keySet());
            keys.addAll(after.entries().keySet());
            keys.forEach(key -> compare(
                    below(path, key), before.entries().get(key), after.entries().get(key)));
        } else {
            replace(path, before, after);
        }
    }

    private void replace(String path, TlaValue before, TlaValue after) {
        String whole = Wording.value(before) + " -> " + Wording.value(after);
        List<TlaValue> removed = without(before, after);
        List<TlaValue> added = without(after, before);
        boolean collections = before.getClass() == after.getClass() && !(removed.isEmpty() && added.isEmpty());
        if (collections && whole.length() > LONGEST_WHOLE_LIST && (removed.isEmpty() || added.isEmpty())) {
            boolean grows = removed.isEmpty();
            for (TlaValue element : grows ? added : removed) {
                int position = List.copyOf((grows ? after : before).elements()).indexOf(element) + 1;
                String where = after instanceof TlaValue.Sequence ? " at " + position : "";
                add(path, (grows ? "gains " : "loses ") + Wording.value(element) + where);
            }
        } else {
            add(path, whole);
        }
    }

    private void add(String path, String change) {
        lines.add(path.isEmpty() ? change : path + ": " + change);
    }

    /** A function on {@code 1..n} looks like a list, but one of machines is still compared key by key. */
    private static boolean haveLikeParts(TlaValue before, TlaValue after, boolean isMap) {
        if (!isFunction(before) || !isFunction(after)) {
            return false;
        } else if (Wording.isTagged(before) && Wording.isTagged(after)) {
            return before.get("type").equals(after.get("type"));
        } else if (isMap || before instanceof TlaValue.Mapping || after instanceof TlaValue.Mapping) {
            return true;
        }
        boolean machines = before.elements().stream().anyMatch(element -> element.has("timers"))
                || after.elements().stream().anyMatch(element -> element.has("timers"));
        return machines || before.elements().size() == after.elements().size();
    }

    private static boolean isFunction(TlaValue value) {
        return value instanceof TlaValue.Mapping || value instanceof TlaValue.Sequence;
    }

    private static List<TlaValue> without(TlaValue collection, TlaValue other) {
        List<TlaValue> rest = new ArrayList<>(collection.elements());
        other.elements().forEach(rest::remove);
        return rest;
    }

    private static String below(String path, TlaValue key) {
        return key instanceof TlaValue.Text name
                ? (path.isEmpty() ? "" : path + ".") + name.value()
                : path + "[" + Wording.value(key) + "]";
    }
}
