package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.checker.explain.SpecIndex;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tlc2.TLC;

class ModelRunTest extends ProjectTest {
    /** 4 before the porter opens; then 2 winners, on their way or inside, beside a loser in any of 3 places. */
    private static final int VISIT_STATES = 16;

    @Test
    void aModelIsExploredOnceUntilSomethingThatItReadsChanges() throws IOException {
        project.model("\\* Two guests.\n\\* @states " + VISIT_STATES + "\nINVARIANT OneInside\nPROPERTY SomeoneEnters");
        project.options.storedOnly(true);
        assertEquals(Verdict.NOT_RUN, project.checkOne().outcome().verdict());
        project.options.storedOnly(false);

        CheckReport report = project.check();
        assertPassed(report);
        RunResult first = report.runs().get(0);
        assertFalse(first.stored());
        assertEquals("Two guests.", first.run().bounds());
        assertEquals(
                List.of("2.3", "3.2"),
                report.coverage().unfiredClauses().stream()
                        .map(SpecIndex.Clause::number)
                        .toList());
        assertContains(String.join("\n", project.console), "Fired 3 of 5 clauses and 5 of 7 branches. No model fired:");
        assertReplayable(first.outcome().readSteps(), 4);

        assertTrue(project.checkOne().stored());
        assertFalse(project.input.compiled());

        project.edit("spec/door.floor", "node Guest {", "// A comment.\nnode Guest {");
        project.write("tla/Other.tla", "---- MODULE Other ----\n====\n");
        byte[] asWindowsSavesIt =
                project.read(Path.of("tla/Visit.tla")).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        project.write("tla/Visit.tla", asWindowsSavesIt);
        assertTrue(project.checkOne().stored());

        project.edit("spec/door.floor", "guests_in == 0", "guests_in <= 1");
        assertFalse(project.checkOne().passed());
        project.edit("spec/door.floor", "guests_in <= 1 {", "guests_in == 0 {");
        assertTrue(project.checkOne().stored());

        Files.write(first.outcome().folder().resolve("observed.gz"), new byte[] {1, 2});
        RunResult afresh = project.checkOne();
        assertTrue(afresh.passed() && !afresh.stored());
    }

    @Test
    void anUnreachedWitnessAndAWrongNumberOfStatesFail() {
        project.model(
                "\\* @states 17\n\\* @witness In(\"Inside\") = {2}\n\\* @witness In(\"Inside\") = 1..2\nINVARIANT OneInside");
        String witness = "tla/Visit.cfg:3:13: no state satisfies the witness In(\"Inside\") = 1..2";
        assertEquals(
                witness
                        + "\ntla/Visit.cfg says @states 17, but the model has 16; if that is meant, run floorplan check --update-states",
                project.problems(project.checkOne()));

        project.write("more.floor", "change More \"A constant\" { add clause 9 \"More\" standard const More: u8 = 1 }");
        project.changes.add(project.root.resolve("more.floor"));
        project.edit("tla/Visit.tla", "In(\"Waiting\") # {}", "In(\"Outside\") = 1..2");
        assertEquals(
                witness
                        + "\ntla/Visit.tla:31:13: no state satisfies the witness In(\"Inside\") # {} /\\ In(\"Outside\") = 1..2",
                project.problems(project.checkOne()));
    }

    @Test
    void anExpectedViolationGetsARunOfItsOwnThatFailsIfThePropertyHolds() {
        project.model("\\* @expect FirstStaysOut\n\\* @expect OneInside\nINVARIANTS OneInside FirstStaysOut");
        CheckReport report = project.check();
        assertEquals(
                List.of(true, true, false),
                report.runs().stream().map(RunResult::passed).toList());
        assertEquals(
                "OneInside holds in all 16 states of Visit, though it is expected to be violated; if that is mended,"
                        + " remove its @expect",
                project.problems(report.runs().get(2)));
    }

    @Test
    void anExhaustiveCheckDecidesEveryProperty() {
        project.model("INVARIANTS OneInside FirstStaysOut").options.exhaustive(true);
        assertEquals(
                Map.of(
                        "Visit",
                        Map.of(
                                "FirstStaysOut",
                                false,
                                "OneInside",
                                true,
                                "OneGuest",
                                true,
                                "Fp_TypeOK",
                                true,
                                "Fp_Sendable",
                                true)),
                project.check().verdicts());
    }

    @Test
    void aProfileHasItsOwnModelsAndAViewStillJoinsStates() throws IOException {
        Path ownTools = Files.copy(Fingerprint.codeSource(TLC.class), project.root.resolve("tla2tools.jar"));
        project.model("INVARIANT FirstStaysOut").write("tla/Visit.deep.cfg", "SPECIFICATION Spec\nVIEW Alike");
        project.options.profile("deep").tlaTools(ownTools);
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        // Of the 16 states, the two in which both guests stand alike have no mirror image.
        assertEquals(9, result.outcome().states());

        project.options.tlaTools(project.root.resolve("tla/Visit.tla"));
        assertContains(assertThrows(FaultException.class, project::check).getMessage(), "Visit.tla is not a jar");
    }

    @Test
    void aProjectWithoutModelsGetsTheDefaultOnesEvenWhereItsNamesAreKeywordsOfTla() {
        project.write("spec/door.floor", """
                protocol CASE "Keywords" package com.example.keywords
                enum DOMAIN { TRUE, None }
                record LET { IN: DOMAIN, WF_x: bool }
                node Init "(* *) \\* ====" {
                  option EXCEPT: bool = true
                  input Next(UNCHANGED: LET)
                  var timers: list<LET> max 1
                  invariant SF_ "*) Never both" = not any(Len in timers where Len.WF_x and Len.IN == None and EXCEPT)
                  clause 1 "*) <script>" standard
                  on Next(Head) { timers = [Head with (WF_x: not Head.WF_x)] }
                }
                """);
        RunResult result = project.checkOne();
        assertEquals("InitDefault", result.run().name());
        assertEquals("SF_ is violated: *) Never both", project.problems(result));
    }

    @Test
    void theManualsExamplesHold() throws IOException {
        Path docs = Path.of(System.getProperty("floorplan.root"), "docs");
        String manual = Files.readString(docs.resolve("models.md"));
        String spec = blocks(Files.readString(docs.resolve("language.md")), "floor").stream()
                .filter(block -> !block.startsWith("change "))
                .collect(Collectors.joining("\n"));
        project.write("spec/door.floor", spec)
                .write("tla/Speaking.tla", blocks(manual, "tla").get(0))
                .write("tla/Speaking.cfg", blocks(manual, "cfg").get(0))
                .write("mutants/grant-always.floor", blocks(manual, "text").get(0));
        CheckReport report = project.check();
        assertPassed(report);
        String ladder = report.of(Run.Kind.MUTANT).get(0).violation().ladder().text();
        assertContains(
                ladder.replaceAll("door.floor:\\d+", "turns.floor"),
                blocks(manual, "text")
                        .get(1)
                        .lines()
                        .filter(line -> line.matches(" +(\\d+ \\*|\\|   \\|).*"))
                        .map(line -> line.substring(2).replaceAll("turns.floor:\\d+", "turns.floor") + "\n")
                        .collect(Collectors.joining()));
    }

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page.replace("\r\n", "\n"))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Each step starts from its node's first state, or from where an earlier one led. */
    private static void assertReplayable(List<NodeStep> steps, int atLeast) {
        Set<String> nodes = new HashSet<>();
        Set<TlaValue> reached = new HashSet<>();
        for (NodeStep step : steps) {
            assertTrue(nodes.add(step.node()) || reached.contains(step.before()), step::toString);
            reached.addAll(List.of(step.before(), step.after()));
        }
        assertTrue(steps.size() >= atLeast);
        assertEquals(steps.size(), new HashSet<>(steps).size());
    }
}
