package dev.floorplan.review.wire;

import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Place;
import dev.floorplan.ir.layout.Span;
import dev.floorplan.ir.print.LayoutPrinter;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One item of a layout, in the terms in which two versions are compared.
 *
 * @param content what two items of its kind must share to be read alike: the digits of fixed bits, a length's
 *     formula, or the name of a member or counted list
 * @param words as the spec writes it
 */
record ComparedItem(Kind kind, Place place, String content, String words) {

    enum Kind {
        MEMBER,
        LENGTH,
        COUNT,
        /** A constant or a tag. */
        FIXED,
        SPARE
    }

    /** The header and the body, up to the fields. */
    static List<ComparedItem> of(Part part) {
        return part.placed(
                (cell, place) -> of(cell, place, part.tag()),
                (member, place) ->
                        new ComparedItem(Kind.MEMBER, place, member.name(), LayoutPrinter.item(member.item())));
    }

    static String describe(Place place) {
        return "bit " + place.offset() + (place.stretch() == 0 ? "" : " after varying part " + place.stretch());
    }

    String where() {
        return describe(place);
    }

    /** Whether it is the same in every packet. */
    boolean isFixed() {
        return switch (kind) {
            case FIXED, SPARE -> true;
            case MEMBER, LENGTH, COUNT -> false;
        };
    }

    private static ComparedItem of(Cell cell, Place place, long tag) {
        String words = LayoutPrinter.item(cell.item());
        Span span = cell.span();
        return cell.accept(new Cell.Visitor<ComparedItem>() {
            @Override
            public ComparedItem visit(Cell.Value value) {
                return new ComparedItem(Kind.MEMBER, place, value.name(), words);
            }

            @Override
            public ComparedItem visit(Cell.Absent absent) {
                return new ComparedItem(
                        Kind.FIXED,
                        place,
                        binary(0, span),
                        LayoutPrinter.item(new Wire.Item.ConstantBits(absent.name(), span.bits(), 0)));
            }

            @Override
            public ComparedItem visit(Cell.Constant constant) {
                return new ComparedItem(
                        Kind.FIXED, place, binary(constant.item().value(), span), words);
            }

            @Override
            public ComparedItem visit(Cell.Text text) {
                String digits = text.words().stream()
                        .map(word -> binary(word.item().value(), word.span()))
                        .collect(Collectors.joining());
                return new ComparedItem(Kind.FIXED, place, digits, words);
            }

            @Override
            public ComparedItem visit(Cell.Spare spare) {
                return new ComparedItem(Kind.SPARE, place, binary(0, span), words);
            }

            @Override
            public ComparedItem visit(Cell.Tag number) {
                return new ComparedItem(Kind.FIXED, place, binary(tag, span), words);
            }

            @Override
            public ComparedItem visit(Cell.Count count) {
                return new ComparedItem(Kind.COUNT, place, count.list(), words);
            }

            @Override
            public ComparedItem visit(Cell.Length length) {
                // In terms of the total, since "value" and "total - 2" may be one formula.
                return new ComparedItem(
                        Kind.LENGTH, place, "(total - " + length.added() + ") / " + length.unit(), words);
            }
        });
    }

    private static String binary(long value, Span span) {
        return Long.toBinaryString((value & span.mask()) | (1L << span.bits())).substring(1);
    }
}
