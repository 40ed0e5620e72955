package dev.floorplan.review.wire;

import static dev.floorplan.testkit.json.JsonCodec.MESSAGE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.ir.Spec;
import dev.floorplan.review.diff.WireDiff;
import dev.floorplan.review.wire.Reading.Effect;
import dev.floorplan.support.FaultException;
import dev.floorplan.testkit.json.JsonCodec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares two specs' layouts by their structure. Then it encodes samples of every message with one spec's generated
 * codec and decodes them with the other's, and back, which shows what each difference does to a packet.
 */
public final class WireComparison {
    private record Key(boolean fromOld, boolean breaking, String cause) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Seen(String words, byte[] packet, Set<String> messages) {}

    private static final String REWRITTEN = "rewritten";

    private final Map<Key, Seen> seen = new LinkedHashMap<>();
    private final List<WireDiff.Unsent> unsent = new ArrayList<>();
    private int packets;

    private WireComparison() {}

    public static WireDiff between(Spec before, Spec after) {
        Shapes oldShapes = new Shapes(before);
        Shapes newShapes = new Shapes(after);
        if (oldShapes.messages().equals(newShapes.messages())
                && oldShapes.unknownField(0).equals(newShapes.unknownField(0))
                && oldShapes.unknownField(Long.MAX_VALUE).equals(newShapes.unknownField(Long.MAX_VALUE))) {
            return WireDiff.SAME;
        }
        Peer old = Peer.of(before, oldShapes);
        Peer now = Peer.of(after, newShapes);
        WireComparison comparison = new WireComparison();
        old.messages().values().forEach(message -> comparison.send(message, old, now, true));
        now.messages().values().forEach(message -> comparison.send(message, now, old, false));
        return comparison.result(LayoutComparison.between(oldShapes, newShapes));
    }

    /** The bare samples come first, so the packet that is shown is a small one. */
    private void send(Shape.Members message, Peer sender, Peer reader, boolean fromOld) {
        List<JsonNode> samples = Stream.of(false, true)
                .flatMap(full -> new Samples(full).of(message).stream())
                .distinct()
                .toList();
        List<String> refusals = new ArrayList<>();
        for (JsonNode sample : samples) {
            Peer.Sent sent;
            try {
                sent = sender.send(message, sample);
            } catch (FaultException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
                continue;
            }
            packets++;
            for (Effect effect : effects(sent.packet(), sent.meant(), sender, reader, fromOld)) {
                // That the two write a message differently needs saying only once.
                if (!fromOld || !effect.cause().equals(REWRITTEN)) {
                    seen.computeIfAbsent(
                                    new Key(fromOld, effect.breaking(), effect.cause()),
                                    unused -> new Seen(effect.words(), sent.packet(), new LinkedHashSet<>()))
                            .messages
                            .add(message.name());
                }
            }
        }
        if (!refusals.isEmpty()) {
            unsent.add(new WireDiff.Unsent(fromOld, message.name(), refusals.size(), samples.size(), refusals.get(0)));
        }
    }

    private static List<Effect> effects(byte[] packet, ObjectNode meant, Peer sender, Peer reader, boolean fromOld) {
        String name = meant.path(MESSAGE).asText();
        List<ObjectNode> read = reader.decode(packet);
        Optional<ObjectNode> error =
                read.stream().filter(one -> !one.has(MESSAGE)).findFirst();
        if (error.isPresent()) {
            String reason = error.get().path("reason").asText();
            return List.of(
                    new Effect(true, reason.replace(name, "").replaceAll("[0-9]+", ""), "rejects it: " + reason));
        } else if (read.size() != 1) {
            return List.of(new Effect(true, "count", "finds " + read.size() + " messages in it"));
        }
        String readAs = read.get(0).path(MESSAGE).asText();
        List<Effect> effects = new ArrayList<>();
        if (!readAs.equals(name)) {
            if (reader.messages().containsKey(name) || sender.messages().containsKey(readAs)) {
                return List.of(new Effect(true, name, "takes it for " + readAs));
            }
            effects.add(new Effect(false, name, "calls it " + readAs));
        }
        JsonNode dropped = read.get(0).path(JsonCodec.DROPPED).path(0).path("reason");
        for (Effect effect : Reading.compare(sender.side(meant), reader.side(read.get(0)), fromOld)) {
            boolean explained = effect.breaking() && !dropped.isMissingNode();
            effects.add(
                    explained
                            ? new Effect(true, effect.cause(), effect.words() + " (" + dropped.asText() + ")")
                            : effect);
        }
        if (effects.isEmpty()) {
            reader.encode(read.get(0))
                    .filter(again -> !Arrays.equals(again, packet))
                    .ifPresent(again ->
                            effects.add(new Effect(false, REWRITTEN, "reads it alike, but would write " + hex(again))));
        }
        return effects;
    }

    private WireDiff result(List<String> mismatches) {
        List<WireDiff.Observation> observations = new ArrayList<>();
        seen.forEach((key, one) -> observations.add(new WireDiff.Observation(
                key.breaking, key.fromOld, one.words, List.copyOf(one.messages), hex(one.packet))));
        observations.sort(Comparator.comparing(observation -> !observation.breaking()));
        return new WireDiff(packets, mismatches, observations, List.copyOf(unsent));
    }

    private static String hex(byte[] packet) {
        return HexFormat.of().formatHex(packet).replaceAll(".{8}(?!$)", "$0 ");
    }
}
