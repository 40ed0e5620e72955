package dev.floorplan.checker;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.ActionParts;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.ExprParts;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.flow.Consequences;
import dev.floorplan.ir.print.EventPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a spec that are no branches, each with the branches that exercise it. It can be stored. */
record Outline(List<Part> parts) {
    enum Kind {
        NODE,
        CLAUSE,
        INVARIANT,
        FUNCTION,
        CONSTANT,
        OPTION,
        TIMER,
        /** Named by its event. */
        HANDLER,
        /** See {@link Passages}. */
        PASSAGE
    }

    /** {@code clause} is empty for one that stands in none. */
    record Part(Kind kind, String name, String clause, Location location, Set<String> branches) {}

    static Outline of(Spec spec) {
        return new Builder(spec).build();
    }

    /** {@code files} are the sources' names as they are now. */
    static Outline parse(String text, List<String> files) {
        List<Part> parts = new ArrayList<>();
        for (String line : text.lines().toList()) {
            List<String> row = List.of(line.split("\t", -1));
            int[] place = row.subList(3, 6).stream().mapToInt(Integer::parseInt).toArray();
            parts.add(new Part(
                    Kind.valueOf(row.get(0)),
                    row.get(1),
                    row.get(2),
                    new Location(files.get(place[0]), place[1], place[2], 0),
                    new LinkedHashSet<>(row.subList(6, row.size()))));
        }
        return new Outline(parts);
    }

    /** A file is written as its position among {@code files}, so the text holds wherever the sources are. */
    String text(List<String> files) {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            Location at = part.location();
            text.append(Stream.concat(
                            Stream.<Object>of(
                                    part.kind(),
                                    part.name(),
                                    part.clause(),
                                    files.indexOf(at.file()),
                                    at.line(),
                                    at.column()),
                            part.branches().stream())
                    .map(String::valueOf)
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return text.toString();
    }

    List<Part> nodes() {
        return all(Kind.NODE);
    }

    List<Part> all(Kind kind) {
        return parts.stream().filter(part -> part.kind() == kind).toList();
    }

    private static final class Builder {
        private final Spec spec;

        /** By where each is declared, which the copies of an expanded function share. */
        private final Map<List<Object>, Part> parts = new LinkedHashMap<>();

        /** A branch, and a function whose body has been searched for it. */
        private final Set<List<Object>> searched = new LinkedHashSet<>();

        Builder(Spec spec) {
            this.spec = spec;
        }

        Outline build() {
            spec.clauses()
                    .forEach(own -> part(Kind.CLAUSE, own.number(), new Origin(own.number(), own.location(), "")));
            for (Node node : spec.nodes()) {
                Part own = part(Kind.NODE, node.name(), node.origin());
                node.invariants().forEach(invariant -> part(Kind.INVARIANT, invariant.name(), invariant.origin()));
                node.handlers().forEach(handler -> {
                    own.branches().add(handler.body().id());
                    part(Kind.HANDLER, "on " + new EventPrinter(node).event(handler.trigger()), handler.origin());
                    use(node, handler.body().id(), handler.guard());
                    add(node, handler.body().id(), handler.body().steps());
                });
                node.allProcedures()
                        .forEach(procedure -> add(
                                node, procedure.body().id(), procedure.body().steps()));
            }
            return new Outline(Stream.concat(parts.values().stream(), Passages.of(spec).stream())
                    .toList());
        }

        private void add(Node node, String branch, List<Step> steps) {
            for (Step step : steps) {
                Action action = step.action();
                Walk.expressions(action).forEach(expression -> use(node, branch, expression));
                for (Block block : Walk.branches(action)) {
                    add(node, block.id(), block.steps());
                }
                add(node, branch, ActionParts.of(action).steps());
                for (String started : Consequences.of(action).timers()) {
                    node.machines().stream()
                            .flatMap(machine -> machine.timers().stream())
                            .filter(timer -> timer.name().equals(started))
                            .forEach(timer -> part(Kind.TIMER, timer.name(), timer.origin())
                                    .branches()
                                    .add(branch));
                }
            }
        }

        private void use(Node node, String branch, Expr expression) {
            for (Expr inner : Walk.subexpressions(expression).toList()) {
                declarations(node, ExprParts.of(inner))
                        .forEach(part -> part.branches().add(branch));
                if (inner instanceof Expr.Call call
                        && searched.add(List.of(branch, String.valueOf(call.owner()), call.function()))) {
                    part(Kind.FUNCTION, call.function(), spec.function(call).origin())
                            .branches()
                            .add(branch);
                    use(node, branch, spec.function(call).body());
                }
            }
        }

        /** The constant or option that an expression reads. */
        private Stream<Part> declarations(Node node, ExprParts read) {
            return switch (read.source()) {
                case CONSTANT ->
                    Stream.of(part(
                            Kind.CONSTANT,
                            read.name(),
                            spec.constant(read.name()).origin()));
                case OPTION ->
                    node.options().stream()
                            .filter(option -> option.name().equals(read.name()))
                            .map(option -> part(Kind.OPTION, option.name(), option.origin()));
                case LITERAL, COMPUTED, LOCAL, KEY, VARIABLE, INSTANCES, INSTANCE, TIMER, FUNCTION, OWNED_FUNCTION ->
                    Stream.empty();
            };
        }

        private Part part(Kind kind, String name, Origin origin) {
            return parts.computeIfAbsent(
                    List.of(kind, origin.location()),
                    key -> new Part(
                            kind,
                            name,
                            Objects.requireNonNullElse(origin.clause(), ""),
                            origin.location(),
                            new LinkedHashSet<>()));
        }
    }
}
