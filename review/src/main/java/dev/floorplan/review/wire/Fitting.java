package dev.floorplan.review.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lengthens a sample whose size is no whole number of its length's unit. */
final class Fitting {
    private Fitting() {}

    /** Copies in each of which one text, byte string or list is longer by less than {@code unit}. */
    static Stream<JsonNode> longer(Shape shape, JsonNode sample, int unit) {
        return IntStream.range(1, unit).boxed().flatMap(more -> by(more, shape, sample));
    }

    private static Stream<JsonNode> by(int more, Shape shape, JsonNode json) {
        if (json.isMissingNode()) {
            return Stream.empty();
        }
        return shape.accept(new Shape.Visitor<Stream<JsonNode>>() {
            @Override
            public Stream<JsonNode> visit(Shape.Bit number) {
                return Stream.empty();
            }

            @Override
            public Stream<JsonNode> visit(Shape.Range number) {
                return Stream.empty();
            }

            @Override
            public Stream<JsonNode> visit(Shape.Code number) {
                return Stream.empty();
            }

            @Override
            public Stream<JsonNode> visit(Shape.Octets octets) {
                return octets.form().fixed().isPresent()
                        ? Stream.empty()
                        : Stream.of(TextNode.valueOf(json.asText() + (octets.isText() ? "z" : "7a").repeat(more)));
            }

            @Override
            public Stream<JsonNode> visit(Shape.Series series) {
                return series.single() ? by(more, series.element(), json) : list(more, series, (ArrayNode) json);
            }

            @Override
            public Stream<JsonNode> visit(Shape.Members members) {
                return members.members().stream()
                        .flatMap(member -> members.transparent()
                                ? by(more, member.shape(), json)
                                : member(more, member, (ObjectNode) json));
            }
        });
    }

    private static Stream<JsonNode> member(int more, Shape.Member member, ObjectNode owner) {
        return by(more, member.shape(), owner.path(member.key()))
                .map(value -> owner.objectNode().<ObjectNode>setAll(owner).set(member.key(), value));
    }

    private static Stream<JsonNode> list(int more, Shape.Series series, ArrayNode elements) {
        ArrayNode grown = elements.arrayNode().addAll(elements);
        JsonNode typical = new Samples(false).typical(series.element(), 0);
        IntStream.range(0, more).forEach(unused -> grown.add(typical));
        Stream<JsonNode> inside = elements.isEmpty() ? Stream.empty() : by(more, series.element(), elements.get(0));
        return Stream.concat(
                inside.map(first -> {
                    ArrayNode copy = elements.arrayNode().addAll(elements);
                    copy.set(0, first);
                    return copy;
                }),
                Stream.of(grown));
    }
}
