package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a model that feeds one node every event from small domains, for projects that have no model of their own. */
final class DefaultModel {
    /** About how many steps the exhaustive part may take, which keeps a run to seconds. */
    private static final int STEP_BUDGET = 12_000;

    private static final int FEWEST_STATES = 30;

    /** Integers up to this tell shapes apart, which is enough for the usual retry counters. */
    private static final int SMALL = 12;

    private final Spec spec;
    private final Node node;
    private final Domains domains;

    DefaultModel(Spec spec, Node node) {
        this.spec = spec;
        this.node = node;
        this.domains = new Domains(spec, node);
    }

    List<GeneratedFile> generate() {
        String name = TlaNames.defaultModel(node.name());
        List<String> events = events();
        int maxStates = Math.max(FEWEST_STATES, STEP_BUDGET / Math.max(1, events.size()));
        Definitions out = new Definitions(spec);
        out.add(List.of(), Doc.text("CONSTANT MaxStates"), Doc.text("VARIABLES config, node"));
        out.add("", "Configs", TlaText.set(configs()));
        out.add("", "Events", Sendable.arriving(spec, TlaText.tuple(events)));
        out.add(
                List.of("The state without its data: what mostly decides which clause fires."),
                Tla.word("Shape"),
                shape());
        out.add("", "Init", "config \\in Configs /\\ node = " + own("Init"));
        Tla step = Tla.of(own("Step") + "($, config, node, event)", Tla.string(node.name()));
        out.add(List.of(), Tla.of("Take(event)"), Tla.of("node' = $.state /\\ UNCHANGED config", step));
        out.add("", "Event", "\\E i \\in DOMAIN Events : Take(Events[i])");
        out.add("", "Expiry", "\\E event \\in " + own("Expiries") + "(node) : Take(event)");
        out.add("", "Next", "Event \\/ Expiry");
        out.add(
                List.of("Register 1 holds the shapes seen so far, so the model needs a single worker."),
                Doc.text("ASSUME TLCSet(1, {})"));
        out.add("", "IsNewShape", """
        LET shape == ToString(<<config, Shape>>)
        IN shape \\notin TLCGet(1) /\\ TLCSet(1, TLCGet(1) \\cup {shape})""");
        out.add(
                "Every state is explored, nearest first, until there are MaxStates; then only those of a new shape.",
                "Budget",
                "(IsNewShape /\\ TLCGet(\"distinct\") < 4 * MaxStates) \\/ TLCGet(\"distinct\") < MaxStates");
        GeneratedFile module = out.module(
                name,
                List.of("Feeds " + node.name() + " every event from small domains, in any order."),
                TlaNames.nodeModule(node.name()));
        String bounds = events.size() + " events and every expiry; the nearest " + maxStates
                + " states, then new shapes of state up to " + 4 * maxStates + ".";
        String config = "\\* " + bounds + "\nINIT Init\nNEXT Next\nCONSTANT MaxStates = " + maxStates
                + "\nCONSTRAINT Budget\n" + String.join("\n", TlaBackend.CONFIG_LINES) + "\n";
        return List.of(module, new GeneratedFile(name + ".cfg", config));
    }

    private List<String> configs() {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        for (Node.Option option : node.options()) {
            List<String> all = choices(option.type());
            if (!all.isEmpty()) {
                varied.put(option.name(), all);
            } else if (option.defaultValue() == null) {
                varied.put(option.name(), domains.of(option.type()).subList(0, 1));
            }
        }
        return Domains.arguments(varied).stream()
                .map(given -> call(own("Config"), given))
                .toList();
    }

    /** Every value of a type that selects behaviour; none for other types. */
    private List<String> choices(Type option) {
        return option.accept(new Type.Visitor<List<String>>() {
            @Override
            public List<String> visit(Type.Bool type) {
                return domains.of(type);
            }

            @Override
            public List<String> visit(Type.Int type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.Text type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.Bytes type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.EnumRef type) {
                return spec.enumType(type.name()).literals().stream()
                        .map(literal -> TlaText.string(literal.name()))
                        .toList();
            }

            @Override
            public List<String> visit(Type.FlagsRef type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.RecordRef type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.Maybe type) {
                List<String> present = choices(type.value());
                return present.isEmpty()
                        ? present
                        : Stream.concat(Stream.of(TlaText.NONE), present.stream())
                                .toList();
            }

            @Override
            public List<String> visit(Type.ListOf type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.SetOf type) {
                return List.of();
            }

            @Override
            public List<String> visit(Type.MapOf type) {
                return List.of();
            }
        });
    }

    private List<String> events() {
        List<String> events = new ArrayList<>();
        for (Node.Event input : node.inputs()) {
            Map<String, List<String>> parameters = new LinkedHashMap<>();
            input.parameters().forEach(parameter -> parameters.put(parameter.name(), argument(parameter)));
            String constructor = own(NodeEvents.constructor(input));
            Domains.arguments(parameters)
                    .forEach(given -> events.add(parameters.isEmpty() ? constructor : call(constructor, given)));
        }
        node.handlers().stream().map(Handler::trigger).distinct().forEach(trigger -> events.addAll(arrivals(trigger)));
        return events;
    }

    /** Inputs are tried with or without a handler, expiries come from the state, and signals from the node itself. */
    private List<String> arrivals(Trigger handled) {
        return handled.accept(new Trigger.Visitor<List<String>>() {
            @Override
            public List<String> visit(Trigger.Receive receive) {
                Parameter peer = node.port(receive.port()).peer();
                List<String> peers = peer == null
                        ? List.of("")
                        : Domains.identifiers((Type.Int) peer.type()).stream()
                                .map(id -> id + ", ")
                                .toList();
                return domains.of(new Type.RecordRef(receive.message())).stream()
                        .flatMap(message ->
                                peers.stream().map(from -> call(own("From_" + receive.port()), from + message)))
                        .toList();
            }

            @Override
            public List<String> visit(Trigger.Input trigger) {
                return List.of();
            }

            @Override
            public List<String> visit(Trigger.Signal trigger) {
                return List.of();
            }

            @Override
            public List<String> visit(Trigger.Expiry trigger) {
                return List.of();
            }
        });
    }

    private List<String> argument(Parameter parameter) {
        boolean isKey = node.machines().stream().anyMatch(machine -> parameter.equals(machine.key()));
        return isKey ? Domains.identifiers((Type.Int) parameter.type()) : domains.of(parameter.type());
    }

    private Tla shape() {
        List<Tla> parts = new ArrayList<>(shapes(node.variables(), Bindings.NODE));
        for (Machine machine : node.machines()) {
            Tla data = Bindings.of(spec, node, null).data(Bindings.NODE, machine.name());
            List<Tla> own = new ArrayList<>(List.of(data.dot(Machine.STATE), data.dot("timers")));
            own.addAll(shapes(machine.variables(), data));
            parts.add(
                    machine.key() == null
                            ? Tla.tuple(own)
                            : Tla.of(
                                    "{ToString($) : key \\in DOMAIN $}",
                                    Tla.tuple(own),
                                    Bindings.NODE.member(machine.name())));
        }
        return Tla.tuple(parts);
    }

    private static List<Tla> shapes(List<Variable> variables, Tla owner) {
        return variables.stream()
                .flatMap(variable -> shape(variable, owner.member(variable.name())))
                .toList();
    }

    private static Stream<Tla> shape(Variable variable, Tla value) {
        return variable.type().accept(new Type.Visitor<Stream<Tla>>() {
            @Override
            public Stream<Tla> visit(Type.Bool type) {
                return Stream.of(value);
            }

            @Override
            public Stream<Tla> visit(Type.Int range) {
                return range.max() <= 255 ? Stream.of(Tla.call("Fp_Min", value, Tla.integer(SMALL))) : Stream.empty();
            }

            @Override
            public Stream<Tla> visit(Type.Text type) {
                return Stream.empty();
            }

            @Override
            public Stream<Tla> visit(Type.Bytes type) {
                return size(variable, value);
            }

            @Override
            public Stream<Tla> visit(Type.EnumRef type) {
                return Stream.of(value);
            }

            @Override
            public Stream<Tla> visit(Type.FlagsRef type) {
                return size(variable, value);
            }

            @Override
            public Stream<Tla> visit(Type.RecordRef type) {
                return Stream.empty();
            }

            @Override
            public Stream<Tla> visit(Type.Maybe type) {
                return Stream.of(Tla.infix(value, Form.EQUAL, Tla.NONE));
            }

            @Override
            public Stream<Tla> visit(Type.ListOf type) {
                return size(variable, value);
            }

            @Override
            public Stream<Tla> visit(Type.SetOf type) {
                return size(variable, value);
            }

            @Override
            public Stream<Tla> visit(Type.MapOf type) {
                return size(variable, value);
            }
        });
    }

    private static Stream<Tla> size(Variable variable, Tla value) {
        return variable.limit() > 0
                ? Stream.of(Tla.of("Fp_Min($, 3)", Operations.size(variable.type(), value)))
                : Stream.empty();
    }

    private String own(String suffix) {
        return TlaNames.operator(node.name(), suffix);
    }
}
