package dev.floorplan.examples.udp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the call over real sockets, as the command does. */
class CallTest {
    private static final List<String> PARTIES = List.of("A1", "A2", "A3", "A", "B", "B1", "B2", "B3");
    private static final Pattern ARROW = Pattern.compile("[| ]*\\|(<?-+>?)\\|[| ]*(Floor[A-Za-z ]*[a-z]).*");

    @TempDir
    static Path folder;

    private static Path pcap;
    private static List<String> ladder;

    private record Run(int status, String out, String err) {}

    private record Arrow(String to, String message, String line) {}

    private static Run run(String... arguments) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(List.of(arguments), new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    @BeforeAll
    static void play() throws InterruptedException {
        pcap = folder.resolve("a call.pcap");
        Run run = run("--pcap", pcap.toString());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        ladder = run.out().lines().toList();
    }

    private static List<Arrow> arrows() {
        List<Arrow> arrows = new ArrayList<>();
        for (String line : ladder) {
            Matcher arrow = ARROW.matcher(line);
            if (arrow.matches()) {
                int head = arrow.group(1).startsWith("<") ? arrow.start(1) : arrow.end(1);
                arrows.add(new Arrow(PARTIES.get(head / 5), arrow.group(2), line));
            }
        }
        return arrows;
    }

    private static List<String> receiversOf(String message) {
        return arrows().stream()
                .filter(arrow -> arrow.message().equals(message))
                .map(Arrow::to)
                .toList();
    }

    @Test
    void theFloorGoesByPriorityAndThenByArrivalThroughMergeAndSplit() {
        // B3 keeps the floor at the merge. Through B, a grant takes two hops.
        assertThat(receiversOf("Floor Granted"))
                .containsExactly("A1", "B1", "B3", "B", "B3", "B", "B2", "A2", "B1", "A3");
        assertThat(receiversOf("Floor Revoke")).containsExactly("B1", "A1");
        assertThat(receiversOf("Floor Deny")).isEmpty();
    }

    @Test
    void aTalkerIsHeardByTheWholeCallAndNobodyElse() {
        assertThat(ladder)
                .filteredOn(line -> line.contains("heard by"))
                .map(line -> line.replaceFirst("^[|* ]+", ""))
                .containsExactly(
                        "A1 talks, heard by A2 A3",
                        "B1 talks, heard by B2 B3",
                        "B3 talks, heard by B1 B2",
                        "B3 talks, heard by A1 A2 A3 B1 B2",
                        "B2 talks, heard by A1 A2 A3 B1 B3",
                        "A2 talks, heard by A1 A3",
                        "B2 talks, heard by B1 B3",
                        "B1 talks, heard by B2 B3");
    }

    @Test
    void everyMessageIsTakenAndNamesAClauseOfTheLegend() {
        assertThat(ladder).noneMatch(line -> line.matches(".* (ignored:|refused:|drops) .*"));
        assertThat(arrows()).allSatisfy(arrow -> {
            String clause = arrow.line().substring(arrow.line().lastIndexOf(' ') + 1);
            assertThat(ladder).anyMatch(line -> line.startsWith(clause + " "));
        });
        assertThat(ladder)
                .filteredOn(line -> line.matches(".*Floor Request, .*\\[B\\d].*"))
                .hasSize(2)
                .allMatch(line -> line.endsWith(" 6.5.2.3.3"));
    }

    @Test
    void tsharkReadsEveryMessageOfTheLadderAndFindsNoneMalformed() throws IOException, InterruptedException {
        List<String[]> packets = tshark(
                "_ws.col.Info",
                "_ws.malformed",
                "ip.checksum.status",
                "udp.checksum.status",
                "rtcp.app_data.mcptt.part_type_len",
                "_ws.expert.message");
        List<Arrow> arrows = arrows();
        assertThat(packets).hasSameSizeAs(arrows);
        for (int i = 0; i < packets.size(); i++) {
            String[] packet = packets.get(i);
            assertThat(packet[0]).startsWith("(MCPT) " + arrows.get(i).message());
            assertThat(packet[1]).as("malformed: " + packet[0]).isEmpty();
            assertThat(packet[2] + packet[3]).as("good checksums").matches("1?1");
            // tshark 4.0 takes the reference after an empty participant type for padding.
            assertThat(packet[5]).matches(packet[4].equals("0") ? "(Non zero padding detected.*)?" : "");
        }
    }

    private static List<String[]> tshark(String... fields) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("tshark", "-n", "-r", pcap.toString(), "-T", "fields"));
        // A free port may be one that tshark knows another protocol by, or takes for a traceroute.
        command.addAll(List.of("-d", "udp.port==1024-65535,rtcp", "-E", "occurrence=l"));
        command.addAll(List.of("-o", "ip.check_checksum:TRUE", "-o", "udp.check_checksum:TRUE"));
        List.of(fields).forEach(field -> command.addAll(List.of("-e", field)));
        Path errors = folder.resolve("tshark.log");
        Process tshark;
        try {
            tshark = new ProcessBuilder(command).redirectError(errors.toFile()).start();
        } catch (IOException e) {
            return abort("tshark is not installed");
        }
        String output = new String(tshark.getInputStream().readAllBytes(), UTF_8);
        assertThat(tshark.waitFor()).as(Files.readString(errors)).isZero();
        return output.lines()
                .map(line -> line.replaceAll("Possible traceroute[^\t]*", "").split("\t", -1))
                .toList();
    }

    @Test
    void wrongCallsAndUnwritableFilesAreExplained() throws InterruptedException {
        assertThat(run("--help").out()).startsWith("Usage:");
        Run wrong = run("--pcap");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).startsWith("error: cannot use the arguments --pcap");

        Path nowhere = folder.resolve("missing/call.pcap");
        Run unwritable = run("--pcap", nowhere.toString());
        assertThat(unwritable.status()).isEqualTo(1);
        assertThat(unwritable.err().strip())
                .isEqualTo("error: cannot write " + nowhere + ": its folder does not exist");
    }
}
