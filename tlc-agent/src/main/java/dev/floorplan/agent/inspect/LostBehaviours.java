package dev.floorplan.agent.inspect;

import static dev.floorplan.agent.inspect.Syntax.argument;
import static dev.floorplan.agent.inspect.Syntax.arguments;
import static dev.floorplan.agent.inspect.Syntax.is;

import dev.floorplan.agent.inspect.Notice.Kind;
import java.util.ArrayList;
import java.util.List;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** Finds what keeps TLC from looking at behaviours of the model, while it still reports that all is well. */
final class LostBehaviours {
    private static final String FAIRNESS = "FAIRNESS";
    private static final String VACUOUS = ", so it may rule out the very behaviours that break a temporal property";

    private final Loaded loaded;
    private final Program program;
    private final Nodes next;
    private final Nodes seen = new Nodes();
    private final List<Notice> notices = new ArrayList<>();

    private LostBehaviours(Loaded loaded, Program program) {
        this.loaded = loaded;
        this.program = program;
        next = program.reach(loaded.next());
    }

    static List<Notice> find(Loaded loaded, Program program) {
        LostBehaviours search = new LostBehaviours(loaded, program);
        program.all().stream().filter(loaded::isHandWritten).forEach(search::shortcut);
        if (!loaded.properties().isEmpty()) {
            loaded.fairness().forEach(search::assumption);
        }
        return search.notices;
    }

    private void shortcut(SemanticNode node) {
        String operator = Syntax.operator(node);
        if (program.definition(node) != null) {
            return;
        }
        if (is(node, "RandomElement", "RandomSubset", "RandomSetOfSubsets", "RandomSubsetSet")) {
            notices.add(Syntax.notice(
                    Kind.WARNING,
                    node,
                    operator,
                    operator + " takes a sample, so TLC does not try the other values",
                    "choose with \\E"));
        } else if (is(node, "TLCSet")
                && program.meanings(argument(node, 0)).stream().anyMatch(key -> "exit".equals(Syntax.text(key)))) {
            notices.add(Syntax.notice(
                    Kind.ERROR,
                    node,
                    operator,
                    "this stops TLC before it has explored the model",
                    "bound the model in the guards of its actions"));
        }
    }

    /** Fairness on steps of the model leaves every finite behaviour a way to go on. Any other assumption may not. */
    private void assumption(SemanticNode formula) {
        for (SemanticNode part : program.meanings(formula)) {
            if (!seen.add(part) || program.level(part) != Level.TEMPORAL) {
                continue;
            }
            if (Syntax.CONJUNCTIONS.contains(Syntax.operator(part)) || is(part, "$BoundedForall", "=>")) {
                arguments(part).forEach(this::assumption);
            } else if (!is(part, "$WF", "$SF")) {
                notices.add(Syntax.notice(
                        Kind.WARNING,
                        part,
                        FAIRNESS,
                        "the specification assumes this, and it is neither WF nor SF" + VACUOUS,
                        "if it is to be checked, list it under PROPERTY"));
            } else if (isForeign(argument(part, 1))) {
                notices.add(Syntax.notice(
                        Kind.WARNING,
                        argument(part, 1),
                        FAIRNESS,
                        "this action is fair, but is no part of the next-state action" + VACUOUS,
                        "add it to the next-state action"));
            }
        }
    }

    /** Whether it gives a node an input that the next-state action never does, or shares none of its assignments. */
    private boolean isForeign(SemanticNode action) {
        Nodes parts = program.reachThroughParameters(List.of(action), loaded::isGenerated);
        List<SemanticNode> primes = parts.applying(Syntax.PRIME);
        return (!primes.isEmpty() && primes.stream().noneMatch(next::contains))
                || program.reach(List.of(action)).stream().anyMatch(this::isForeignEvent);
    }

    private boolean isForeignEvent(SemanticNode call) {
        OpDefNode made = program.definition(call);
        return made != null
                && loaded.isGenerated(made)
                && Syntax.name(made).matches("New_.*|.*_(?:Input(?:With)?_.*|From_.*|Expiries)")
                && !next.contains(made.getBody());
    }
}
