package dev.floorplan.review.report;

import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the pages share: their names, the frame around each, and links between them. */
final class Site {
    static final String OVERVIEW = "index.html";
    static final String CLAUSES = "clauses.html";
    static final String TEXT = "text.html";
    static final String REPAIRS = "repairs.html";
    static final String LAYOUTS = "layouts.html";
    static final String MODELS = "models.html";
    static final String FINDINGS = "findings.html";
    static final String STYLE = "report.css";

    private final Spec spec;
    private final Map<String, String> owners = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Site(Spec spec) {
        this.spec = spec;
        for (Node node : spec.nodes()) {
            claim("node-", node.name());
            node.machines().forEach(machine -> claim("machine-", machine.name()));
        }
    }

    Spec spec() {
        return spec;
    }

    /** The page of a node or machine. */
    String pageOf(String owner) {
        return Objects.requireNonNull(owners.get(owner), owner);
    }

    static String textOf(String clause) {
        return TEXT + "#" + clause;
    }

    static String layoutOf(String name) {
        return LAYOUTS + "#" + name;
    }

    /** Appends a link to a clause's text, if there is a clause. */
    void linkClause(Element parent, @Nullable String number) {
        if (number != null) {
            parent.link(textOf(number), number).set("title", spec.clause(number).title());
        }
    }

    GeneratedFile page(String file, String title, Consumer<Element> content) {
        Element html = new Element("html").set("lang", "en");
        Element head = html.add("head");
        head.add("meta").set("charset", "utf-8");
        head.add("meta").set("name", "viewport").set("content", "width=device-width, initial-scale=1");
        head.add("title").text(title + " · " + spec.name());
        head.add("link").set("rel", "stylesheet").set("href", STYLE);
        Element body = html.add("body");
        navigation(body.add("nav"), file);
        Element main = body.add("main");
        main.add("h1").text(title);
        content.accept(main);
        StringBuilder out = new StringBuilder("<!DOCTYPE html>\n");
        html.write(out);
        return new GeneratedFile(file, out.toString());
    }

    private void navigation(Element nav, String current) {
        entry(nav.add("div", "home"), OVERVIEW, spec.name(), current);
        entry(nav.add("div"), CLAUSES, "Clause index", current);
        entry(nav.add("div"), TEXT, "Clause text", current);
        entry(nav.add("div"), REPAIRS, "Repairs", current);
        if (spec.wire() != null) {
            entry(nav.add("div"), LAYOUTS, "Layouts", current);
        }
        entry(nav.add("div"), MODELS, "Models", current);
        entry(nav.add("div"), FINDINGS, "Findings", current);
        for (Node node : spec.nodes()) {
            entry(nav.add("div", "node"), pageOf(node.name()), node.name(), current);
            node.machines()
                    .forEach(machine ->
                            entry(nav.add("div", "machine"), pageOf(machine.name()), machine.name(), current));
        }
    }

    private static void entry(Element parent, String file, String text, String current) {
        Element link = parent.link(file, text);
        if (file.equals(current)) {
            link.set("aria-current", "page");
        }
    }

    /** Some file systems cannot tell names apart by case. */
    private void claim(String prefix, String owner) {
        String file = prefix + owner;
        while (!taken.add(file.toLowerCase(Locale.ROOT))) {
            file += "-";
        }
        owners.put(owner, file + ".html");
    }
}
