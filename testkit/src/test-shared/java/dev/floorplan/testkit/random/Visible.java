package dev.floorplan.testkit.random;

import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What can be read in one place of an invented spec.
 *
 * @param terms expressions that have exactly their type and need no brackets
 * @param keyed the names of keyed machines, with the types of their keys
 * @param instanceData the variables of keyed machines
 */
record Visible(
        List<Parameter> terms, List<Callable> functions, List<Parameter> keyed, List<InstanceDatum> instanceData) {
    static final Visible NOTHING = new Visible(List.of(), List.of(), List.of(), List.of());

    /** A function, procedure or event. Only a function's type means anything. */
    record Callable(String name, List<Parameter> parameters, Type type) {
        String declaration() {
            return parameters.stream()
                    .map(parameter -> parameter.name() + ": " + parameter.type().describe())
                    .collect(Collectors.joining(", ", name + "(", ")"));
        }

        String call(Function<Type, String> argument) {
            return parameters.stream()
                    .map(parameter -> argument.apply(parameter.type()))
                    .collect(Collectors.joining(", ", name + "(", ")"));
        }
    }

    record InstanceDatum(Parameter machine, Parameter variable) {}

    Visible with(List<Parameter> more) {
        return new Visible(joined(terms, more), functions, keyed, instanceData);
    }

    Visible with(String term, Type type) {
        return with(List.of(new Parameter(term, type)));
    }

    Visible with(Callable function) {
        return new Visible(terms, joined(functions, List.of(function)), keyed, instanceData);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
