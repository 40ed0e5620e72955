package dev.floorplan.support.source;

import dev.floorplan.support.FaultException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The repairs that give way to the standard's wording. They are taken out by small changes that come after all others,
 * so whatever can handle a change can handle this.
 *
 * @param literal whether all of them do
 */
public record LeftOut(List<String> names, boolean literal) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    private static final String START = "change Without_";

    public static final LeftOut NONE = new LeftOut(List.of(), false);
    public static final LeftOut ALL = new LeftOut(List.of(), true);

    public LeftOut {
        names = names.stream().distinct().toList();
        for (String name : names) {
            if (!NAME.matcher(name).matches()) {
                throw new FaultException("\"" + name + "\" cannot be the name of a repair, which is a single word");
            }
        }
    }

    public static LeftOut of(List<String> names) {
        return new LeftOut(names, false);
    }

    /** Whether a change is one of those that this class writes. */
    public static boolean wrote(SourceFile change) {
        return change.text().startsWith(START);
    }

    public boolean isEmpty() {
        return names.isEmpty() && !literal;
    }

    public LeftOut and(LeftOut more) {
        return new LeftOut(Stream.concat(names.stream(), more.names.stream()).toList(), literal || more.literal);
    }

    public LeftOut except(LeftOut kept) {
        return new LeftOut(
                names.stream().filter(name -> !kept.names.contains(name)).toList(), literal && !kept.literal);
    }

    public SpecSources from(SpecSources sources) {
        return sources.withChanges(changesAfter(sources.changes()));
    }

    /** Those to apply after {@code earlier}, which may have left out the same repairs already. */
    public List<SourceFile> changesAfter(List<SourceFile> earlier) {
        List<SourceFile> changes = new ArrayList<>();
        names.forEach(name -> add("without-" + name, name, "the repair " + name, "repair " + name, earlier, changes));
        if (literal) {
            add("literal", "any", "any repair", "any repair", earlier, changes);
        }
        return changes;
    }

    /** Such as "without the repair KeepQueue", for what {@link #from} makes of {@code sources}. */
    public String description(SpecSources sources) {
        if (!literal) {
            return "without the repair" + (names.size() == 1 ? " " : "s ") + String.join(", ", names);
        }
        long remarks =
                sources.all().stream().mapToLong(SourceFile::repairRemarks).sum();
        return "as worded, without any named repair"
                + (remarks == 0
                        ? ""
                        : remarks == 1
                                ? "; 1 repair remark in its files has no wording, and so stays"
                                : "; " + remarks + " repair remarks in its files have no wording, and so stay");
    }

    private static void add(
            String file, String name, String title, String target, List<SourceFile> earlier, List<SourceFile> changes) {
        String edit = " \"Without " + title + "\" {\n  remove " + target + "\n}\n";
        String suffix = "";
        boolean isInForce = false;
        for (SourceFile change : earlier) {
            boolean isSame = wrote(change) && change.text().endsWith(edit);
            // A user's later change may have brought another repair. No two changes may share a name.
            isInForce = isSame || (isInForce && wrote(change));
            suffix = isSame ? suffix + "_again" : suffix;
        }
        if (!isInForce) {
            changes.add(SourceFile.of(file + suffix + SourceFile.EXTENSION, START + name + suffix + edit));
        }
    }
}
