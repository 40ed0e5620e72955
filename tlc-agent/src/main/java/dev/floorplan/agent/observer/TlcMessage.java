package dev.floorplan.agent.observer;

import java.util.ArrayList;
import java.util.List;

/** One message of TLC's {@code -tool} output. Text outside any message has the code 0. */
public record TlcMessage(int code, int severity, String text) {
    public static final int STATE = 2217;
    public static final int STUTTERING = 2218;
    public static final int BACK_TO_STATE = 2122;
    public static final int INVARIANT_VIOLATED_INITIALLY = 2107;
    public static final int PROPERTY_VIOLATED_INITIALLY = 2108;
    public static final int INVARIANT_VIOLATED = 2110;
    public static final int ACTION_PROPERTY_VIOLATED = 2112;
    public static final int DEADLOCK = 2114;
    public static final int TEMPORAL_PROPERTY_VIOLATED = 2116;
    public static final int TRACE_FOLLOWS = 2121;
    public static final int SEARCH_DEPTH = 2194;
    public static final int SUCCESS = 2193;
    public static final int STATISTICS = 2199;
    public static final int SANY_START = 2220;
    public static final int SANY_END = 2219;

    private static final int GARBAGE_COLLECTOR = 2401;
    private static final String START = "@!@!@STARTMSG ";
    private static final String END = "@!@!@ENDMSG ";

    public boolean isError() {
        return severity == 1 || severity == 2;
    }

    public boolean isWarningAboutModel() {
        return severity == 3 && code != GARBAGE_COLLECTOR;
    }

    public boolean isViolation() {
        return switch (code) {
            case INVARIANT_VIOLATED,
                    INVARIANT_VIOLATED_INITIALLY,
                    PROPERTY_VIOLATED_INITIALLY,
                    ACTION_PROPERTY_VIOLATED,
                    TEMPORAL_PROPERTY_VIOLATED,
                    DEADLOCK -> true;
            default -> false;
        };
    }

    /** Messages may nest; the text of an inner one is then part of the outer. */
    public static List<TlcMessage> parse(String log) {
        List<TlcMessage> messages = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int depth = 0;
        int code = 0;
        int severity = 0;
        for (String line : log.lines().toList()) {
            int start = line.indexOf(START);
            boolean ends = line.startsWith(END);
            if (start < 0 && !ends) {
                text.append(line).append('\n');
                continue;
            }
            text.append(line, 0, Math.max(0, start));
            boolean outermost = ends ? --depth == 0 : depth++ == 0;
            if (outermost) {
                if (ends || !text.toString().isBlank()) {
                    messages.add(new TlcMessage(code, severity, text.toString().strip()));
                }
                text.setLength(0);
                String[] head = ends
                        ? new String[] {"0", "0"}
                        : line.substring(start + START.length()).split("[: ]", -1);
                code = Integer.parseInt(head[0]);
                severity = Integer.parseInt(head[1]);
            }
        }
        if (!text.toString().isBlank()) {
            messages.add(new TlcMessage(code, severity, text.toString().strip()));
        }
        return messages;
    }
}
