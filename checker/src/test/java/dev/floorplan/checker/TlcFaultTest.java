package dev.floorplan.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.floorplan.checker.tlc.Verdict;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the bundled TLC gets wrong is never passed in silence. */
class TlcFaultTest extends ProjectTest {
    private static final Pattern FAULT = Pattern.compile("(?m)^tla/(\\w+)\\.tla:(\\d+):\\d+: (\\w+): .*(tlaplus#\\d+)");
    private static final String COUNTER = """
            EXTENDS Naturals
            VARIABLE n
            Init == n = 0
            Next == n' = (n + 1) % 4
            Spec == Init /\\ [][Next]_n /\\ WF_n(Next)
            """;

    @Test
    void exceptOnAFunctionThatTlcKeepsAsAFormulaFailsTheRun() {
        project.module("Lazy", """
                EXTENDS TLC
                VARIABLES old, new
                Keys == [{0} -> {3, 4}]
                Blank == [s \\in Keys |-> 0]
                KeyA == [k \\in {0} |-> 3]
                KeyB == [k \\in {0} |-> 4]
                Init == old = [Blank EXCEPT ![KeyA] = KeyA :> 5] /\\ new = [old EXCEPT ![KeyB] = 6]
                Next == UNCHANGED <<old, new>>
                Shrinks == DOMAIN old # Keys""", "INVARIANT Shrinks");
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        assertEquals("""
                tla/Lazy.tla:5:10: error: TLC may keep this function as a formula, and can then compute a wrong value \
                when EXCEPT changes it twice (a fault of TLC before 1.8.0, tlaplus#1302)
                  Blank == [s \\in Keys |-> 0]
                           ^~~~~~~~~~~~~~~~~~
                  help: add @@ <<>> after the function, or give TLC 1.8.0 with --tla-tools
                  help: if that is meant, say why in a comment: \\* @accept tlaplus#1302 reason""", project.problems(result));
        assertFalse(project.checkOne().passed(), "a stored result fails too");

        project.edit("tla/Lazy.tla", "|-> 0]", "|-> 0] @@ <<>>");
        assertViolatedWithoutDoubt("Shrinks");
    }

    @Test
    void aFilteredSetThatTheViewHidesDrawsAWarning() {
        project.module("Hidden", """
                VARIABLES phase, links
                Init == phase = 0 /\\ links = {}
                Next == phase' = 1 /\\ links' = {p \\in {1, 2} \\X {1, 2} : p[1] # p[2]}
                View == <<phase>>
                NoSelfLink == <<1, 1>> \\notin links""", "VIEW View INVARIANT NoSelfLink");
        assertEquals(1, filterWarnings());
        project.edit("tla/Hidden.tla", "<<phase>>", "<<phase, links>>");
        assertEquals(0, filterWarnings());
    }

    private long filterWarnings() {
        return project.checkOne().warnings().stream()
                .filter(warning -> warning.contains("Hidden.tla:4:32: warning: this set is kept"))
                .count();
    }

    @Test
    void aPrimeInALambdaUnderAnInstancesFairnessFailsTheRun() {
        project.write("tla/Purge.tla", """
                ---- MODULE Purge ----
                EXTENDS Naturals, Sequences
                VARIABLES victim, mark, line
                Step == /\\ victim = 0 /\\ mark' = 9 /\\ victim' = 5
                        /\\ line' = SelectSeq(line, LAMBDA e : e # victim')
                        /\\ line' = <<5, 6>>
                Fair == WF_<<victim, mark, line>>(Step)
                ====
                """);
        specification("Outer", """
                VARIABLES mark, other, waiting
                P == INSTANCE Purge WITH victim <- mark, mark <- other, line <- waiting
                Spec == /\\ mark = 0 /\\ other = 0 /\\ waiting = <<5, 6>>
                        /\\ [][UNCHANGED <<mark, other, waiting>>]_<<mark, other, waiting>> /\\ P!Fair
                Moves == <>(mark = 5)""", "PROPERTY Moves");
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        assertEquals(List.of("Purge:5 error tlaplus#725"), faults(result));

        project.edit(
                "tla/Purge.tla",
                "line' = SelectSeq(line, LAMBDA e : e # victim')",
                "\\E new \\in {victim'} : line' = SelectSeq(line, LAMBDA e : e # new)");
        assertViolatedWithoutDoubt("Moves");
    }

    /** Each invariant is false, and the lines without a fault come close to one. */
    @Test
    void theOtherFaultsThatHideAViolationAreNamed() {
        project.write("tla/Inner.tla", """
                ---- MODULE Inner ----
                VARIABLES v, w
                Same(a) == a
                Can == ENABLED (v' = 1 /\\ w' = 2 /\\ Same(v)' = 1)
                CanToo == ENABLED (v' = 1 /\\ w' = 2 /\\ Same(v') = 1)
                ====
                """);
        project.module("Many", """
                EXTENDS Naturals, Sequences, TLC
                VARIABLES v, w, grid
                Swapped == INSTANCE Inner WITH v <- w, w <- v
                Both(a, b) == a \\in 0..3 /\\ b > 0
                Choose(x) == Both(x, x + 0)
                Init == v = 0 /\\ w = 0 /\\ grid = [cell \\in {1} \\X {1, 2} |-> 0]
                Next == Choose(v') /\\ w' = w /\\ grid' = [grid EXCEPT ![1, 1] = 1]
                Stays == v = 0
                Cannot == ~Swapped!Can /\\ Swapped!CanToo
                Second(list) == SubSeq(list, 2, 2)
                Forgets == Second([[i \\in 1..4 |-> v] EXCEPT ![2] = 7])[1] # 7
                sum[i \\in 1..2] == IF i = 1 THEN v ELSE sum[i - 1] + 1
                ForgetsToo == Head([sum EXCEPT ![1] = 7]) # 7
                Shown(f) == PrintT(f) /\\ f[1] # 10
                Mixed == \\A once \\in {0} : Shown((v :> 0) @@ (2 :> 20) @@ (1 :> 10))
                Plain == [[[i \\in 1..2 |-> v] EXCEPT ![1] = 1] EXCEPT ![2] = 2] = <<1, 2>> /\\ PrintT(v)
                Held == [[[f |-> [s \\in SUBSET {v} |-> 0], n |-> 0] EXCEPT !.n = 1] EXCEPT !.n = 2].n = 2""", "INVARIANTS Stays Cannot Forgets ForgetsToo Mixed Plain Held");
        RunResult result = project.checkOne();
        assertEquals(Verdict.HOLDS, result.outcome().verdict());
        assertEquals(
                List.of(
                        "Inner:4 error tlaplus#817",
                        "Many:12 warning tlaplus#1145",
                        "Many:13 error tlaplus#1145",
                        "Many:15 warning tlaplus#726",
                        "Many:6 error tlaplus#798"),
                faults(result));
    }

    @Test
    void aViolationThatMayBeFalseSaysSo() {
        specification(
                "OptionOff",
                COUNTER + "CONSTANT Queueing\nP == [](Queueing => <>(n = 9))",
                "CONSTANT Queueing = FALSE\nPROPERTY P");
        specification("Ruled", COUNTER.replace("WF_n(Next)", "[](n < 2)") + "Low == n < 2", "INVARIANT Low");
        List<RunResult> runs = project.check().runs();
        assertEquals(
                List.of("OptionOff:8 warning tlaplus#604", "Ruled:6 warning tlaplus#525"),
                faults(runs.toArray(RunResult[]::new)));
        runs.forEach(run -> assertEquals(Verdict.VIOLATED, run.outcome().verdict()));
    }

    @Test
    void anErrorThatIsTlcsOwnSaysSo() {
        specification("Label", COUNTER + """
                Labelled == /\\ Again:: []<>(n = 1)
                Often(value) == []<>(value = 1)
                Passed == Often(n)""", "PROPERTIES Labelled Passed");
        RunResult result = project.checkOne();
        assertEquals(Verdict.ERROR, result.outcome().verdict());
        assertEquals(List.of("Label:7 warning tlaplus#647", "Label:9 warning tlaplus#1161"), faults(result));
    }

    /** The model takes its steps inside f[x], where TLC keeps every function as a formula. */
    @Test
    void theGeneratedModulesUseNoneOfTheseConstructs() {
        project.write("spec/hall.floor", """
                node Hall {
                  input Add(seat: u8)
                  input Touch(seat: u8)
                  input Drop(seat: u8)
                  var marks: map<u8, u8> max 2
                  var order: list<u8> max 2
                  machine Seat[seat: u8] max 2 {
                    state Free
                    state Taken
                    timer T1 = 1 s
                    clause 4.1 "Taking" standard
                    on Touch(seat) in Free { start T1  enter Taken }
                    clause 4.2 "Leaving" standard
                    on Drop(seat) { end }
                  }
                  clause 4.3 "Adding" standard
                  on Add(seat) {
                    create Seat[seat]
                    marks[seat] = 1
                    marks -= seat
                    order = select(each in order where each != seat)
                  }
                }
                """);
        project.module("Applied", """
                EXTENDS HallNode
                VARIABLE hall
                Events == UNION {{Hall_Input_Add(a), Hall_Input_Touch(a), Hall_Input_Drop(a)} : a \\in [seat : 1..2]}
                Init == hall = Hall_Init
                Next == \\E e \\in Events : hall' = <<Hall_After("hall", Hall_Config(<<>>), hall, <<e>>)>>[1]""", "\\* @accept NO_PROPERTY It only runs the node.");
        RunResult result = project.checkOne();
        assertEquals(List.of(), result.problems());
        assertEquals(List.of(), result.warnings());
    }

    private void specification(String name, String body, String config) {
        project.module(name, body, "").write("tla/" + name + ".cfg", "SPECIFICATION Spec\n" + config);
    }

    private void assertViolatedWithoutDoubt(String property) {
        RunResult result = project.checkOne();
        assertEquals(List.of(property + " is violated"), result.problems());
        assertEquals(List.of(), faults(result));
    }

    private List<String> faults(RunResult... results) {
        return Stream.of(results)
                .flatMap(result -> Stream.concat(result.problems().stream(), result.warnings().stream()))
                .filter(text -> text.contains("--tla-tools"))
                .flatMap(text -> FAULT.matcher(project.relative(text)).results())
                .map(found -> found.group(1) + ":" + found.group(2) + " " + found.group(3) + " " + found.group(4))
                .sorted()
                .toList();
    }
}
