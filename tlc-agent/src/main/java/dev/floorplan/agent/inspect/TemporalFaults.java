package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import java.util.ArrayList;
import java.util.List;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** Finds the temporal formulas that TLC refuses, or holds for violated, although nothing is wrong with them. */
final class TemporalFaults {
    private final Program program;
    private final Nodes seen = new Nodes();
    private final List<Notice> notices = new ArrayList<>();

    private TemporalFaults(Program program) {
        this.program = program;
    }

    static List<Notice> find(Loaded loaded, Program program) {
        TemporalFaults search = new TemporalFaults(program);
        loaded.bodies(loaded.properties()).forEach(property -> search.walk(property, false));
        for (SemanticNode conjunct : loaded.fairness()) {
            search.walk(conjunct, false);
            program.meanings(conjunct).stream()
                    .filter(always -> is(always, "[]") && program.level(argument(always, 0)) == Level.STATE)
                    .forEach(always ->
                            search.notices.add(Fault.ALWAYS_IN_SPECIFICATION.at(always, Notice.Kind.FALSE_VIOLATION)));
        }
        return search.notices;
    }

    private void walk(SemanticNode formula, boolean underOperator) {
        Level level = program.level(formula);
        if (level == Level.CONSTANT && underOperator) {
            notices.add(Fault.CONSTANT_IN_TEMPORAL.at(formula, Notice.Kind.FALSE_VIOLATION));
        }
        if (level != Level.TEMPORAL || is(formula, "$WF", "$SF") || !seen.add(formula)) {
            return;
        }
        SemanticNode wrapped = Syntax.wrapped(formula);
        OpDefNode definition = program.definition(formula);
        if (formula instanceof LabelNode) {
            notices.add(Fault.TEMPORAL_LABEL.at(formula, Notice.Kind.FALSE_ERROR));
        }
        if (wrapped != null) {
            walk(wrapped, underOperator);
        } else if (definition != null) {
            arguments(formula).stream()
                    .filter(argument -> program.level(argument) != Level.CONSTANT)
                    .limit(1)
                    .forEach(argument -> notices.add(Fault.TEMPORAL_ARGUMENT.at(argument, Notice.Kind.FALSE_ERROR)));
            walk(definition.getBody(), underOperator);
        } else {
            arguments(formula).forEach(part -> walk(part, underOperator || is(formula, "[]", "<>", "~>")));
        }
    }
}
