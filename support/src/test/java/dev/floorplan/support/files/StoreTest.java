package dev.floorplan.support.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    @TempDir
    Path root;

    private int made;

    @Test
    void makesAResultOnceForEachDigest() throws IOException {
        Path folder = obtain("1");
        Files.writeString(folder.resolve("added later"), "");

        assertThat(obtain("1")).isEqualTo(folder);
        assertThat(made).isEqualTo(1);
        assertThat(obtain("2")).isNotEqualTo(folder);
    }

    @Test
    void makesADamagedResultAgain() throws IOException {
        Files.writeString(obtain("1").resolve("a/b c"), "edited");
        Files.delete(obtain("1").resolve("a/b c"));
        Files.writeString(obtain("1").resolve(".checksums"), "");

        assertThat(obtain("1").resolve("a/b c")).hasContent("result");
        assertThat(made).isEqualTo(4);
    }

    @Test
    void keepsNothingOfAFailure() {
        assertThatThrownBy(() -> new Store(root).obtain("name", "1", draft -> {
                    Files.writeString(draft.resolve("half"), "");
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void keepsFourVersionsOfAName() throws IOException {
        for (int i = 0; i < 6; i++) {
            obtain("digest" + i);
        }
        assertThat(root.toFile().list()).hasSize(4).contains("name.digest5");
    }

    private Path obtain(String digest) throws IOException {
        return new Store(root).obtain("name", digest, draft -> {
            made++;
            Files.writeString(Files.createDirectory(draft.resolve("a")).resolve("b c"), "result");
        });
    }
}
