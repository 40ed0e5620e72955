package dev.floorplan.review.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.floorplan.ir.Wire.Extent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Invents values as JSON: a typical one, and from it variants that each take one member to an edge. Some do not fit
 * their layout; the encoder refuses those, and the diff says how many.
 */
final class Samples {
    /** Every remainder of a padding, and both sides of what one octet can count. */
    private static final List<Integer> LENGTHS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 200, 253, 255, 256, 300);

    private static final int LONGEST_LIST = 300;

    private final boolean full;

    /** With {@code full}, a typical value has every optional field; without, it has none. */
    Samples(boolean full) {
        this.full = full;
    }

    /** The typical value first. */
    List<JsonNode> of(Shape shape) {
        return Stream.concat(Stream.of(typical(shape, 0)), variants(shape, 0).stream())
                .distinct()
                .toList();
    }

    /** Neighbours get different seeds, so that two members that have changed places are noticed. */
    JsonNode typical(Shape shape, int seed) {
        return shape.accept(new Shape.Visitor<JsonNode>() {
            @Override
            public JsonNode visit(Shape.Bit bit) {
                return BooleanNode.FALSE;
            }

            @Override
            public JsonNode visit(Shape.Range range) {
                return LongNode.valueOf(range.type().min()
                        + (seed + 1) % (range.type().max() - range.type().min() + 1));
            }

            @Override
            public JsonNode visit(Shape.Code code) {
                return LongNode.valueOf(
                        code.flags()
                                ? 0
                                : code.codes().values().stream().findFirst().orElse(0L));
            }

            @Override
            public JsonNode visit(Shape.Octets octets) {
                return letters(octets, usualSize(octets), seed);
            }

            @Override
            public JsonNode visit(Shape.Series series) {
                return series(series, Math.max(series.min(), full ? 1 : 0), seed);
            }

            @Override
            public JsonNode visit(Shape.Members members) {
                return members(members, -1, MissingNode.getInstance(), seed);
            }
        });
    }

    private List<JsonNode> variants(Shape shape, int seed) {
        List<JsonNode> all = new ArrayList<>();
        shape.accept(new Shape.Visitor<List<JsonNode>>() {
            @Override
            public List<JsonNode> visit(Shape.Bit bit) {
                all.addAll(List.of(BooleanNode.FALSE, BooleanNode.TRUE));
                return all;
            }

            @Override
            public List<JsonNode> visit(Shape.Range range) {
                all.add(LongNode.valueOf(range.type().min()));
                all.add(LongNode.valueOf(range.type().max()));
                return all;
            }

            @Override
            public List<JsonNode> visit(Shape.Code code) {
                code.codes().values().forEach(value -> all.add(LongNode.valueOf(value)));
                return all;
            }

            @Override
            public List<JsonNode> visit(Shape.Octets octets) {
                LENGTHS.forEach(length -> all.add(letters(octets, length, seed)));
                int size = usualSize(octets);
                all.add(TextNode.valueOf(
                        octets.isText() ? "é" + "a".repeat(Math.max(0, size - 2)) : "ff".repeat(size)));
                return all;
            }

            @Override
            public List<JsonNode> visit(Shape.Series series) {
                seriesVariants(series, seed, all);
                return all;
            }

            @Override
            public List<JsonNode> visit(Shape.Members members) {
                memberVariants(members, seed, all);
                return all;
            }
        });
        return all;
    }

    private void memberVariants(Shape.Members members, int seed, List<JsonNode> all) {
        for (int i = 0; i < members.members().size(); i++) {
            Shape.Member member = members.members().get(i);
            // Whoever sets a vital flag against its default means older peers to refuse the field.
            for (JsonNode value :
                    member.vital() && member.hasDefault() ? List.<JsonNode>of() : variants(member.shape(), seed + i)) {
                all.add(members(members, i, value, seed));
            }
        }
    }

    private void seriesVariants(Shape.Series series, int seed, List<JsonNode> all) {
        int most = Math.min(series.max(), Math.max(series.min(), LONGEST_LIST));
        IntStream.of(series.min(), 1, 2, 3, 10, 50, 255, most)
                .filter(size -> size >= series.min() && size <= most)
                .distinct()
                .forEach(size -> all.add(series(series, size, seed)));
        for (JsonNode element : variants(series.element(), seed)) {
            JsonNode others = series(series, Math.max(1, series.min()), seed);
            if (!series.single()) {
                ((ArrayNode) others).set(0, element);
            }
            all.add(series.single() ? element : others);
        }
    }

    private JsonNode series(Shape.Series series, int size, int seed) {
        if (series.single()) {
            return size == 0 ? MissingNode.getInstance() : typical(series.element(), seed);
        }
        ArrayNode elements = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, size).forEach(i -> elements.add(typical(series.element(), seed + i)));
        return elements;
    }

    /** Typical but for the member at {@code varied}. */
    private JsonNode members(Shape.Members shape, int varied, JsonNode value, int seed) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (int i = 0; i < shape.members().size(); i++) {
            Shape.Member member = shape.members().get(i);
            JsonNode chosen = i == varied ? value : usual(shape, member, object, seed + i);
            if (shape.transparent()) {
                return chosen;
            } else if (!chosen.isMissingNode()) {
                object.set(member.key(), chosen);
            }
        }
        return object;
    }

    private JsonNode usual(Shape.Members shape, Shape.Member member, ObjectNode earlier, int seed) {
        if (member.shape() instanceof Shape.Octets octets
                && octets.form().extent() instanceof Extent.Selected selected) {
            for (Shape.Member selector : shape.members()) {
                if (selector.name().equals(selected.member()) && selector.shape() instanceof Shape.Code code) {
                    int size = code.literal(earlier.path(selector.key()).asLong(-1))
                            .map(literal -> selected.octets().getOrDefault(literal, 4))
                            .orElse(4);
                    return letters(octets, size, seed);
                }
            }
        }
        boolean leftOut = member.hasDefault() && (!full || member.part() == Shape.Part.HEADER);
        return leftOut ? MissingNode.getInstance() : typical(member.shape(), seed);
    }

    private static int usualSize(Shape.Octets octets) {
        return octets.form().fixed().map(Extent.Fixed::octets).orElse(4);
    }

    private static JsonNode letters(Shape.Octets octets, int length, int seed) {
        String text = String.valueOf((char) ('a' + seed % 26)).repeat(length);
        return TextNode.valueOf(
                octets.isText() ? text : HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)));
    }
}
