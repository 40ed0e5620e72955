package dev.floorplan.cli;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Locale;

/** Reads octets in hex as people paste them from dissectors, logs and source code. */
final class PastedHex {
    private static final String SEPARATORS = ":,-";

    private PastedHex() {}

    static final class NotHexException extends Exception {
        private static final long serialVersionUID = 1L;

        /** The number of octets before the fault. */
        final int offset;

        NotHexException(int offset, int index, String reason) {
            super("column " + (index + 1) + ": " + reason);
            this.offset = offset;
        }
    }

    /** No octets for a blank line or a comment. */
    static byte[] parse(String line) throws NotHexException {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            at = isSeparator(line.charAt(at)) ? at + 1 : readGroup(line, at, octets);
        }
        if (octets.size() == 0 && line.chars().limit(at).anyMatch(c -> SEPARATORS.indexOf(c) >= 0)) {
            throw new NotHexException(0, 0, "there is no hex digit");
        }
        return octets.toByteArray();
    }

    /** Reads digits that stand together, and returns the index after them. */
    private static int readGroup(String line, int start, ByteArrayOutputStream octets) throws NotHexException {
        int from = hasPrefix(line, start) ? start + 2 : start;
        int to = from;
        while (to < line.length()
                && HexFormat.isHexDigit(line.charAt(to))
                && !((to - from) % 2 == 0 && hasPrefix(line, to))) {
            to++;
        }
        int digits = to - from;
        if (to < line.length() && !isSeparator(line.charAt(to)) && line.charAt(to) != '#' && !hasPrefix(line, to)) {
            throw new NotHexException(octets.size() + digits / 2, to, describe(line.codePointAt(to)));
        } else if (digits == 0) {
            throw new NotHexException(octets.size(), start, "no hex digit follows " + line.substring(start, from));
        } else if (digits == 1 && from > start) {
            octets.write(HexFormat.fromHexDigit(line.charAt(from)));
        } else if (digits % 2 != 0) {
            throw new NotHexException(
                    octets.size() + digits / 2, start, "an odd number of hex digits (" + digits + ") starts here");
        } else {
            octets.writeBytes(HexFormat.of().parseHex(line, from, to));
        }
        return to;
    }

    private static boolean hasPrefix(String line, int at) {
        return line.regionMatches(true, at, "0x", 0, 2) || line.startsWith("\\x", at);
    }

    private static boolean isSeparator(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || SEPARATORS.indexOf(c) >= 0;
    }

    private static String describe(int c) {
        if (InputLines.isUndecodable(c)) {
            return "this is not text; give the octets in hex";
        }
        return (c > ' ' && c <= '~' ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c))
                + " is not a hex digit";
    }
}
