package dev.floorplan.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.dsl.compile.LazySpec;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.OutputFolder;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tlc2.TLC;

/** The hooks change no verdict, and the generated files need none. */
class OwnVerdictTest extends ProjectTest {
    private static final String PORTER = """
            EXTENDS PorterNode
            VARIABLE porter
            Knock(g) == Porter_From_guests(g, New_Knock(<<>>))
            After(state, events) == Porter_After("porter", Porter_Config(<<>>), state, events)
            """;

    /** Past 8,192 states, TLC's queue is on the disk. */
    @Test
    void aLazySetKeepsItsFilterOnTheWayThroughTheQueue() {
        project.module("Filtered", PORTER + """
                VARIABLES x, links, square, phase
                Pairs == {1, 2} \\X {1, 2}
                ASSUME Pairs # {}
                Init == porter = Porter_Init /\\ x = 0 /\\ links = {} /\\ square = {} /\\ phase = 0
                Spread == /\\ phase = 0 /\\ phase' = 1 /\\ x' \\in 1..20000 /\\ UNCHANGED porter
                          /\\ links' = {p \\in Pairs : p[1] # p[2]} /\\ square' = (1..2) \\X (1..2)
                Opens == phase = 1 /\\ phase' = 2 /\\ porter' = After(porter, <<Knock(1)>>) /\\ UNCHANGED <<x, links, square>>
                Next == Spread \\/ Opens
                HasSelfLink == phase = 2 /\\ x = 5000 => <<1, 1>> \\in links
                """, "INVARIANT HasSelfLink");
        assertThat(project.problems(project.checkOne())).startsWith("HasSelfLink is violated");
    }

    @Test
    void theBundledTlcChecksLivenessOnOneWorker() throws IOException {
        project.module("Relapse", PORTER + """
                Init == porter = Porter_Init
                Next == \\E event \\in {Knock(1), Porter_Input_Close} : porter' = After(porter, <<event>>)
                Open == porter.guests_in = 1
                StaysShut == [](Open => [](~Open => []~Open))
                """, "PROPERTY StaysShut");
        project.options.workers(4);
        RunResult result = project.checkOne();
        assertThat(project.problems(result)).startsWith("StaysShut is violated");
        assertThat(result.outcome().log()).content().contains("with 1 worker on");
        assertThat(project.console).anyMatch(line -> line.startsWith("note: Relapse runs on one thread"));

        project.write("tla/Relapse.cfg", "INIT Init\nNEXT Next\n");
        assertThat(project.checkOne().outcome().log()).content().contains("with 4 workers on");
        project.options.workers(2);
        assertThat(project.checkOne().stored()).isFalse();
    }

    @Test
    void aPlainRunHasTheSameStatesAndWitnesses() {
        project.model("\\* @witness In(\"Inside\") = 1..2\nINVARIANT OneInside\nPROPERTY SomeoneEnters");
        RunResult watched = project.checkOne();
        project.options.plain(true);
        RunResult plain = project.checkOne();
        assertThat(plain.stored()).isFalse();
        assertThat(plain.outcome().states())
                .isEqualTo(watched.outcome().states())
                .isEqualTo(16);
        assertThat(plain.outcome().witnesses()).containsExactly(1);
        assertThat(plain.problems()).isEqualTo(watched.problems()).hasSize(1);
        assertThat(watched.outcome().log()).content().contains("Fp_Observed");
        assertThat(plain.outcome().log()).content().doesNotContain("Fp_Observed");
    }

    @Test
    void aPlainRunChecksTheInvariantsOfTheSpecButForThoseThatAreLeftOut() {
        project.write("open.floor", OPEN_TO_ALL).changes.add(project.root.resolve("open.floor"));
        project.model("").options.plain(true).exhaustive(true);
        CheckReport report = project.check();
        assertThat(report.verdicts().get("Visit"))
                .containsEntry("OneGuest", false)
                .containsEntry("Fp_TypeOK", true);
        assertThat(report.runs().get(0).violation().ladder().text()).contains("guests_in: 1 -> 2");
    }

    @Test
    void theGeneratedFolderOpensInTlcAsItIs() throws Exception {
        project.write("open.floor", OPEN_TO_ALL).model("INVARIANT OneInside\nPROPERTY SomeoneEnters");
        assertThat(tlc("Visit", List.of())).contains("No error has been found", " 16 distinct states found");
        assertThat(tlc("PorterDefault", List.of(project.root.resolve("open.floor"))))
                .contains("A node breaks the spec's invariants", "OneGuest");
    }

    @Test
    void whatTlcWarnsOfIsPassedOn() {
        project.module("Torn", PORTER + """
                Init == porter = Porter_Init
                Next == porter' = After([porter EXCEPT !.guests = 0], <<Knock(1)>>)
                """, "");
        assertThat(project.checkOne().warnings()).anyMatch(text -> text.matches("(?s)TLC warns of Torn: .*EXCEPT.*"));
    }

    @Test
    void aModelThatStopsTlcEarlyHasShownNothing() {
        project.module("Quits", PORTER + """
                Init == porter = Porter_Init
                Next == porter' = After(porter, <<Knock(1)>>) /\\ TLCSet("exit", TRUE)
                """, "");
        RunResult result = project.checkOne();
        assertThat(result.outcome().verdict()).isEqualTo(Verdict.ERROR);
        assertThat(project.problems(result)).contains("TLC stopped before the end");
    }

    @Test
    void theSetUpIsThatOfTheViolatedScenarioAlone() {
        project.module("Scenes", PORTER + """
                VARIABLE story
                Scenes == << <<Knock(1)>>, <<Knock(2), Knock(3), Porter_Input_Close, Knock(4)>> >>
                Init == \\E scene \\in 1..2 : porter = After(Porter_Init, Scenes[scene]) /\\ story = scene
                Next == story = 2 /\\ porter' = After(porter, <<Porter_Input_Close>>) /\\ UNCHANGED story
                StaysOpen == porter.guests_in = 1
                """, "INVARIANT StaysOpen");
        assertThat(project.checkOne().outcome().trace().setup())
                .map(NodeStep::event)
                .map(event -> event.has("peer") ? event.get("peer").toString() : "Close")
                .containsExactly("2", "3", "Close", "4");
    }

    private String tlc(String module, List<Path> changes) throws IOException, InterruptedException {
        Path folder = project.root.resolve("out");
        List<String> warnings = new ArrayList<>();
        Spec spec =
                new LazySpec(SpecSources.read(project.root.resolve("spec"), changes), LazySpec.Listener.DEAF).spec();
        OutputFolder.write(
                folder,
                PlainModels.read(project.root.resolve("tla"), null, warnings::add)
                        .withGenerated(spec, warnings::add));
        assertThat(warnings).isEmpty();
        Path home = Files.createDirectories(project.root.resolve("home"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx256m",
                        "-Duser.home=" + home,
                        "-Djava.io.tmpdir=" + home,
                        "-cp",
                        Fingerprint.codeSource(TLC.class).toString(),
                        "tlc2.TLC",
                        "-metadir",
                        home.resolve(module).toString(),
                        module)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return log;
    }
}
