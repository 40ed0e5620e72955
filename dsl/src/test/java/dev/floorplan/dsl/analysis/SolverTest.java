package dev.floorplan.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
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
                "queue == [] | sum(t in queue yield t.member + 1) > 0",
                "has(x) | sum(t in queue where t.member == x yield 0 - 2) > 0 - 2",
                "sum(t in queue yield t.member) <= 765",
                "queue == [] | has(x) | size(queue) > 0 and not has(x)",
                "x in levels | levels[x] == none",
                "members == [] | x in members | x not in members and size(members) > 0",
                "x in Seat | Seat[x].level == none",
                "let t = Turn(member: x) with (level: y); t.member < 2 | x >= 2 and t.level != none",
                "if x == 0 { done }; x == 1 | x > 1",
                "n = x; n < 2 | x >= 2",
                "if x == 0 { n = 1 } else { n = 2 }; n == 1 | n == 2",
                "create Seat[x]; x in Seat",
                "big == 0xFFFFFFFF | big < 4294967295",
                "big >= 0x80000000 | big <= 0x7FFFFFFF",
                "let next: u8 = wrap(n + 1); next == n + 1 | n == 255 and next == 0",
                "let back: u8 = wrap(n - 1); back < n | n == 0",
                "let slot: 1..3 = wrap(n); slot == 3 | n % 3 != 0",
                "n % 2 == 0 | (n + 1) % 2 == 0",
                "Top == wrap(n + 100) | n != 100",
                "let zero: u8 = 0; zero == wrap(n + 1) | n < 255",
                "n / 10 == 0 | n >= 10",
                "x * y == 0 | x > 0 and y > 0",
                "x + y == 0 | x > 0 or y > 0",
                "size(take(queue, 1)) == 1 | queue == []",
                "drop(queue, 2) == [] | size(queue) == 3",
                "size(queue + queue) > 2 | size(dropLast(queue)) == 0",
                "x in members + [y] | x != y and x not in members",
                "Loud in marks - [Brief] | Loud not in marks",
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
                    sum(t in queue yield t.member) < 765      -> sum(t in queue yield t.member) == 765
                    name == "a"                               -> name is some other text
                    Loud in marks                             -> not Loud in marks
                    x % 2 == 0 | x % 2 == 1 and y > 0         -> x == 1 and y == 0
                    n % 7 != 3 | n < 100 and n % 7 == 3       -> n == 101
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
    void theNextSequenceNumberIsNeverTheLastOne() {
        String spec = """
                protocol R package r
                clause 1 "Packet" { packet { tag u8 } message M = 1 { n: u16 } }
                node N {
                  port p
                  var last: u16
                  clause 2 "Next" on M m from p when m.n == wrap(last + 1) { last = m.n }
                  clause 3 "Again" on M m from p when m.n == last { skip "again" } otherwise { skip "stale" }
                }
                """;
        assertThat(Analysis.run(SpecCompiler.compile(SpecSources.of(spec)).orThrow()))
                .isEmpty();
    }

    @Test
    void aNumberIsNoRangeToWrapIn() {
        assertThat(SpecCompiler.compile(SpecSources.of(SPEC.formatted("if 200 == wrap(n + 1) { done }")))
                        .diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("the wanted range cannot be told here");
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
                        Arbitraries.integers().between(0, 10))
                .as((a, b, c, form) -> {
                    char left = "xyz".charAt(a);
                    char right = "xyz".charAt(b);
                    return switch (form) {
                        case 0 -> new Guard(left + " < " + right + " + " + c, v -> v[a] < v[b] + c);
                        case 1 -> new Guard(left + " == " + right, v -> v[a] == v[b]);
                        case 2 -> new Guard("min(" + left + ", " + right + ") >= " + c, v -> Math.min(v[a], v[b]) >= c);
                        case 3 -> new Guard(left + " == wrap(" + right + " + " + c + ")", v -> v[a] == (v[b] + c) % 4);
                        case 4 ->
                            new Guard(
                                    left + " == wrap(" + right + " - 5 * " + c + ")",
                                    v -> v[a] == Math.floorMod(v[b] - 5 * c, 4));
                        case 5 ->
                            new Guard(
                                    left + " == clamp(" + right + " + " + c + ")", v -> v[a] == Math.min(v[b] + c, 3));
                        case 6 -> new Guard(left + " * " + right + " > " + c, v -> v[a] * v[b] > c);
                        case 7 -> new Guard(left + " % (" + right + " + 1) < " + c, v -> v[a] % (v[b] + 1) < c);
                        case 8 -> new Guard("(x + " + left + ") / 2 < " + right, v -> (v[0] + v[a]) / 2 < v[b]);
                        case 9 -> new Guard(left + " + 2 * " + right + " > z + " + c, v -> v[a] + 2 * v[b] > v[2] + c);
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
