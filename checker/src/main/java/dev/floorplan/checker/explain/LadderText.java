package dev.floorplan.checker.explain;

import dev.floorplan.checker.explain.Ladder.Rung;
import dev.floorplan.support.Escape;
import java.util.Arrays;
import java.util.List;

/** Draws a ladder for a terminal: the lanes on the left, and beside them what happened. */
final class LadderText {
    private static final String MARGIN = "    ";
    private static final int LANE_WIDTH = 4;

    private final Ladder ladder;
    private final StringBuilder out = new StringBuilder();

    LadderText(Ladder ladder) {
        this.ladder = ladder;
    }

    String write() {
        // Names stand one below the other, each over its lane, which keeps the lanes narrow.
        for (int lane = 0; lane < ladder.lanes().size(); lane++) {
            line(MARGIN
                    + new String(lanes(), 0, lane * LANE_WIDTH)
                    + ladder.lanes().get(lane));
        }
        for (Rung rung : ladder.rungs()) {
            if (rung.kind() == Ladder.Kind.HEADING) {
                line(MARGIN + new String(lanes()) + "== " + rung.headline() + " ==");
            } else {
                rung(rung);
            }
            for (Ladder.Line line : rung.kind() == Ladder.Kind.SETUP ? List.<Ladder.Line>of() : rung.lines()) {
                line(MARGIN + new String(lanes()) + "  " + line.text()
                        + (line.place().isEmpty() ? "" : " (" + line.place() + ")"));
            }
        }
        return out.toString();
    }

    private void rung(Rung rung) {
        String number = rung.number() == 0 ? "" : Integer.toString(rung.number());
        line(" ".repeat(Math.max(0, MARGIN.length() - 1 - number.length())) + number + " " + drawn(rung)
                + rung.headline() + (rung.action().isEmpty() ? "" : "   [" + rung.action() + "]"));
    }

    private String drawn(Rung rung) {
        char[] row = lanes();
        int to = rung.lane() * LANE_WIDTH;
        int from = rung.sender() * LANE_WIDTH;
        if (rung.sender() != Ladder.NO_LANE) {
            Arrays.fill(row, Math.min(from, to) + 1, Math.max(from, to), '-');
            row[from] = '+';
            row[from < to ? to - 1 : to + 1] = from < to ? '>' : '<';
        }
        if (rung.lane() != Ladder.NO_LANE) {
            row[to] = '*';
        }
        return new String(row);
    }

    private char[] lanes() {
        return ("|" + " ".repeat(LANE_WIDTH - 1)).repeat(ladder.lanes().size()).toCharArray();
    }

    private void line(String text) {
        out.append(Escape.terminal(text).replace('\n', ' ').stripTrailing()).append('\n');
    }
}
