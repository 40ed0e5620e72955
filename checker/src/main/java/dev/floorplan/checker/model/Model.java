package dev.floorplan.checker.model;

import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.TlcConfig;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A {@code .cfg} file, and what the comments in it and in its modules say.
 *
 * @param comments those above each definition of its modules
 * @param remarks those in the file itself
 * @param isDefault whether it was generated
 */
public record Model(
        String name,
        String module,
        String profile,
        SourceFile file,
        List<Remark> remarks,
        Map<String, List<Remark>> comments,
        boolean isDefault) {
    public static final String CI = "ci";

    static final String STATES = "states";
    static final String EXPECT = "expect";
    static final String ACCEPT = "accept";
    static final List<String> TAGS = List.of(Definitions.WITNESS, STATES, EXPECT, ACCEPT);

    /** The module, the rest of the name, and the profile. */
    static final Pattern FILE_NAME = Pattern.compile("(\\w+)(-[^.]*)?(?:\\.([\\w-]+))?\\.(?i:cfg)");

    static Model of(Matcher fileName, SourceFile file, Map<String, List<Remark>> comments, boolean isDefault) {
        return new Model(
                fileName.group(1) + (fileName.group(2) == null ? "" : fileName.group(2)),
                fileName.group(1),
                fileName.group(3) == null ? CI : fileName.group(3),
                file,
                Remark.inTla(file),
                comments,
                isDefault);
    }

    public String fileName() {
        return ModelFolder.start(file).fileName();
    }

    public TlcConfig config() {
        return new TlcConfig(file.text());
    }

    /** The file's first comment. */
    public String bounds() {
        return Remark.prose(Remark.firstBlock(remarks));
    }

    public Property property(String property) {
        return new Property(property, Remark.prose(comments.getOrDefault(property, List.of())));
    }

    /** Those of the file itself, and of these properties. */
    public List<Remark> witnesses(List<String> properties) {
        List<Remark> all = new ArrayList<>(remarks);
        properties.forEach(property -> all.addAll(comments.getOrDefault(property, List.of())));
        return all.stream()
                .filter(remark -> remark.tag().equals(Definitions.WITNESS))
                .toList();
    }

    /** Its {@code @states} line. */
    public Optional<Remark> pin() {
        return tagged(STATES).findFirst();
    }

    public OptionalLong pinnedStates() {
        return tagged(STATES)
                .mapToLong(remark -> Long.parseLong(digits(remark)))
                .findFirst();
    }

    /** The properties that are known to be violated. */
    public List<String> expected() {
        return tagged(EXPECT).map(Remark::text).distinct().toList();
    }

    /** Reports the mistakes that TLC would pass over. {@code properties} are all that the model checks. */
    public void validate(List<String> properties, Mistakes mistakes) {
        for (Remark remark : remarks) {
            if (!remark.tag().isEmpty() && !TAGS.contains(remark.tag())) {
                mistakes.unknown(remark.location(), "unknown tag @" + remark.tag(), remark.tag(), TAGS);
            } else if (remark.tag().equals(STATES) && !digits(remark).matches("\\d{1,18}")) {
                mistakes.add(remark.location(), "expected a number after @states", null);
            } else if (remark.tag().equals(EXPECT) && !properties.contains(remark.text())) {
                mistakes.unknown(
                        remark.location(),
                        name + " does not check \"" + remark.text() + "\"",
                        remark.text(),
                        properties);
            }
        }
        Remark.requireReasons(remarks, mistakes);
        requireSingleWords(mistakes);
        tagged(STATES).skip(1).forEach(second -> mistakes.add(second.location(), "@states is given twice", null));
        witnesses(properties).stream()
                .filter(witness -> witness.text().isEmpty())
                .forEach(empty -> mistakes.add(empty.location(), "expected an expression after @witness", null));
        if (!config().names("SYMMETRY").isEmpty()
                && !config().names(TlcConfig.PROPERTY).isEmpty()) {
            mistakes.add(
                    locate("SYMMETRY"),
                    "with symmetry, TLC can miss a violation of a temporal property",
                    "check the properties in a model without SYMMETRY");
        }
    }

    /** TLC is not always shown these sections, so a mistyped keyword in one would vanish with all that it lists. */
    private void requireSingleWords(Mistakes mistakes) {
        for (String keyword : List.of(Outcome.DEADLOCK, "ALIAS", "VIEW")) {
            List<String> words = config().names(keyword);
            if (words.size() > 1) {
                mistakes.unknown(
                        locate(words.get(1)),
                        keyword + " takes one word, and \"" + words.get(1) + "\" is no keyword",
                        words.get(1),
                        List.of(TlcConfig.INVARIANT, TlcConfig.PROPERTY, "CONSTANT", "CONSTRAINT", "SPECIFICATION"));
            } else if (keyword.equals(Outcome.DEADLOCK)
                    && config().offsetOf(keyword) >= 0
                    && words.stream().noneMatch(List.of("TRUE", "FALSE")::contains)) {
                mistakes.add(locate(keyword), "expected TRUE or FALSE after " + keyword, null);
            }
        }
    }

    /** Where a word first stands in the file, or else its start. */
    public Location locate(String word) {
        int offset = config().offsetOf(word);
        String before = file.text().substring(0, Math.max(0, offset));
        int line = (int) before.chars().filter(c -> c == '\n').count() + 1;
        return new Location(
                file.name(), line, before.length() - before.lastIndexOf('\n'), offset < 0 ? 0 : word.length());
    }

    private Stream<Remark> tagged(String tag) {
        return remarks.stream().filter(remark -> remark.tag().equals(tag));
    }

    private static String digits(Remark number) {
        return number.text().replaceAll("[,_]", "");
    }
}
