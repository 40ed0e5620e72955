package dev.floorplan.examples.udp;

import dev.floorplan.mcptt.node.Clause;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Draws a call as text, with a column for each party. */
final class Ladder {
    private static final int COLUMN = 5;
    private static final int LABEL = 48;

    private final PrintStream out;
    private final List<String> parties;
    private final Set<Clause> cited = new TreeSet<>(Comparator.comparing(Ladder::sortKey));

    Ladder(PrintStream out, List<String> parties) {
        this.out = out;
        this.parties = parties;
    }

    void heading(String title) {
        out.println();
        out.println("== " + title);
        out.println(parties.stream()
                .map(party -> padded(party, COLUMN))
                .collect(Collectors.joining())
                .stripTrailing());
    }

    /** Something that happens at one party without a datagram. */
    void note(String party, String text) {
        char[] line = rails();
        line[column(party)] = '*';
        out.println(new String(line) + party + " " + text);
    }

    void arrow(String from, String to, String label, List<Clause> clauses) {
        char[] line = rails();
        int tail = column(from);
        int head = column(to);
        Arrays.fill(line, Math.min(tail, head) + 1, Math.max(tail, head), '-');
        line[tail < head ? head - 1 : head + 1] = tail < head ? '>' : '<';
        cited.addAll(clauses);
        out.println(new String(line)
                + padded("  " + label + " ", LABEL)
                + clauses.stream().map(Clause::number).collect(Collectors.joining(" > ")));
    }

    void legend() {
        out.println();
        out.println("== The clauses of TS 24.380. One with an x fills a gap in the standard.");
        cited.forEach(clause -> out.println(padded(clause.number(), 14) + clause.title()));
    }

    private char[] rails() {
        return padded("|", COLUMN)
                .repeat(parties.size())
                .substring(0, parties.size() * COLUMN - 2)
                .toCharArray();
    }

    private int column(String party) {
        return parties.indexOf(party) * COLUMN;
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Puts 6.3.10 after 6.3.9. */
    private static String sortKey(Clause clause) {
        return clause.number().replaceAll("(?<!\\d)(\\d)(?!\\d)", "0$1");
    }
}
