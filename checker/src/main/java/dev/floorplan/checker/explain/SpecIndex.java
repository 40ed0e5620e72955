package dev.floorplan.checker.explain;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.ActionParts;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * As much of a spec as it takes to explain a result. It can be stored, so that this needs no Xtext.
 *
 * @param clauses those with behaviour, by number, in order
 * @param branches by ID
 * @param maps the fields of node states that are maps or keyed machines, which TLA+ cannot tell from lists
 */
public record SpecIndex(
        Map<String, Clause> clauses, Map<String, Branch> branches, List<Invariant> invariants, List<String> maps) {
    public record Clause(String number, String title, Location location) {}

    /**
     * A block of steps.
     *
     * @param kind {@code handler}, {@code procedure}, {@code if}, {@code else}, {@code case} or {@code loop}
     * @param label the number of its step in the standard, or empty
     */
    public record Branch(String id, String clause, String kind, String label, Location location) {
        /** Whether running it fires its clause. */
        public boolean isEntry() {
            return kind.equals("handler") || kind.equals("procedure");
        }
    }

    public record Invariant(String node, String name, String sentence) {}

    public static SpecIndex of(Spec spec) {
        SpecIndex index =
                new SpecIndex(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        for (Node node : spec.nodes()) {
            node.handlers().forEach(handler -> index.add(handler.body(), handler.origin(), "handler"));
            node.allProcedures().forEach(procedure -> index.add(procedure.body(), procedure.origin(), "procedure"));
            node.invariants()
                    .forEach(own -> index.invariants.add(new Invariant(node.name(), own.name(), own.sentence())));
        }
        spec.nodes().forEach(index::addMaps);
        index.branches.values().stream()
                .map(Branch::clause)
                .filter(number -> !number.isEmpty())
                .distinct()
                .sorted(dev.floorplan.ir.Clause.NUMBER_ORDER)
                .map(spec::clause)
                .forEach(own -> index.clauses.put(own.number(), new Clause(own.number(), own.title(), own.location())));
        return index;
    }

    /** {@code files} are the sources' names as they are now. */
    public static SpecIndex parse(String text, List<String> files) {
        List<TlaValue> tables = List.copyOf(TlaValue.parse(text).elements());
        SpecIndex index =
                new SpecIndex(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        rows(tables.get(0))
                .forEach(row ->
                        index.clauses.put(row.get(0), new Clause(row.get(0), row.get(1), location(row, 2, files))));
        rows(tables.get(1))
                .forEach(row -> index.branches.put(
                        row.get(0),
                        new Branch(row.get(0), row.get(1), row.get(2), row.get(3), location(row, 4, files))));
        rows(tables.get(2)).forEach(row -> index.invariants.add(new Invariant(row.get(0), row.get(1), row.get(2))));
        rows(tables.get(3)).forEach(index.maps::addAll);
        return index;
    }

    /** A file is written as its position among {@code files}, so the text holds wherever the sources are. */
    public String text(List<String> files) {
        Function<Location, Stream<String>> place = at ->
                Stream.of(files.indexOf(at.file()), at.line(), at.column()).map(String::valueOf);
        return Stream.of(
                        clauses.values().stream()
                                .map(own -> Stream.concat(
                                        Stream.of(own.number(), own.title()), place.apply(own.location()))),
                        branches.values().stream()
                                .map(own -> Stream.concat(
                                        Stream.of(own.id(), own.clause(), own.kind(), own.label()),
                                        place.apply(own.location()))),
                        invariants.stream().map(own -> Stream.of(own.node(), own.name(), own.sentence())),
                        Stream.of(maps.stream()))
                .map(table -> table.map(row -> TlaValue.strings(row.toList()).toString())
                        .collect(Collectors.joining(",\n", "<<", ">>")))
                .collect(Collectors.joining(",\n", "<<", ">>\n"));
    }

    private void addMaps(Node node) {
        Stream.concat(node.variables().stream(), node.machines().stream().flatMap(own -> own.variables().stream()))
                .filter(variable -> variable.type().required() instanceof Type.MapOf)
                .forEach(variable -> maps.add(TlaNames.member(variable.name())));
        node.machines().stream()
                .filter(machine -> machine.key() != null)
                .forEach(machine -> maps.add(TlaNames.member(machine.name())));
    }

    private void add(Block body, Origin origin, String kind) {
        String clause = Objects.requireNonNullElse(origin.clause(), "");
        add(body, clause, kind, null, origin.location());
        for (Step step : Walk.steps(body).toList()) {
            ActionParts.of(step.action()).branches().forEach(branch -> add(step, branch, clause));
        }
    }

    private void add(Step step, ActionParts.Branch branch, String clause) {
        String kind =
                switch (branch.role()) {
                    case THEN -> "if";
                    case ELSE -> "else";
                    case CASE, OTHERWISE -> "case";
                    case LOOP -> "loop";
                };
        Action.Case heading = branch.heading();
        if (heading != null) {
            add(branch.body(), clause, kind, heading.label(), heading.location());
        } else if (branch.role() == ActionParts.Role.OTHERWISE) {
            add(branch.body(), clause, kind, null, branch.body().location());
        } else {
            add(branch.body(), clause, kind, step.label(), step.location());
        }
    }

    private void add(Block block, String clause, String kind, @Nullable String label, Location location) {
        branches.putIfAbsent(
                block.id(), new Branch(block.id(), clause, kind, Objects.requireNonNullElse(label, ""), location));
    }

    private static Stream<List<String>> rows(TlaValue table) {
        return table.elements().stream().map(TlaValue::asStrings);
    }

    private static Location location(List<String> row, int start, List<String> files) {
        int[] numbers = row.stream().skip(start).mapToInt(Integer::parseInt).toArray();
        return new Location(files.get(numbers[0]), numbers[1], numbers[2], 0);
    }
}
