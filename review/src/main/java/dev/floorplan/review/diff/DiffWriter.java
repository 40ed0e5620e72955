package dev.floorplan.review.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words a diff: the verdicts first, then what is behind each. */
final class DiffWriter {
    private final SpecDiff diff;
    private final Page page;

    DiffWriter(SpecDiff diff, Page page) {
        this.diff = diff;
        this.page = page;
    }

    String write() {
        page.heading("Summary");
        page.item("Clauses: " + tally(diff.clauses(), ClauseChange::edit, "none changed"));
        page.item("Transitions: " + tally(diff.transitions(), TransitionChange::edit, "none changed"));
        if (!diff.repairs().isEmpty()) {
            page.item("Repairs: " + tally(diff.repairs(), RepairChange::edit, ""));
        }
        page.item("Packets: " + wireVerdict());
        if (!diff.traffic().isEmpty()) {
            page.item("Traffic: " + trafficVerdict());
        }
        page.item("Java API: " + apiVerdict());
        page.item("Properties: " + propertyVerdict());
        clauses();
        transitions();
        repairs();
        packets();
        traffic();
        api();
        properties();
        return page.toString();
    }

    private String wireVerdict() {
        WireDiff wire = diff.wire();
        if (wire.showsBreak()) {
            return "BREAKING: old and new peers do not read each other's packets alike";
        } else if (wire.breaks()) {
            return "BREAKING: the layouts disagree, though no sample shows it";
        } else if (!wire.untried().isEmpty()) {
            return "UNDECIDED: no sample of " + String.join(", ", wire.untried()) + " could be encoded";
        }
        int unsent = wire.unsent().stream().mapToInt(WireDiff.Unsent::count).sum();
        return wire.equals(WireDiff.SAME)
                ? (diff.traffic().isEmpty() ? "unchanged" : "the same layouts, but what is sent or understood differs")
                : "compatible: the layouts agree, and old and new peers read all " + wire.packets() + " packets tried"
                        + (unsent == 0 ? "" : " (" + count(unsent, "more sample") + " could not be encoded)");
    }

    private String trafficVerdict() {
        return tally(diff.traffic().changes(), TrafficDiff.Change::kind, "") + ignoredBy(true) + ignoredBy(false);
    }

    private String ignoredBy(boolean old) {
        String messages = diff.traffic().ignored().stream()
                .filter(one -> one.byOld() == old)
                .map(TrafficDiff.Ignored::message)
                .distinct()
                .collect(Collectors.joining(", "));
        return messages.isEmpty() ? "" : "; " + (old ? "an old" : "a new") + " peer may IGNORE " + messages;
    }

    private String apiVerdict() {
        long breaks = diff.count(ApiChange.Impact.BREAK) + diff.contracts().size();
        long constructors = diff.count(ApiChange.Impact.CONSTRUCTOR);
        if (breaks > 0) {
            return "BREAKING: " + count(breaks + constructors, "break");
        } else if (constructors > 0) {
            return "compatible, except for calls of " + count(constructors, "record constructor");
        }
        return diff.api().isEmpty()
                ? "unchanged"
                : "compatible: " + count(diff.api().size(), "addition");
    }

    private String propertyVerdict() {
        SpecDiff.Properties properties = diff.properties();
        if (properties == null) {
            return "not checked";
        }
        boolean broken = properties.changes().stream()
                .anyMatch(change -> change.kind().isBad() && change.kind() != PropertyChange.Kind.UNDECIDED);
        return (broken ? "BREAKING: " : "") + tally(properties.changes(), PropertyChange::kind, "none broken or mended")
                + " (" + properties.checked() + " checked)";
    }

    private void clauses() {
        if (!diff.clauses().isEmpty()) {
            page.heading("Clauses");
        }
        for (ClauseChange clause : diff.clauses()) {
            String name = clause.number() == null ? "Outside any clause" : clause.number() + " " + clause.title();
            page.subheading(name + " (" + word(clause.edit()) + ")");
            clause.notes().forEach(page::item);
            for (ClauseChange.Part part : clause.parts()) {
                page.item(0, word(part.edit()) + ":", part.subject());
                part.notes().forEach(note -> page.item(1, note, ""));
                if (!part.patch().isEmpty()) {
                    page.listing("diff", part.patch());
                }
            }
        }
    }

    private void transitions() {
        if (!diff.transitions().isEmpty()) {
            page.heading("Transitions");
        }
        Map<List<String>, List<String>> states = new LinkedHashMap<>();
        for (TransitionChange change : diff.transitions()) {
            List<String> around = List.of(
                    word(change.edit()) + ": " + change.machine()
                            + (change.state().isEmpty() ? "" : " in "),
                    " on " + change.event() + " " + change.outcome() + " (" + change.clause() + ")");
            states.computeIfAbsent(around, unused -> new ArrayList<>()).add(change.state());
        }
        states.forEach((around, from) -> page.item(around.get(0) + String.join(", ", from) + around.get(1)));
    }

    private void repairs() {
        if (!diff.repairs().isEmpty()) {
            page.heading("Repairs");
        }
        for (RepairChange repair : diff.repairs()) {
            page.item(0, word(repair.edit()) + ":", repair.name());
            repair.notes().forEach(note -> page.item(1, note, ""));
        }
    }

    private void traffic() {
        if (!diff.traffic().isEmpty()) {
            page.heading("Traffic");
        }
        diff.traffic().ignored().forEach(one -> page.item("ignored: " + one.sentence()));
        Map<List<String>, List<String>> messages = new LinkedHashMap<>();
        for (TrafficDiff.Change change : diff.traffic().changes()) {
            List<String> around = List.of(
                    word(change.kind()) + ": ",
                    " by " + change.node() + (change.kind().isSending() ? " to " : " from ") + change.port() + " ("
                            + change.detail() + ")");
            messages.computeIfAbsent(around, unused -> new ArrayList<>()).add(change.message());
        }
        messages.forEach((around, names) -> page.item(around.get(0) + String.join(", ", names) + around.get(1)));
    }

    private void packets() {
        WireDiff wire = diff.wire();
        if (wire.breaks() || !wire.observations().isEmpty() || !wire.unsent().isEmpty()) {
            page.heading("Packets");
        }
        wire.mismatches().forEach(mismatch -> page.item("breaks: " + mismatch));
        for (WireDiff.Observation seen : diff.wire().observations()) {
            page.item((seen.breaking() ? "breaks: " : "harmless: ")
                    + (seen.fromOld() ? "given an old " : "given a new ")
                    + seen.messages().get(0)
                    + (seen.fromOld() ? ", a new peer " : ", an old peer ")
                    + seen.effect());
            page.item(1, "packet:", seen.packet());
            if (seen.messages().size() > 1) {
                page.item(
                        1,
                        "likewise "
                                + String.join(
                                        ", ",
                                        seen.messages()
                                                .subList(1, seen.messages().size())),
                        "");
            }
        }
        unsent(wire.unsent());
    }

    /** Both versions mostly refuse the same samples, so a message gets one line. */
    private void unsent(List<WireDiff.Unsent> all) {
        all.stream()
                .collect(Collectors.groupingBy(WireDiff.Unsent::message, LinkedHashMap::new, Collectors.toList()))
                .forEach((message, sides) -> page.item("not tried: "
                        + sides.stream()
                                .map(side ->
                                        side.count() + " of " + side.samples() + (side.fromOld() ? " old" : " new"))
                                .collect(Collectors.joining(" and "))
                        + " samples of " + message + " could not be encoded ("
                        + sides.get(0).reason() + ")"));
    }

    private void api() {
        if (!diff.api().isEmpty() || !diff.contracts().isEmpty()) {
            page.heading("Java API");
        }
        diff.contracts().forEach(contract -> page.item("breaks: " + contract));
        diff.api().forEach(this::apiChange);
        diff.hints().forEach(hint -> page.item("hint: " + hint));
    }

    private void apiChange(ApiChange change) {
        String verdict =
                switch (change.impact()) {
                    case BREAK -> "breaks: ";
                    case CONSTRUCTOR -> "breaks constructor calls: ";
                    case ADDITION -> "harmless: ";
                };
        String subject = verdict + (change.type().isEmpty() ? "the API" : change.type());
        if (change.before().isEmpty()) {
            page.item(0, subject + " gains", change.after());
        } else if (change.after().isEmpty()) {
            page.item(0, subject + " loses", change.before());
        } else {
            page.item(0, subject + " had", change.before());
            page.item(1, "now", change.after());
        }
    }

    private void properties() {
        SpecDiff.Properties properties = diff.properties();
        if (properties == null || properties.changes().isEmpty()) {
            return;
        }
        page.heading("Properties");
        for (PropertyChange change : properties.changes()) {
            page.item(word(change.kind()) + ": " + (change.property().isEmpty() ? "" : change.property() + " in ")
                    + (change.model().isEmpty() ? "the spec" : "model " + change.model())
                    + (change.sentence().isEmpty() ? "" : ". " + change.sentence()));
            if (!change.story().isEmpty()) {
                page.listing("text", change.story().lines().toList());
            }
        }
    }

    private static <T, K extends Enum<K>> String tally(List<T> all, Function<T, K> kind, String none) {
        Map<K, Long> counts = all.stream().collect(Collectors.groupingBy(kind, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? none
                : counts.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + word(entry.getKey()))
                        .collect(Collectors.joining(", "));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
