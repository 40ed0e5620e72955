package dev.floorplan.generator.java.template;

import java.util.Objects;
import org.jspecify.annotations.NullMarked;

/** Text or bytes where they stand in a packet. */
@NullMarked
public final class OctetsView extends WireView {
    OctetsView() {}

    /** The number of octets. */
    public int size() {
        return limit - start;
    }

    /** One octet, from 0 to 255. */
    public int get(int index) {
        return WireOctets.u8(bytes, start + Objects.checkIndex(index, size()));
    }

    /** Copies the octets into {@code target} from {@code offset} on. */
    public void copyTo(byte[] target, int offset) {
        System.arraycopy(bytes, start, target, offset, size());
    }

    /** Whether the octets are this text in UTF-8. Allocates nothing. */
    public boolean contentEquals(String text) {
        int at = start;
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            for (int n = 0; n < WireOctets.utf8Size(c); n++) {
                if (at == limit || bytes[at++] != WireOctets.utf8Octet(c, n)) {
                    return false;
                }
            }
        }
        return at == limit;
    }

    /** A new string of the octets, read as UTF-8. */
    public String toText() {
        return WireOctets.text(bytes, start, size());
    }

    /** A new copy of the octets. */
    public Bytes toBytes() {
        return Bytes.of(bytes, start, size());
    }
}
