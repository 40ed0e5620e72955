package dev.floorplan.review.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a layout as standards do: rows of 32 bits under a ruler. */
final class BitDiagram {
    /**
     * One thing in a layout.
     *
     * @param bits 0 when the size varies; what follows then starts a new row
     * @param style a class of the style sheet
     */
    record Box(
            int bits,
            String name,
            String detail,
            String style,
            @Nullable String link) {
        Box(int bits, String name, String detail, String style) {
            this(bits, name, detail, style, null);
        }
    }

    private static final int ROW = 32;
    private static final int CHARACTERS_PER_BIT = 3;

    private final Element grid;
    private int column;

    private BitDiagram(Element grid) {
        this.grid = grid;
    }

    static void draw(List<Box> boxes, Element parent) {
        BitDiagram diagram = new BitDiagram(parent.add("div", "scroll").add("div", "bits"));
        for (int bit = 0; bit < ROW; bit++) {
            diagram.grid.add("span", bit % 8 == 0 ? "ruler octet" : "ruler").text(Integer.toString(bit));
        }
        boxes.forEach(diagram::place);
    }

    private void place(Box box) {
        if (box.bits == 0) {
            piece(box, ROW - column, box.detail, " varies");
            return;
        }
        int left = box.bits;
        String detail = box.detail;
        while (left > 0) {
            // However many whole rows it fills, they are drawn as one.
            boolean rows = column == 0 && left >= 2 * ROW;
            int width = Math.min(left, ROW - column);
            piece(box, width, rows ? (detail + " (" + left / ROW + " rows)").strip() : detail, "");
            left -= rows ? left / ROW * ROW : width;
            detail = "continued";
        }
    }

    private void piece(Box box, int width, String detail, String more) {
        boolean narrow = Math.max(box.name.length(), detail.length()) > width * CHARACTERS_PER_BIT && width < 4;
        Element drawn =
                grid.add("div", box.style + more + (narrow ? " narrow" : "")).set("style", "grid-column:span " + width);
        if (box.link == null) {
            drawn.add("span").text(box.name);
        } else {
            drawn.link(box.link, box.name);
        }
        if (!detail.isEmpty()) {
            drawn.add("span", "hint").text(detail);
        }
        column = (column + width) % ROW;
    }
}
