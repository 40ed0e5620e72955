package dev.floorplan.ir;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The versions of a spec that {@code since} names, such as {@code 0.2}. */
public final class Versions {
    /** The version of whatever has no {@code since}. It comes before all others. */
    public static final String FIRST = "";

    /** Number by number, so that 0.9 comes before 0.10. 0.2 and 0.2.0 are the same version. */
    public static final Comparator<String> ORDER = Versions::compare;

    private Versions() {}

    public static boolean isLater(String version, String than) {
        return compare(version, than) > 0;
    }

    /** Each version in which something has had other parts, oldest first: its own, then those that added a part. */
    public static List<String> of(String own, Stream<String> parts) {
        TreeSet<String> versions = new TreeSet<>(ORDER);
        versions.add(own);
        parts.filter(part -> isLater(part, own)).forEach(versions::add);
        return List.copyOf(versions);
    }

    private static int compare(String one, String other) {
        if (one.isEmpty() || other.isEmpty()) {
            return Boolean.compare(!one.isEmpty(), !other.isEmpty());
        }
        String[] left = one.split("\\.", -1);
        String[] right = other.split("\\.", -1);
        int order = 0;
        for (int i = 0; order == 0 && i < Math.max(left.length, right.length); i++) {
            String a = digits(left, i);
            String b = digits(right, i);
            order = a.length() == b.length() ? a.compareTo(b) : Integer.compare(a.length(), b.length());
        }
        return order;
    }

    /** Without leading zeros, and never parsed, so that no number is too large. */
    private static String digits(String[] numbers, int index) {
        return index < numbers.length ? numbers[index].replaceFirst("^0+", "") : "";
    }
}
