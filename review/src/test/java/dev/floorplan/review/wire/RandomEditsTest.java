package dev.floorplan.review.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.dsl.compile.SpecException;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.json.JsonCodec;
import dev.floorplan.testkit.random.Dice;
import dev.floorplan.testkit.random.RandomData;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Edits layouts at random. Wherever their structure is found to agree, the two generated codecs must read each other's
 * packets alike. See docs/when-a-cr-arrives.md for a longer run.
 */
class RandomEditsTest {
    private static final long FIRST = Long.getLong("floorplan.firstSpec", 1);
    private static final int SPECS = Integer.getInteger("floorplan.randomSpecs", 1);
    private static final int EDITS = Integer.getInteger("floorplan.edits", 12);
    private static final int DAMAGED = 3_000;

    static LongStream seeds() {
        return LongStream.range(FIRST, FIRST + SPECS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void layoutsThatAgreeHaveCodecsThatAgree(long seed) {
        Dice dice = new Dice(seed);
        String text = RandomData.of(dice);
        Spec spec = SpecCompiler.compile(SpecSources.of(text)).orThrow();
        Shapes shapes = new Shapes(spec);
        Peer old = Peer.of(spec, shapes);
        List<byte[]> oldPackets = packets(old, dice);
        int agreed = 0;
        for (int done = 0; done < EDITS; ) {
            String edited = LayoutEdits.apply(text, dice);
            Spec other;
            try {
                other = SpecCompiler.compile(SpecSources.of(edited)).orThrow();
            } catch (SpecException invalid) {
                continue;
            }
            done += edited.equals(text) ? 0 : 1;
            Shapes otherShapes = new Shapes(other);
            if (!edited.equals(text)
                    && LayoutComparison.between(shapes, otherShapes).isEmpty()) {
                agreed++;
                Peer now = Peer.of(other, otherShapes);
                String edit = "the edit\n" + lines(text, edited) + "to\n" + lines(edited, text);
                oldPackets.forEach(packet -> readAlike(packet, old, now, edit));
                packets(now, dice).forEach(packet -> readAlike(packet, now, old, edit));
            }
        }
        System.out.println("seed " + seed + ": " + agreed + " of " + EDITS + " edits agree");
        assertThat(oldPackets).isNotEmpty();
        assertThat(agreed).as("edits that were held against the codecs").isPositive();
    }

    /** The samples, and what the codec sends after it has read damaged ones, which reaches values that no sample has. */
    private static List<byte[]> packets(Peer peer, Dice dice) {
        List<byte[]> packets = new ArrayList<>();
        for (Shape.Members message : peer.messages().values()) {
            for (boolean full : List.of(false, true)) {
                for (JsonNode sample : new Samples(full).of(message)) {
                    peer.encode(((ObjectNode) sample).put(JsonCodec.MESSAGE, message.name()))
                            .ifPresent(packets::add);
                }
            }
        }
        for (int i = 0; i < DAMAGED && !packets.isEmpty(); i++) {
            byte[] damaged = dice.pick(packets).clone();
            damaged[dice.below(Math.min(damaged.length, 120))] = (byte) dice.below(256);
            peer.decode(damaged).stream()
                    .filter(read -> read.has(JsonCodec.MESSAGE) && read.findValue("unknownFields") == null)
                    .forEach(read -> peer.encode(read).ifPresent(packets::add));
        }
        return packets;
    }

    private static void readAlike(byte[] packet, Peer sender, Peer reader, String edit) {
        List<ObjectNode> meant = sender.decode(packet);
        List<ObjectNode> read = reader.decode(packet);
        boolean alike = meant.size() == read.size()
                && meant.get(0).has(JsonCodec.MESSAGE) == read.get(0).has(JsonCodec.MESSAGE)
                && meant.get(0).has(JsonCodec.DROPPED) == read.get(0).has(JsonCodec.DROPPED)
                && agree(meant.get(0), read.get(0));
        if (!alike) {
            throw new AssertionError(
                    edit + "makes " + HexFormat.of().formatHex(packet) + "\n" + read + "\nnot\n" + meant);
        }
    }

    /** What both call by one name has one value. A number may have a name on one side only, and a bit be a bool. */
    private static boolean agree(JsonNode meant, JsonNode read) {
        if (meant.isObject() && read.isObject()) {
            return meant.properties().stream()
                    .filter(member ->
                            read.has(member.getKey()) && !member.getKey().equals("unknownFields"))
                    .allMatch(member -> agree(member.getValue(), read.get(member.getKey())));
        } else if (meant.isArray() && read.isArray() && meant.path(0).isContainerNode()) {
            boolean same = meant.size() == read.size();
            for (int i = 0; same && i < meant.size(); i++) {
                same = agree(meant.get(i), read.get(i));
            }
            return same;
        } else if (meant.isTextual() && read.isTextual()) {
            return meant.equals(read) || (meant.asText() + read.asText()).contains("RENAMED");
        } else if (meant.isNumber() && read.isNumber()) {
            return meant.asLong() == read.asLong();
        }
        return !(meant.isBoolean() && read.isBoolean()) || meant.equals(read);
    }

    private static String lines(String some, String other) {
        List<String> known = other.lines().toList();
        return some.lines().filter(line -> !known.contains(line)).reduce("", (all, line) -> all + line + "\n");
    }
}
