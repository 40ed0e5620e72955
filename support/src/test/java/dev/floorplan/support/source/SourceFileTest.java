package dev.floorplan.support.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.ir.Location;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    private static final String TEXT = "protocol P \"caf\u00e9\" package p\ntype A = u8\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] saved = (mark + TEXT.replace("\n", "\r\n").replace(" = ", "\u00A0=\u00A0"))
                    .getBytes(Charset.forName(charset));
            assertThat(SourceFile.decode("a.floor", saved)).isEqualTo(new SourceFile("a.floor", TEXT, null));
        }
    }

    @Test
    void aLegacyCodePageIsNamedAtItsPlace() {
        Diagnostic problem = SourceFile.decode("a.floor", TEXT.getBytes(StandardCharsets.ISO_8859_1))
                .problem();
        assertThat(problem.location()).isEqualTo(new Location("a.floor", 1, 16, 1));
        assertThat(problem.message())
                .isEqualTo("the byte 0xE9 is not valid UTF-8; the file may be in a legacy code page");
    }

    @Test
    void aFolderIsReadInPathOrderWithoutHiddenFiles(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("a"));
        for (String name : List.of("b.floor", "a/c.FLOOR", "._b.floor", "notes.txt")) {
            Files.writeString(folder.resolve(name), name);
        }
        assertThat(SourceFile.readAll(folder)).extracting(SourceFile::text).containsExactly("a/c.FLOOR", "b.floor");
    }

    @Test
    void aMissingOrEmptyFolderIsAProblem(@TempDir Path folder) {
        assertThat(SourceFile.readAll(folder).get(0).problem().message()).isEqualTo("the folder has no .floor file");
        assertThat(SourceFile.readAll(folder.resolve("no")).get(0).problem().message())
                .isEqualTo("there is no such folder");
    }
}
