package dev.floorplan.review.diff;

import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.EventPrinter;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which clause of the new spec each clause of the old one has become, going by {@code formerly}. */
final class Renumbering {
    /** A handler of {@code clause} is now tried before one of {@code overtaken}, which used to come first. */
    record Overtaking(String clause, String subject, String overtaken) {}

    private final Spec before;
    private final Spec after;
    private final Map<String, String> newNumbers = new HashMap<>();

    Renumbering(Spec before, Spec after) {
        this.before = before;
        this.after = after;
        Map<String, String> present = new HashMap<>();
        after.clauses().forEach(clause -> numbers(clause).forEach(number -> present.put(number, clause.number())));
        for (Clause old : before.clauses()) {
            numbers(old)
                    .flatMap(number -> Stream.ofNullable(present.get(number)))
                    .findFirst()
                    .filter(number -> !number.equals(old.number()))
                    .ifPresent(number -> newNumbers.put(old.number(), number));
        }
    }

    /** The number of an old clause in the new spec. A clause that is gone keeps its own. */
    @Nullable
    String of(@Nullable String old) {
        return old == null ? null : newNumbers.getOrDefault(old, old);
    }

    Declaration of(Declaration old) {
        return new Declaration(
                old.keyword(),
                old.owner(),
                old.name(),
                of(old.clause()),
                old.lines(),
                old.anonymous(),
                old.node(),
                old.handler());
    }

    /** The old clauses that now have this number. There are several if they were merged. */
    List<Clause> sourcesOf(@Nullable String number) {
        return before.clauses().stream()
                .filter(clause -> Objects.equals(of(clause.number()), number))
                .toList();
    }

    /** Handlers are tried in the order of their clauses, so a new number can change which of them takes an event. */
    Set<Overtaking> overtakings() {
        Set<Overtaking> found = new LinkedHashSet<>();
        for (Node now : newNumbers.isEmpty() ? List.<Node>of() : after.nodes()) {
            Map<Trigger, List<Handler>> old = before.nodes().stream()
                    .filter(node -> node.name().equals(now.name()))
                    .flatMap(node -> node.handlers().stream())
                    .collect(Collectors.groupingBy(Handler::trigger));
            for (Trigger trigger :
                    now.handlers().stream().map(Handler::trigger).distinct().toList()) {
                overtakings(now, old.getOrDefault(trigger, List.of()), found);
            }
        }
        return found;
    }

    private void overtakings(Node node, List<Handler> handlers, Set<Overtaking> found) {
        for (int i = 0; i < handlers.size(); i++) {
            Handler first = handlers.get(i);
            for (Handler second : handlers.subList(i + 1, handlers.size())) {
                String one = of(first.origin().clause());
                String other = of(second.origin().clause());
                if (one != null
                        && other != null
                        && areRivals(first, second)
                        && isOvertaken(node, first, one, second, other)) {
                    String event = new EventPrinter(node).event(second.trigger());
                    String owner = Objects.requireNonNullElse(second.machine(), node.name());
                    found.add(new Overtaking(other, DeclarationDiff.subject("on", event, owner), one));
                }
            }
        }
    }

    /** Within a merged clause the place in the text decides, so the order is read from the new node. */
    private static boolean isOvertaken(Node node, Handler first, String one, Handler second, String other) {
        int risen = position(node, second, other);
        return risen >= 0 && risen < position(node, first, one);
    }

    private static int position(Node node, Handler old, String clause) {
        List<Handler> handlers = node.handlers();
        for (int i = 0; i < handlers.size(); i++) {
            Handler now = handlers.get(i);
            if (clause.equals(now.origin().clause())
                    && now.trigger().equals(old.trigger())
                    && now.fallback() == old.fallback()
                    && Objects.equals(now.machine(), old.machine())
                    && now.states().equals(old.states())) {
                return i;
            }
        }
        return -1;
    }

    private static boolean areRivals(Handler one, Handler other) {
        if (!Objects.equals(one.machine(), other.machine())) {
            return !one.trigger().isInternal();
        }
        return one.machine() == null || !Collections.disjoint(one.states(), other.states());
    }

    private static Stream<String> numbers(Clause clause) {
        return Stream.concat(Stream.of(clause.number()), clause.formerly().stream());
    }
}
