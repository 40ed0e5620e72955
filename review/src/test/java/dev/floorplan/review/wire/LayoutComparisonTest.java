package dev.floorplan.review.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the structure alone shows, with no codec and no sample. Several replacements are parted by semicolons. */
class LayoutComparisonTest {
    private static final String SPEC = """
            protocol P package p
            packet { const version: u2 = 1, spare u5, ack: bool = false only sure, tag u8, length u16 = total }
            framing { spare u1, tag u7, length u16 = value }
            enum Verdict: u8 { Allow = 1, Deny = 2 }
            enum Colour: u8 { Red = 1, Green = 2 }
            flags Marks: u8 { Loud = 1, Brief = 2 }
            record Point { x: u8, y: u8 }
            field Level = 1 { level: u8 }
            field Route = 2 { label: text prefixed u8 padded 4, hops: list<u8> max 400, accept length without label }
            field Size = 3 { size: u16 }
            field Who = 4 { who: u16 }
            field Rank = 5 { rank: u16 }
            field Key = 6 { kind: Verdict, key: bytes sized by kind { Allow: 2, Deny: 9 } }
            field Note = 7 { note: text }
            group Entry { who: Who, rank: Rank }
            message Ask = 1 sure { left: bool, right: bool, spare u6, at: Point, level: Level?, route: Route? }
            message Answer = 2 { verdict: Verdict, colour: Colour, marks: Marks, key: Key?, all: list<Entry> counted by Size }
            message Raw = 3 { data: bytes }
            """;
    private static final Shapes BEFORE = shapes(SPEC);

    private static Shapes shapes(String text) {
        return new Shapes(SpecCompiler.compile(SpecSources.of(text)).orThrow());
    }

    private static List<String> mismatches(String old, String now) {
        String text = SPEC;
        String[] olds = old.split(";", -1);
        for (int i = 0; i < olds.length; i++) {
            assertThat(text).contains(olds[i]);
            text = text.replace(olds[i], now.split(";", -1)[i]);
        }
        return LayoutComparison.between(BEFORE, shapes(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Allow = 1, Deny = 2     | Allow = 2, Deny = 1     | Verdict.Allow had the code 1, and now has 2
            Loud = 1, Brief = 2     | Loud = 2, Brief = 1     | Marks.Brief had the code 2, and now has 1
            left: bool, right: bool | right: bool, left: bool | Ask had left: bool at bit 32, and now has left: bool at bit 33
            x: u8, y: u8            | y: u8, x: u8            | Point had x: u8 at bit 0, and now has x: u8 at bit 8
            right: bool, spare u6   | spare u7                | Ask no longer has right: bool at bit 33
            right: bool, spare u6   | right: bool, spare u14  | Ask had at: Point at bit 40, and now has at: Point at bit 48
            level: u8               | level: u8, spare u8     | Level ended at bit 32, and now ends at bit 40
            u2 = 1                  | u2 = 2                  | the packet had const version: u2 = 1 at bit 0, and now has const version: u2 = 2
            u16 = total             | u16 = total / 2         | the packet had length u16 = total at bit 16, and now has length u16 = total / 2
            u16 = value             | u16 = value + 1         | the framing had length u16 = value at bit 8
            u16 = value             | u16 = value, align 4    | the framing had align 1, and now has align 4
            u16 = value             | u16 = value wide u24 from 6 | the framing had length u16 = value at bit 8
            1 sure;Raw = 3          | 1;Raw = 3 sure          | the packet no longer has ack: bool
            Raw = 3                 | Raw = 9                 | Raw had the number 3, and now has 9
            Raw = 3                 | Cooked = 9              | the message Cooked is new
            Level = 1               | Level = 9               | Ask.level had field 1, and now has field 9
            Level = 1;level: Level  | Level = 9;rank: Level   | Level had the ID 1, and now has 9
            Level?                  | Level                   | Ask.level had 0 to 1, and now has exactly 1
            max 400                 | max 350                 | Route.hops had 0 to 400, and now has 0 to 350
            list<u8>                | list<u16>               | Route.hops had u8, and now has u16
            padded 4                | padded 2                | Route.label had text prefixed u8 padded 4, and now has text prefixed u8 padded 2
            Deny: 9                 | Deny: 10                | Key.key had bytes sized by kind
            data: bytes             | data: text              | Raw.data had bytes, and now has text
            verdict: Verdict        | verdict: Colour         | Answer.verdict had enum Verdict: u8, and now has enum Colour: u8
            flags Marks             | enum Marks              | Answer.marks had flags Marks: u8, and now has enum Marks: u8
            accept length           | send length             | Route is sent with a length that the other version does not accept
            who: Who, rank: Rank    | rank: Rank, who: Who    | Answer.all had a group of field 4, field 5, and now has a group of field 5, field 4
            ' counted by Size'      | ''                      | Answer.all had a count in field 3, and now has no counting field
            Route? }                | Route?, note: Note }    | Ask.note is new, and one version requires it
            level: u8               | level: u8, note: Note?  | Level.note is new, and one version takes no fields there
            spare u1, tag u7; counted by Size;Route? } | vital: bool = true, tag u7, refuse unknown when vital;;Route?, note: Note? } | Ask.note is new, and may be sent as a field that an unknowing peer must refuse
            """)
    void finds(String old, String now, String mismatch) {
        assertThat(mismatches(old, now)).anyMatch(found -> found.startsWith(mismatch));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            left:;Raw;Loud;Point | first:;Cooked;Noisy;Spot
            Deny = 2             | Deny = 2, Later = 3
            spare u6             | spare u2, more: u4
            spare u5             | spare u2, const zero: u3 = 0
            u16 = total          | u16 = value + 4
            u16 = value          | u16 = value wide u24 from 100
            level: u8            | level: Verdict
            Route? }             | Route?, note: Note? }
            accept length        | accept length, send length
            """)
    void passes(String old, String now) {
        assertThat(mismatches(old, now)).isEmpty();
    }
}
