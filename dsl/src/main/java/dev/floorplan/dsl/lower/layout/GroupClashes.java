package dev.floorplan.dsl.lower.layout;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run of fields with a group's IDs is read as that group, so a layout's other members must never form one. */
final class GroupClashes {
    private final Reporter reporter;
    private final Map<String, List<Long>> ids = new HashMap<>();

    private GroupClashes(Reporter reporter, Wire wire) {
        this.reporter = reporter;
        wire.fields().forEach(field -> ids.put(field.name(), List.of(field.id())));
        for (Wire.Group group : wire.groups()) {
            if (group.slots().stream().allMatch(slot -> ids.containsKey(slot.target()))) {
                ids.put(group.name(), sent(group.slots()));
            }
        }
    }

    static void check(Reporter reporter, Wire wire) {
        GroupClashes clashes = new GroupClashes(reporter, wire);
        wire.messages().forEach(message -> clashes.check(message.layout(), message.origin()));
        wire.fields().forEach(field -> clashes.check(field.layout(), field.origin()));
    }

    private void check(Wire.Layout layout, Origin origin) {
        for (Wire.Slot slot : layout.slots()) {
            List<Long> run = ids.get(slot.target());
            if (!slot.group() || run == null) {
                continue;
            }
            List<Wire.Slot> others = new ArrayList<>(layout.slots());
            others.remove(slot);
            // The longest group is tried first, and is read whole.
            others.removeIf(other -> ids.getOrDefault(other.target(), List.of()).size() > run.size());
            if (contains(sent(others), run)) {
                reporter.report(Diagnostic.error(
                                origin.location(),
                                "the other members could be read as an entry of " + Reporter.quote(slot.member()))
                        .withHelp("give the group " + Reporter.quote(slot.target()) + " a field of its own"));
                return;
            }
        }
    }

    private List<Long> sent(List<Wire.Slot> slots) {
        return slots.stream()
                .flatMap(slot -> ids.getOrDefault(slot.target(), List.of()).stream())
                .toList();
    }

    /** In order, though not side by side: what stands between may be absent. */
    private static boolean contains(List<Long> sent, List<Long> run) {
        int matched = 0;
        for (Long id : sent) {
            if (matched < run.size() && id.equals(run.get(matched))) {
                matched++;
            }
        }
        return matched == run.size();
    }
}
