package dev.floorplan.review.report;

import dev.floorplan.support.Escape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An HTML or SVG element. There is no way to add markup as a string, so a spec's text stays text. */
final class Element {
    private static final Set<String> EMPTY = Set.of("meta", "link", "wbr");
    private static final Set<String> INLINE = Set.of("a", "span", "code", "b", "tspan", "title", "td", "th", "wbr");
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Object> children = new ArrayList<>();

    Element(String name) {
        this.name = name;
    }

    /** Appends a child and gives it. */
    Element add(String child) {
        Element element = new Element(child);
        children.add(element);
        return element;
    }

    Element add(String child, String style) {
        return add(child).set("class", style);
    }

    Element link(String target, String text) {
        return add("a").set("href", target).text(text);
    }

    /** Appends a table with these headings, and gives its body. */
    Element table(String... headings) {
        Element table = add("table");
        Element row = table.add("thead").add("tr");
        for (String heading : headings) {
            row.add("th").text(heading);
        }
        return table.add("tbody");
    }

    Element text(String text) {
        children.add(text);
        return this;
    }

    /** Appends a name that may be broken between its words. */
    Element name(String camelCase) {
        String[] words = WORD_START.split(camelCase, -1);
        text(words[0]);
        for (int i = 1; i < words.length; i++) {
            add("wbr");
            text(words[i]);
        }
        return this;
    }

    Element set(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    Element set(String attribute, double value) {
        return set(attribute, Long.toString(Math.round(value)));
    }

    void write(StringBuilder out) {
        out.append('<').append(name);
        attributes.forEach((key, value) -> out.append(' ')
                .append(key)
                .append("=\"")
                .append(Escape.markup(value))
                .append('"'));
        out.append('>');
        for (Object child : children) {
            if (child instanceof Element element) {
                element.write(out);
            } else {
                out.append(Escape.markup((String) child));
            }
        }
        out.append(EMPTY.contains(name) ? "" : "</" + name + ">").append(INLINE.contains(name) ? "" : "\n");
    }
}
