package dev.floorplan.checker.explain;

import dev.floorplan.checker.value.TlaValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells who sent a message that arrives. The links are the model's own, so this goes by the message's content. */
final class Deliveries {
    /** A model may blank a counter or two on the way. */
    private static final int MOST_ALTERED_MEMBERS = 2;

    private static final class Sent {
        final int lane;
        final TlaValue message;
        boolean delivered;

        Sent(int lane, TlaValue message) {
            this.lane = lane;
            this.message = message;
        }
    }

    private final List<Sent> sent = new ArrayList<>();

    void send(int lane, TlaValue message) {
        sent.add(new Sent(lane, message));
    }

    /** A message that has been delivered already may be a duplicate, or have gone to a whole group. */
    int senderOf(TlaValue message, int receiver) {
        Optional<Sent> match = others(receiver)
                .filter(own -> !own.delivered && own.message.equals(message))
                .findFirst()
                .or(() -> others(receiver)
                        .filter(own -> own.message.equals(message))
                        .reduce((first, last) -> last))
                .or(() -> others(receiver)
                        .filter(own -> !own.delivered && isAlike(own.message, message))
                        .findFirst());
        match.ifPresent(own -> own.delivered = true);
        return match.map(own -> own.lane).orElse(Ladder.NO_LANE);
    }

    /** What was sent while the initial state was prepared is on no link, as far as anyone can tell. */
    void settle() {
        sent.forEach(own -> own.delivered = true);
    }

    private Stream<Sent> others(int receiver) {
        return sent.stream().filter(own -> own.lane != receiver);
    }

    private static boolean isAlike(TlaValue first, TlaValue second) {
        return first.get("type").equals(second.get("type"))
                && first.entries().entrySet().stream()
                                .filter(member -> !member.getValue()
                                        .equals(second.entries().get(member.getKey())))
                                .count()
                        <= MOST_ALTERED_MEMBERS;
    }
}
