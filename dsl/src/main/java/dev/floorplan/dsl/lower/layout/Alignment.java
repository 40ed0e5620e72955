package dev.floorplan.dsl.lower.layout;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;

/** Checks that a layout keeps to octet boundaries. */
final class Alignment {
    private Alignment() {}

    /** The width of a bit item, or 0 for an item that is made of octets. */
    static int bits(Wire.Item item) {
        if (item instanceof Wire.Item.Value value) {
            return value.coding() instanceof Wire.Coding.Bits bits ? bits.bits() : 0;
        } else if (item instanceof Wire.Item.ConstantBits constant) {
            return constant.bits();
        } else if (item instanceof Wire.Item.Spare spare) {
            return spare.bits();
        } else if (item instanceof Wire.Item.Tag tag) {
            return tag.bits();
        } else if (item instanceof Wire.Item.Count count) {
            return count.bits();
        }
        return item instanceof Wire.Item.Length length ? length.bits() : 0;
    }

    /** {@code written} and {@code items} correspond one to one. */
    static void check(Reporter reporter, List<Item> written, List<Wire.Item> items) {
        int position = 0;
        for (int i = 0; i < items.size(); i++) {
            int bits = bits(items.get(i));
            if (bits == 0 && position != 0) {
                report(
                        reporter,
                        written.get(i),
                        "this item starts " + phrase(position) + " into an octet",
                        position,
                        "before");
                position = 0;
            }
            position = (position + bits) % 8;
        }
        if (position != 0) {
            report(
                    reporter,
                    written.get(items.size() - 1),
                    "the layout ends " + phrase(position) + " into an octet",
                    position,
                    "after");
        }
    }

    private static String phrase(int bits) {
        return bits + (bits == 1 ? " bit" : " bits");
    }

    private static void report(Reporter reporter, Item item, String message, int position, String side) {
        reporter.report(Diagnostic.error(reporter.at(item), message)
                .withHelp("add \"spare u" + (8 - position) + "\" " + side + " it"));
    }
}
