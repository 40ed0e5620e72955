package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Framing;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Place;
import dev.floorplan.ir.layout.Span;
import dev.floorplan.ir.layout.WireLayout;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The numbers here were worked out by hand from the spec. */
class ResolvedLayoutTest {
    private static final WireLayout LAYOUT =
            new WireLayout(SpecCompiler.compile(SpecSources.of("""
        protocol P package p
        packet { const version: u2 = 1, urgent: bool only loud, tag u5, length u16 = total / 4 - 1, spare u8 }
        framing { tag u8, length u8 = value wide u16 from 192, align 4 }
        record Point { x: u12, y: u12 }
        field Small = 1 { level: u8 }
        field Big = 200 { at: Point, code: bytes sized 3 padded 4 }
        field Short = 2 { first: u16, second: u32, send length without second }
        field Named = 3 { kind: u8, name: text prefixed u8, tail: u16 }
        field Unused = 4 { level: u8 }
        message Shout = 1 loud { big: Big, all: list<Named> counted by Small }
        message Whisper = 2 { brief: Short? }
        """)).orThrow().wire());

    @Test
    void aHeaderHasTheOffsetsAndWidthsOfItsItems() {
        assertThat(LAYOUT.packet().cells())
                .extracting(Cell::span)
                .containsExactly(new Span(0, 2), new Span(2, 1), new Span(3, 5), new Span(8, 16), new Span(24, 8));
        assertThat(LAYOUT.packet().octets()).isEqualTo(4);
    }

    @Test
    void aMessageWithoutTheTraitLacksTheMember() {
        assertThat(LAYOUT.part("Shout").members()).extracting(Member::name).containsExactly("urgent");
        assertThat(LAYOUT.part("Whisper").members()).isEmpty();
        assertThat(LAYOUT.part("Whisper").header().absent())
                .extracting(Cell.Absent::name)
                .containsExactly("urgent");
    }

    @Test
    void aLengthHoldsOnlyWholeUnitsThatFit() {
        Cell.Length length = LAYOUT.packet().length().orElseThrow();
        assertThat(length.holding(0)).hasValue(0);
        assertThat(length.holding(8)).hasValue(2);
        assertThat(length.holding(6)).isEmpty();
        assertThat(length.holding(4 * 65_535)).hasValue(65_535);
        assertThat(length.holding(4 * 65_536)).isEmpty();
    }

    @Test
    void theIdChoosesTheWidthOfALength() {
        Framing framing = LAYOUT.framing().orElseThrow();
        assertThat(framing.header(191).octets()).isEqualTo(2);
        assertThat(framing.header(192).octets()).isEqualTo(3);
    }

    @Test
    void aFixedFieldHasItsSizeLengthAndPadding() {
        assertThat(LAYOUT.valueOctets(LAYOUT.part("Big"))).hasValue(7);
        assertThat(LAYOUT.sentLength(LAYOUT.part("Big"))).hasValue(7);
        assertThat(LAYOUT.padding(LAYOUT.part("Big"))).hasValue(2);
        assertThat(LAYOUT.valueOctets(LAYOUT.part("Short"))).hasValue(6);
        assertThat(LAYOUT.sentLength(LAYOUT.part("Short"))).hasValue(2);
        assertThat(LAYOUT.sentLength(LAYOUT.part("Named"))).isEmpty();
    }

    @Test
    void offsetsStartAfreshAfterAMemberWhoseSizeVaries() {
        List<Place> places = LAYOUT.part("Named").placed((cell, place) -> place, (member, place) -> place);
        assertThat(places)
                .containsExactly(
                        new Place(true, 0, 0, 8),
                        new Place(true, 0, 8, 8),
                        new Place(false, 0, 16, 8),
                        new Place(false, 0, 24, 0),
                        new Place(false, 1, 0, 16));
    }

    @Test
    void onlyWhatAMessageCarriesTravels() {
        assertThat(LAYOUT.travelling())
                .extracting(Part::name)
                .containsExactly("Shout", "Whisper", "Big", "Point", "Small", "Named", "Short");
    }

    @Test
    void theCountingFieldLimitsAList() {
        assertThat(LAYOUT.mostEntries(LAYOUT.part("Shout").slots().get(1))).isEqualTo(255);
    }
}
