package dev.floorplan.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.SpecCompiler;
import dev.floorplan.dsl.source.Diagnostic;
import dev.floorplan.dsl.source.SpecSources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the solver sees through, asked the way a user asks: with a {@code cases}. */
class SolverTest {
    private static final String SPEC = """
            protocol P package p
            enum Mode { A B C }
            flags Marks: u8 { Loud = 1, Brief = 2 }
            record Turn { member: u8, level: u8? }
            const Top: u8 = 200
            node N {
              input Go(x: 0..3, y: 0..3, z: 0..3, mode: Mode, turn: Turn?, marks: Marks, name: text, big: u32)
              var n: u8
              var queue: list<Turn> max 3
              var levels: map<u8, u8>
              var members: set<u8>
              function has(member: u8) = any(t in queue where t.member == member)
              clause 1 "Bump" procedure bump() { n = wrap(n + 1)  create Seat[1] }
              clause 2 "Go" on Go(x, y, z, mode, turn, marks, name, big) { %s }
              clause 3 "Other" { input Other  on Other { bump() } }
              machine Seat[key: u8] { state S  var level: u8 }
            }
            """;

    private static List<Diagnostic> warnings(String steps) {
        return Analysis.run(
                SpecCompiler.compile(SpecSources.of(SPEC.formatted(steps))).orThrow());
    }

    /** {@code before; guard | guard}. */
    private static String cases(String row) {
        int split = row.indexOf(';');
        List<String> guards = List.of(row.substring(split + 1).split("\\|", -1));
        return row.substring(0, Math.max(0, split))
                + guards.stream()
                        .map(guard -> "when " + guard + " {}")
                        .collect(Collectors.joining(" ", " cases {", "}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x < y | x == y | x > y",
                "x + 1 <= y | y - x < 1",
                "2 * x > 3 | x <= 1",
                "x + y > z | z >= y + x",
                "max(x, y) > 2 | x <= 2 and y <= 2",
                "n >= Top | n < 200",
                "big > 5 | big <= 5",
                "mode == A | mode in [B, C]",
                "turn == none | turn != none and turn.level == none | turn?.level != none",
                "(turn?.level ?? 0) > 0 | turn?.level == none or turn?.level == 0",
                "Loud in marks | Loud not in marks",
                "name == \"a\" | name == \"b\" | name != \"a\" and name != \"b\"",
                "queue == [] | first(queue) != none",
                "size(queue) < 3 | size(queue) == 3",
                "has(x) | count(other in queue where other.member == x) == 0",
                "has(x) | find(other in queue where other.member == x) == none",
                "queue == [] | has(x) | size(queue) > 0 and not has(x)",
                "x in levels | levels[x] == none",
                "members == [] | x in members | x not in members and size(members) > 0",
                "x in Seat | Seat[x].level == none",
                "let t = Turn(member: x) with (level: y); t.member < 2 | x >= 2 and t.level != none",
                "if x == 0 { done }; x == 1 | x > 1",
                "n = x; n < 2 | x >= 2",
                "if x == 0 { n = 1 } else { n = 2 }; n == 1 | n == 2",
                "create Seat[x]; x in Seat",
            })
    void findsNothingWrongWith(String row) {
        assertThat(warnings(cases(row))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "->", textBlock = """
                    x < y | x > y                             -> x == 0 and y == 0
                    mode == A | mode == C                     -> mode == B
                    turn == none | (turn?.level ?? 9) < 9     -> turn.level == 9
                    queue == [] | has(x)                      -> size(queue) == 1 and not has(x)
                    name == "a"                               -> name is some other text
                    Loud in marks                             -> not Loud in marks
                    x % 2 == 0 | x % 2 == 1 and y > 0         -> x % 2 == 1 and y == 0
                    if n > 0 { done } bump(); n == 0          -> n == 1
                    n = 0 for m in members { n = m }; n == 0  -> n == 1
                    """)
    void givesAWitnessForTheGapIn(String row, String witness) {
        assertThat(warnings(cases(row)))
                .singleElement()
                .extracting(warning -> warning.notes().get(0).message())
                .isEqualTo("for example when " + witness);
    }

    @Test
    void givesUpAloudOnAConditionThatWouldTakeTooLong() {
        String parity = IntStream.range(0, 40)
                .mapToObj(i -> "(if " + i + " in members then 1 else 0)")
                .collect(Collectors.joining(" + "));
        assertThat(warnings(cases(parity + " > 20 | " + parity + " < 20")))
                .extracting(Diagnostic::message)
                .containsExactly("these conditions are too involved to check for overlaps and gaps");
    }

    record Guard(String text, Predicate<int[]> holds) {
        @Override
        public String toString() {
            return text;
        }
    }

    @Provide
    Arbitrary<Guard> guards() {
        Arbitrary<Integer> variable = Arbitraries.integers().between(0, 2);
        Arbitrary<Guard> atoms = Combinators.combine(
                        variable,
                        variable,
                        Arbitraries.integers().between(0, 3),
                        Arbitraries.integers().between(0, 3))
                .as((a, b, c, form) -> {
                    char left = "xyz".charAt(a);
                    char right = "xyz".charAt(b);
                    return switch (form) {
                        case 0 -> new Guard(left + " < " + right + " + " + c, v -> v[a] < v[b] + c);
                        case 1 -> new Guard(left + " == " + right, v -> v[a] == v[b]);
                        case 2 -> new Guard("min(" + left + ", " + right + ") >= " + c, v -> Math.min(v[a], v[b]) >= c);
                        default -> new Guard(left + " != " + c, v -> v[a] != c);
                    };
                });
        return Arbitraries.recursive(
                () -> atoms,
                inner -> Combinators.combine(inner, inner, Arbitraries.of(true, false))
                        .as((a, b, both) -> both
                                ? new Guard("(" + a + " and " + b + ")", a.holds.and(b.holds))
                                : new Guard(
                                        "(not " + a + " or " + b + ")",
                                        a.holds.negate().or(b.holds))),
                0,
                3);
    }

    @Property(tries = 150, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void agreesWithTryingEveryValue(@ForAll("guards") Guard first, @ForAll("guards") Guard second) {
        List<int[]> points = IntStream.range(0, 64)
                .mapToObj(i -> new int[] {i % 4, i / 4 % 4, i / 16})
                .toList();
        List<String> expected = new ArrayList<>();
        if (points.stream().anyMatch(first.holds.or(second.holds).negate())) {
            expected.add("the cases of clause 2 leave a gap: none of them applies");
        }
        if (points.stream().anyMatch(first.holds.and(second.holds))) {
            expected.add("two cases of clause 2 both apply");
        }
        assertThat(warnings(cases(first + " | " + second)))
                .extracting(Diagnostic::message)
                .isEqualTo(expected);
    }
}
