package dev.floorplan.review.wire;

import static dev.floorplan.testkit.json.JsonCodec.MESSAGE;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.support.FaultException;
import dev.floorplan.testkit.json.JsonCodec;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version's generated codec.
 *
 * @param unit a size that is a multiple of this many octets suits every length
 */
record Peer(Map<String, Shape.Members> messages, @Nullable JsonCodec codec, int unit) {
    /** A packet, and what its sender reads in it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Sent(byte[] packet, ObjectNode meant) {}

    static Peer of(Spec spec, Shapes shapes) {
        int unit = Stream.ofNullable(spec.wire())
                .flatMap(wire -> Stream.concat(Stream.of(wire.header()), Stream.ofNullable(wire.framing())))
                .flatMap(header -> Run.of(header).length().stream())
                .mapToInt(Cell.Length::unit)
                .max()
                .orElse(1);
        return new Peer(shapes.messages(), shapes.messages().isEmpty() ? null : JsonCodec.of(spec), unit);
    }

    /**
     * The sample's packet, or else that of a slightly longer one.
     *
     * @throws FaultException with the reason, if neither can be sent
     */
    Sent send(Shape.Members message, JsonNode sample) {
        try {
            return sendExactly(message, sample);
        } catch (FaultException refusal) {
            for (Iterator<JsonNode> longer =
                            Fitting.longer(message, sample, unit).iterator();
                    longer.hasNext(); ) {
                try {
                    return sendExactly(message, longer.next());
                } catch (FaultException again) {
                    // The first refusal is the one to tell.
                }
            }
            throw refusal;
        }
    }

    private Sent sendExactly(Shape.Members message, JsonNode sample) {
        byte[] packet = requireNonNull(codec).encode(((ObjectNode) sample).put(MESSAGE, message.name()));
        List<ObjectNode> meant = decode(packet);
        if (meant.size() != 1 || !meant.get(0).has(MESSAGE)) {
            throw new FaultException("its own version does not read it back as one message");
        }
        return new Sent(packet, meant.get(0));
    }

    Optional<byte[]> encode(JsonNode message) {
        try {
            return Optional.of(requireNonNull(codec).encode(message));
        } catch (FaultException doesNotFit) {
            return Optional.empty();
        }
    }

    List<ObjectNode> decode(byte[] packet) {
        return codec == null ? List.of() : codec.decode(packet);
    }

    Reading.Side side(JsonNode message) {
        return new Reading.Side(
                requireNonNull(messages.get(message.path(MESSAGE).asText())), message);
    }
}
