package dev.floorplan.examples.bfcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark's dissector is the judge of what the generated encoder writes. */
class WiresharkTest {
    /** A value that the dissector read, or one of its complaints. */
    private static final Pattern FIELD = Pattern.compile(
            "<field name=\"bfcp\\.(?!padding|payload\"|hdr_)([a-z_]+)\"[^>]* show=\"([^\"]*)\"|name=\"(_ws\\.\\w+)");

    private static final String IDS = "conference_id=4321 transaction_id=123 user_id=234";

    private record Sample(Message message, int primitive, int words, String attributes) {
        String reading() {
            return "ver=1 primitive=%d payload_length=%d %s %s"
                    .formatted(primitive, words, IDS, attributes)
                    .strip();
        }
    }

    private static String attribute(int type, int length, String values) {
        return "attribute_type=%d attribute_types_m_bit=1 attribute_length=%d %s ".formatted(type, length, values);
    }

    private static List<Sample> samples() {
        FloorRequestId id = new FloorRequestId(true, 789);
        Floor floor = new Floor(true, 543);
        BeneficiaryId beneficiary = new BeneficiaryId(true, 124);
        List<FloorRequestInformation> requests = List.of(information());
        String idRead = attribute(3, 4, "floorrequest_id=789");
        String floorRead = attribute(2, 4, "floor_id=543");
        String beneficiaryRead = attribute(1, 4, "beneficiary_id=124");
        String informationRead = attribute(15, 68, "floorrequest_id=789")
                + attribute(18, 16, "floorrequest_id=789")
                + attribute(5, 4, "request_status=2 queue_pos=3")
                + attribute(9, 6, "status_info_text=soon")
                + attribute(17, 4, "floor_id=543")
                + attribute(14, 36, "beneficiary_id=124")
                + attribute(12, 8, "user_disp_name=Desk 7")
                + attribute(13, 23, "user_uri=sip:desk7@example.com")
                + attribute(16, 4, "req_by_i=234")
                + attribute(4, 4, "priority=3");
        List<UnknownField> none = List.of();
        return List.of(
                new Sample(
                        new FloorRequest(
                                1,
                                false,
                                4321,
                                123,
                                234,
                                List.of(floor, new Floor(false, 544)),
                                beneficiary,
                                new ParticipantProvidedInfo(true, "slides"),
                                new Priority(true, 4),
                                none),
                        1,
                        6,
                        floorRead
                                + attribute(2, 4, "floor_id=544").replace("m_bit=1", "m_bit=0")
                                + beneficiaryRead
                                + attribute(8, 8, "part_prov_info_text=slides")
                                + attribute(4, 4, "priority=4")),
                new Sample(new FloorRelease(1, false, 4321, 123, 234, id, none), 2, 1, idRead),
                new Sample(new FloorRequestQuery(1, false, 4321, 123, 234, id, none), 3, 1, idRead),
                new Sample(
                        new FloorRequestStatus(1, false, 4321, 123, 234, information(), none), 4, 17, informationRead),
                new Sample(new UserQuery(1, false, 4321, 123, 234, beneficiary, none), 5, 1, beneficiaryRead),
                new Sample(new UserStatus(1, false, 4321, 123, 234, null, requests, none), 6, 17, informationRead),
                new Sample(new FloorQuery(1, false, 4321, 123, 234, List.of(floor), none), 7, 1, floorRead),
                new Sample(
                        new FloorStatus(1, false, 4321, 123, 234, floor, requests, none),
                        8,
                        18,
                        floorRead + informationRead),
                new Sample(new ChairAction(1, false, 4321, 123, 234, information(), none), 9, 17, informationRead),
                new Sample(new ChairActionAck(1, false, 4321, 123, 234, none), 10, 0, ""),
                new Sample(new Hello(1, false, 4321, 123, 234, none), 11, 0, ""),
                new Sample(
                        new HelloAck(
                                1,
                                false,
                                4321,
                                123,
                                234,
                                new SupportedPrimitives(true, List.of(1, 2, 4)),
                                new SupportedAttributes(true, List.of(new SupportedAttribute(18))),
                                none),
                        12,
                        3,
                        attribute(11, 5, "supp_primitive=1 supp_primitive=2 supp_primitive=4")
                                + attribute(10, 3, "supp_attr=18")),
                new Sample(
                        new Error(
                                1,
                                false,
                                4321,
                                123,
                                234,
                                ErrorCode.builder().fault(Fault.NO_SUCH_FLOOR).build(),
                                new ErrorInfo(true, "which"),
                                none),
                        13,
                        3,
                        attribute(6, 3, "error_code=6") + attribute(7, 7, "error_info_text=which")));
    }

    private static FloorRequestInformation information() {
        return FloorRequestInformation.builder()
                .id(789)
                .overall(OverallRequestStatus.builder()
                        .id(789)
                        .status(new RequestStatus(true, Status.ACCEPTED, 3))
                        .info(new StatusInfo(true, "soon"))
                        .build())
                .floors(List.of(StatusOnFloor.builder().floor(543).build()))
                .beneficiary(BeneficiaryInformation.builder()
                        .id(124)
                        .displayName(new UserDisplayName(true, "Desk 7"))
                        .uri(new UserUri(true, "sip:desk7@example.com"))
                        .build())
                .requestedBy(RequestedByInformation.builder().id(234).build())
                .priority(new Priority(true, 3))
                .build();
    }

    @Test
    void everyMessageComesBackAsItWasSent() throws DecodeException {
        assertThat(samples()).hasSameSizeAs(Message.class.getPermittedSubclasses());
        for (Sample sample : samples()) {
            assertThat(MessageCodec.decode(MessageCodec.encode(sample.message())))
                    .isEqualTo(sample.message());
        }
    }

    @Test
    void tsharkReadsEveryMessageWithItsValues(@TempDir Path folder) throws IOException, InterruptedException {
        Files.write(
                folder.resolve("in.txt"),
                samples().stream()
                        .map(sample ->
                                "0000 " + HexFormat.ofDelimiter(" ").formatHex(MessageCodec.encode(sample.message())))
                        .toList());
        run(folder, "text2pcap", "-q", "-u", "5070,5070", "in.txt", "in.pcap");
        String pdml = run(folder, "tshark", "-r", "in.pcap", "-d", "udp.port==5070,bfcp", "-T", "pdml");

        List<String> readings = new ArrayList<>();
        for (String packet :
                Pattern.compile("<packet>").splitAsStream(pdml).skip(1).toList()) {
            readings.add(String.join(
                    " ",
                    FIELD.matcher(packet)
                            .results()
                            .map(field ->
                                    field.group(3) != null ? field.group(3) : field.group(1) + "=" + field.group(2))
                            // Later versions of tshark spell bits out.
                            .map(field -> field.replace("=True", "=1").replace("=False", "=0"))
                            .toList()));
        }
        assertThat(readings)
                .containsExactlyElementsOf(
                        samples().stream().map(Sample::reading).toList());
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(command[0]).isZero();
        return output;
    }
}
