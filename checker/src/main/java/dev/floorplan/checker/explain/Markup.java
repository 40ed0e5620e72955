package dev.floorplan.checker.explain;

/** Keeps text as text in HTML and XML, between tags and in quoted attributes. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        return Wording.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
