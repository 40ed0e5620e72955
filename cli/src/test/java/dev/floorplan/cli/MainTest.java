package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What holds for every command. */
class MainTest {
    private static final CommandLine ALL =
            Main.commandLine(InputStream.nullInputStream(), OutputStream.nullOutputStream());

    static List<String> commands() {
        return ALL.getSubcommands().keySet().stream()
                .filter(name -> !name.equals("help"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpDescribesEveryArgument(String command) {
        Cli help = Cli.run(command, "--help");
        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("Usage: floorplan " + command);
        assertThat(help.err()).isEmpty();
        assertThat(ALL.getSubcommands().get(command).getCommandSpec().args())
                .allSatisfy(argument -> assertThat(argument.description()).isNotEmpty());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void anUnknownFlagIsAWrongCall(String command) {
        Cli call = Cli.run(command, "--no-such-flag");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("error: ").contains("floorplan " + command + " --help");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theReferenceNamesEveryFlag(String command) throws IOException {
        String page = Files.readString(Cli.ROOT.resolve("docs/cli.md"));
        assertThat(page)
                .withFailMessage("docs/cli.md has no row for %s", command)
                .contains("| [`" + command + "`](#");
        String told = section(page, "What all commands share") + section(page, command);
        for (OptionSpec option :
                ALL.getSubcommands().get(command).getCommandSpec().options()) {
            for (String name : option.hidden() ? new String[0] : option.names()) {
                assertThat(told)
                        .withFailMessage("docs/cli.md does not name %s of %s", name, command)
                        .containsPattern("`" + name + "[` =\\[]");
            }
        }
    }

    @Test
    void theOverviewListsEveryCommand() {
        Cli help = Cli.run("--help");
        assertThat(help.status()).isZero();
        assertThat(commands()).contains("init", "generate");
        commands().forEach(command -> assertThat(help.out()).contains("\n  " + command + " "));
        assertThat(Cli.run("help", "init")).isEqualTo(Cli.run("init", "--help"));
    }

    @Test
    void printsItsVersion() {
        assertThat(Cli.run("--version").out()).matches("floorplan \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--nonsense", "validate a b", "generate -o", "init", "help nonsense"})
    void aWrongCallPrintsNoResult(String line) {
        Cli call = Cli.run(
                Arrays.stream(line.split(" ")).filter(word -> !word.isEmpty()).toArray());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("error: ").doesNotContain("Exception");
    }

    @Test
    void aMisspeltCommandGetsASuggestion() {
        assertThat(Cli.run("generat").err())
                .startsWith("error: \"generat\" is not a command\n")
                .contains("floorplan generate");
    }

    @Test
    void aResultThatCannotBeWrittenIsAFault() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException("no space left");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(InputStream.nullInputStream(), full, err, "--version"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).startsWith("error: cannot write to standard output");
    }

    /** A heading may name several commands, as in "decode and encode". */
    private static String section(String page, String title) {
        return Arrays.stream(page.split("\n## "))
                .filter(section -> section.lines().findFirst().orElseThrow().matches("(.* )?" + title + "(,? .*)?"))
                .findFirst()
                .orElseThrow(() -> new AssertionError("docs/cli.md has no section \"" + title + "\""));
    }
}
