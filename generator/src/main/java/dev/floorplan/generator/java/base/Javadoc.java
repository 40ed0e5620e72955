package dev.floorplan.generator.java.base;

import com.palantir.javapoet.CodeBlock;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Builds comments in which a spec's text stays text. */
public final class Javadoc {
    private static final int WIDTH = 96;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cntrl}]+");

    private Javadoc() {}

    /** A declaration's doc comment, or else {@code fallback}, then its clause with its sourcing and repairs, then its version. */
    public static CodeBlock of(Spec spec, Origin origin, String fallback) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(origin.doc().isBlank() ? fallback : origin.doc());
        paragraphs.addAll(clause(spec, origin));
        return paragraphs(paragraphs).toBuilder().add(since(origin.since())).build();
    }

    /** The tag for the version that added something, after a blank line. Empty for the first version. */
    public static CodeBlock since(String version) {
        return version.isEmpty() ? CodeBlock.of("") : CodeBlock.of("\n@since $L\n", version);
    }

    /** The same as a sentence, for a parameter or component, which can have no tag of its own. */
    public static String added(String version) {
        return version.isEmpty() ? "" : "Since " + version + ".";
    }

    /** Paragraphs on a declaration's clause, with its sourcing and repairs. None outside a clause. */
    public static List<String> clause(Spec spec, Origin origin) {
        List<String> paragraphs = new ArrayList<>();
        String number = origin.clause();
        if (number != null) {
            Clause clause = spec.clause(number);
            paragraphs.add(describe(clause));
            clause.remarks().forEach(remark -> paragraphs.add(describe(remark)));
        }
        return paragraphs;
    }

    /** Names a declaration's clause in brackets, after a space. Empty outside a clause. */
    public static String citation(Origin origin) {
        return origin.clause() == null ? "" : " (clause " + origin.clause() + ")";
    }

    /** The tag for a parameter or record component, from sentences of plain text. Empty if all are blank. */
    public static CodeBlock param(String name, String... sentences) {
        String text = String.join(" ", sentences);
        return text.isBlank() ? CodeBlock.of("") : CodeBlock.of("@param $L $L", name, text(text));
    }

    /** A name such as {@code QueueFull} as the sentence "Queue full." */
    public static String words(String name) {
        String words = JavaNames.upperSnake(name).replace('_', ' ').strip().toLowerCase(Locale.ROOT);
        return words.isEmpty() ? "" : JavaNames.capitalized(words) + ".";
    }

    /** Plain text as wrapped paragraphs; blank ones are left out. */
    public static CodeBlock paragraphs(List<String> paragraphs) {
        List<String> escaped = paragraphs.stream()
                .filter(text -> !text.isBlank())
                .map(Javadoc::escape)
                .toList();
        CodeBlock.Builder doc = CodeBlock.builder();
        for (int i = 0; i < escaped.size(); i++) {
            doc.add(i == 0 ? "$L\n" : "\n<p>$L\n", wrap(escaped.get(i)));
        }
        return doc.build();
    }

    public static CodeBlock text(String text) {
        return paragraphs(List.of(text));
    }

    /** Plain text on one line, safe in Javadoc. Pass it to JavaPoet as an argument, never as a format. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        oneLine(text).codePoints().forEach(c -> {
            boolean closesComment = c == '/' && !safe.isEmpty() && safe.charAt(safe.length() - 1) == '*';
            if (c > '~' || closesComment || "<>&@\\".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.append((char) c);
            }
        });
        return safe.toString();
    }

    /** Plain text on one line, safe after two slashes: no backslash in it starts a Unicode escape. */
    public static String lineComment(String text) {
        return oneLine(text).replace("\\", "\\\\");
    }

    /** Ends a title or note with a full stop. */
    public static String sentence(String text) {
        return text.isBlank() || text.endsWith(".") ? text : text + ".";
    }

    private static String describe(Clause clause) {
        String sourcing =
                switch (clause.sourcing()) {
                    case STANDARD -> "From the standard's wording. ";
                    case SECONDARY -> "From secondary sources. ";
                    case INFERRED -> "Inferred. ";
                    case UNSTATED -> "";
                };
        String formerly = clause.formerly().isEmpty() ? "" : ", formerly " + String.join(" and ", clause.formerly());
        return "Clause " + clause.number() + ", \"" + clause.title() + "\"" + formerly + ". " + sourcing
                + sentence(clause.sourceNote());
    }

    private static String describe(Remark remark) {
        return (remark.kind() == Remark.Kind.REPAIR ? "Repair: " : "Inferred: ") + remark.text();
    }

    private static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    private static String wrap(String line) {
        StringBuilder wrapped = new StringBuilder(line);
        int start = 0;
        while (wrapped.length() - start > WIDTH) {
            int space = wrapped.lastIndexOf(" ", start + WIDTH);
            if (space < start) {
                space = wrapped.indexOf(" ", start);
            }
            if (space < 0) {
                break;
            }
            wrapped.setCharAt(space, '\n');
            start = space + 1;
        }
        return wrapped.toString();
    }
}
