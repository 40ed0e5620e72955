package dev.floorplan.testkit.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.Compiled;
import dev.floorplan.testkit.code.GeneratedCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reason for which the encoder or a record refuses, in layouts so tight that random values meet them all. */
class EncodableTest {
    private static final String TIGHT = """
            protocol Tight package org.demo.tight
            clause 1 "Layouts" {
              packet { tag u7, urgent: bool = false only marked, length u8 = total }
              framing { tag u4, length u4 = value / 2 - 1 wide u12 from 8, align 4 }
              enum Kind: u8 { Short = 1, Empty = 2, Other = 3 }
              flags Marks: u8 { First = 1 }
              record Choice { kind: Kind, data: bytes sized by kind { Short: 1, Empty: 0 } padded 2 }
              record Choices { count u2 of all, spare u6, all: list<Choice> }
              field Even = 1 { data: bytes }
              field Wide = 8 { name: text }
              field Skipping = 2 { name: text prefixed u8 padded 2, level: u8, rest: bytes  send length without name and level }
              field Unmeasured = 3 { spare u16, choice: Choice  send length without choice }
              field Number = 4 { number: u16 }
              field Few = 5 { size: u1, spare u15 }
              field Outer = 9 { spare u16, inner: Even? }
              group Pair { number: Number, even: Even }
              message Exact = 1 marked { mac: bytes sized 2, initial: text sized 1 padded 4 }
              message Named = 2 { name: text prefixed u8, more: text }
              message Bounded = 3 { numbers: list<u16> min 1 max 2 }
              message Chosen = 4 { choice: Choice, tail: bytes }
              message Listed = 5 { choices: Choices, tail: bytes }
              message Lengths = 6 { even: Even?, longer: Wide? }
              message Readings = 7 { skipping: Skipping?, unmeasured: Unmeasured? }
              message Counted = 8 { pairs: list<Pair> counted by Few }
              message Repeated = 9 { numbers: list<Number> min 1 max 2, outer: Outer? }
              message Coded = 10 { level: u8, kind: Kind, marks: Marks }
              message Before = 11 { choice: Choice, number: Number? }
              message Many = 12 { count u4 of numbers, spare u4, numbers: list<u8> }
            }
            """;

    @Test
    void tlaRefusesExactlyWhatTheEncoderRefuses(@TempDir Path folder) throws IOException {
        Spec spec = SpecCompiler.compile(SpecSources.of(TIGHT)).orThrow();
        GeneratedCode code = Compiled.of(spec, JavaBackend.generate(spec), folder.resolve("classes"));
        Map<String, Boolean> beyondJava = Map.of(
                "New_Coded([level |-> 255, kind |-> \"#255\", marks |-> {\"First\", \"#128\"}])", true,
                "New_Coded([level |-> 256])", false,
                "New_Coded([kind |-> \"#256\"])", false,
                "New_Coded([kind |-> \"Shrot\"])", false,
                "New_Coded([marks |-> {\"#256\"}])", false,
                "New_Exact([mac |-> <<1, 256>>, initial |-> \"a\"])", false,
                "[type |-> \"Nothing\"]", false);

        Set<String> verdicts = EncoderAgreement.require(code, 1, beyondJava, folder);

        spec.wire().messages().forEach(message -> assertThat(verdicts).contains(message.name() + ": taken"));
        assertThat(verdicts)
                .contains(
                        "Exact: Exact.mac has n octets, and must have exactly n",
                        "Exact: Exact.initial has n octets, and must have exactly n",
                        "Named: Named.name has n octets, and must have at most n",
                        "Named: Named takes n octets, and its length can count at most n",
                        "Bounded: Bounded.numbers has n elements, and must have at least n",
                        "Bounded: Bounded.numbers has n elements, and must have at most n",
                        "Chosen: Choice.data has n octets, and must have exactly n",
                        "Chosen: Chosen has a value of no listed size, which takes the rest, before its end",
                        "Listed: Choices has a value of no listed size, which takes the rest, before its end",
                        "Listed: Listed has a value of no listed size, which takes the rest, before its end",
                        "Before: Before has a value of no listed size, which takes the rest, before its end",
                        "Lengths: Even takes n octets, and its length can count only multiples of n",
                        "Lengths: Even takes n octets, and its length can count at least n",
                        "Readings: Unmeasured.choice has no listed size, and no length counts it",
                        "Counted: Counted.pairs has n entries, and must have at most n",
                        "Repeated: Repeated.numbers has n entries, and must have at least n",
                        "Many: Many.numbers has n elements, and must have at most n");
    }
}
