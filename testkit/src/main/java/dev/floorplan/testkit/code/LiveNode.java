package dev.floorplan.testkit.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A running node, with a host that writes down what it is told. Every message in or out goes through the codec. */
public final class LiveNode {
    /** How the status of a step starts if the node threw an exception. */
    public static final String THREW = "threw ";

    private final NodeClass type;
    private final BareNode node;
    private final List<Effect> effects = new ArrayList<>();
    private final List<String> clauses = new ArrayList<>();

    LiveNode(NodeClass type, Object config, @Nullable Object state) {
        this.type = type;
        this.node = type.bare(config, state, effects::add);
        node.listen(clauses::add);
    }

    public Object snapshot() {
        return node.snapshot();
    }

    public List<Event.Expiry> running() {
        return node.running();
    }

    public Result take(Event event) {
        return take(event, type.code().wire()::carry);
    }

    /** Without the codec, for a step that is only tried. */
    public Result attempt(Event event) {
        return take(event, UnaryOperator.identity());
    }

    private Result take(Event event, UnaryOperator<Object> wire) {
        Event arrived = event instanceof Event.Receive receive
                ? new Event.Receive(receive.port(), receive.peer(), wire.apply(receive.message()))
                : event;
        effects.clear();
        clauses.clear();
        String status;
        String reason = null;
        try {
            BareNode.Status outcome = node.take(arrived);
            status = switch (outcome) {
                case TAKEN -> "handled";
                case IGNORED -> "ignored";
                case REFUSED -> "refused";
            };
            if (outcome == BareNode.Status.REFUSED) {
                reason = type.statedReason(node.refusal());
            }
        } catch (RuntimeException e) {
            status = THREW + e;
        }
        effects.replaceAll(effect -> effect instanceof Effect.Send send
                ? new Effect.Send(send.port(), send.peer(), wire.apply(send.message()))
                : effect);
        return new Result(
                snapshot(), List.copyOf(effects), Set.copyOf(running()), status, reason, List.copyOf(clauses));
    }
}
