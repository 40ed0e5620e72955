package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    private static final String UNTIDY = "enum  A {\nB // why\n}\n";
    private static final String TIDY = "enum A {\n  B // why\n}\n";

    @TempDir
    Path folder;

    private Path untidy;

    @BeforeEach
    void writeFiles() throws IOException {
        untidy = Files.writeString(folder.resolve("a.floor"), UNTIDY);
        Files.writeString(folder.resolve("b.floor"), TIDY);
    }

    @Test
    void rewritesAndNamesTheFilesThatChange() {
        assertThat(Cli.run("format", folder)).isEqualTo(new Cli(0, untidy + "\n", ""));
        assertThat(untidy).content().isEqualTo(TIDY);
        assertThat(Cli.run("format", "--check", folder)).isEqualTo(new Cli(0, "", ""));
    }

    @Test
    void checkChangesNothing() {
        assertThat(Cli.run("format", "--check", folder))
                .isEqualTo(new Cli(1, untidy + "\n", "error: 1 of 2 files would change; run floorplan format\n"));
        assertThat(untidy).content().isEqualTo(UNTIDY);
    }

    @Test
    void aSyntaxErrorAnywhereChangesNothing() throws IOException {
        Path faulty = Files.writeString(folder.resolve("c.floor"), "enum {");
        Cli format = Cli.run("format", folder);
        assertThat(format.status()).isEqualTo(1);
        assertThat(format.err()).startsWith(faulty + ":1:").endsWith("error: nothing was formatted\n");
        assertThat(untidy).content().isEqualTo(UNTIDY);
    }

    @Test
    void aWindowsFileKeepsItsLineEndsAndBecomesUtf8() throws IOException {
        Files.writeString(untidy, UNTIDY.replace("\n", "\r\n"), UTF_16);
        assertThat(Cli.run("format", untidy).status()).isZero();
        assertThat(untidy).content().isEqualTo(TIDY.replace("\n", "\r\n"));
    }

    @Test
    void formatsAPipe() {
        assertThat(Cli.withInput(UNTIDY, "format", "-")).isEqualTo(new Cli(0, TIDY, ""));
        assertThat(Cli.run("format", "-", folder).status()).isEqualTo(2);
    }
}
