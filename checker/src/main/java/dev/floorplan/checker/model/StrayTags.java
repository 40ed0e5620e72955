package dev.floorplan.checker.model;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Warns of text that looks like a tag but is not read as one. It may be prose, so it is no mistake. */
public final class StrayTags {
    private static final List<String> ALL = List.of("witness", "states", "expect", "accept", "breaks", "with");
    private static final Pattern ANYWHERE = Pattern.compile("(?i)(?<![\\w`])@\\s?(" + String.join("|", ALL) + ")\\b");
    private static final Pattern WITHOUT_SIGN = Pattern.compile(
            "states:? [\\d,_]+|expect:? [A-Z]\\w*|breaks:? [A-Z][\\w-]* [A-Z]\\w*|with:? \\S+\\.floor|witness:? .*[=#<>\\\\].*");

    private StrayTags() {}

    /** In a module or a configuration. */
    public static List<String> inTla(SourceFile file) {
        List<Remark> remarks = Remark.inTla(file);
        List<String> warnings = unread(file, remarks);
        for (Remark remark : remarks) {
            if (List.of("breaks", "with").contains(remark.tag())) {
                warnings.add(warning(
                        remark.location(),
                        "@" + remark.tag() + " means nothing here; it belongs in a finding or mutant"));
            } else if (!remark.tag().isEmpty() && !ALL.contains(remark.tag())) {
                String suggestion = Spelling.suggest(remark.tag(), ALL);
                if (suggestion != null) {
                    warnings.add(warning(remark.location(), "unknown tag @" + remark.tag() + "; " + suggestion));
                }
            }
        }
        return warnings;
    }

    public static List<String> inChange(SourceFile file) {
        return unread(file, Remark.inChange(file));
    }

    private static List<String> unread(SourceFile file, List<Remark> remarks) {
        Map<Integer, Long> tags = remarks.stream()
                .filter(remark -> ALL.contains(remark.tag().toLowerCase(Locale.ROOT)))
                .collect(Collectors.groupingBy(Remark::line, Collectors.counting()));
        List<String> warnings = new ArrayList<>();
        List<String> lines = file.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            ANYWHERE.matcher(lines.get(i))
                    .results()
                    .skip(tags.getOrDefault(line, 0L))
                    .findFirst()
                    .ifPresent(found -> warnings.add(warning(
                            new Location(file.name(), line, found.start() + 1, 0),
                            "this is not read as a tag; to make it one, start a comment of its own line with @"
                                    + found.group(1).toLowerCase(Locale.ROOT))));
        }
        for (Remark remark : remarks) {
            String tag = remark.tag().isEmpty() ? withoutSign(remark.text()) : null;
            if (tag != null) {
                warnings.add(warning(remark.location(), "this is not read as a tag; did you mean @" + tag + "?"));
            }
        }
        return warnings;
    }

    private static @Nullable String withoutSign(String prose) {
        Matcher found = WITHOUT_SIGN.matcher(prose);
        return found.matches() ? prose.split("\\W", 2)[0] : null;
    }

    private static String warning(Location place, String text) {
        return place + ": warning: " + text;
    }
}
