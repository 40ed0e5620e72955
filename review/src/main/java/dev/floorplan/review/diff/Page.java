package dev.floorplan.review.diff;

import dev.floorplan.support.Escape;
import java.util.List;
import java.util.regex.Pattern;

/** Lays out a diff for a terminal or in Markdown. Whatever text it is given stays text. */
abstract class Page {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    final StringBuilder out = new StringBuilder();

    abstract void heading(String text);

    abstract void subheading(String text);

    abstract void paragraph(String text);

    /** A list entry; {@code code} follows the text, and may be empty. */
    abstract void item(int depth, String text, String code);

    /** Lines as they are; {@code language} is a hint for highlighting. */
    abstract void listing(String language, List<String> lines);

    final void item(String text) {
        item(0, text, "");
    }

    final void line(String text) {
        out.append(CONTROL.matcher(text).replaceAll("?").stripTrailing()).append('\n');
    }

    final void gap() {
        if (!out.isEmpty() && out.lastIndexOf("\n\n") != out.length() - 2) {
            out.append('\n');
        }
    }

    @Override
    public final String toString() {
        return out.toString().stripTrailing() + "\n";
    }

    static final class Text extends Page {
        @Override
        void heading(String text) {
            gap();
            line(text);
            line("=".repeat(text.length()));
        }

        @Override
        void subheading(String text) {
            gap();
            line(text);
        }

        @Override
        void paragraph(String text) {
            line(text);
        }

        @Override
        void item(int depth, String text, String code) {
            line("  ".repeat(depth + 1) + (text + " " + code).strip());
        }

        @Override
        void listing(String language, List<String> lines) {
            lines.forEach(line -> line("    " + line));
        }
    }

    static final class Markdown extends Page {
        private static final Pattern BACKTICKS = Pattern.compile("`+");

        @Override
        void heading(String text) {
            block("## " + Escape.markdown(text));
        }

        @Override
        void subheading(String text) {
            block("### " + Escape.markdown(text));
        }

        @Override
        void paragraph(String text) {
            block(Escape.markdown(text));
        }

        @Override
        void item(int depth, String text, String code) {
            String ticks = fence(code, 1);
            String span = code.contains("`") ? ticks + " " + code + " " + ticks : ticks + code + ticks;
            line("  ".repeat(depth) + "- " + (Escape.markdown(text) + " " + (code.isEmpty() ? "" : span)).strip());
        }

        @Override
        void listing(String language, List<String> lines) {
            String fence = fence(String.join("\n", lines), 3);
            gap();
            line(fence + language);
            lines.forEach(this::line);
            line(fence);
            gap();
        }

        private void block(String markdown) {
            gap();
            line(markdown);
            gap();
        }

        private static String fence(String content, int least) {
            int longest = BACKTICKS
                    .matcher(content)
                    .results()
                    .mapToInt(run -> run.group().length())
                    .max()
                    .orElse(0);
            return "`".repeat(Math.max(least, longest + 1));
        }
    }
}
