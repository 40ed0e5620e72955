package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Lines as they arrive, in UTF-8 or UTF-16, with any line ending. Memory stays bounded whatever the input. */
final class InputLines {
    static final int MOST_CHARACTERS = 4 << 20;
    static final String TOO_LONG = "the line has more than " + MOST_CHARACTERS + " characters";

    /** Stands for octets that are not text. No valid input has a lone surrogate, whereas some has U+FFFD. */
    private static final char UNDECODABLE = Character.MIN_LOW_SURROGATE;

    private static final int BYTE_ORDER_MARK = 0xfeff;

    /** {@code isCut} if only the start of the line is in {@code text}. */
    record Line(long number, String text, boolean isCut) {}

    private final Reader reader;
    private long number;
    private boolean afterReturn;

    InputLines(InputStream input) throws IOException {
        InputStream octets = new BufferedInputStream(input);
        octets.mark(2);
        Charset charset = charset(octets.read(), octets.read());
        octets.reset();
        this.reader = new BufferedReader(new InputStreamReader(
                octets,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE))));
    }

    static boolean isUndecodable(int codePoint) {
        return codePoint == UNDECODABLE;
    }

    /** Null at the end of the input. */
    @Nullable
    Line next() throws IOException {
        int c = reader.read();
        if (afterReturn && c == '\n') {
            c = reader.read();
        }
        // On any line, because files that were joined keep their marks.
        if (c == BYTE_ORDER_MARK) {
            c = reader.read();
        }
        if (c < 0) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        boolean cut = false;
        for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
            cut = text.length() == MOST_CHARACTERS;
            if (!cut) {
                text.append((char) c);
            }
        }
        afterReturn = c == '\r';
        return new Line(++number, text.toString(), cut);
    }

    private static Charset charset(int first, int second) {
        if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xfe && second == 0xff) || (first == 0 && second > 0) ? UTF_16BE : UTF_8;
    }
}
