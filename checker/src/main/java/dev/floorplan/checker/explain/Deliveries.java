package dev.floorplan.checker.explain;

import dev.floorplan.agent.value.TlaValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Tells who sent a message that arrives. The links are the model's own, so this goes by the message's content. Where
 * several instances sent the same, as a relay does, it goes by whom their ports and peers seem to lead to.
 */
final class Deliveries {
    /** A model may blank a counter or two on the way. */
    private static final int MOST_ALTERED_MEMBERS = 2;

    /** One instance's end of a link. */
    private record End(TlaValue who, TlaValue port, TlaValue peer) {
        static End of(TlaValue who, TlaValue sendOrReceive) {
            return new End(who, sendOrReceive.get("port"), sendOrReceive.get("peer"));
        }
    }

    private static final class Sent {
        final End from;
        final TlaValue message;
        boolean delivered;

        Sent(End from, TlaValue message) {
            this.from = from;
            this.message = message;
        }
    }

    /** {@code isAltered}: the message that arrives differs a little from the one that was sent. */
    record Sender(TlaValue who, boolean isAltered) {}

    private final List<TlaValue> instances;
    private final List<Sent> sent = new ArrayList<>();
    private final Map<End, TlaValue> farEnds = new HashMap<>();

    Deliveries(List<TlaValue> instances) {
        this.instances = instances;
    }

    void send(TlaValue who, TlaValue output) {
        sent.add(new Sent(End.of(who, output), output.get("message")));
    }

    /** A message that has been delivered already may be a duplicate, or have gone to a whole group. */
    Optional<Sender> senderOf(TlaValue who, TlaValue event) {
        End to = End.of(who, event);
        TlaValue message = event.get("message");
        Optional<Sent> match = likeliest(to, own -> own.message.equals(message))
                .or(() -> likeliest(to, own -> !own.delivered && isAlike(own.message, message)));
        match.ifPresent(own -> {
            own.delivered = true;
            farEnds.put(own.from, who);
            farEnds.put(to, own.from.who());
        });
        return match.map(own -> new Sender(own.from.who(), !own.message.equals(message)));
    }

    /** What was sent while the initial state was prepared is on no link, as far as anyone can tell. */
    void settle() {
        sent.forEach(own -> own.delivered = true);
    }

    private Optional<Sent> likeliest(End to, Predicate<Sent> fits) {
        return sent.stream()
                .filter(own -> !own.from.who().equals(to.who()) && fits.test(own))
                .max(Comparator.<Sent>comparingInt(own -> evidence(own.from, to.who()) + evidence(to, own.from.who()))
                        .thenComparing(own -> !own.delivered));
    }

    /** Positive if the end seems to lead to this instance, and negative if to another. */
    private int evidence(End end, TlaValue who) {
        // A port without peers may be a whole group's, so an earlier message on it says nothing.
        if (end.peer().isNone()) {
            return 0;
        }
        TlaValue far = instances.stream()
                .filter(other -> !other.equals(end.who()) && Wording.who(other).endsWith(" " + end.peer()))
                .findFirst()
                .orElse(farEnds.get(end));
        return far == null ? 0 : far.equals(who) ? 1 : -1;
    }

    private static boolean isAlike(TlaValue first, TlaValue second) {
        long altered = first.entries().entrySet().stream()
                .filter(member -> !member.getValue().equals(second.entries().get(member.getKey())))
                .count();
        return first.get("type").equals(second.get("type")) && altered <= MOST_ALTERED_MEMBERS;
    }
}
