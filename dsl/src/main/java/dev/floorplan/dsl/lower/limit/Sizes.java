package dev.floorplan.dsl.lower.limit;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.Wire;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses at once what is far too large for a class file or a file name. What is nearer is tried on the Java. */
public final class Sizes {
    public static final int MOST_STEPS = 10_000;

    private static final int MOST_RIVALS = 2_500;
    private static final int MOST_MESSAGES = 2_000;
    private static final int MOST_OF_A_KIND = 5_000;
    private static final int MOST_LITERALS = 5_000;
    private static final int LONGEST_FILE_NAME = 255;
    private static final int LONGEST_PACKAGE = 1_000;

    private final Spec spec;
    private final Reporter reporter;

    public Sizes(Spec spec, Reporter reporter) {
        this.spec = spec;
        this.reporter = reporter;
    }

    /** For a spec without other errors, so that every name in it is declared. */
    public void check(Location protocol) {
        moduleName(spec.name(), "Types.tla", protocol);
        limit(protocol, "the package", spec.javaPackage().length(), "characters", LONGEST_PACKAGE);
        Stream.of(spec.javaPackage().split("\\.", -1))
                .forEach(part ->
                        limit(protocol, "a part of the package", part.length(), "characters", LONGEST_FILE_NAME));
        for (Node node : spec.nodes()) {
            moduleName(node.name(), "Default.tla", node.origin().location());
            declarations(node, node.inputs(), "inputs");
            declarations(node, node.outputs(), "outputs");
            declarations(node, node.signals(), "signals");
            declarations(node, node.options(), "options");
            declarations(node, node.ports(), "ports");
            handlers(node);
            node.handlers().forEach(handler -> alternatives(handler.body()));
            node.allProcedures().forEach(procedure -> alternatives(procedure.body()));
        }
        Wire wire = spec.wire();
        if (wire != null) {
            limit(
                    wire.header().origin().location(),
                    "this packet",
                    wire.messages().size(),
                    "messages",
                    MOST_MESSAGES);
        }
        for (EnumType type : spec.enums()) {
            boolean states = type.kind() == EnumType.Kind.STATES;
            String subject = states ? "this machine" : Reporter.quote(type.name());
            limit(
                    type.origin().location(),
                    subject,
                    type.literals().size(),
                    states ? "states" : "values",
                    MOST_LITERALS);
        }
    }

    private void declarations(Node node, List<?> all, String kind) {
        limit(node.origin().location(), Reporter.quote(node.name()), all.size(), kind, MOST_OF_A_KIND);
    }

    /** One method chooses among them, and the search for overlaps looks at every pair. */
    private void handlers(Node node) {
        Map<List<Object>, List<Handler>> rivals = node.handlers().stream()
                .collect(Collectors.groupingBy(
                        handler -> List.of(handler.trigger(), Optional.ofNullable(handler.machine())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Handler> handlers : rivals.values()) {
            limit(handlers.get(0).origin().location(), "this event", handlers.size(), "handlers", MOST_RIVALS);
        }
    }

    private void alternatives(Block body) {
        Walk.steps(body).forEach(step -> {
            if (step.action() instanceof Action.Cases cases) {
                limit(step.location(), "this step", cases.cases().size(), "alternatives", MOST_RIVALS);
            }
        });
    }

    /** An underscore takes two characters in the name of a TLA+ module. */
    private void moduleName(String name, String suffix, Location where) {
        limit(where, "the name", name.replace("_", "__").length(), "characters", LONGEST_FILE_NAME - suffix.length());
    }

    private void limit(Location where, String subject, int count, String parts, int limit) {
        if (count > limit) {
            reporter.report(where, tooMany(subject, count, parts, limit));
        }
    }

    public static String tooMany(String subject, int count, String parts, int limit) {
        return subject + " has " + number(count) + " " + parts + "; the limit is " + number(limit);
    }

    public static String number(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
