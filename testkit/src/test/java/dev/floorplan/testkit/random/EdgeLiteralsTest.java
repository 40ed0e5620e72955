package dev.floorplan.testkit.random;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.json.JsonCodec;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest numbers, wherever a number may stand. */
class EdgeLiteralsTest {
    private static final String SPEC = """
            protocol T package com.example.t
            packet { const magic: u32 = 0xCAFEBABE, tag u16 }
            enum Code: u32 { Least = 0, Middle = 0x80000000, Most = 0xFFFFFFFF }
            flags Marks: u32 { Top = 0x80000000, Bottom = 1 }
            message M = 65535 { id: u32 = 0xFFFFFFFF, half: u31 = 0x7FFFFFFF, spare u1, code: Code = Most, marks: Marks = [Top] }
            type Upper = 0x80000000..0xFFFFFFFF
            const Everyone: u32 = 0xFFFFFFFF
            const Half: Upper = 2147483648
            const Edges: set<u32> = [Everyone, 0, 0x80000000, 0x7FFFFFFF]
            record Pair { low: u32 = 0x7FFFFFFF, high: u32? = 0x80000000 }
            function isUpper(n: u32) = n >= 0x80000000
            node N {
              option own: u32 = 4294967294
              port peers[peer: u32]
              input Go(n: u32, small: u8, maybe: u32?)
              output Seen(n: u32, flag: bool)
              var last: u32 = 0xFFFFFFFF
              var upper: Upper
              var pair: Pair
              var order: list<u32> max 8
              var byId: map<u32, u32>
              invariant Ordered "Numbers have no sign" = Everyone > Half and Half > 0x7FFFFFFF and upper >= Half
              clause 1 "Go" on Go(n, small, maybe) {
                order = select(edge in Edges where edge >= n or edge == 0)
                last = if small > 9 then 5 else 0xFFFFFFFE
                upper = if isUpper(n) then Everyone else 0x80000001
                pair = pair with (low: maybe ?? 0x80000000, high: 0xFFFFFFFF)
                byId[0xFFFFFFFF] = n
                let mixed = [small, 0x80000000]
                notify Seen(byId[Everyone] ?? 0x80000000, small < 0xFFFFFFFF and n in mixed)
                notify Seen(own, n in [1, 0xFFFFFFFF] or maybe == 0xFFFFFFFF or pair.high != 0x80000000)
                if 0xFFFFFFFF not in Seat { create Seat[0xFFFFFFFF] }
                if 1 not in Seat { create Seat[1] }
                for key in Seat { send M(id: key) to peers[0x80000000] }
              }
              clause 2 "Back" on M m from peers[peer] when m.id == Everyone or peer > 0x80000000 {
                send M(code: Middle) to peers[peer]
              } otherwise { last = m.id }
              machine Seat[seat: u32] { state Taken }
            }
            """;

    @Test
    void javaAndTlaAgreeOnThem(@TempDir Path folder) throws IOException {
        assertThat(RandomSpecsTest.check(new RandomSpec(1, SPEC), folder)).contains("TLC confirmed");
    }

    @Test
    void theyReachThePacket() {
        Spec spec = SpecCompiler.compile(SpecSources.of(SPEC)).orThrow();
        assertThat(JsonCodec.of(spec)
                        .encode(JsonNodeFactory.instance.objectNode().put(JsonCodec.MESSAGE, "M")))
                .asHexString()
                .isEqualTo("CAFEBABE" + "FFFF" + "FFFFFFFF" + "FFFFFFFE" + "FFFFFFFF" + "80000000");
    }

    @Test
    void oneMoreIsRefused() {
        String text = "protocol T package t  const A: u32 = 0x100000000  const B: u31 = 0x80000000"
                + "  function f(n: u8) = n + 0x80000000";
        assertThat(SpecCompiler.compile(SpecSources.of(text)).diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly(
                        "the constant 0x100000000 does not fit u32, which holds 0 to 4294967295",
                        "the constant 2147483648 does not fit u31, which holds 0 to 2147483647",
                        "this may pass 2147483647, the largest integer that TLC computes with");
    }
}
