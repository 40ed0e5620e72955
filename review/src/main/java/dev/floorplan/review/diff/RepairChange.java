package dev.floorplan.review.diff;

import dev.floorplan.ir.Repair;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a named repair differs. What that does to the spec's meaning is told with its clauses. */
public record RepairChange(String name, Edit edit, List<String> notes) {
    /** In the order of the names. */
    public static List<RepairChange> between(Spec before, Spec after) {
        Renumbering renumbering = new Renumbering(before, after);
        Map<String, Repair> old = byName(before);
        Map<String, Repair> now = byName(after);
        TreeSet<String> names = new TreeSet<>(old.keySet());
        names.addAll(now.keySet());
        List<RepairChange> changes = new ArrayList<>();
        for (String name : names) {
            Repair was = old.get(name);
            Repair is = now.get(name);
            if (was != null && is != null) {
                compare(was, is, renumbering, changes);
            } else if (is != null) {
                changes.add(whole(is, Edit.ADDED));
            } else if (was != null) {
                changes.add(whole(was, Edit.REMOVED));
            }
        }
        return changes;
    }

    private static RepairChange whole(Repair repair, Edit edit) {
        List<String> notes = new ArrayList<>();
        notes.add("in "
                + String.join(
                        ", ",
                        sites(repair, number -> number, Repair.Site::repaired).keySet()) + ": "
                + ExprPrinter.quote(repair.reason()));
        saved(repair).forEach(property -> notes.add("saves " + property));
        return new RepairChange(repair.name(), edit, notes);
    }

    private static void compare(Repair was, Repair is, Renumbering renumbering, List<RepairChange> changes) {
        List<String> notes = new ArrayList<>();
        Map<String, List<String>> oldOurs = sites(was, renumbering::of, Repair.Site::repaired);
        Map<String, List<String>> oldWording = sites(was, renumbering::of, Repair.Site::worded);
        Map<String, List<String>> wording = sites(is, number -> number, Repair.Site::worded);
        sites(is, number -> number, Repair.Site::repaired).forEach((place, ours) -> {
            List<String> old = oldOurs.remove(place);
            if (old == null) {
                notes.add("it now stands in " + place + " too");
                return;
            }
            if (!old.equals(ours)) {
                notes.add("the repaired side differs in " + place);
            }
            if (!wording.getOrDefault(place, List.of()).equals(oldWording.get(place))) {
                notes.add("the worded side differs in " + place);
            }
        });
        oldOurs.keySet().forEach(place -> notes.add("it no longer stands in " + place));
        saved(is).stream().filter(one -> !saved(was).contains(one)).forEach(one -> notes.add("it now saves " + one));
        saved(was).stream()
                .filter(one -> !saved(is).contains(one))
                .forEach(one -> notes.add("it no longer saves " + one));
        Edit edit = notes.isEmpty() ? Edit.REWORDED : Edit.CHANGED;
        if (!was.reason().equals(is.reason())) {
            notes.add("its reason is now " + ExprPrinter.quote(is.reason()));
        }
        if (!notes.isEmpty()) {
            changes.add(new RepairChange(is.name(), edit, notes));
        }
    }

    /** One side's texts without their layout, by clause. */
    private static Map<String, List<String>> sites(
            Repair repair, Function<@Nullable String, @Nullable String> renumber, Function<Repair.Site, String> side) {
        Map<String, List<String>> sites = new TreeMap<>();
        for (Repair.Site site : repair.sites()) {
            String clause = renumber.apply(site.clause());
            sites.computeIfAbsent(clause == null ? "no clause" : "clause " + clause, unused -> new ArrayList<>())
                    .add(side.apply(site).replaceAll("\\s+", " ").strip());
        }
        return sites;
    }

    private static List<String> saved(Repair repair) {
        return repair.saved().stream()
                .map(one -> one.property()
                        + (one.model() == null ? "" : " in " + one.model())
                        + (one.without().isEmpty() ? "" : " without " + String.join(" and ", one.without())))
                .toList();
    }

    private static Map<String, Repair> byName(Spec spec) {
        return spec.repairs().stream().collect(Collectors.toMap(Repair::name, repair -> repair));
    }
}
