package dev.floorplan.testkit.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each construct of a layout, through the generated codec. */
class LayoutCasesTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();

    @TestFactory
    Stream<DynamicTest> cases() {
        return Layout.ALL.stream()
                .flatMap(layout -> layout.cases().stream()
                        .map(each -> dynamicTest(
                                layout + " " + each.verb() + " " + each.given(),
                                () -> run(JsonCodec.of(layout.code()), each))));
    }

    private static void run(JsonCodec codec, Layout.Case each) throws IOException {
        if (each.verb().equals("refuses")) {
            JsonNode message = JSON.readTree(each.given());
            assertThatThrownBy(() -> codec.encode(message))
                    .isInstanceOf(FaultException.class)
                    .hasMessage(each.expected());
            return;
        }
        JsonNode expected = JSON.readTree("[" + each.expected().replace("} {", "},{") + "]");
        ArrayNode decoded = JSON.createArrayNode().addAll(codec.decode(each.octets()));
        decoded.findParents("reason").forEach(fault -> ((ObjectNode) fault).remove("reason"));
        assertThat(decoded.toString()).isEqualTo(expected.toString());
        if (!each.verb().equals("reads")) {
            assertThat(codec.encode(expected)).inHexadecimal().isEqualTo(each.octets());
        }
    }
}
