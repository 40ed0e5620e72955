package dev.floorplan.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md as a reader would. A {@code console} block is run, and must print each line shown, where
 * "..." stands for anything. Any other block names a file: a new one is saved, and an existing one must hold the text.
 */
@DisabledOnOs(OS.WINDOWS)
class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```");
    private static final List<Build> BUILDS = new ArrayList<>();

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void followTheTutorial() throws Exception {
        shell = new Shell(folder);
        String page = Files.readString(Build.ROOT.resolve("docs/tutorial.md"));
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            if (block.group(1).equals("console")) {
                follow(block.group(3));
            } else if (!block.group(2).isEmpty()) {
                saveOrFind(shell.folder().resolve(block.group(2)), block.group(3));
            }
        }
    }

    @Test
    void mavenGeneratesChecksAndTestsConformance() throws IOException {
        assertThat(BUILDS).hasSize(1);
        assertThat(BUILDS.get(0).startedXtext()).isTrue();
        assertThat(BUILDS.get(0).startedTlc()).isTrue();
        Path target = shell.folder().resolve("target");
        assertThat(target.resolve("floorplan/check/junit.xml")).content().contains("Locking", "grant-always");
        assertThat(target.resolve("surefire-reports"))
                .isDirectoryContaining("glob:**.ServerTest.xml")
                .isDirectoryContaining("glob:**.ServerConformanceTest.xml")
                .isDirectoryContaining("glob:**.ClientConformanceTest.xml");
    }

    @Test
    void theTestsNeedNoFrontEndAndNoDiagramLayout() throws IOException {
        List<Path> jars = Build.testJars(shell.folder());
        System.out.printf(
                "The starter's tests use %d jars of %,d octets%n",
                jars.size(),
                jars.stream().mapToLong(jar -> jar.toFile().length()).sum());

        assertThat(jars).anyMatch(jar -> jar.getFileName().toString().startsWith("floorplan-testkit"));
        assertThat(Build.heavy(jars)).isEmpty();
        assertThat(Build.heavy(List.of(Shell.JAR)))
                .as("the command line, which has them")
                .isNotEmpty();
    }

    @Test
    void noVersionRangeReachesAUser() {
        assertThat(BUILDS.get(0).log()).doesNotContain("maven-metadata.xml");
    }

    @Test
    void aSecondBuildStartsNeitherXtextNorTlcAndCompilesNothing() throws Exception {
        Build second = Build.of(shell.folder(), "verify");
        assertThat(second.status()).as(second.log()).isZero();
        assertThat(second.startedXtext()).as("Xtext").isFalse();
        assertThat(second.startedTlc()).as("TLC").isFalse();
        assertThat(second.log()).contains("Nothing to compile", "Tests run: ").doesNotContain("Compiling ");
    }

    private static void follow(String session) throws Exception {
        int status = 0;
        for (String step :
                Pattern.compile("(?m)^\\$ ").splitAsStream(session).skip(1).toList()) {
            String command = step.substring(0, step.indexOf('\n'));
            String shown = step.substring(command.length() + 1);
            Shell.Result result = command.equals("echo $?") ? new Shell.Result(0, status + "\n") : run(command);
            shown.lines()
                    .filter(line -> !line.equals("..."))
                    .forEach(line -> assertThat(result.output()).as(command).containsPattern(pattern(line)));
            status = result.status();
            if (!session.contains(step + "$ echo $?\n")) {
                assertThat(status).as("%s%n%s", command, result.output()).isZero();
            }
        }
    }

    private static Shell.Result run(String command) throws Exception {
        if (!command.startsWith("mvn ")) {
            return shell.run(command);
        }
        Build build =
                Build.of(shell.folder(), command.substring("mvn ".length()).split(" ", -1));
        BUILDS.add(build);
        return new Shell.Result(build.status(), build.log());
    }

    private static void saveOrFind(Path file, String text) throws IOException {
        if (Files.exists(file)) {
            assertThat(file).content().containsIgnoringWhitespaces(text);
        } else {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }

    private static Pattern pattern(String shown) {
        return Pattern.compile(Arrays.stream(shown.split("\\.\\.\\.", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "(?m)^", "$")));
    }
}
