package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.support.files.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What a model evidently means to check is not skipped in silence. */
class UncheckedFormulaTest extends ProjectTest {
    private static final String COUNTER = """
            EXTENDS Naturals
            VARIABLE n
            Init == n = 0
            Next == n' = (n + 1) % 4
            """;

    @Test
    void aFormulaUnderTheWrongKeyword() {
        project.module("Wrong", COUNTER + """
                Low == n < 2
                Fact == 1 < 2
                Partly == n < 1 /\\ [](n < 9)
                Follows == n = 1 => [](n = 1)
                Refines == Init /\\ [][n' # n]_n
                NeverThree == n # 3
                \\* @witness n = 1
                Small == n < 3
                Bound == n < 8""", """
                INVARIANT Fact
                PROPERTIES Low Partly Follows Refines
                CONSTRAINTS NeverThree Small Bound""");
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        assertEquals("""
                tla/Wrong.cfg:4:12: error: Low has no temporal operator, and under PROPERTY TLC checks it only in the \
                initial states; list it under INVARIANT
                """, brief(result.problems()));
        String warnings = brief(result.warnings());
        String dropped = " looks like a property, but as a constraint it is not checked";
        assertContains(warnings, "tla/Wrong.cfg:3:11: warning: Fact reads no variable");
        assertContains(warnings, "tla/Wrong.tla:8:11: warning: this part of Partly stands under no temporal operator");
        assertContains(warnings, "tla/Wrong.tla:9:12: warning: this condition of Follows stands under no temporal");
        assertContains(warnings, "tla/Wrong.cfg:5:13: warning: NeverThree" + dropped);
        assertContains(warnings, "tla/Wrong.cfg:5:24: warning: Small" + dropped);
        assertContains(warnings, "tla/Wrong.cfg:5:1: warning: CONSTRAINT cuts behaviours short");
        assertEquals(
                List.of(),
                warnings.lines()
                        .filter(line -> !line.contains("cuts behaviours short"))
                        .filter(line -> line.contains("Refines") || line.contains("Bound"))
                        .toList());
    }

    @Test
    void aFormulaThatNothingListsOrUses() {
        project.write("tla/Shared.tla", "---- MODULE Shared ----\n" + COUNTER + """
                Forgotten == n < 2
                Comes == <>(n = 2)
                Jump(to) == n' = to
                InDeep == n < 5
                InOther == n < 6
                InWitness == n = 1
                Helper(limit) == n < limit
                Double == 2 * n
                Spec == Init /\\ [][Next]_n
                THEOREM Spec => []Forgotten
                ====
                """)
                .module(
                        "One",
                        "EXTENDS Shared",
                        "\\* Not Forgotten.\n\\* @witness InWitness\n\\* @accept NO_PROPERTY It has a witness.")
                .write("tla/One.deep.cfg", "INIT Init\nNEXT Next\nINVARIANT InDeep")
                .write("tla/Other.tla", "---- MODULE Other ----\nEXTENDS Shared\nSafe == InOther\n====\n")
                .write("tla/Other.deep.cfg", "INIT Init\nNEXT Next\nINVARIANT Safe");
        RunResult result = project.checkOne();
        assertEquals(List.of(), result.problems());
        assertEquals("""
                tla/Shared.tla:6:1: warning: no .cfg file lists Forgotten and nothing uses it, so it is never checked; \
                list it under INVARIANT
                tla/Shared.tla:7:1: warning: no .cfg file lists Comes and nothing uses it, so it is never checked; \
                list it under PROPERTY, or add it to the specification if it is fairness
                tla/Shared.tla:8:1: warning: no .cfg file lists Jump and nothing uses it, so it is never taken; \
                add it to the next-state action
                """, brief(result.warnings()));
    }

    @Test
    void aMisspeltName() {
        project.module("Names", """
                EXTENDS GuestNode
                CONSTANT Owner
                VARIABLES guest, notes
                Unless(holds, rule) == IF holds THEN {} ELSE {rule}
                Kept(rule) == rule \\notin notes.broken
                In(states) == guest.Visitor.state \\in states
                Is(what) == IF what = "away" THEN In({"Outside"}) ELSE ~In({"Outside"})
                Init == guest = Guest_Init /\\ notes = [broken |-> {}, by |-> "guest " \\o ToString(1)]
                Take(event) == \\E result \\in {Guest_Step("guest", Guest_Config(<<>>), guest, event)} :
                  /\\ guest' = result.state
                  /\\ notes' = [notes EXCEPT !.broken = Fp_Fold(LAMBDA all, o : all \\cup Unless(TRUE, "sound"), @, <<1>>)]
                Next == \\/ Take(Guest_Input_Visit)
                        \\/ In({"Wating"}) /\\ Take(Guest_From_door(New_Open(<<>>)))
                        \\/ guest' = guest /\\ notes' = [notes EXCEPT !.brokn = {}]
                StaysOut == ~In({"Insde", "Inside"})
                Sound == Kept("suond") /\\ Kept("sound")
                Unheard == Kept("something else")
                Either == Is("away") \\/ Is("present") \\/ Is("awya")
                Named == notes.by = "guest 1" /\\ notes.by # "alice" /\\ Owner # "" /\\ "by" \\in DOMAIN notes""", """
                CONSTANT Owner = "alice"
                INVARIANTS StaysOut Sound Unheard Either Named
                \\* @witness ~In({"Outsde"})""");
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        String none = "nothing in the spec or the model makes the value";
        assertEquals("""
                tla/Names.tla:16:18: error: NONE "Insde", so it never matches; did you mean "Inside"?
                tla/Names.tla:17:15: error: NONE "suond", so it never matches; did you mean "sound"?
                """.replace("NONE", none), brief(result.problems()));
        assertEquals("""
                TLC warns of Names: The EXCEPT was applied to non-existing fields of the value at
                line 15, col 40 to line 15, col 44 of module Names
                tla/Names.cfg:5:18: warning: NONE "Outsde", so it never matches; did you mean "Outside"?
                tla/Names.tla:14:16: warning: NONE "Wating", so it never matches; did you mean "Waiting"?
                tla/Names.tla:15:55: warning: nothing has a field "brokn", so this EXCEPT changes nothing; \
                did you mean "broken"?
                tla/Names.tla:18:17: warning: NONE "something else", so it never matches
                tla/Names.tla:19:45: warning: NONE "awya", so it never matches; did you mean "away"?
                """.replace("NONE", none), brief(result.warnings()));
    }

    @Test
    void anAssumptionThatMakesAFalsePropertyPass() {
        project.module("Assumed", """
                EXTENDS PorterNode
                VARIABLES n, p
                Take(event) == p' = Porter_Step("p", Porter_Config(<<>>), p, event).state
                Count == n' = (n + 1) % 4 /\\ p' = p
                Close == Take(Porter_Input_Close) /\\ n' = n
                Knock == Take(Porter_From_guests(1, New_Knock(<<>>))) /\\ n' = n
                Jump == n' = 9 /\\ p' = p
                Never == <>(n = 7)
                Fair == WF_n(Count) /\\ WF_n(Count \\/ Close) /\\ SF_n(Count /\\ n' > n)
                  /\\ WF_n(Jump)
                  /\\ WF_p(Knock)
                  /\\ []<>(n = 8)
                Spec == n = 0 /\\ p = Porter_Init /\\ [][Count \\/ Close]_<<n, p>> /\\ Fair""", "").write("tla/Assumed.cfg", "SPECIFICATION Spec\nPROPERTY Never");
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        assertEquals(
                List.of(
                        "tla/Assumed.tla:11:11: warning: this action is fair",
                        "tla/Assumed.tla:12:11: warning: this action is fair",
                        "tla/Assumed.tla:13:6: warning: the specification assumes this"),
                brief(result.warnings())
                        .lines()
                        .map(line -> line.split(",", 2)[0])
                        .toList());

        project.edit("tla/Assumed.tla", "Fair ==", "\\* @accept FAIRNESS On purpose.\nFair ==");
        assertEquals(List.of(), project.checkOne().warnings());
        assertContains(String.join("\n", project.console), "note: Assumed accepts FAIRNESS: On purpose.");
    }

    @Test
    void aSearchThatIsCutShort() {
        project.module("Short", """
                EXTENDS Naturals, TLC
                VARIABLES n, m
                Init == n = 0 /\\ m = RandomElement({0, 1})
                Next == n' = n + 1 /\\ m' = m /\\ TLCSet("exit", n = 2)
                Low == n < 90""", "INVARIANT Low");
        RunResult result = project.checkOne();
        assertContains(brief(result.problems()), "tla/Short.tla:5:33: error: this stops TLC");
        assertContains(brief(result.warnings()), "tla/Short.tla:4:22: warning: RandomElement takes a sample");
    }

    @Test
    void aPropertyThatCannotFail() {
        project.module("Idle", COUNTER + """
                CONSTANTS Nobody, Some
                All == \\A x \\in Nobody : n < x
                Each == \\A x \\in Some : n < x
                Steps == [][n = 7]_<<>>""", "CONSTANTS Nobody = {} Some = {9}\nINVARIANTS All Each\nPROPERTY Steps");
        assertEquals("""
                tla/Idle.tla:7:8: warning: All holds whatever the model does, because it ranges over an empty set
                tla/Idle.tla:9:10: warning: Steps holds whatever the model does, because its subscript reads no variable
                """, brief(project.checkOne().warnings()));
    }

    @Test
    void aViewCanHideWhatAnInvariantReads() {
        project.module("Hidden", COUNTER + "Low == n < 3\nOdd == n % 2", "INVARIANT Low\nVIEW Odd");
        assertContains(brief(project.checkOne().warnings()), "tla/Hidden.cfg:4:1: warning: VIEW merges states");
    }

    @Test
    void aRunThatWasNotInspectedSaysSo() throws Exception {
        project.module("Plain", COUNTER + "Low == n < 4", "INVARIANT Low");
        RunResult result = project.checkOne();
        assertEquals(List.of(), result.warnings());

        // Kept again, as if the run had ended so: the store would not hand out an edited result.
        Path run = result.outcome().folder();
        Path draft = Files.move(run, run.resolveSibling("draft"));
        Files.write(draft.resolve("notices.bin"), new byte[] {0, 0, 0, 1});
        String[] nameAndDigest = run.getFileName().toString().split("\\.", 2);
        new Store(run.getParent()).keep(draft, nameAndDigest[0], nameAndDigest[1]);
        assertContains(project.checkOne().warnings().get(0), "Plain could not be inspected");
    }

    /** Each message and its help on one line, in the order of their places. */
    private String brief(List<String> messages) {
        return messages.stream()
                .map(message -> project.relative(message)
                                .replaceFirst("\n.*\n.*", "")
                                .replaceFirst("\n.*@accept.*", "")
                                .replace("\n  help:", ";")
                        + "\n")
                .sorted()
                .collect(Collectors.joining());
    }
}
