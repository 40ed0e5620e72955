package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import dev.floorplan.agent.inspect.Notice.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tla2sany.semantic.SemanticNode;

/** Finds the formulas that a .cfg file lists under a keyword which does not check what they say. */
record Keywords(Loaded loaded, Program program) {
    private static final String INITIAL = "so TLC checks it only in the initial states";

    List<Notice> find() {
        List<Notice> notices = new ArrayList<>();
        // The checker's own definitions have names with this prefix.
        Stream.concat(loaded.invariants().stream(), loaded.properties().stream())
                .filter(name -> !name.startsWith("Fp_") && level(name) == Level.CONSTANT)
                .forEach(name -> notices.add(Notice.inConfig(
                        Kind.WARNING,
                        name,
                        name + " reads no variable, so it says nothing about what the model does",
                        "state a fact about constants with ASSUME")));
        loaded.properties().forEach(name -> notices.addAll(property(name)));
        Stream.concat(loaded.invariants().stream(), loaded.properties().stream())
                .forEach(name -> loaded.bodies(List.of(name)).stream()
                        .flatMap(body -> program.meanings(body).stream())
                        .filter(this::isVacuous)
                        .forEach(formula -> notices.add(Syntax.notice(
                                Kind.WARNING,
                                formula,
                                name,
                                name + " holds whatever the model does, because "
                                        + (is(formula, "[]")
                                                ? "its subscript reads no variable"
                                                : "it ranges over an empty set"),
                                ""))));
        loaded.constraints().forEach(name -> constraint(name).ifPresent(notices::add));
        return notices;
    }

    private boolean isVacuous(SemanticNode formula) {
        if (is(formula, "[]")) {
            SemanticNode action = argument(formula, 0);
            return is(action, "$SquareAct") && program.level(argument(action, 1)) == Level.CONSTANT;
        }
        return is(formula, "$BoundedForall")
                && Syntax.bounds(formula).stream()
                        .anyMatch(bound -> program.meanings(bound).stream().allMatch(loaded::isEmptySet));
    }

    private Level level(String name) {
        SemanticNode body = loaded.body(name);
        return body == null ? Level.CONSTANT : program.level(body);
    }

    private List<Notice> property(String name) {
        if (level(name) == Level.STATE) {
            return List.of(Notice.inConfig(
                    Kind.ERROR,
                    name,
                    name + " has no temporal operator, and under PROPERTY TLC checks it only in the initial states",
                    "list it under INVARIANT"));
        }
        Nodes conjuncts = new Nodes();
        loaded.bodies(List.of(name)).forEach(body -> split(body, conjuncts));
        // In a specification, which a refinement has for its property, the initial states are just what is meant.
        if (conjuncts.applying("[]").stream().anyMatch(always -> is(argument(always, 0), "$SquareAct"))) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        for (SemanticNode conjunct : conjuncts) {
            if (is(conjunct, "=>") && program.level(conjunct) == Level.TEMPORAL) {
                if (program.level(argument(conjunct, 0)) == Level.STATE) {
                    notices.add(Syntax.notice(
                            Kind.WARNING,
                            argument(conjunct, 0),
                            name,
                            "this condition of " + name + " stands under no temporal operator, " + INITIAL,
                            "write P ~> Q, or put [] around the implication"));
                }
            } else if (!isConjunction(conjunct) && program.level(conjunct) == Level.STATE) {
                notices.add(Syntax.notice(
                        Kind.WARNING,
                        conjunct,
                        name,
                        "this part of " + name + " stands under no temporal operator, " + INITIAL,
                        "put [] before it"));
            }
        }
        return notices;
    }

    private void split(SemanticNode formula, Nodes conjuncts) {
        if (program.level(formula) != Level.TEMPORAL) {
            conjuncts.add(formula);
            return;
        }
        for (SemanticNode meaning : program.meanings(formula)) {
            if (conjuncts.add(meaning) && isConjunction(meaning)) {
                arguments(meaning).forEach(part -> split(part, conjuncts));
            }
        }
    }

    private boolean isConjunction(SemanticNode node) {
        return (Syntax.CONJUNCTIONS.contains(Syntax.operator(node)) || is(node, "$BoundedForall"))
                && program.level(node) == Level.TEMPORAL;
    }

    /** TLC drops the states that break a constraint and says nothing, so a property here can never fail. */
    private Optional<Notice> constraint(String name) {
        if (name.startsWith("Fp_") || loaded.invariants().contains(name)) {
            return Optional.empty();
        }
        boolean comparesSizes = !program.reach(loaded.bodies(List.of(name)))
                .applying("<", ">", "\\leq", "\\geq", "..")
                .isEmpty();
        return Optional.of(Notice.inConfig(
                comparesSizes || level(name) == Level.ACTION ? Kind.BOUND : Kind.WARNING,
                name,
                name
                        + " looks like a property, but as a constraint it is not checked: TLC drops the states that break it",
                "list it under INVARIANT"));
    }
}
