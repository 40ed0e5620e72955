package dev.floorplan.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.Manifest;
import dev.floorplan.support.files.OutputFolder;
import dev.floorplan.support.files.Written;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path root;

    private Path out;
    private Disk disk;

    @BeforeEach
    void writeTwoFiles() throws IOException {
        out = root.resolve("out");
        disk = new Disk(out);
        write("A", "a", "deep/er/B", "b");
        disk.age();
    }

    @Test
    void theSameOutputTouchesNothing() throws IOException {
        assertThat(write("A", "a", "deep/er/B", "b").summary()).isEqualTo("2 files in " + out + " (up to date)");
        assertThat(disk.touched()).isEmpty();
    }

    @Test
    void onlyWhatChangedIsWritten() throws IOException {
        assertThat(write("A", "new", "deep/er/B", "b").changed()).containsExactly("A");
        assertThat(disk.touched()).containsExactly(Manifest.NAME, "A");
        assertThat(out.resolve("A")).hasContent("new");
    }

    @Test
    void staleOutputGoesWithItsEmptyFolders() throws IOException {
        assertThat(write("A", "a").summary()).isEqualTo("1 file in " + out + " (0 written, 1 removed)");
        assertThat(disk.content()).containsOnlyKeys(Manifest.NAME, "A");
    }

    @Test
    void anotherFileBesideStaleOutputStays() throws IOException {
        Files.writeString(out.resolve("deep/Mine"), "mine");
        write();
        assertThat(disk.content()).containsOnlyKeys(Manifest.NAME, "deep", "deep/Mine");
    }

    @Test
    void staleOutputStaysOnceEdited() throws IOException {
        Files.writeString(out.resolve("A"), "my work");
        assertThat(write().notices())
                .containsExactly(out.resolve("A") + " is no longer generated, but stays because it has been edited");
        assertThatThrownBy(() -> write("A", "a")).hasMessageContaining("Floorplan did not write it");
        assertThat(out.resolve("A")).hasContent("my work");
    }

    @Test
    void editedOutputIsGeneratedAfreshWithANotice() throws IOException {
        Files.writeString(out.resolve("A"), "edited");
        assertThat(write("A", "a").notices())
                .containsExactly(out.resolve("A") + " had been edited, and is generated afresh");
        assertThat(out.resolve("A")).hasContent("a");
    }

    @Test
    void anotherFileInTheWayStopsEverything() throws IOException {
        Files.writeString(out.resolve("C"), "mine");
        Map<String, String> before = disk.content();
        assertThatThrownBy(() -> write("A", "new", "C", "c"))
                .isInstanceOf(FaultException.class)
                .hasMessageStartingWith(out.resolve("C") + " is in the way");
        assertThat(disk.content()).isEqualTo(before);
    }

    @Test
    void aFailureHalfWayIsTakenBack() throws IOException {
        Files.writeString(out.resolve("z"), "a file where a folder must go");
        Map<String, String> before = disk.content();
        assertThatThrownBy(() -> write("A", "new", "fresh/C", "c", "z/D", "d"))
                .isInstanceOf(FaultException.class)
                .hasMessage("cannot write to " + out + ": " + out.resolve("z") + ": a file is in the way");
        assertThat(disk.content()).isEqualTo(before);
    }

    @Test
    void aManifestCannotClaimAFileOutsideItsFolder() throws IOException {
        Path outside = Files.writeString(root.resolve("outside"), "mine");
        String claim = "file " + Fingerprint.of("mine".getBytes(StandardCharsets.UTF_8)) + " ";
        Files.writeString(out.resolve(Manifest.NAME), claim + "../outside\n" + claim + outside + "\nnonsense\n");
        write();
        assertThat(outside).hasContent("mine");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkInPlaceOfOutputIsNotWrittenThrough() throws IOException {
        Path outside = Files.writeString(root.resolve("outside"), "a");
        Files.delete(out.resolve("A"));
        Files.createSymbolicLink(out.resolve("A"), outside);
        assertThatThrownBy(() -> write("A", "new")).hasMessageContaining("is in the way");
        assertThat(outside).hasContent("a");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAFolderIsNotClearedAwayAsEmpty() throws IOException {
        Path moved = Files.move(out.resolve("deep"), root.resolve("moved"));
        Files.createSymbolicLink(out.resolve("deep"), moved);
        Files.writeString(moved.resolve("Mine"), "mine");
        write("A", "a");
        assertThat(out.resolve("deep/Mine")).hasContent("mine");
    }

    @Test
    void aNameMayChangeItsCaseAlone() throws IOException {
        write("a", "a");
        assertThat(disk.content()).containsOnlyKeys(Manifest.NAME, "a");
    }

    private Written write(String... pathsAndContents) {
        List<GeneratedFile> files = IntStream.range(0, pathsAndContents.length / 2)
                .mapToObj(i -> new GeneratedFile(pathsAndContents[2 * i], pathsAndContents[2 * i + 1]))
                .toList();
        return OutputFolder.write(out, files);
    }
}
