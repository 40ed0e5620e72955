package dev.floorplan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the docs true where a machine can tell. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^ *```floor\n(.*?)^ *```");
    private static final Pattern CHANGE = Pattern.compile("(?m)^ *change \\w");
    private static final Pattern PROTOCOL = Pattern.compile("(?m)^ *protocol \\w");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md", "THIRD-PARTY-NOTICES.md")
                                    .map(ROOT::resolve),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    /** The examples of a page form one spec. Without a protocol line they build on the bundled spec. */
    @TestFactory
    Stream<DynamicTest> everyExampleCompilesWithoutAWarning() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            List<SourceFile> examples = EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .map(example -> SourceFile.of(page.getFileName() + "@" + example.start(), example.group(1)))
                    .toList();
            if (!examples.isEmpty()) {
                tests.add(DynamicTest.dynamicTest(
                        page.getFileName().toString(),
                        () -> assertThat(SpecCompiler.compile(sources(examples)).report())
                                .isEmpty()));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static SpecSources sources(List<SourceFile> examples) {
        List<SourceFile> changes = examples.stream()
                .filter(example -> CHANGE.matcher(example.text()).find())
                .toList();
        List<SourceFile> files = new ArrayList<>(examples);
        files.removeAll(changes);
        if (files.stream().noneMatch(file -> PROTOCOL.matcher(file.text()).find())) {
            files.addAll(SourceFile.readAll(ROOT.resolve("generated-runtime/src/main/floorplan")));
        }
        return new SpecSources(files, changes);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                broken.add(link.group());
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<Path> pages = pages();
        assertThat(Files.readString(pages.get(0)))
                .contains(pages.stream()
                        .skip(1)
                        .map(page -> ROOT.relativize(page).toString().replace('\\', '/'))
                        .toList());
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
