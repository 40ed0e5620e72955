package dev.floorplan.mcptt.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.MessageView;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.TrackInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIf;

/** Packets from other implementations. They belong to their authors, so they are read from beside the checkout. */
class VectorsTest {
    private static final Path VECTORS =
            Path.of(System.getProperty("floorplan.root", ".."), "../shared/vectors/mcpt.tsv");

    static boolean areThere() {
        return Files.isRegularFile(VECTORS);
    }

    @TestFactory
    @EnabledIf(value = "areThere", disabledReason = "no ../shared/vectors/mcpt.tsv")
    Stream<DynamicTest> everyRowIsAcceptedWithItsValuesOrRejected() throws IOException {
        List<String> rows = Files.readAllLines(VECTORS);
        assertThat(rows).hasSizeGreaterThan(1);
        return rows.stream()
                .skip(1)
                .filter(row -> !row.isBlank())
                .map(row -> row.split("\t"))
                .map(row -> dynamicTest(
                        row[0], () -> check(row[0], row[1], HexFormat.of().parseHex(row[2]), row[3])));
    }

    private static void check(String name, String verdict, byte[] packet, String dissected) throws DecodeException {
        Datagram datagram = MessageCodec.decodeAll(packet);
        assertThat(new MessageView().wrap(packet)).isEqualTo(verdict.equals("accept"));
        if (verdict.equals("reject")) {
            assertThat(datagram.messages()).isEmpty();
            assertThat(datagram.errors()).hasSize(1);
            return;
        }
        Message message = MessageCodec.decode(packet);
        assertThat(datagram).isEqualTo(new Datagram(List.of(message), List.of(), List.of()));
        assertThat(MessageCodec.encode(message)).hasSameSizeAs(packet);
        if (name.endsWith("literal_length")) {
            checkLiteralLength((FloorRequest) message, packet);
            return;
        }
        List<Map.Entry<String, String>> printed = Stream.of(dissected.split(";"))
                .map(pair -> Map.entry(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)))
                .toList();
        assertThat(Dissection.of(message)).isEqualTo(Dissection.of(printed));
    }

    /** tshark misreads this row. Its three references are its last twelve octets. */
    private static void checkLiteralLength(FloorRequest request, byte[] packet) {
        String tail = HexFormat.of().formatHex(packet, packet.length - 12, packet.length);
        List<Long> references = Stream.of(0, 8, 16)
                .map(at -> Long.parseLong(tail, at, at + 8, 16))
                .toList();
        assertThat(request.priority()).isEqualTo(255);
        assertThat(request.userId()).isEqualTo("some");
        assertThat(request.trackInfo()).isEqualTo(new TrackInfo(QueueingCapability.of(3), "some1", references));
    }
}
