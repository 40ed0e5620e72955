package dev.floorplan.review.diff;

import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Spec;
import dev.floorplan.review.diff.Traffic.Channel;
import dev.floorplan.review.diff.Traffic.Taker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How two versions differ in what their nodes send and handle, whatever the layouts are. */
public record TrafficDiff(List<Change> changes, List<Ignored> ignored) {
    public enum Kind {
        NEWLY_SENT,
        NO_LONGER_SENT,
        /** Both versions send it, and steps that lead there have changed. */
        SENT_DIFFERENTLY,
        NEWLY_HANDLED,
        NO_LONGER_HANDLED,
        /** Both versions handle it, and steps that do so have changed. */
        HANDLED_DIFFERENTLY;

        boolean isSending() {
            return compareTo(NEWLY_HANDLED) < 0;
        }
    }

    /** {@code detail} names the clauses or the states. */
    public record Change(Kind kind, String node, String port, String message, String detail) {}

    /**
     * A message that one version sends and the other does nothing with.
     *
     * @param byOld whether it is the old version that ignores it
     */
    public record Ignored(boolean byOld, String message, String sentence) {}

    /** {@code clauses} say which handlers and procedures have changed. */
    public static TrafficDiff between(Spec before, Spec after, List<ClauseChange> clauses) {
        Set<List<@Nullable String>> edited = new HashSet<>();
        clauses.forEach(clause -> clause.parts().stream()
                .filter(part -> part.edit() != Edit.REWORDED)
                .forEach(part -> edited.add(Arrays.asList(clause.number(), part.subject()))));
        Renumbering renumbering = new Renumbering(before, after);
        Traffic old = new Traffic(
                before, (clause, subject) -> edited.contains(Arrays.asList(renumbering.of(clause), subject)));
        Traffic now = new Traffic(after, (clause, subject) -> edited.contains(Arrays.asList(clause, subject)));

        List<Change> changes = new ArrayList<>();
        List<Ignored> ignored = new ArrayList<>();
        onlyIn(now, old, true, changes, ignored);
        onlyIn(old, now, false, changes, ignored);
        for (Channel channel : now.sent.keySet()) {
            if (old.sent.containsKey(channel)) {
                String where = edits(channel, old.sendingEdited, now.sendingEdited, renumbering);
                addIfAny(changes, Kind.SENT_DIFFERENTLY, channel, where);
            }
        }
        for (Channel channel : now.handled.keySet()) {
            if (old.handled.containsKey(channel)) {
                String where = edits(channel, old.handlingEdited, now.handlingEdited, renumbering);
                addIfAny(changes, Kind.HANDLED_DIFFERENTLY, channel, where);
            }
        }
        changes.sort(Comparator.comparing(Change::kind));
        return new TrafficDiff(changes, ignored);
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** What {@code one} sends or handles and {@code other} does not. */
    private static void onlyIn(Traffic one, Traffic other, boolean isNew, List<Change> changes, List<Ignored> ignored) {
        String own = isNew ? "a new " : "an old ";
        String others = isNew ? "an old " : "a new ";
        one.sent.forEach((channel, clauses) -> {
            if (other.sent.containsKey(channel)) {
                return;
            }
            addIfAny(changes, isNew ? Kind.NEWLY_SENT : Kind.NO_LONGER_SENT, channel, String.join(", ", clauses));
            if (isNew
                    && Stream.of(one, other)
                            .allMatch(side -> ends(side.handled, channel).isEmpty())) {
                ignored.add(new Ignored(
                        true,
                        channel.message(),
                        "no node of either version handles the " + channel.message() + " that a new " + channel.node()
                                + " sends to " + channel.port()));
            }
        });
        one.handled.forEach((channel, takers) -> {
            Set<Taker> known = other.handled.getOrDefault(channel, Set.of());
            List<Taker> more =
                    takers.stream().filter(taker -> !known.contains(taker)).toList();
            addIfAny(changes, isNew ? Kind.NEWLY_HANDLED : Kind.NO_LONGER_HANDLED, channel, describe(more));
            List<String> senders = ends(one.sent, channel);
            boolean nodeTakesIt = known.contains(new Taker(channel.node(), ""));
            if (!more.isEmpty() && !senders.isEmpty() && !nodeTakesIt) {
                ignored.add(new Ignored(
                        isNew,
                        channel.message(),
                        others + channel.node() + " ignores " + channel.message() + " from " + channel.port()
                                + (known.isEmpty() ? "" : " except as " + describe(List.copyOf(known))) + "; " + own
                                + String.join(" or ", senders) + " can send it"));
            }
        });
    }

    /**
     * The nodes that may be at the other end of a channel, since a spec does not say which ports are joined. They are
     * those that have its message at another port, or else its own node, whose peers may be of its own kind.
     */
    private static List<String> ends(Map<Channel, ?> candidates, Channel channel) {
        List<String> others = candidates.keySet().stream()
                .filter(other -> other.message().equals(channel.message()) && !other.equals(channel))
                .map(Channel::node)
                .distinct()
                .toList();
        return others.isEmpty() && candidates.containsKey(channel) ? List.of(channel.node()) : others;
    }

    private static String edits(
            Channel channel, Map<Channel, Set<String>> old, Map<Channel, Set<String>> now, Renumbering renumbering) {
        Set<String> clauses = new TreeSet<>(Clause.NUMBER_ORDER);
        old.getOrDefault(channel, Set.of())
                .forEach(clause -> clauses.add(Objects.requireNonNull(renumbering.of(clause))));
        clauses.addAll(now.getOrDefault(channel, Set.of()));
        return String.join(", ", clauses);
    }

    /** Such as "Seat in Idle, Waiting". */
    private static String describe(List<Taker> takers) {
        return takers.stream()
                .collect(Collectors.groupingBy(
                        Taker::owner, LinkedHashMap::new, Collectors.mapping(Taker::state, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(owner -> owner.getKey() + (owner.getValue().isEmpty() ? "" : " in " + owner.getValue()))
                .collect(Collectors.joining(" and "));
    }

    private static void addIfAny(List<Change> changes, Kind kind, Channel channel, String detail) {
        if (!detail.isEmpty()) {
            changes.add(new Change(kind, channel.node(), channel.port(), channel.message(), detail));
        }
    }
}
