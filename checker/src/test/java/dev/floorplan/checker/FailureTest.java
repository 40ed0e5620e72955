package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.checker.tlc.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class FailureTest extends ProjectTest {
    private static final String PORTER = """
            EXTENDS PorterNode
            VARIABLE porter
            Knock(g) == Porter_From_guests(g, New_Knock(<<>>))
            After(state, events) == Porter_After("porter", Porter_Config(<<>>), state, events)
            """;

    @Test
    void aViolationIsToldAsALadderInWhichTitlesStayText() throws Exception {
        String hostile = "<script>*/ *) $L \\u000a ]]> &amp; %1$s";
        project.model("INVARIANT FirstStaysOut").edit("spec/door.floor", "\"Opening\"", '"' + hostile + '"');
        RunResult result = project.checkOne();
        String ladder = """
                    guest 1
                    |   porter
                  1 *   |   guest 1: Visit   [Knocks(1)]
                    |   |     2.1 Knocking (door.floor:19)
                    |   |     Visitor.state: Outside -> Waiting
                    |   |     send Knock(loudness: 3) to door
                  2 +-->*   guest 1 -> porter: Knock(loudness: 3)   [Answers(1)]
                    |   |     3.1 TITLE, taking 1 (door.floor:45)
                    |   |     guests_in: 0 -> 1
                    |   |     send Open to guests[1]
                  3 *<--+   porter -> guest 1: Open   [Enters(1)]
                    |   |     2.2 Entering (door.floor:25)
                    |   |     Visitor.state: Waiting -> Inside
                """.replace("TITLE", hostile);
        assertEquals("FirstStaysOut is violated: The first guest never gets in.", project.problems(result));
        assertEquals(ladder, result.violation().ladder().text());
        assertContains(String.join("\n", project.console), ladder.indent(2));

        String page = project.read(result.page());
        assertContains(page, "3.1 &lt;script&gt;*/ *) $L \\u000a ]]&gt; &amp;amp; %1$s");
        assertFalse(page.contains("<script") || page.contains("http:") || page.contains("https:"));

        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(project.root.resolve("target/check/junit.xml").toFile())
                .getDocumentElement();
        assertEquals("1", suite.getAttribute("failures"));
        assertContains(suite.getElementsByTagName("failure").item(0).getTextContent(), ladder);

        assertEquals(
                new Counterexample(
                        "Visit", "FirstStaysOut", List.of(), result.outcome().trace()),
                Counterexample.parse(project.read(result.counterexample())));

        project.model("");
        assertPassed(project.check());
        assertFalse(Files.exists(result.page()) || Files.exists(result.counterexample()));
    }

    @Test
    void theViolatedOneOfSeveralTemporalPropertiesIsNamed() {
        RunResult result = project.model("PROPERTIES SomeoneEnters BothEnter").checkOne();
        assertEquals("BothEnter is violated: Both get in.", project.problems(result));
        assertContains(result.violation().ladder().text(), "== Nothing more happens, for ever ==");
    }

    @Test
    void aLoopIsShownAndSoAreTheStepsThatLedToTheInitialState() {
        project.module("Busy", PORTER + """
                Init == porter = After(Porter_Init, <<Knock(7)>>)
                Closes == porter.guests_in = 1 /\\ porter' = After(porter, <<Porter_Input_Close>>)
                Opens == porter.guests_in = 0 /\\ porter' = After(porter, <<Knock(1)>>)
                Next == Closes \\/ Opens
                Rests == WF_porter(Next) => <>[](porter.guests_in = 0)
                """, "PROPERTY Rests");
        assertEquals("""
                    porter
                    |   the model
                    |   |   == The initial state ==
                    *<--+   the model -> porter: Knock(loudness: 0) from guests[7]
                    |   |   == The loop begins ==
                  1 *   |   porter: Close   [Closes]
                  2 *<--+   the model -> porter: Knock(loudness: 0) from guests[1]   [Opens]
                    |   |   == Back to 1, for ever ==
                """, headlines(project.checkOne()));
    }

    @Test
    void anInvariantThatIsBrokenAndMendedWithinOneActionIsStillViolated() {
        project.write("open.floor", OPEN_TO_ALL).changes.add(project.root.resolve("open.floor"));
        project.module("Rush", PORTER + """
                Init == porter = Porter_Init
                Next == \\E last \\in 2..3 : porter' = After(porter, <<Knock(1), Knock(last), Porter_Input_Close>>)
                """, "");
        RunResult result = project.checkOne();
        assertEquals("OneGuest is violated: At most one guest is in", project.problems(result));
        assertContains(
                headlines(result),
                "porter: Knock(loudness: 0) from guests[1]   [Next]\n    *<--+   the model -> porter: Knock");
        assertEquals(2, result.outcome().trace().steps().size());
    }

    @Test
    void aStateOutsideItsTypeIsAViolationEvenIfTheFirstStepMendsIt() {
        project.module("Wide", PORTER + """
                Init == porter = [guests_in |-> -1]
                Next == porter' = After(porter, <<Porter_Input_Close>>)
                """, "");
        RunResult result = project.checkOne();
        assertEquals("Fp_TypeOK", result.violation().property().name());
        assertContains(result.violation().ladder().text(), "model: porter = (guests_in: -1)");
    }

    @Test
    void anErrorInTheModelIsToldAtItsPlace() {
        project.model("INVARIANT OneInside").edit("tla/Visit.tla", "porter = Porter_Init", "porter = Porter_Int");
        assertContains(project.problems(project.checkOne()), """
                tla/Visit.tla:24:56: error: unknown name "Porter_Int"
                """);

        project.edit("tla/Visit.tla", "Porter_Int", "Porter_Init")
                .edit("tla/Visit.tla", "Porter_Config(<<>>)", "Porter_Config([size |-> 1])");
        String problems = project.problems(project.checkOne());
        assertContains(problems, "tla/Visit.tla:19:43: error: Porter has no member {\"size\"}; it has {}\n");
        assertContains(problems, "It happens after:\n    guest 1\n");
        assertContains(problems, "  1 *   guest 1: Visit   [Knocks(1)]\n");
        assertContains(project.read(Path.of("target/check/junit.xml")), "errors=\"1\"");
    }

    @Test
    void aViolatedModelThatNeverEndsKeepsItsViolationAndLeavesTheRestUndecided() {
        project.module(
                "Endless",
                "EXTENDS Naturals\nVARIABLE n\nInit == n = 0\nNext == n' = n + 1\nSmall == n < 3\nWhole == n >= 0",
                "INVARIANTS Small Whole");
        project.options.exhaustive(true).limitAfterViolation = Duration.ofSeconds(1);
        CheckReport report = project.check();
        assertEquals(Map.of("Endless", Map.of("Small", false)), report.verdicts());
        assertContains(project.problems(report.runs().get(1)), "the time limit of 1 s ran out after ");
    }

    @Test
    void aRunThatTakesTooLongFailsAndLeavesNoProcess() {
        project.module("Endless", "EXTENDS Naturals\nVARIABLE n\nInit == n = 0\nNext == n' = n + 1", "");
        project.options.timeout(Duration.ofSeconds(1));
        RunResult result = project.checkOne();
        assertEquals(Verdict.TIMED_OUT, result.outcome().verdict());
        assertContains(project.problems(result), "the time limit of 1 s ran out after ");
        assertEquals(
                0,
                ProcessHandle.current()
                        .children()
                        .filter(ProcessHandle::isAlive)
                        .count());
    }

    @Test
    void runningOutOfMemoryHasItsOwnMessage() {
        project.module(
                "Greedy", "EXTENDS Sequences\nVARIABLE s\nInit == s = <<0>>\nNext == s' = s \\o s \\o s \\o s", "");
        project.options.heap("32m");
        RunResult result = project.checkOne();
        assertEquals(Verdict.OUT_OF_MEMORY, result.outcome().verdict());
        assertContains(project.problems(result), "TLC ran out of memory (heap 32m) after ");
    }

    private static String headlines(RunResult result) {
        return result.violation().ladder().text().replaceAll("(?m)^    \\|   \\|     .*\n", "");
    }
}
