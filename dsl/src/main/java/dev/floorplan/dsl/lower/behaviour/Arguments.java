package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Parameter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches written arguments to parameters: by position, or by name where they have one. */
final class Arguments {
    private Arguments() {}

    /** One expression for each parameter, in the parameters' order. */
    static List<Expression> inOrder(
            BehaviourContext context,
            Scope.Entry callee,
            List<ParameterDecl> parameters,
            List<Argument> arguments,
            Location call) {
        return List.copyOf(byPosition(context, callee, parameters, position -> false, arguments, call)
                .values());
    }

    /** The expressions by the positions of their parameters, in order. Only one with a default can be missing. */
    static Map<Integer, Expression> byPosition(
            BehaviourContext context,
            Scope.Entry callee,
            List<ParameterDecl> parameters,
            IntPredicate hasDefault,
            List<Argument> arguments,
            Location call) {
        Reporter reporter = context.reporter();
        List<String> names = parameters.stream().map(ParameterDecl::getName).toList();
        List<Integer> needed = IntStream.range(0, names.size())
                .filter(hasDefault.negate())
                .boxed()
                .toList();
        if (arguments.size() > names.size() || arguments.size() < needed.size()) {
            String wanted = names.isEmpty() ? "no arguments" : "(" + String.join(", ", names) + ")";
            throw reporter.fail(
                    call, Reporter.quote(callee.name()) + " takes " + wanted + ", and is given " + arguments.size());
        }
        Map<Integer, Expression> values = new TreeMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            int position = argument.getName() == null ? i : names.indexOf(argument.getName());
            if (position < 0) {
                throw reporter.unknown(reporter.nameOf(argument), "parameter", argument.getName(), names);
            } else if (values.containsKey(position)) {
                throw reporter.fail(argument, Reporter.quote(names.get(position)) + " is given twice");
            } else if (argument.getName() != null) {
                context.symbols().use(reporter.nameOf(parameters.get(position)), reporter.nameOf(argument));
            }
            values.put(position, argument.getValue());
        }
        for (int position : needed) {
            if (!values.containsKey(position)) {
                throw reporter.fail(
                        call,
                        Reporter.quote(callee.name()) + " needs a value for " + Reporter.quote(names.get(position)));
            }
        }
        return values;
    }

    static String signature(List<Parameter> parameters) {
        return parameters.stream()
                .map(parameter -> parameter.name() + ": " + parameter.type().describe())
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
