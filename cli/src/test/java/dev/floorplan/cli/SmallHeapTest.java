package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spec that is past a limit is refused for that reason, and not for want of memory. */
class SmallHeapTest {
    private static final String HEAD = "protocol P package p\n";

    @TempDir
    Path folder;

    private String refusal() throws IOException, InterruptedException {
        Path messages = folder.resolve("messages.txt");
        Process process = Cli.process(List.of("-Xmx64m"), "validate", folder)
                .redirectError(messages.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).isEqualTo(1);
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(messages);
    }

    private void fileOfLength(String name, long octets) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(octets);
        }
    }

    @Test
    void aFileLargerThanTheHeap() throws IOException, InterruptedException {
        fileOfLength("big.floor", 100 << 20);
        assertThat(refusal()).contains("big.floor:1:1: error: the file is larger than the limit of 2 MiB");
    }

    @Test
    void aFolderLargerThanTheHeap() throws IOException, InterruptedException {
        for (int part = 10; part < 60; part++) {
            fileOfLength(part + ".floor", 2 << 20);
        }
        assertThat(refusal()).contains("18.floor:1:1: error: with this file the spec passes the limit of 16 MiB");
    }

    @Test
    void bracketsAndChainsThatNestTooDeep() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.floor"), HEAD + "function f() = " + "(".repeat(1_000_000));
        Files.writeString(folder.resolve("b.floor"), "function g() = 1" + "\n+ 1".repeat(10_000));
        Files.writeString(folder.resolve("c.floor"), "function h() = " + "not\n".repeat(10_000) + "true");
        assertThat(refusal().lines())
                .filteredOn(line -> line.endsWith("error: the spec nests more than 100 deep"))
                .hasSize(3);
    }
}
