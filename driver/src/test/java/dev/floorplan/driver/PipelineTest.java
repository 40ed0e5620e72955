package dev.floorplan.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
    private static final String SPEC = """
            protocol P package p
            clause 1 "Colours" enum Colour { Red }
            clause 2 "Shapes" enum Shape { Round }
            """;
    private static final String UNHANDLED_TIMER = """
            node N {
              input Go
              machine M {
                state Idle
                timer T1 = 1 s
                clause 3 "Starting" on Go { start T1 }
              }
            }
            """;

    @TempDir
    Path out;

    private final List<String> heard = new ArrayList<>();
    private Disk disk;

    @BeforeEach
    void generateOnce() throws IOException {
        disk = new Disk(out);
        assertThat(generate(SpecSources.of(SPEC)).compiled()).isTrue();
        disk.age();
    }

    @Test
    void aSecondRunNeitherCompilesNorWrites() throws IOException {
        assertThat(generate(SpecSources.of(SPEC)).compiled()).isFalse();
        assertThat(disk.touched()).isEmpty();
    }

    @Test
    void aSpecThatMovedToAnotherFolderIsStillCurrent() {
        SourceFile moved = SourceFile.of("else where/spec.floor", SPEC.replace("\n", "\r\n"));
        assertThat(generate(new SpecSources(List.of(moved), List.of())).compiled())
                .isFalse();
    }

    @Test
    void anEditRewritesOnlyTheFilesThatItReaches() throws IOException {
        generate(SpecSources.of(SPEC.replace("Red", "Red Green")));
        assertThat(disk.touched()).filteredOn(path -> path.endsWith(".java")).containsExactly("java/p/Colour.java");
    }

    @Test
    void aChangeCountsAsAnInput() {
        generate(SpecSources.of(SPEC, "change NoShapes { remove clause 2 }"));
        assertThat(out.resolve("java/p/Shape.java")).doesNotExist();
        generate(SpecSources.of(SPEC));
        assertThat(out.resolve("java/p/Shape.java")).exists();
    }

    @Test
    void anOptionCountsAsAnInput() {
        for (String option : List.of("one", "two")) {
            pipeline(SpecSources.of(SPEC))
                    .generate(new Output(
                            out.resolve("other"), List.of(option), spec -> List.of(new GeneratedFile("F", option))));
            assertThat(out.resolve("other/F")).hasContent(option);
        }
    }

    @Test
    void lostOrEditedOutputIsMadeAgain() throws IOException {
        Map<String, String> before = disk.content();
        Files.delete(out.resolve("java/p/Colour.java"));
        Files.writeString(out.resolve("tla/PTypes.tla"), "edited");
        generate(SpecSources.of(SPEC));
        assertThat(disk.content()).isEqualTo(before);
    }

    @Test
    void aFaultySpecLeavesTheEarlierOutputWhole() throws IOException {
        assertThatThrownBy(() -> generate(SpecSources.of(SPEC + "const A: Color = Red\nconst B: u1 = 2\n")))
                .isInstanceOf(FaultException.class)
                .hasMessage("the spec has 2 errors");
        assertThat(heard).hasSize(2);
        assertThat(disk.touched()).isEmpty();
    }

    @Test
    void oneFolderIsNotUpdatedWhenAnotherCannotBe() throws IOException {
        Files.writeString(out.resolve("tla/NNode.tla"), "mine");
        Map<String, String> before = disk.content();
        assertThatThrownBy(() -> generate(SpecSources.of(SPEC + UNHANDLED_TIMER)))
                .hasMessageContaining("NNode.tla is in the way");
        assertThat(disk.content()).isEqualTo(before);
    }

    @Test
    void warningsAreRepeatedWithoutCompiling() {
        generate(SpecSources.of(SPEC + UNHANDLED_TIMER));
        assertThat(generate(SpecSources.of(SPEC + UNHANDLED_TIMER)).compiled()).isFalse();
        assertThat(heard).hasSize(2).containsOnly(heard.get(0));
        assertThat(heard.get(0)).startsWith("spec.floor:9:33: warning: clause 3 starts timer \"T1\"");
    }

    @Test
    void twoKindsOfOutputCannotShareAFolder() {
        assertThatThrownBy(() -> pipeline(SpecSources.of(SPEC)).generate(Output.java(out), tla(out.resolve("."))))
                .hasMessage("each kind of output needs a folder of its own");
    }

    private Pipeline generate(SpecSources sources) {
        Pipeline pipeline = pipeline(sources);
        pipeline.generate(Output.java(out.resolve("java")), tla(out.resolve("tla")));
        return pipeline;
    }

    private Pipeline pipeline(SpecSources sources) {
        return new Pipeline(sources, (diagnostic, printed) -> heard.add(printed));
    }

    private static Output tla(Path folder) {
        return new Output(folder, List.of("tla"), TlaBackend::generate);
    }
}
