package dev.floorplan.generator.diff;

import dev.floorplan.generator.java.JavaNames;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds breaks of the Java API that no signature shows: what may be null, what must be set, and ranges. */
public final class ContractDiff {
    /** {@code given} and {@code read} say whether the host passes the value in, and whether it gets it out. */
    private record Value(Type type, boolean required, boolean given, boolean read) {}

    private ContractDiff() {}

    /** Phrases such as "Ask.priority may now be null". */
    public static List<String> between(Spec before, Spec after) {
        Map<String, Map<String, Value>> old = values(before);
        List<String> breaks = new ArrayList<>();
        values(after).forEach((owner, members) -> {
            Map<String, Value> oldMembers = old.get(owner);
            if (oldMembers != null) {
                members.forEach((name, now) -> compare(owner + "." + name, oldMembers.get(name), now, breaks));
            }
        });
        return breaks;
    }

    private static void compare(String name, @Nullable Value old, Value now, List<String> breaks) {
        if (now.required && (old == null || !old.required)) {
            breaks.add(name + " must now be set before build()");
        } else if (old != null && now.given && old.type instanceof Type.Maybe && !(now.type instanceof Type.Maybe)) {
            breaks.add(name + " may no longer be null");
        }
        if (old == null) {
            return;
        }
        if (now.read && now.type instanceof Type.Maybe && !(old.type instanceof Type.Maybe)) {
            breaks.add(name + " may now be null");
        }
        if (now.given
                && now.type.required() instanceof Type.Int range
                && old.type.required() instanceof Type.Int oldRange
                && !range.contains(oldRange)) {
            breaks.add(name + " now takes only " + range.min() + " to " + range.max());
        }
    }

    private static Map<String, Map<String, Value>> values(Spec spec) {
        JavaNames names = new JavaNames(spec);
        Map<String, Map<String, Value>> all = new LinkedHashMap<>();
        for (RecordType record : spec.records()) {
            Map<String, Value> members = new LinkedHashMap<>();
            record.members()
                    .forEach(member -> members.put(
                            names.member(record.name(), member.name()),
                            new Value(member.type(), member.defaultValue() == null, true, true)));
            all.put(names.type(record.name()).simpleName(), members);
        }
        for (Node node : spec.nodes()) {
            Map<String, Value> options = new LinkedHashMap<>();
            node.options()
                    .forEach(option -> options.put(
                            option.name(), new Value(option.type(), option.defaultValue() == null, true, false)));
            all.put(node.name() + ".Config", options);
            node.inputs()
                    .forEach(input -> all.put(
                            node.name() + "." + JavaNames.decapitalized(input.name()) + "()", parameters(input, true)));
            node.outputs().forEach(output -> all.put(node.name() + "." + output.name(), parameters(output, false)));
        }
        return all;
    }

    private static Map<String, Value> parameters(Node.Event event, boolean input) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Parameter parameter : event.parameters()) {
            values.put(parameter.name(), new Value(parameter.type(), false, input, !input));
        }
        return values;
    }
}
