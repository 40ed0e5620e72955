package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplyCommandTest {
    static final String SPEC = """
            protocol P package p
            record R {
              id: u8
            }
            node N {
              input Go
              var total: u8
              // Counting comes first.
              clause 1 "Going" standard
              on Go {
                1. total = 1 // one
                2. if total > 0 {
                  a. total = 2
                  b. skip "between"
                  c. total = 3
                }
              }
            }
            """;
    private static final String APPLIED = SPEC.replace("// one\n", "// one\n    1a. total = 5\n");

    @TempDir
    Path project;

    private Path spec;
    private Path change;

    @BeforeEach
    void writeProject() throws IOException {
        spec = Files.writeString(
                Files.createDirectories(project.resolve("src/main/floorplan")).resolve("p.floor"), SPEC);
        change = change("A", "in clause 1 { after step 1 add 1a. total   =   5 }");
    }

    private Path change(String head, String edits) throws IOException {
        return Files.writeString(project.resolve(head.charAt(0) + ".floor"), "change " + head + " { " + edits + " }");
    }

    private void pom(String configuration) throws IOException {
        Files.writeString(project.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>g</groupId><artifactId>a</artifactId><version>1</version>
                <build><plugins><plugin><groupId>dev.floorplan</groupId><artifactId>floorplan-maven-plugin</artifactId>
                <configuration>%s</configuration></plugin></plugins></build></project>""".formatted(configuration));
    }

    private void assertRefused(Cli run, String... message) {
        assertThat(run.err()).contains(message).contains("nothing was written");
        assertThat(run.status()).isEqualTo(1);
        assertThat(spec).hasContent(SPEC);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-8,false,CR",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,false,LF",
        "UTF-32LE,true,LF"
    })
    void aFormattedFileStaysSoInItsEncoding(Charset charset, boolean hasMark, String end) throws IOException {
        String lineEnd = end.replace("CR", "\r").replace("LF", "\n");
        String mark = hasMark ? "\uFEFF" : "";
        Files.write(spec, (mark + SPEC.replace("\n", lineEnd)).getBytes(charset));
        assertThat(Cli.run("apply", change, "--spec", project)).isEqualTo(new Cli(0, spec + "\n", ""));
        assertThat(spec).hasBinaryContent((mark + APPLIED.replace("\n", lineEnd)).getBytes(charset));
    }

    @Test
    void anyOtherLayoutStaysAsItIs() throws IOException {
        String odd = SPEC.replace("  ", "\t")
                .replace("comes first.\n", "comes\u00A0first.\r\n")
                .strip();
        Files.writeString(spec, odd);
        assertThat(Cli.run("apply", change, "--spec", project).status()).isZero();
        assertThat(spec)
                .hasBinaryContent(odd.replace("// one\n", "// one\n\t\t1a. total   =   5\n")
                        .getBytes(UTF_8));
    }

    @Test
    void oneFaultyChangeKeepsAllOut() throws IOException {
        Path faulty = change("B", "in clause 1 { replace step 2.a with totl = 1 }");
        assertRefused(Cli.run("apply", change, faulty, "--spec", project), faulty + ":1:", "totl");
        assertRefused(Cli.run("apply", change, change, "--spec", project), "is applied twice");
        assertRefused(Cli.run("apply", project.resolve("none.floor"), "--spec", project), "there is no such file");
    }

    @Test
    void thePomsOtherChangesAreNotFoldedIn() throws IOException {
        change("B", "in clause 1 { remove step 2.b }");
        pom("<changes>B.floor,A.floor</changes>");
        Cli run = Cli.run("apply", change, "--spec", project);
        assertThat(run.err()).contains("the POM still lists " + change).doesNotContain("B.floor");
        assertThat(spec).hasContent(APPLIED);
    }

    @Test
    void theyMustStillCompileAndMeanTheSame() throws IOException {
        change("B after A", "in clause 1 { remove step 1a }");
        pom("<changes>A.floor,B.floor</changes>");
        assertRefused(Cli.run("apply", change, "--spec", project), "the edited spec would not compile");
        change("A", "add to record R { first: u8 }");
        Path second = change("B", "add to record R { second: u8 }");
        assertRefused(Cli.run("apply", second, "--spec", project), "apply them in the POM's order");
    }

    @Test
    void aPublishedSpecIsNotTheUsersOwn() throws IOException {
        Files.delete(spec);
        pom("<specArtifact>dev.floorplan:floorplan-generated-runtime:" + Main.version() + "</specArtifact>");
        Cli run = Cli.run("apply", change("A", "add to record Profile { odd: u8 = 0 }"), "--spec", project);
        assertThat(run.err()).contains("which is not this project's own");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void norIsTheBundledOne(@TempDir Path elsewhere) throws Exception {
        Process run = Cli.process(List.of(), "apply", change)
                .directory(elsewhere.toFile())
                .start();
        assertThat(run.getErrorStream()).asString(UTF_8).contains("the bundled one cannot be edited");
        assertThat(run.waitFor()).isEqualTo(1);
    }

    @Test
    void twoThousandEditsAllTakeEffect() throws IOException {
        Files.writeString(
                spec,
                many(
                        "clause %1$d \"\" { procedure p%1$d() {\n1. total = 1\n2. total = 2\n} }\n",
                        SPEC + "extend N {\n", "}\n"));
        Path edits = change("A", many("in clause %d { replace step 1 with total = 7  remove step 2 }\n", "", ""));
        assertThat(Cli.run("apply", edits, "--spec", project).status()).isZero();
        assertThat(spec)
                .hasContent(many(
                        "clause %1$d \"\" { procedure p%1$d() {\n1. total = 7\n} }\n", SPEC + "extend N {\n", "}\n"));
    }

    private static String many(String format, String start, String end) {
        return IntStream.range(2, 1002).mapToObj(format::formatted).collect(Collectors.joining("", start, end));
    }
}
