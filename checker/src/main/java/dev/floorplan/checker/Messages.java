package dev.floorplan.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Gathers what there is to say about a check as a whole. */
record Messages(List<String> problems, List<String> warnings, List<String> notes) {
    private static final int MOST_LINES = 20;

    Messages() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** A heading, and below it the first of the lines. */
    static String listing(String heading, List<String> lines) {
        return lines.stream()
                        .limit(MOST_LINES)
                        .map(line -> "\n  " + line.replace('\n', ' '))
                        .collect(Collectors.joining("", heading + ":", ""))
                + (lines.size() > MOST_LINES ? "\n  and " + (lines.size() - MOST_LINES) + " more" : "");
    }
}
