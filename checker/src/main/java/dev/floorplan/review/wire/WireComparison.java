package dev.floorplan.review.wire;

import static dev.floorplan.pipeline.json.JsonCodec.MESSAGE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.generator.diff.WireDiff;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.Declarations;
import dev.floorplan.pipeline.FaultException;
import dev.floorplan.pipeline.LoadedJava;
import dev.floorplan.pipeline.json.JsonCodec;
import dev.floorplan.review.wire.Reading.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Encodes samples of every message with one spec's generated codec, decodes them with the other's, and back. */
public final class WireComparison {
    private record Peer(
            Map<String, Shape.Members> messages, @Nullable JsonCodec codec) {
        static Peer of(Spec spec) {
            Map<String, Shape.Members> messages = Shapes.ofMessages(spec);
            return new Peer(messages, messages.isEmpty() ? null : JsonCodec.of(LoadedJava.codecOf(spec)));
        }

        Optional<byte[]> encode(JsonNode message) {
            try {
                return Optional.of(Objects.requireNonNull(codec).encode(message));
            } catch (FaultException doesNotFit) {
                return Optional.empty();
            }
        }

        List<ObjectNode> decode(byte[] packet) {
            return codec == null ? List.of() : codec.decode(packet);
        }

        Reading.Side side(JsonNode message) {
            return new Reading.Side(
                    Objects.requireNonNull(messages.get(message.path(MESSAGE).asText())), message);
        }
    }

    private record Key(boolean fromOld, boolean breaking, String cause) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Seen(String words, byte[] packet, Set<String> messages) {}

    private static final String REWRITTEN = "rewritten";
    private static final Set<String> LAYOUTS =
            Set.of("packet", "framing", "message", "field", "group", "record", "enum", "flags");

    private final Map<Key, Seen> seen = new LinkedHashMap<>();
    private final Set<String> untried = new LinkedHashSet<>();
    private int packets;

    private WireComparison() {}

    public static WireDiff between(Spec before, Spec after) {
        if (layouts(before).equals(layouts(after))) {
            return WireDiff.SAME;
        }
        Peer old = Peer.of(before);
        Peer now = Peer.of(after);
        WireComparison comparison = new WireComparison();
        old.messages.values().forEach(message -> comparison.send(message, old, now, true));
        now.messages.values().forEach(message -> comparison.send(message, now, old, false));
        return comparison.result();
    }

    /** Records and enums that never travel are left out. */
    private static Set<List<String>> layouts(Spec spec) {
        Set<String> travelling = new LinkedHashSet<>(List.of(""));
        Shapes.ofMessages(spec).values().forEach(message -> collectNames(message, travelling));
        return Declarations.of(spec).stream()
                .filter(one -> LAYOUTS.contains(one.keyword())
                        && (travelling.contains(one.name()) || one.keyword().equals("field")))
                .map(Declaration::meaning)
                .collect(Collectors.toSet());
    }

    private static void collectNames(Shape shape, Set<String> names) {
        if (shape instanceof Shape.Members members && names.add(members.name())) {
            members.members().forEach(member -> collectNames(member.shape(), names));
        } else if (shape instanceof Shape.Series series) {
            collectNames(series.element(), names);
        } else if (shape instanceof Shape.Code code) {
            names.add(code.type().name());
        } else if (shape instanceof Shape.Flags flags) {
            names.add(flags.type().name());
        }
    }

    /** The bare samples come first, so the packet that is shown is a small one. */
    private void send(Shape.Members message, Peer sender, Peer reader, boolean fromOld) {
        int before = packets;
        for (JsonNode sample : Stream.of(false, true)
                .flatMap(full -> new Samples(full).of(message).stream())
                .distinct()
                .toList()) {
            byte[] packet = sender.encode(((ObjectNode) sample).put(MESSAGE, message.name()))
                    .orElse(null);
            List<ObjectNode> meant = packet == null ? List.of() : sender.decode(packet);
            if (packet != null && meant.size() == 1 && meant.get(0).has(MESSAGE)) {
                packets++;
                for (Effect effect : effects(packet, meant.get(0), sender, reader)) {
                    // That the two write a message differently needs saying only once.
                    if (!fromOld || !effect.cause().equals(REWRITTEN)) {
                        seen.computeIfAbsent(
                                        new Key(fromOld, effect.breaking(), effect.cause()),
                                        unused -> new Seen(effect.words(), packet, new LinkedHashSet<>()))
                                .messages
                                .add(message.name());
                    }
                }
            }
        }
        if (packets == before) {
            untried.add(message.name());
        }
    }

    private static List<Effect> effects(byte[] packet, ObjectNode meant, Peer sender, Peer reader) {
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
            if (reader.messages.containsKey(name) || sender.messages.containsKey(readAs)) {
                return List.of(new Effect(true, name, "takes it for " + readAs));
            }
            effects.add(new Effect(false, name, "calls it " + readAs));
        }
        JsonNode dropped = read.get(0).path(JsonCodec.DROPPED).path(0).path("reason");
        for (Effect effect : Reading.compare(sender.side(meant), reader.side(read.get(0)))) {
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

    private WireDiff result() {
        List<WireDiff.Observation> observations = new ArrayList<>();
        seen.forEach((key, one) -> observations.add(new WireDiff.Observation(
                key.breaking, key.fromOld, one.words, List.copyOf(one.messages), hex(one.packet))));
        observations.sort(Comparator.comparing(observation -> !observation.breaking()));
        return new WireDiff(packets, observations, List.copyOf(untried));
    }

    private static String hex(byte[] packet) {
        return HexFormat.of().formatHex(packet).replaceAll(".{8}(?!$)", "$0 ");
    }
}
