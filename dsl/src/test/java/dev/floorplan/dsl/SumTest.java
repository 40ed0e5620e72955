package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.support.source.SpecSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumTest {
    private static final String SPEC = """
            protocol P package p
            packet { tag u8 }
            message Report = 1 { levels: list<u8> max 3 }
            enum Mode { A B C }
            const Three: list<u8> = [1, 2, 3]
            function twice(xs: list<u8>): list<u8> = xs + xs
            node N {
              var queue: list<u8> max 10
              var widest: list<u16> max 32768
              var overfull: list<u8> max 2 = Three
              var modes: set<Mode>
              machine Seat[key: u8] max 5 { state S  var own: list<u8> max 4 }
              function total(m: Report, n: 0..6) = %s
            }
            """;

    private static Spec compile(String text) {
        return SpecCompiler.compile(SpecSources.of(text)).orThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(x in queue)                                | 0     | 2550
            sum(x in queue where x > 1 yield x + 1)        | 0     | 2560
            sum(x in queue yield x - 100)                  | -1000 | 1550
            sum(x in queue yield 0 - 2)                    | -20   | 0
            sum(x in widest)                               | 0     | 2147450880
            sum(x in overfull)                             | 0     | 765
            sum(x in Three)                                | 0     | 765
            sum(x in twice(queue))                         | 0     | 5100
            sum(x in take(m.levels, n))                    | 0     | 1530
            sum(x in m.levels yield 1)                     | 0     | 16777215
            sum(x in modes yield 2)                        | 0     | 6
            sum(k in Seat yield sum(x in Seat[k].own ?? [])) | 0   | 5100
            """)
    void hasItsRangeAndIsPrintedAsWritten(String sum, long min, long max) {
        Spec spec = compile(SPEC.formatted(sum));
        Routine.Function total = spec.node("N").functions().get(0);
        assertThat(total.type()).isEqualTo(new Type.Int(min, max));
        assertThat(new ExprPrinter(spec, null).print(total.body())).isEqualTo(sum);
    }

    @Test
    void aSpecsOwnFunctionOfThatNameComesFirst() {
        Spec spec = compile("""
                protocol P package p
                function sum(held: bool) = if held then 1 else 0
                function own(x: u8, xs: list<u8>) = sum(x in xs)
                function query(xs: list<u4>) = sum(x in xs yield x)
                """);
        assertThat(body(spec, "own")).isInstanceOf(Expr.Call.class);
        assertThat(body(spec, "query")).isInstanceOf(Expr.Query.class);
    }

    @Test
    void soDoesItsRecord() {
        Spec spec = compile("protocol P package p  record sum { n: u8 }  function own(n: u8) = sum(n)");
        assertThat(body(spec, "own")).isInstanceOf(Expr.Construct.class);
    }

    private static Expr body(Spec spec, String name) {
        return spec.functions().stream()
                .filter(function -> function.name().equals(name))
                .findFirst()
                .orElseThrow()
                .body();
    }
}
