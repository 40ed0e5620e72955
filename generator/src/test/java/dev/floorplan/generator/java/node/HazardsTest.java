package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardsTest {
    private static final String SPEC = """
            protocol Risks package com.example.risks
            function but(xs: list<u8>, n: u8): list<u8> = select(x in xs where x != n)
            function twice(xs: list<u8>): list<u8> = xs + xs
            node Box {
              input Go(n: u8)
              output Went
              signal Quiet
              signal Veto
              signal Again
              var items: list<u8> max 3
              var seen: set<u8>
              var flag: bool
              clause 1 "Under test" standard on Go(n) { %s }
              clause 2 "Failing" standard procedure fail() { if flag { refuse "no" } }
              machine Cell[id: u16] max 1000 {
                state Only
                clause 3 "Signals" standard {
                  on Quiet { flag = true }
                  on Veto { refuse "no" }
                  on Again { send Again to Cell[id] }
                }
              }
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | fail() flag = true
            true  | flag = true fail()
            true  | notify Went fail()
            false | if n == 1 { flag = true } else { fail() }
            true  | for x in items { fail() flag = true }
            false | items += n flag = true
            true  | flag = true items += n
            false | flag = true items -= n seen += n items = []
            false | flag = true items = but(but(items, n), 0)
            true  | flag = true items = but(twice(items), n)
            false | create Cell[n] flag = true
            true  | create Cell[n] create Cell[0]
            true  | send Veto to Cell[n]
            true  | send Again to Cell[n]
            false | for a in Cell { send Quiet to Cell[a] }
            true  | for a in Cell { for b in Cell { send Quiet to Cell[b] } }
            """)
    void aJournalIsKeptOnlyWhereARefusalCanFollowAChange(boolean journal, String steps) {
        Spec spec = CompiledSpec.lower(SPEC.formatted(steps));
        Node node = spec.node("Box");
        assertThat(new Hazards(new SizeBounds(spec, node))
                        .needsJournal(node.handlers().get(0)))
                .isEqualTo(journal);
    }
}
