package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaNames.member;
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
        String behaviour = """
                Init == config \\in Configs /\\ node = $Init

                Take(event) == node' = $Step(@name, config, node, event).state /\\ UNCHANGED config
                Event == \\E i \\in DOMAIN Events : Take(Events[i])
                Expiry == \\E event \\in $Expiries(node) : Take(event)
                Next == Event \\/ Expiry

                \\* Register 1 holds the shapes seen so far, so the model needs a single worker.
                ASSUME TLCSet(1, {})
                IsNewShape == LET shape == ToString(<<config, Shape>>)
                              IN shape \\notin TLCGet(1) /\\ TLCSet(1, TLCGet(1) \\cup {shape})

                \\* Every state is explored, nearest first, until there are MaxStates; then only those of a new shape.
                Budget == (IsNewShape /\\ TLCGet("distinct") < 4 * MaxStates) \\/ TLCGet("distinct") < MaxStates""";
        GeneratedFile module = TlaText.module(
                name,
                TlaText.comment("Feeds " + node.name() + " every event from small domains, in any order."),
                TlaNames.nodeModule(node.name()),
                List.of(
                        "CONSTANT MaxStates\nVARIABLES config, node",
                        TlaText.define("Configs", TlaText.set(configs())),
                        TlaText.define("Events", Sendable.arriving(spec, TlaText.tuple(events))),
                        TlaText.comment("The state without its data: what mostly decides which clause fires.")
                                + TlaText.define("Shape", shape()),
                        behaviour.replace("$", own("")).replace("@name", TlaText.string(node.name()))));
        String bounds = events.size() + " events and every expiry; the nearest " + maxStates
                + " states, then new shapes of state up to " + 4 * maxStates + ".";
        String config = TlaText.comment(bounds) + "INIT Init\nNEXT Next\nCONSTANT MaxStates = " + maxStates
                + "\nCONSTRAINT Budget\n" + String.join("\n", TlaBackend.CONFIG_LINES) + "\n";
        return List.of(module, new GeneratedFile(name + ".cfg", config));
    }

    private List<String> configs() {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        for (Node.Option option : node.options()) {
            Type type = option.type().required();
            if (type instanceof Type.EnumRef ref
                    && !spec.enumType(ref.name()).literals().isEmpty()) {
                Stream<String> literals =
                        spec.enumType(ref.name()).literals().stream().map(literal -> TlaText.string(literal.name()));
                Stream<String> none = option.type() instanceof Type.Maybe ? Stream.of(TlaText.NONE) : Stream.empty();
                varied.put(option.name(), Stream.concat(none, literals).toList());
            } else if (type instanceof Type.Bool) {
                varied.put(option.name(), domains.of(option.type()));
            } else if (option.defaultValue() == null) {
                varied.put(option.name(), domains.of(option.type()).subList(0, 1));
            }
        }
        return Domains.arguments(varied).stream()
                .map(given -> call(own("Config"), given))
                .toList();
    }

    private List<String> events() {
        List<String> events = new ArrayList<>();
        for (Node.Event input : node.inputs()) {
            Map<String, List<String>> parameters = new LinkedHashMap<>();
            input.parameters().forEach(parameter -> parameters.put(parameter.name(), argument(parameter)));
            String constructor = own("Input_" + input.name());
            Domains.arguments(parameters)
                    .forEach(given -> events.add(parameters.isEmpty() ? constructor : call(constructor, given)));
        }
        node.handlers().stream().map(Handler::trigger).distinct().forEach(trigger -> {
            if (trigger instanceof Trigger.Receive receive) {
                Parameter peer = node.port(receive.port()).peer();
                List<String> peers = peer == null
                        ? List.of("")
                        : Domains.identifiers((Type.Int) peer.type()).stream()
                                .map(id -> id + ", ")
                                .toList();
                for (String message : domains.of(new Type.RecordRef(receive.message()))) {
                    peers.forEach(from -> events.add(call(own("From_" + receive.port()), from + message)));
                }
            }
        });
        return events;
    }

    private List<String> argument(Parameter parameter) {
        boolean isKey = node.machines().stream().anyMatch(machine -> parameter.equals(machine.key()));
        return isKey ? Domains.identifiers((Type.Int) parameter.type()) : domains.of(parameter.type());
    }

    private String shape() {
        List<String> parts = new ArrayList<>(shapes(node.variables(), "node"));
        for (Machine machine : node.machines()) {
            String instances = "node." + member(machine.name());
            String data = machine.key() == null ? instances : instances + "[key]";
            List<String> own = new ArrayList<>(List.of(data + ".state", data + ".timers"));
            own.addAll(shapes(machine.variables(), data));
            parts.add(
                    machine.key() == null
                            ? TlaText.tuple(own)
                            : "{ToString(" + TlaText.tuple(own) + ") : key \\in DOMAIN " + instances + "}");
        }
        return TlaText.tuple(parts);
    }

    private static List<String> shapes(List<Variable> variables, String owner) {
        List<String> shapes = new ArrayList<>();
        for (Variable variable : variables) {
            String value = owner + "." + member(variable.name());
            Type type = variable.type();
            if (type instanceof Type.Bool || type instanceof Type.EnumRef) {
                shapes.add(value);
            } else if (type instanceof Type.Maybe) {
                shapes.add(value + " = None");
            } else if (type instanceof Type.Int range && range.max() <= 255) {
                shapes.add(call("Fp_Min", value, Integer.toString(SMALL)));
            } else if (variable.limit() > 0) {
                shapes.add(call("Fp_Min", Operations.size(type, value), "3"));
            }
        }
        return shapes;
    }

    private String own(String suffix) {
        return TlaNames.operator(node.name(), suffix);
    }
}
