package dev.floorplan.examples.udp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingGuideTest {
    private static final Path GUIDE = Path.of(System.getProperty("floorplan.root"), "docs", "embedding.md");

    private static String onlyBlock(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\\R(.*?)```").matcher(Files.readString(GUIDE));
        assertThat(block.find()).isTrue();
        String text = block.group(1);
        assertThat(block.find())
                .as("a second block, which this test would miss")
                .isFalse();
        return text;
    }

    @Test
    void theProgramPrintsWhatTheGuideSays(@TempDir Path folder) throws IOException, InterruptedException {
        Path source = Files.writeString(folder.resolve("FirstCall.java"), onlyBlock("java"));
        Path output = folder.resolve("output.txt");
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(program.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            program.destroyForcibly();
        }
        assertThat(Files.readString(output, UTF_8)).endsWith(onlyBlock("text").replace("\n", System.lineSeparator()));
        assertThat(program.exitValue()).isZero();
    }
}
