package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.java.node.NodeNames;
import dev.floorplan.ir.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds and reads the configurations of one node. */
public final class Configs {
    private final Call newBuilder;
    private final Call build;
    private final Map<String, Call> setters = new HashMap<>();
    private final List<RecordShape.Member> options;
    private final Map<String, Call> accessors = new HashMap<>();

    Configs(GeneratedCode code, Node node, NodeNames names) {
        Class<?> configClass = code.load(names.configClass());
        this.newBuilder = Reflection.method(configClass, "builder", 0);
        Class<?> builderClass = code.load(names.configClass().nestedClass("Builder"));
        this.build = Reflection.method(builderClass, "build", 0);
        this.options = node.options().stream()
                .map(option -> code.member(option.name(), option.type()))
                .toList();
        for (Node.Option option : node.options()) {
            accessors.put(option.name(), Reflection.method(configClass, names.option(option.name()), 0));
            setters.put(option.name(), Reflection.method(builderClass, names.option(option.name()), 1));
        }
    }

    public List<RecordShape.Member> options() {
        return options;
    }

    /** The options that {@code given} leaves out keep the builder's defaults. */
    public Object toJava(TlaValue given) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (RecordShape.Member option : options) {
            TlaValue value = given.entries().get(option.key());
            if (value != null) {
                values.put(option.name(), option.shape().toJava(value));
            }
        }
        return of(values);
    }

    /** From Java values, by the options' names in the spec. The others keep their defaults. */
    public Object of(Map<String, @Nullable Object> values) {
        Object builder = newBuilder.spread();
        values.forEach((name, value) -> requireNonNull(setters.get(name), name).get(builder, value));
        return build.get(builder);
    }

    public TlaValue toTla(Object config) {
        Map<TlaValue, TlaValue> fields = new LinkedHashMap<>();
        options.forEach(option -> fields.put(option.key(), option.shape().toTla(valueOf(option, config))));
        return TlaValue.function(fields);
    }

    public @Nullable Object valueOf(RecordShape.Member option, Object config) {
        return requireNonNull(accessors.get(option.name())).read(config);
    }
}
