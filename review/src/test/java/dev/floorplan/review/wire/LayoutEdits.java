package dev.floorplan.review.wire;

import dev.floorplan.testkit.random.Dice;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes one small edit to a spec that has an item on each line. Many of the results do not compile. */
final class LayoutEdits {
    private static final String NUMBER = "(?<=[ (])\\d+\\b(?! \")";
    private static final String ITEM = "(?m)(?<=^  ).*[^,\\n]";
    private static final String NAME = "(?m)(?<=^  )\\w+(?=:| =)";
    private static final String TYPE = "(?<=: |<)\\w+";
    private static final List<List<String>> REWRITES = List.of(
            List.of("\\bvalue\\b", "total"),
            List.of("\\btotal\\b", "value"),
            List.of("\\btext\\b", "bytes"),
            List.of("\\bbytes\\b", "text"),
            List.of("\\bu8\\b", "u16"),
            List.of("\\bu16\\b", "u8"),
            List.of("\\bbool\\b", "u1"),
            List.of("\\?", ""),
            List.of(" (min|max|padded) \\d+", ""),
            List.of("(?m)>(?=,?$)", "> max 400"),
            List.of(" counted by \\w+", ""),
            List.of(" marked(?= \\{)", ""),
            List.of("\\bspare", "added:"),
            List.of("\\w+:(?= u\\d+,)", "spare"),
            List.of("const \\w+:", "spare"),
            List.of("(?m)^  .*,\\n", ""),
            List.of(NAME, "renamed"));

    private LayoutEdits() {}

    static String apply(String text, Dice dice) {
        return switch (dice.below(5)) {
            case 0 -> {
                MatchResult number = dice.pick(find(text, NUMBER));
                long old = Long.parseLong(number.group());
                yield replace(text, number, "" + dice.pick(List.of(old + 1, old - 1, old * 2, old / 2)));
            }
            case 1, 2 -> {
                List<MatchResult> all = find(text, dice.pick(List.of(NUMBER, ITEM, NAME, TYPE)));
                int first = dice.below(all.size() - 1);
                MatchResult a = all.get(first);
                MatchResult b = all.get(Math.min(all.size() - 1, first + 1 + dice.below(2)));
                yield replace(replace(text, b, a.group()), a, b.group());
            }
            default -> {
                List<String> rewrite = dice.pick(REWRITES);
                List<MatchResult> places = find(text, rewrite.get(0));
                yield places.isEmpty() ? text : replace(text, dice.pick(places), rewrite.get(1));
            }
        };
    }

    private static List<MatchResult> find(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().toList();
    }

    private static String replace(String text, MatchResult place, String replacement) {
        return text.substring(0, place.start()) + replacement + text.substring(place.end());
    }
}
