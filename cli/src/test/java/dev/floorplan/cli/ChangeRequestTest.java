package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.javac.LoadedJava;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walks through examples/change-request as the guide does, and holds the guide to what is printed. */
class ChangeRequestTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Path SPEC = ROOT.resolve("examples/change-request/floor-ack");
    private static final Path CHANGE = SPEC.resolve("changes/forward-acks.floor");

    /** Shared, so that TLC checks each version once. */
    @TempDir
    static Path work;

    @Test
    void theEarlierTextWaitsForAParticipantThatHasLeft() {
        Cli check = Cli.run("check", "--spec", SPEC, "-o", work);
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .contains("AckGoesUp", "Once nobody owes an answer, the Floor Ack has gone up.", "Leave");
    }

    @Test
    void theDiffSaysWhatTheChangeMends() throws IOException {
        Cli diff =
                Cli.run("diff", SPEC, "--change", CHANGE, "--check", "--fail-on", "wire,properties", "--results", work);
        assertThat(diff.status()).as(diff.err()).isZero();
        assertThat(diff.out()).contains("mended: AckGoesUp in model Acks");
        assertShownInGuide("diff", diff.out());
        assertThat(Cli.run("check", "--spec", SPEC, "--change", CHANGE, "-o", work)
                        .status())
                .isZero();
    }

    @Test
    void theRegeneratedJavaAcknowledgesAtOnce(@TempDir Path out) throws Exception {
        assertThat(Cli.run("generate", SPEC, "-o", out).status()).isZero();
        String before = play(out);
        assertThat(Cli.run("generate", SPEC, "--change", CHANGE, "-o", out).status())
                .isZero();
        String after = play(out);

        assertThat(before).doesNotContain("sends FloorAck");
        assertThat(after).containsOnlyOnce("sends FloorAck to the controlling function");
        assertShownInGuide("before", before);
        assertShownInGuide("after", after);
    }

    /** The vendor's own test shows the same change in Java. */
    @Test
    void aNewFieldAndItsClauseReachTlaAndDecodeThroughOneChangeFile(@TempDir Path out) throws IOException {
        Path change = ROOT.resolve("examples/change-request/vendor/changes/idle-notice.floor");
        Cli decoded = Cli.withInput("85cc0003 00000009 4d435054 64026869", "decode", "--json", "--change", change);
        assertThat(decoded.out()).contains("\"message\":\"FloorIdle\"", "\"notice\":\"hi\"");

        assertThat(Cli.run("generate", "--change", change, "-o", out).status()).isZero();
        assertThat(out.resolve("tla/FloorControlTypes.tla")).content().contains("notice |-> ");
        assertThat(out.resolve("tla/ClientNode.tla")).content().contains(".notice", "\"ShowNotice\"");
    }

    @ParameterizedTest
    @CsvSource({"deny-emergency, 6.3.5.4.4, 2a. if", "dispatchers, record Profile, dispatcher: bool"})
    void aSmallCrIsAChangeOfAtMostTenLines(String name, String place, String added) throws IOException {
        Path change = ROOT.resolve("examples/change-request/" + name + ".floor");
        assertThat(Files.readAllLines(change)).hasSizeLessThanOrEqualTo(10);
        assertThat(ROOT.resolve("docs/when-a-cr-arrives.md")).content().contains(Files.readString(change));
        Cli diff = Cli.run("diff", "--change", change);
        assertThat(diff.err()).isEmpty();
        assertThat(diff.out())
                .contains(place)
                .containsPattern("(?m)^ *\\+ +" + added)
                .doesNotContainPattern("(?m)^ *- ");
    }

    /** Compiles Play.java with the generated sources, and gives what it prints. */
    private static String play(Path out) throws Exception {
        List<GeneratedFile> sources =
                new ArrayList<>(List.of(new GeneratedFile("Play.java", Files.readString(SPEC.resolve("Play.java")))));
        try (Stream<Path> files = Files.walk(out.resolve("java"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                sources.add(new GeneratedFile(
                        out.resolve("java").relativize(file).toString().replace('\\', '/'), Files.readString(file)));
            }
        }
        Class<?> play =
                LoadedJava.of("", sources, "-Xlint:all", "-Werror").loader().loadClass("Play");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            play.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** The guide's block after {@code <!-- name -->} must be in the output, apart from lines that say "[...]". */
    private static void assertShownInGuide(String name, String output) throws IOException {
        Matcher block = Pattern.compile("<!-- " + name + " -->\n```text\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs/when-a-cr-arrives.md")));
        assertThat(block.find()).isTrue();
        assertThat(output).containsSubsequence(block.group(1).split("(?m)^\\[\\.\\.\\.]\n", -1));
    }
}
