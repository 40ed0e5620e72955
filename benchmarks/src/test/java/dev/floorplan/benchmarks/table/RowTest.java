package dev.floorplan.benchmarks.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowTest {
    @Test
    void aRowSaysWhetherItsTargetIsMet() {
        Cost quick = new Cost(20.04, 0.01);
        Cost slow = new Cost(1234, 48);
        assertThat(Row.markdown(List.of(
                        Row.atMost("A", quick, "B", slow, 1.1),
                        Row.atMost("B", slow, "A", quick, 1.1),
                        Row.faster("A", quick, "B", slow, 5),
                        Row.faster("A", quick, "B", slow, 100),
                        Row.allocatesNothing("A", quick),
                        Row.allocatesNothing("B", slow))))
                .isEqualTo("""
                        | Work | Measured | Against | Result | Target | |
                        |---|---|---|---|---|---|
                        | A | 20 ns, 0 B | B: 1.23 us, 48 B | 0.0162 times | at most 1.1 | met |
                        | B | 1.23 us, 48 B | A: 20 ns, 0 B | 61.6 times | at most 1.1 | missed |
                        | A | 20 ns, 0 B | B: 1.23 us, 48 B | 61.6 times faster | at least 5 | met |
                        | A | 20 ns, 0 B | B: 1.23 us, 48 B | 61.6 times faster | at least 100 | missed |
                        | A | 20 ns, 0 B |  | 0 B | 0 B | met |
                        | B | 1.23 us, 48 B |  | 48 B | 0 B | missed |
                        """);
    }

    @Test
    void percentilesAreByNearestRank() {
        assertThat(Samples.median(IntStream.of(9, 1, 5).asDoubleStream())).isEqualTo(5);
        assertThat(Samples.percentile(IntStream.rangeClosed(1, 1000).asDoubleStream(), 99))
                .isEqualTo(990);
    }
}
