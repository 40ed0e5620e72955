package dev.floorplan.driver.project;

import static dev.floorplan.driver.project.Poms.execution;
import static dev.floorplan.driver.project.Poms.plugin;
import static dev.floorplan.driver.project.Poms.pom;
import static dev.floorplan.driver.project.Poms.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SourceFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFinderTest {
    private static final String SPEC = "protocol P package p";
    private static final String CHANGE = "change C \"C\" { }";
    private static final Shipped NOTHING = new Shipped() {
        @Override
        public Optional<Publication> artifact(Coordinates wanted, Path folder, boolean unpack) {
            return Optional.empty();
        }

        @Override
        public Optional<Project> checkout(Path folder) {
            return Optional.empty();
        }
    };

    @TempDir
    Path temp;

    private Path root;
    private final List<String> warnings = new ArrayList<>();
    private final ProjectFinder finder = new ProjectFinder(NOTHING, ProjectFinder.Purpose.CHECK, null, warnings::add);

    @BeforeEach
    void useARepositoryOfItsOwn() throws IOException {
        root = temp.resolve("project");
        write(root.resolve(".mvn/maven.config"), "-Dmaven.repo.local=../repository\n-Pchosen");
    }

    @Test
    void thePomsRepairsAreLeftOutAfterEveryChangeAndArePublishedSo() throws IOException {
        write(root.resolve("src/main/floorplan/p.floor"), SPEC);
        Path tried = write(temp.resolve("c.floor"), CHANGE);
        pom(root, "a", plugin("<without>One, Two</without><literal>true</literal>"));
        Project project = finder.named(root).trying(List.of(tried));

        assertThat(project.sources().changes())
                .extracting(change -> Path.of(change.name()).getFileName().toString())
                .containsExactly("c.floor", "without-One.floor", "without-Two.floor", "literal.floor");
        assertThat(project.description()).endsWith(", as worded, without any named repair");

        Project vendor = Project.of(Publication.of("a", Packing.of(project, warnings::add), temp.resolve("a"), false));
        assertThat(vendor.tryingWithout(LeftOut.ALL).sources()).isEqualTo(vendor.sources());
        assertThat(vendor.trying(List.of(write(temp.resolve("d.floor"), "change D { }")))
                        .tryingWithout(LeftOut.ALL)
                        .sources()
                        .changes())
                .hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "src", "src/main/floorplan", "src/main/floorplan/p.floor", "changes"})
    void everyPlaceInAProjectHasTheChangesOfItsPom(String place) throws IOException {
        write(root.resolve("src/main/floorplan/p.floor"), SPEC);
        Path change = write(root.resolve("changes/c.floor"), CHANGE);
        pom(root, "a", plugin("<changes><change>${project.basedir}/changes/c.floor</change></changes>"));
        Project project = finder.around(root.resolve(place)).orElseThrow();
        assertThat(project.sources().all()).map(SourceFile::text).containsExactly(SPEC, CHANGE);
        assertThat(project.trying(List.of(change))).isEqualTo(project);
        assertThat(project.doubts()).isEmpty();
    }

    @Test
    void parentsProfilesPropertiesAndExecutionsCountThoughAnImportIsNotFetchedYet() throws IOException {
        pom(
                root,
                "parent",
                "<packaging>pom</packaging>"
                        + plugin(
                                "<specDirectory>${where}</specDirectory>",
                                execution("make", "generate", ""),
                                execution(
                                        "try",
                                        "check",
                                        "<modelDirectory>tla</modelDirectory><requireFired>true</requireFired>")));
        Path child = root.resolve("child");
        pom(child, "child", """
                <parent><groupId>g</groupId><artifactId>parent</artifactId><version>1</version></parent>
                <properties><where>spec</where></properties>
                <dependencyManagement><dependencies><dependency><groupId>g</groupId><artifactId>bom</artifactId>
                <version>1</version><type>pom</type><scope>import</scope></dependency></dependencies></dependencyManagement>
                <profiles><profile><id>chosen</id>
                <properties><floorplan.changes>a.floor, b.floor</floorplan.changes></properties></profile></profiles>
                """);
        write(child.resolve("spec/p.floor"), SPEC);
        Project project = finder.named(child);
        assertThat(project.specFolder()).isEqualTo(child.resolve("spec"));
        assertThat(project.changes()).containsExactly(child.resolve("a.floor"), child.resolve("b.floor"));
        assertThat(project.models()).isEqualTo(child.resolve("tla"));
        assertThat(project.requireFired()).isTrue();
        assertThat(finder.named(child.resolve("spec"))).isEqualTo(project);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <changes>${later}.floor</changes>           | only a build knows
            <specArtifact>g:absent:1</specArtifact>     | g:absent:1, which is not in
            <specArtifact>g:absent</specArtifact>       | does not name a spec
            <specDirectory>elsewhere</specDirectory>    | has no spec in
            <chnages>c.floor</chnages>                  | did you mean "changes"?
            <requireFired>yes</requireFired>            | must be true or false
            <modelProject>elsewhere</modelProject>      | there is no folder
            <changes>                                   | cannot tell which spec
            """)
    void whatCannotBeWorkedOutIsAnError(String configuration, String message) throws IOException {
        write(root.resolve("src/main/floorplan/p.floor"), SPEC);
        pom(root, "a", plugin(configuration));
        assertThatThrownBy(() -> finder.around(root)).hasMessageContaining(message);
    }

    @Test
    void aParentThatIsNotAtHandIsAnError() throws IOException {
        pom(
                root,
                "a",
                "<parent><groupId>g</groupId><artifactId>far</artifactId><version>1</version></parent>" + plugin(""));
        assertThatThrownBy(() -> finder.around(root)).hasMessageContainingAll("g:far:1", "mvn validate");
    }

    @Test
    void ofSeveralSpecsOneMustBeNamed() throws IOException {
        write(root.resolve("pong/p.floor"), SPEC);
        pom(
                root,
                "a",
                plugin(
                        "",
                        execution("ping", "generate", "<specDirectory>ping</specDirectory>"),
                        execution("pong", "generate", "<specDirectory>pong</specDirectory>")));
        assertThatThrownBy(() -> finder.named(root)).hasMessageContaining("names several specs");
        assertThat(finder.named(root.resolve("pong")).root()).isEqualTo(root);
    }

    @Test
    void aFolderOfFilesIsASpecFromAnyOfItsFolders() throws IOException {
        Path spec = write(root.resolve("spec/p.floor"), SPEC).getParent();
        Path part = write(spec.resolve("nodes/n.floor"), "node N { }");
        assertThat(finder.around(root)).isEmpty();
        assertThat(warnings).singleElement().asString().contains(spec + " is not read");

        Path change = write(root.resolve("changes/c.floor"), CHANGE);
        for (Path place : List.of(spec, part.getParent(), change, root)) {
            assertThat(finder.around(place)).contains(Project.of(spec));
        }
        Path misspelt = write(temp.resolve("other/p.floor"), "protocl P").getParent();
        assertThat(finder.around(misspelt)).contains(Project.of(misspelt));
    }

    @Test
    void aChangeThatThePomDoesNotListIsToldUnlessItIsTried() throws IOException {
        write(root.resolve("src/main/floorplan/p.floor"), SPEC);
        Path change = write(root.resolve("changes/c.floor"), CHANGE);
        Project project = finder.named(root);
        assertThat(project.doubts()).singleElement().asString().startsWith(change + " is not applied");
        assertThat(project.trying(List.of(change)).doubts()).isEmpty();
    }

    @Test
    void anArtifactIsTheNamedVersionWithItsChangesAndIsPassedOnWithItsChecks() throws IOException {
        publish("1.9", Map.of("spec/p.floor", SPEC));
        publish(
                "1.10",
                Map.of(
                        "spec/p.floor",
                        SPEC,
                        "changes/0001/c.floor",
                        CHANGE,
                        "models/M.cfg",
                        "\\* @states 5\nINIT Init",
                        "findings/f.floor",
                        "finding"));
        pom(root, "a", plugin("<specArtifact>g:base:1.9</specArtifact>"));
        assertThat(finder.named(root).doubts()).singleElement().asString().startsWith("g:base:1.9 carries no models");

        pom(root, "a", plugin("<specArtifact>g:base:1.10</specArtifact><changes>d.floor</changes>"));
        write(root.resolve("d.floor"), "change D");
        write(root.resolve("src/test/tla/Own.cfg"), "\\* @states 7");
        write(root.resolve("mutants/m.floor"), "mutant");
        Project project = finder.named(root);
        assertThat(project.doubts()).isEmpty();
        assertThat(Packing.of(project, warnings::add))
                .containsExactly(
                        new GeneratedFile("changes/0001/c.floor", CHANGE),
                        new GeneratedFile("changes/0002/d.floor", "change D"),
                        new GeneratedFile("findings/f.floor", "finding"),
                        new GeneratedFile("models/M.cfg", "\\* \nINIT Init"),
                        new GeneratedFile("models/Own.cfg", "\\* @states 7"),
                        new GeneratedFile("mutants/m.floor", "mutant"),
                        new GeneratedFile("spec/0001/p.floor", SPEC));

        write(root.resolve("src/test/tla/M.cfg"), "another");
        assertThat(Packing.of(project, warnings::add)).contains(new GeneratedFile("models/M.cfg", "another"));
        assertThat(warnings).singleElement().asString().contains("M.cfg is published in place of");
    }

    private void publish(String version, Map<String, String> files) throws IOException {
        Path jar = Files.createDirectories(temp.resolve("repository/g/base/" + version))
                .resolve("base-" + version + ".jar");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                write(zip.getPath(Publication.folderInJar(""), file.getKey()), file.getValue());
            }
        }
    }
}
