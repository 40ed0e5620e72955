package dev.floorplan.mcptt.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.Bytes;
import dev.floorplan.mcptt.DenyCause;
import dev.floorplan.mcptt.DenyReason;
import dev.floorplan.mcptt.FloorAck;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorQueuePositionInfo;
import dev.floorplan.mcptt.FloorQueuePositionRequest;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorReleaseMultiTalker;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorRevoke;
import dev.floorplan.mcptt.FloorRevokeRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Location;
import dev.floorplan.mcptt.LocationType;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Permission;
import dev.floorplan.mcptt.QueueInfo;
import dev.floorplan.mcptt.QueuedFloorRequests;
import dev.floorplan.mcptt.QueuedParticipant;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.RevokeCause;
import dev.floorplan.mcptt.RevokeReason;
import dev.floorplan.mcptt.Source;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.UnicastMediaFlowControl;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Wireshark reads what we encode. The samples keep clear of its known faults: a participant type whose length is a
 * multiple of 4, the lists of SSRCs and locations, and fields above 20.
 */
class TsharkTest {
    private static final long SSRC = 0xfedcba98L;
    private static final String ALICE = "sip:alice@example.org";
    private static final TrackInfo TRACK =
            new TrackInfo(QueueingCapability.SUPPORTED, "dispatcher", List.of(7L, 0xffffffffL));
    private static final Indicators CALL = Indicators.EMERGENCY_CALL.with(Indicators.QUEUEING_SUPPORTED);
    private static final Location AREA = new Location(LocationType.MBMS_SERVICE_AREA, Bytes.fromHex("0102"));

    private static final List<Message> SAMPLES = List.of(
            new FloorRequest(SSRC, 200, ALICE, TRACK, CALL, "sip:driver@example.org", AREA),
            new FloorGranted(true, SSRC, 30, 5, 2L, null, List.of(), TRACK, CALL),
            FloorGranted.builder()
                    .ssrc(1)
                    .grantedSsrc(SSRC)
                    .userId(ALICE)
                    .queue(List.of(
                            new QueuedParticipant(3, "sip:bob@example.org", new QueueInfo(1, 9)),
                            new QueuedParticipant(4, "sip:carol@example.org", new QueueInfo(2, 0))))
                    .build(),
            FloorTaken.builder()
                    .ackRequired(true)
                    .ssrc(SSRC)
                    .grantedParty(ALICE)
                    .permission(Permission.PERMITTED)
                    .userId("u")
                    .sequenceNumber(65_535)
                    .trackInfo(TRACK)
                    .indicators(CALL)
                    .grantedSsrc(2L)
                    .functionalAlias("one")
                    .grantedUsers(List.of("first", "second"))
                    .functionalAliases(List.of("two", "three"))
                    .location(AREA)
                    .build(),
            new FloorDeny(false, SSRC, new DenyReason(DenyCause.QUEUE_FULL, "try later"), ALICE, TRACK, CALL),
            new FloorRelease(true, SSRC, ALICE, TRACK, CALL),
            new FloorIdle(true, SSRC, 258, TRACK, CALL),
            new FloorRevoke(SSRC, new RevokeReason(RevokeCause.MEDIA_BURST_PREEMPTED, ""), TRACK, CALL),
            new FloorRevokeRequest(SSRC, null, TRACK),
            new FloorQueuePositionRequest(SSRC, ALICE, TRACK),
            new FloorQueuePositionInfo(true, SSRC, ALICE, 2L, "sip:b@c", new QueueInfo(254, 3), TRACK, CALL),
            new FloorAck(
                    SSRC, Source.NON_CONTROLLING_FUNCTION, new Acknowledged(0, MessageType.FLOOR_TAKEN), TRACK, AREA),
            new UnicastMediaFlowControl(true, SSRC, null),
            new QueuedFloorRequests(true, SSRC, null, null, null, ALICE, TRACK),
            new FloorReleaseMultiTalker(SSRC, 2L, ALICE, CALL));

    @TempDir
    Path folder;

    @Test
    void thereIsASampleOfEveryMessage() {
        assertThat(SAMPLES).extracting(Message::type).containsOnly(MessageType.Known.values());
    }

    @Test
    void readsEveryMessageWithTheValuesThatWeMeant() throws Exception {
        assumeTrue(isInstalled("tshark") && isInstalled("text2pcap"), "tshark is not installed");
        Files.write(
                folder.resolve("in.txt"),
                SAMPLES.stream()
                        .map(message -> "0000 " + HexFormat.ofDelimiter(" ").formatHex(MessageCodec.encode(message)))
                        .toList());
        run("text2pcap", "-q", "-u", "5000,5000", "in.txt", "in.pcap");
        File pdml = run("tshark", "-n", "-r", "in.pcap", "-d", "udp.port==5000,rtcp", "-T", "pdml");
        NodeList packets = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(pdml)
                .getElementsByTagName("packet");
        assertThat(packets.getLength()).isEqualTo(SAMPLES.size());
        for (int i = 0; i < SAMPLES.size(); i++) {
            assertThat(Dissection.of(fields((Element) packets.item(i))))
                    .as("%s", SAMPLES.get(i))
                    .isEqualTo(Dissection.of(SAMPLES.get(i)));
        }
    }

    private static List<Map.Entry<String, String>> fields(Element packet) {
        NodeList nodes = packet.getElementsByTagName("*");
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            Element field = (Element) nodes.item(i);
            fields.add(Map.entry(field.getAttribute("name"), field.getAttribute("show")));
        }
        return fields;
    }

    private File run(String... command) throws Exception {
        File output = folder.resolve(command[0] + ".out").toFile();
        Path errors = folder.resolve(command[0] + ".err");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output)
                .redirectError(errors.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return output;
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> new File(each, program).canExecute());
    }
}
