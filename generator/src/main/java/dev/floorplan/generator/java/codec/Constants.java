package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.is;

import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Span;
import java.util.List;

/** Writes the checks that the constants of a run have their values. */
final class Constants {
    private Constants() {}

    /** {@code owner} goes before a constant's name in an error. */
    static void check(Body body, Run run, Position start, String owner) {
        for (Cell cell : run.cells()) {
            Span span = cell.span();
            cell.accept(new Cell.Visitor<Body>() {
                @Override
                public Body visit(Cell.Constant constant) {
                    long value = constant.item().value();
                    Fragment found = Ints.read(span, start);
                    body.failIf(
                            is(found, UNEQUAL, Ints.literal(value, Ints.isLong(span.bits()))),
                            Body.note(
                                    "BAD_CONSTANT",
                                    start.of(span),
                                    owner + constant.item().name() + " is ",
                                    found,
                                    ", not " + value));
                    return body;
                }

                @Override
                public Body visit(Cell.Text text) {
                    List<Fragment> differences = text.words().stream()
                            .map(word -> is(
                                    Ints.read(word.span(), start),
                                    UNEQUAL,
                                    Ints.hex(
                                            word.item().value(),
                                            Ints.isLong(word.span().bits()))))
                            .toList();
                    body.failIf(
                            Fragment.chain(differences, Fragment::or),
                            Body.note(
                                    "BAD_CONSTANT",
                                    start.of(span),
                                    owner + text.item().name() + " is not \""
                                            + text.item().value() + "\""));
                    return body;
                }

                @Override
                public Body visit(Cell.Value other) {
                    return body;
                }

                @Override
                public Body visit(Cell.Absent other) {
                    return body;
                }

                @Override
                public Body visit(Cell.Spare other) {
                    return body;
                }

                @Override
                public Body visit(Cell.Tag other) {
                    return body;
                }

                @Override
                public Body visit(Cell.Count other) {
                    return body;
                }

                @Override
                public Body visit(Cell.Length other) {
                    return body;
                }
            });
        }
    }
}
