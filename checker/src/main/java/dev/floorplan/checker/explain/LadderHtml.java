package dev.floorplan.checker.explain;

import dev.floorplan.checker.explain.Ladder.Rung;
import dev.floorplan.support.Escape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** Draws a ladder as a sequence diagram. Each row has its own slice of the lanes, so its text may wrap freely. */
final class LadderHtml {
    private static final int WIDEST_LANE = 150;
    private static final int NARROWEST_LANE = 90;
    private static final int WIDTH = 600;
    private static final int LETTER_WIDTH = 7;

    private final Ladder ladder;
    private final int laneWidth;
    private final StringBuilder out = new StringBuilder();

    LadderHtml(Ladder ladder) {
        this.ladder = ladder;
        this.laneWidth = Math.max(
                NARROWEST_LANE,
                Math.min(WIDEST_LANE, WIDTH / Math.max(1, ladder.lanes().size())));
    }

    static String css() {
        try (InputStream in = Objects.requireNonNull(LadderHtml.class.getResourceAsStream("ladder.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String write() {
        out.append("<div class=\"ladder\" style=\"--lane:" + laneWidth + "px;--lanes:"
                        + ladder.lanes().size() + "\">\n")
                .append("<div class=\"rung names\"><div></div><div class=\"who\">");
        ladder.lanes().forEach(lane -> element("span", "name", lane));
        out.append("</div><div></div></div>\n");
        ladder.rungs().forEach(this::rung);
        return out.append("</div>\n").toString();
    }

    private void rung(Rung rung) {
        if (rung.kind() == Ladder.Kind.HEADING) {
            out.append("<div class=\"heading\">" + Escape.markup(rung.headline()));
            rung.lines().forEach(line -> element("div", "note", line.text()));
            out.append("</div>\n");
            return;
        }
        out.append("<div class=\"rung " + rung.kind().name().toLowerCase(Locale.ROOT) + "\">");
        element("div", "number", rung.number() == 0 ? "" : Integer.toString(rung.number()));
        out.append("<div class=\"lanes\">");
        if (rung.lane() != Ladder.NO_LANE) {
            drawing(rung);
        }
        boolean folded = rung.kind() == Ladder.Kind.SETUP;
        out.append(folded ? "</div><details><summary>" : "</div><details open><summary>");
        element("span", "headline", rung.headline());
        if (!rung.action().isEmpty()) {
            element("span", "action", rung.action());
        }
        out.append("</summary>");
        for (Ladder.Line line : rung.lines()) {
            out.append("<div class=\"" + line.topic().name().toLowerCase(Locale.ROOT) + "\">"
                    + Escape.markup(line.text()));
            if (!line.place().isEmpty()) {
                element("span", "place", line.place());
            }
            out.append("</div>");
        }
        out.append("</details></div>\n");
    }

    private void drawing(Rung rung) {
        int to = centre(rung.lane());
        int from = rung.sender() == Ladder.NO_LANE ? to : centre(rung.sender());
        out.append("<svg height=\"34\" width=\"" + laneWidth * ladder.lanes().size() + "\" aria-hidden=\"true\">");
        // A long name over the last lane would run into the text beside it.
        int middle = Math.min(
                (from + to) / 2, laneWidth * ladder.lanes().size() - rung.name().length() * LETTER_WIDTH / 2);
        if (from != to) {
            int back = from < to ? -1 : 1;
            out.append("<path d=\"M" + from + " 25H" + (to + 5 * back) + "l" + 9 * back + " -4v8l" + -9 * back
                    + " -4\"/>");
        }
        out.append("<circle cx=\"" + to + "\" cy=\"25\" r=\"4\"/><text x=\"" + middle + "\" y=\"16\">")
                .append(Escape.markup(rung.name()))
                .append("</text></svg>");
    }

    private int centre(int lane) {
        return lane * laneWidth + laneWidth / 2;
    }

    private void element(String tag, String style, String text) {
        out.append(" <" + tag + " class=\"" + style + "\">" + Escape.markup(text) + "</" + tag + ">");
    }
}
