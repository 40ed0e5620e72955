package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import dev.floorplan.agent.inspect.Notice.Kind;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.SemanticNode;

/**
 * Finds misspelt names. States, timers, enums and a model's own labels are all strings, and TLC takes a comparison with a
 * wrong one for plainly false. A name is known if a value can come from it: it stands in a generated module or the .cfg
 * file, names a field, or can get into a variable, a node, or the other side of a comparison.
 */
final class Names {
    private static final Pattern NAME = Pattern.compile("\\p{Alpha}[\\w -]{0,63}");

    private final Loaded loaded;
    private final Program program;
    private final Set<String> known = new TreeSet<>();
    private final Set<String> beginnings = new TreeSet<>();
    private final Nodes stored = new Nodes();
    private final Nodes selectors = new Nodes();
    private final Nodes changedFields = new Nodes();
    private final IdentityHashMap<SemanticNode, SemanticNode> otherSide = new IdentityHashMap<>();
    private final IdentityHashMap<SemanticNode, Set<String>> arriving = new IdentityHashMap<>();

    private Names(Loaded loaded, Program program) {
        this.loaded = loaded;
        this.program = program;
        loaded.values().forEach(value -> known.addAll(List.of(value.split("[^\\w -]+ *", -1))));
        for (ModuleNode module : loaded.modules()) {
            if (loaded.isGenerated(module)) {
                Loaded.definitionsIn(module).forEach(definition -> known.addAll(texts(definition.getBody())));
            }
        }
        program.all().stream().filter(loaded::isHandWritten).forEach(this::classify);
    }

    static List<Notice> find(Loaded loaded, Program program, Flow flow) {
        return new Names(loaded, program).unknown(flow);
    }

    private void classify(SemanticNode node) {
        switch (Syntax.operator(node)) {
            case "=", "/=", "\\in", "\\notin", "\\subseteq", "\\intersect", "\\" -> {
                if (program.assigned(node).isEmpty()) {
                    otherSide.put(argument(node, 0), argument(node, 1));
                    otherSide.put(argument(node, 1), argument(node, 0));
                } else {
                    stored.add(argument(node, 1));
                }
            }
            case "$RcdConstructor", "$SetOfRcds" ->
                arguments(node).forEach(field -> known.addAll(texts(argument(field, 0))));
            case "$RcdSelect" -> selectors.add(argument(node, 1));
            case "$Seq" -> changedFields.addAll(arguments(node));
            case "\\o" ->
                program.meanings(argument(node, 0)).stream()
                        .map(Syntax::text)
                        .filter(Objects::nonNull)
                        .forEach(beginnings::add);
            default -> {}
        }
    }

    private List<Notice> unknown(Flow flow) {
        Map<Flow.Place, List<SemanticNode>> compared = new LinkedHashMap<>();
        for (SemanticNode literal : program.all()) {
            String text = Syntax.text(literal);
            if (text != null
                    && !known.contains(text)
                    && loaded.isHandWritten(literal)
                    && !selectors.contains(literal)) {
                Flow.Place start = new Flow.Place(literal, List.of());
                List<SemanticNode> reached = flow.from(start, loaded::isGenerated).stream()
                        .map(Flow.Place::node)
                        .toList();
                if (reached.stream()
                        .anyMatch(node -> stored.contains(node) || flow.isLost(node) || loaded.isGenerated(node))) {
                    known.add(text);
                }
                List<SemanticNode> sides =
                        reached.stream().filter(otherSide::containsKey).toList();
                sides.forEach(side ->
                        arriving.computeIfAbsent(side, first -> new TreeSet<>()).add(text));
                compared.put(start, sides.stream().map(otherSide::get).toList());
            }
        }
        Set<String> matched = new TreeSet<>();
        arriving.forEach((side, texts) -> texts.stream()
                .filter(arriving.getOrDefault(otherSide.get(side), Set.of())::contains)
                .forEach(matched::add));
        Nodes properties = new Nodes();
        for (List<String> names : List.of(loaded.invariants(), loaded.properties())) {
            properties.addAll(program.reach(loaded.bodies(
                    names.stream().filter(name -> !name.startsWith("Fp_")).toList())));
        }
        List<Notice> notices = new ArrayList<>();
        compared.forEach((start, others) -> {
            String text = Objects.requireNonNull(Syntax.text(start.node()));
            if (!known.contains(text)
                    && !matched.contains(text)
                    && NAME.matcher(text).matches()
                    && beginnings.stream().noneMatch(text::startsWith)) {
                judge(start.node(), text, others, properties.contains(start.node()))
                        .ifPresent(notices::add);
            }
        });
        return notices;
    }

    private Optional<Notice> judge(SemanticNode literal, String text, List<SemanticNode> others, boolean inProperty) {
        if (changedFields.contains(literal)) {
            String message = "nothing has a field \"" + text + "\", so this EXCEPT changes nothing";
            return Optional.of(
                    Syntax.notice(Kind.UNKNOWN, literal, text, message, "").among(names(known)));
        }
        String message = "nothing in the spec or the model makes the value \"" + text + "\", so it never matches";
        Set<String> rivals = new TreeSet<>();
        for (SemanticNode other : others) {
            Set<String> written = written(other);
            if (written.isEmpty()) {
                Kind kind = inProperty ? Kind.UNKNOWN_IN_PROPERTY : Kind.UNKNOWN;
                return Optional.of(
                        Syntax.notice(kind, literal, text, message, "").among(names(known)));
            }
            rivals.addAll(written);
        }
        return rivals.isEmpty()
                ? Optional.empty()
                : Optional.of(Syntax.notice(Kind.UNMATCHED, literal, text, message, "")
                        .among(names(rivals)));
    }

    /** The names on one side of a comparison, if that side is a choice among the model's own literals. */
    private Set<String> written(SemanticNode side) {
        Set<String> names = new TreeSet<>(arriving.getOrDefault(side, Set.of()));
        names.removeAll(known);
        List<SemanticNode> meanings = program.meanings(side).stream()
                .flatMap(meaning -> (is(meaning, "$SetEnumerate") ? arguments(meaning) : List.of(meaning)).stream())
                .toList();
        if (meanings.stream().allMatch(meaning -> Syntax.text(meaning) != null)) {
            meanings.forEach(meaning -> names.addAll(texts(meaning)));
        }
        return names;
    }

    private static List<String> names(Set<String> texts) {
        return texts.stream().filter(NAME.asMatchPredicate()).toList();
    }

    private static List<String> texts(SemanticNode expression) {
        return Syntax.written(expression).stream()
                .map(Syntax::text)
                .filter(Objects::nonNull)
                .toList();
    }
}
