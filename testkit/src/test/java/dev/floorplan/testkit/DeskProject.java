package dev.floorplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.checker.CheckListener;
import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.CheckReport;
import dev.floorplan.checker.Checker;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.dsl.compile.LazySpec;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.Recompiled;
import dev.floorplan.testkit.plan.TestOptions;
import dev.floorplan.testkit.plan.TestWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small project with a spec, a model and a finding, checked and compiled once for all tests. */
final class DeskProject {
    static final DeskProject INSTANCE = create();

    final Path folder;
    final Path work;
    final LazySpec input;
    final CheckReport report;
    final GeneratedCode code;

    private DeskProject(Path folder) throws IOException {
        this.folder = folder;
        this.work = folder.resolve("work");
        copy("Callers.tla", "models");
        copy("Callers.cfg", "models");
        copy("kept.floor", "findings");
        this.input = new LazySpec(SpecSources.of(resource("desk.floor")), (diagnostic, printed) -> {});
        CheckOptions options =
                new CheckOptions(work).models(folder.resolve("models")).breakers(folder);
        this.report = Checker.run(input, options, CheckListener.SILENT);
        assertThat(report.passed()).as("%s", report.runs()).isTrue();
        this.code = Compiled.of(spec(), JavaBackend.generate(spec()), folder.resolve("classes"));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = DeskProject.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The files with some text replaced in one of them. */
    static List<GeneratedFile> planted(List<GeneratedFile> files, String name, String right, String wrong) {
        List<GeneratedFile> planted = files.stream()
                .map(file -> file.path().endsWith(name)
                        ? new GeneratedFile(file.path(), file.content().replace(right, wrong))
                        : file)
                .toList();
        assertThat(planted).as("%s should contain %s", name, right).isNotEqualTo(files);
        return planted;
    }

    Spec spec() {
        return input.spec();
    }

    Tlc tlc() {
        return new Tlc(work.resolve("check"), TlcSettings.DEFAULT);
    }

    TestWriter.Prepared writeTests() throws IOException {
        TestOptions options = new TestOptions(folder, folder.resolve("saved"), folder.resolve("tests"), 7, 100, 1);
        return TestWriter.write(input, report, TlcSettings.DEFAULT, work, options);
    }

    /** What the generated tests would use if this Java were on their class path. */
    Conformance kitOn(GeneratedCode java) throws IOException, ClassNotFoundException {
        writeTests();
        return Conformance.of(
                java.loader().loadClass("com.example.desks.node.Desk"),
                work.resolve("conformance").toString());
    }

    /** The project's Java with one of its files replaced. */
    GeneratedCode recompiled(List<GeneratedFile> sources, String name) throws IOException {
        Path classes = folder.resolve(name);
        List<GeneratedFile> differing = new ArrayList<>(sources);
        differing.removeAll(JavaBackend.generate(spec()));
        Recompiled.compile(code, differing, classes);
        return Recompiled.load(code, spec(), classes);
    }

    private static DeskProject create() {
        try {
            // Each test JVM has its own.
            return new DeskProject(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "desk project"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void copy(String name, String to) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve(to)).resolve(name), resource(name));
    }
}
