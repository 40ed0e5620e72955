package dev.floorplan.generator.tla;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Text with the places where it may break, after Wadler's "A prettier printer". A {@link #group} goes on one line if it
 * fits; else all its own breaks are taken. {@link Printer} lays it out.
 */
final class Doc {
    enum Kind {
        TEXT,
        BREAK,
        COMMENT,
        SEQUENCE,
        NEST,
        ALIGN,
        GROUP,
        BULLETS,
        ITEM
    }

    /** The width of what can never be one line. */
    private static final int UNBOUNDED = 1 << 20;

    static final Doc NOTHING = text("");
    /** A space, or a new line. */
    static final Doc SPACE = new Doc(Kind.BREAK, " ", List.of(), 1);
    /** Nothing, or a new line. */
    static final Doc CUT = new Doc(Kind.BREAK, "", List.of(), 0);

    static final Doc NEWLINE = new Doc(Kind.BREAK, "", List.of(), UNBOUNDED);

    final Kind kind;
    final String text;
    final List<Doc> parts;
    /** Its columns on one line. */
    final int width;
    /** The columns of its longest token. */
    final int widest;
    /** Its columns up to the first place where it may break. */
    final int lead;

    final boolean breaks;

    private Doc(Kind kind, String text, List<Doc> parts, int width) {
        this.kind = kind;
        this.text = text;
        this.parts = parts;
        this.width = width;
        int longest = kind == Kind.TEXT ? text.length() : 0;
        int before = longest;
        boolean broken = kind == Kind.BREAK || kind == Kind.COMMENT;
        for (Doc part : parts) {
            longest = Math.max(longest, part.widest);
            before += broken ? 0 : part.lead;
            broken |= part.breaks;
        }
        this.widest = longest;
        this.lead = before;
        this.breaks = broken;
    }

    /** One token, with any spaces around it. */
    static Doc text(String token) {
        return new Doc(Kind.TEXT, token, List.of(), token.length());
    }

    /** Words that are wrapped as comment lines. Whatever follows starts a new line. */
    static Doc comment(String words) {
        return new Doc(Kind.COMMENT, TlaText.comment(words), List.of(), UNBOUNDED);
    }

    /** Each paragraph as a comment, and then the text that they are about. */
    static Doc commented(List<String> paragraphs, Doc subject) {
        return join(
                NEWLINE,
                Stream.concat(paragraphs.stream().map(Doc::comment), Stream.of(subject))
                        .toList());
    }

    static Doc of(Doc... parts) {
        return of(List.of(parts));
    }

    static Doc of(List<Doc> parts) {
        return holding(Kind.SEQUENCE, parts);
    }

    static Doc join(Doc separator, List<Doc> parts) {
        return of(parts.stream()
                .flatMap(part -> Stream.of(separator, part))
                .skip(1)
                .toList());
    }

    /** Its new lines are indented one level further. */
    static Doc nest(Doc... parts) {
        return holding(Kind.NEST, List.of(parts));
    }

    /** Its new lines start in the column where it starts. */
    static Doc align(Doc... parts) {
        return holding(Kind.ALIGN, List.of(parts));
    }

    static Doc group(Doc... parts) {
        return holding(Kind.GROUP, List.of(parts));
    }

    /**
     * A conjunction or disjunction. It is {@code inline} if that is short, or if there is no room for a bulleted list,
     * whose meaning depends on its columns.
     */
    static Doc bullets(String bullet, List<Doc> items, Doc inline, int longestInline) {
        Doc list = join(
                NEWLINE,
                items.stream()
                        .map(item -> of(text(bullet + " "), holding(Kind.ITEM, List.of(item))))
                        .toList());
        return new Doc(
                Kind.BULLETS, "", List.of(inline, list), inline.width > longestInline ? UNBOUNDED : inline.width);
    }

    /** Every token, in no particular order. */
    Set<String> tokens() {
        Set<String> tokens = new HashSet<>();
        Deque<Doc> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Doc doc = open.pop();
            if (doc.kind == Kind.TEXT) {
                tokens.add(doc.text);
            }
            open.addAll(doc.kind == Kind.BULLETS ? doc.parts.subList(0, 1) : doc.parts);
        }
        return tokens;
    }

    private static Doc holding(Kind kind, List<Doc> parts) {
        long width = parts.stream().mapToLong(part -> part.width).sum();
        return new Doc(kind, "", parts, (int) Math.min(width, UNBOUNDED));
    }
}
