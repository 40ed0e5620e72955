package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hosts that were written for the earlier versions of one spec, on the code of its newest. */
class GrowthTest {
    /** Each addition stands on a line of its own, so an earlier version is this text without some lines. */
    private static final String SPEC = CompiledSpec.resource("growth.floor");

    @TempDir
    static Path folder;

    private static CompiledSpec newest;

    @BeforeAll
    static void compileTheNewest() throws IOException {
        newest = CompiledSpec.of(SPEC, folder.resolve("newest"));
    }

    @Test
    void aHostOfTheFirstVersionRunsAndCompiles() throws Exception {
        assertThat(runOnNewest("FirstHost", without(".*(since|// in) 0\\.(9|10).*")))
                .containsExactly(
                        "Ask[level=5, users=[], note=null, profile=Profile[name=a, mayCancel=true, rank=1, tags=[]],"
                                + " unknownFields=[]]",
                        "Told[level=5, loud=false, why=null]",
                        "Urged[times=2]",
                        "Told[level=0, loud=true, why=null]",
                        "Snapshot[total=3, extra=7, guest={},"
                                + " main=Main[state=IDLE, seen=[], c2=0, t1Running=true, t2Running=false],"
                                + " watch=Watch[state=ON, ticks=4]]",
                        "true");
    }

    @Test
    void aHostOfTheSecondVersionRunsAndCompiles() throws Exception {
        assertThat(runOnNewest("SecondHost", without(".*(since|// in) 0\\.10.*")))
                .containsExactly(
                        "Profile[name=a, mayCancel=false, rank=1, tags=[]]",
                        "Ask[level=1, users=[u], note=null, profile=null, unknownFields=[]]",
                        "Told[level=1, loud=true, why=null]");
    }

    @Test
    void theJavadocSaysWhenEachPartCame() {
        String java = JavaBackend.generate(newest.spec()).stream()
                .map(GeneratedFile::content)
                .collect(Collectors.joining())
                .replaceAll("\\s*\n\\s*(\\*/? ?)?", " ")
                .replaceAll(" +", " ");
        assertThat(java)
                .contains(
                        "@since 0.9 public Builder mayCancel(",
                        "@since 0.10 public Profile withTags(",
                        "@param mayCancel Since 0.9.",
                        "@since 0.9 public Builder patience(",
                        "@since 0.9 BUSY",
                        "@since 0.9 public static final Port SIDE",
                        "The constructor from before version 0.10. It gives the default to tags. @since 0.9");
    }

    private static String without(String lines) {
        return SPEC.lines().filter(line -> !line.matches(lines)).collect(Collectors.joining("\n"));
    }

    /** What the host's old class file gives on the newest code. Its source must compile with that code too. */
    private static List<String> runOnNewest(String host, String earlierSpec) throws Exception {
        List<GeneratedFile> source =
                List.of(new GeneratedFile(host + ".java", CompiledSpec.resource(host + ".java.txt")));
        Path earlier = CompiledSpec.of(earlierSpec, folder.resolve(host)).classes();
        Path binary = folder.resolve(host + "-binary");
        MemoryCompiler.compileInto(binary, source, List.of(earlier), List.of());
        MemoryCompiler.compile(source, List.of(newest.classes()), List.of("-Xlint:all", "-Werror"));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {binary.toUri().toURL()}, newest.loader())) {
            Supplier<?> run =
                    (Supplier<?>) loader.loadClass(host).getConstructor().newInstance();
            return ((List<?>) run.get()).stream().map(String::valueOf).toList();
        }
    }
}
