package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Walk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Evaluates expressions over the variables of {@code expressions.floor}. Numbers above 127 expose boxed comparisons. */
class ExpressionsTest {
    /** Each line is a type, an expression and its value. */
    private static final List<String[]> ROWS =
            """
            bool | not yes | false
            bool | not (yes and no) | true
            bool | (yes or no) and no | false
            bool | yes or no and no | true
            bool | (two == 2) == (seven == 8) | false
            bool | two < 2 or two > 2 | false
            bool | two <= 2 and two >= 2 | true
            bool | huge > small and small < big | true
            bool | small == 5 and huge != big | true
            bool | some == twin | true
            bool | some == big | true
            bool | nothing == big | false
            bool | nothing != some | true
            bool | some != none and twin != none and some == twin | true
            bool | nothing == none | true
            bool | maybe ?? yes | true
            bool | colour == Green and colour != Red | true
            bool | code == codeAgain and code != Low | true
            bool | words == "né" and "a\\nb" != words | true
            bool | box == Box(size: 1, inner: Point(x: 4)) | true
            bool | numbers == [1000, 3, 1000, 2000] and empty == [] | true
            bool | digits == [17, 2, 300, 2] | true
            u16 | clamp(big - (seven - two)) | 995
            u16 | (two + 1) * seven | 21
            u16 | big / (seven * 2) | 71
            u16 | big % seven | 6
            u16 | min(big, two) + max(two, seven) | 9
            u32? | last(wides) | 4294967295
            u8 | wrap(big) | 232
            u8 | wrap(two - seven) | 251
            1..7 | wrap(seven + 1) | 1
            u30 | wrap(two - seven) | 1073741819
            u8 | clamp(big) | 255
            3..9 | clamp(two - seven) | 3
            u16 | nothing ?? some ?? 1 | 1000
            u16? | nothing ?? first(empty) | null
            u16 | first(empty) ?? 4 | 4
            u16 | first(empty) ?? double(two) | 4
            u32 | first(wides) ?? two | 5
            u16? | if yes then nothing else big | null
            u16? | if no then 1 else if no then 2 else none | null
            u16 | (if yes then two else seven) + 1 | 3
            u32 | if no then huge else two | 2
            u16? | box.inner?.x | 4
            u16? | box.inner?.y | null
            u16 | bare?.inner?.x ?? 9 | 9
            u16 | box.inner?.y ?? 8 | 8
            u16? | find(p in points where p.x > 1)?.y | 9
            Box | box with (size: big, inner: none) | Box[size=1000, inner=null, label=]
            bool | big in numbers and two not in numbers | true
            bool | small in wides | true
            bool | 300 in digits and code in codes and colour not in colours | true
            bool | colour in [Red, Green] and two not in [1, 3] | true
            bool | big in ages and 5 not in ages | true
            bool | Loud in marks and Brief not in marks | true
            Marks | marks + [Brief] | [LOUD, BRIEF]
            Marks | marks - [Loud, Brief] | []
            u31 | clamp(size(numbers)) | 4
            bool | size(digits) == 3 and size(ages) == 2 | true
            bool | octets(words) == 3 and octets(blob) == 0 | true
            u16? | first(numbers) | 1000
            u16? | last(numbers) | 2000
            u16? | last(empty) | null
            list<u16> | take(numbers, two) | [1000, 3]
            list<u16> | take(numbers, seven) + take(numbers, 0) | [1000, 3, 1000, 2000]
            list<u16> | drop(numbers, two) + drop(numbers, seven) | [1000, 2000]
            list<u16> | dropLast(numbers) + dropLast(empty) + [two] | [1000, 3, 1000, 2]
            list<u16> | select(d in digits + [big, 2]) | [2, 17, 300, 1000]
            list<u16> | select(d in digits - [300, 4]) | [2, 17]
            list<Code> | select(c in codes) | [LOW, MIDDLE, Unknown[code=99], HIGH]
            list<Colour> | select(c in colours) | [RED, BLUE]
            list<u8> | select(k in ages yield ages[k] ?? 0) | [2, 1]
            u8? | ages[two] | null
            bool | any(n in numbers where n == big) and not any(n in empty) | true
            bool | count(a in numbers where any(b in numbers where a == b)) == 4 | true
            u16? | find(n in numbers where n > big) | 2000
            u16? | find(p in points where p.x > big yield p.x) | null
            u32? | find(p in points where p.y != none yield p.x) | 1000
            bool | position(n in numbers where n == 3) == 2 and position(n in empty) == none | true
            list<u32> | select(n in numbers where n < big yield n) | [3]
            u16 | double(two) + Thousand | 1004
            u16 | plusBonus(two) | 5
            u32 | sum(n in numbers where n > 3 yield min(n, 1500)) | 3500
            u32 | sum(n in take(numbers, 3)) + sum(n in take(empty, 9)) | 2003
            u32 | sum(k in ages yield ages[k] ?? 0) | 3
            u32 | sum(id in Cell yield Cell[id].weight ?? 0) | 1200
            bool | sum(p in points where p.y != none yield min(p.y, 20) - 10) + 1 == 0 | true
            list<u16> | select(id in Cell) | [8, 900]
            bool | size(Cell) == 2 and 900 in Cell and two not in Cell | true
            u16? | Cell[900].weight | 600
            bool | Cell[900].state == Fresh and Cell[two].state == none | true
            bool | Dial.level == 4 and Dial.state == Resting | true
            """.lines().map(line -> line.split(" \\| ", -1)).toList();

    private static CompiledSpec spec;
    private static DrivenNode adder;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder(CompiledSpec.resource("expressions.floor"));
        for (int i = 0; i < ROWS.size(); i++) {
            text.append("""
                    extend Adder {
                      input Ask%1$d
                      output Is%1$d(value: %2$s)
                      clause 2.%1$d "Row" standard on Ask%1$d { notify Is%1$d(%3$s) }
                    }
                    """.formatted(i, ROWS.get(i)[0], ROWS.get(i)[1]));
        }
        spec = CompiledSpec.of(text.toString(), folder);
        adder = new DrivenNode(spec, "Adder", Map.of());
        adder.event("start", spec.make("Code$Unknown", 99), spec.make("Code$Unknown", 99), 0xffff_ffffL);
    }

    @TestFactory
    Stream<DynamicTest> eachHasItsValue() {
        return IntStream.range(0, ROWS.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        ROWS.get(i)[1],
                        () -> assertThat(adder.event("ask" + i))
                                .containsExactly("Is" + i + "[value=" + ROWS.get(i)[2] + "]", "taken")));
    }

    @Test
    void everyOperatorAndQueryIsAmongThem() {
        List<Expr> used = spec.spec().node("Adder").handlers().stream()
                .flatMap(handler -> Walk.steps(handler.body()))
                .flatMap(step -> Walk.expressions(step.action()).stream())
                .flatMap(Walk::subexpressions)
                .toList();
        assertThat(used.stream().filter(Expr.Apply.class::isInstance).map(expr -> ((Expr.Apply) expr).operator()))
                .contains(Operator.values());
        assertThat(used.stream().filter(Expr.Query.class::isInstance).map(expr -> ((Expr.Query) expr).kind()))
                .contains(Expr.Query.Kind.values());
    }
}
