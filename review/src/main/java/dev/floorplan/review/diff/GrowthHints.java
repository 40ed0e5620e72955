package dev.floorplan.review.diff;

import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Versions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the additions that break a constructor or method only for want of the right {@code since}. */
public final class GrowthHints {
    private record Part(String name, Origin origin, boolean hasDefault) {}

    /** Something whose parts are the parameters of a constructor or method. */
    private record Owner(Origin origin, List<Part> parts) {}

    private GrowthHints() {}

    public static List<String> between(Spec before, Spec after) {
        Map<String, Owner> owners = owners(before);
        List<String> hints = new ArrayList<>();
        owners(after).forEach((name, now) -> {
            Owner old = owners.get(name);
            if (old != null) {
                hints.addAll(hints(name, old, now));
            }
        });
        return hints;
    }

    private static List<String> hints(String owner, Owner old, Owner now) {
        List<String> oldNames = old.parts.stream().map(Part::name).toList();
        if (!now.parts.stream().map(Part::name).toList().containsAll(oldNames)) {
            // What has lost or renamed a part breaks whatever is marked.
            return List.of();
        }
        List<String> versions =
                Versions.of(old.origin.since(), old.parts.stream().map(part -> part.origin.since()));
        String released = versions.get(versions.size() - 1);
        return now.parts.stream()
                .filter(part -> !oldNames.contains(part.name) && !Versions.isLater(part.origin.since(), released))
                .map(part -> "to keep earlier code working, give " + part.name + " of " + owner
                        + (part.hasDefault ? "" : " a default and")
                        + " \"since\" with "
                        + (released.isEmpty() ? "the version that adds it" : "a version after " + released))
                .toList();
    }

    private static Map<String, Owner> owners(Spec spec) {
        Map<String, Owner> owners = new LinkedHashMap<>();
        spec.records().forEach(type -> owners.put(type.name(), owner(type.origin(), type.members())));
        for (Node node : spec.nodes()) {
            String of = " of " + node.name();
            node.inputs().forEach(one -> owners.put("input " + one.name() + of, owner(one.origin(), one.members())));
            node.outputs().forEach(one -> owners.put("output " + one.name() + of, owner(one.origin(), one.members())));
            Stream<Part> state = Stream.concat(
                    node.variables().stream().map(one -> new Part("var " + one.name(), one.origin(), true)),
                    node.machines().stream().map(one -> new Part("machine " + one.name(), one.origin(), true)));
            owners.put("node " + node.name(), new Owner(node.origin(), state.toList()));
            node.machines().forEach(machine -> owners.put("machine " + machine.name(), owner(machine)));
        }
        return owners;
    }

    private static Owner owner(Origin origin, List<RecordType.Member> members) {
        return new Owner(
                origin,
                members.stream()
                        .map(member -> new Part(member.name(), member.origin(), member.defaultValue() != null))
                        .toList());
    }

    /** A counter has the version of its timer, and no mark of its own. */
    private static Owner owner(Machine machine) {
        Stream<Part> variables = machine.variables().stream()
                .filter(one ->
                        machine.timers().stream().noneMatch(timer -> one.name().equals(timer.counter())))
                .map(one -> new Part("var " + one.name(), one.origin(), true));
        Stream<Part> timers = machine.timers().stream().map(one -> new Part("timer " + one.name(), one.origin(), true));
        return new Owner(machine.origin(), Stream.concat(variables, timers).toList());
    }
}
