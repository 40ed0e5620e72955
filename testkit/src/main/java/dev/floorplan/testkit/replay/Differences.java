package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.TlaValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The places at which the model's value and the Java's differ. */
public final class Differences {
    private final List<String> lines = new ArrayList<>();
    private final boolean commonMembersOnly;

    private Differences(boolean commonMembersOnly) {
        this.commonMembersOnly = commonMembersOnly;
    }

    /** One line for each place, such as {@code state.queue[1].level: the model has 3, the Java has 4}. */
    public static List<String> between(TlaValue model, TlaValue java) {
        return new Differences(false).compare("", model, java);
    }

    /** For values of two versions of a spec: a member that only one side's record has does not count. */
    static List<String> inCommonMembers(TlaValue model, TlaValue java) {
        return new Differences(true).compare("", model, java);
    }

    private List<String> compare(String path, @Nullable TlaValue model, @Nullable TlaValue java) {
        if (Objects.equals(model, java)) {
            return lines;
        }
        if (model == null || java == null || !areAlike(model, java)) {
            lines.add(path + ": the model has " + shown(model) + ", the Java has " + shown(java));
            return lines;
        }
        Map<TlaValue, TlaValue> left = model.entries();
        Map<TlaValue, TlaValue> right = java.entries();
        Set<TlaValue> keys = new LinkedHashSet<>(right.keySet());
        keys.addAll(left.keySet());
        for (TlaValue key : keys) {
            if (!(key instanceof TlaValue.Text name)) {
                compare(path + "[" + key + "]", left.get(key), right.get(key));
            } else if (!commonMembersOnly || (left.containsKey(key) && right.containsKey(key))) {
                compare((path.isEmpty() ? "" : path + ".") + name.value(), left.get(key), right.get(key));
            }
        }
        return lines;
    }

    /** Whether it helps to look inside: two kinds of message or output are better shown whole. */
    private static boolean areAlike(TlaValue model, TlaValue java) {
        return isFunction(model)
                && isFunction(java)
                && (!model.has("type")
                        || Stream.of("type", "name")
                                .map(TlaValue.Text::new)
                                .allMatch(tag -> !(model.entries().get(tag) instanceof TlaValue.Text kind)
                                        || kind.equals(java.entries().get(tag))));
    }

    private static boolean isFunction(TlaValue value) {
        return value instanceof TlaValue.Mapping || value instanceof TlaValue.Sequence;
    }

    private static String shown(@Nullable TlaValue value) {
        return value == null ? "nothing" : value.toString();
    }
}
