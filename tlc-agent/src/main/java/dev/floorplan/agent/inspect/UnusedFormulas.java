package dev.floorplan.agent.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/**
 * Finds the properties and actions that no other definition uses. A THEOREM is no use, since TLC skips it. The checker goes
 * on to look for their names in the .cfg files, and in the modules of other models.
 */
@SuppressWarnings("ReferenceEquality") // Nodes of the syntax tree are told apart by identity.
record UnusedFormulas(Loaded loaded, Program program) {
    private static final Set<String> BOOLEAN = Set.of(
            "=",
            "/=",
            "<",
            ">",
            "\\leq",
            "\\geq",
            "\\in",
            "\\notin",
            "\\subseteq",
            "\\lnot",
            "\\land",
            "\\lor",
            "=>",
            "\\equiv",
            "$ConjList",
            "$DisjList",
            "$BoundedForall",
            "$BoundedExists",
            "ENABLED",
            "UNCHANGED");

    List<Notice> find() {
        Nodes used = new Nodes();
        List<OpDefNode> candidates = new ArrayList<>();
        for (ModuleNode module : loaded.modules()) {
            if (loaded.isHandWritten(module)) {
                Arrays.stream(module.getAssumptions())
                        .map(AssumeNode::getAssume)
                        .forEach(assumption -> use(assumption, module, used));
                // An instance's copy of a definition is in the list of the module that has the INSTANCE.
                List<OpDefNode> own = Arrays.stream(module.getOpDefs())
                        .filter(definition -> definition.getBody() != null && !loaded.isGenerated(definition))
                        .toList();
                own.forEach(definition -> use(definition.getBody(), definition, used));
                if (loaded.root().getExtendedModuleSet().contains(module)) {
                    Loaded.definitionsIn(module).stream()
                            .filter(definition -> definition.getSource() == definition)
                            .forEach(candidates::add);
                }
            }
        }
        return candidates.stream()
                .filter(definition -> !used.contains(definition) && isFormula(definition))
                .map(UnusedFormulas::notice)
                .toList();
    }

    private static void use(SemanticNode expression, SemanticNode user, Nodes used) {
        Syntax.written(expression).stream()
                .map(Syntax::symbol)
                .filter(Objects::nonNull)
                .filter(symbol -> symbol != user)
                .forEach(symbol -> used.add(symbol instanceof OpDefNode definition ? definition.getSource() : symbol));
    }

    /** A state predicate with parameters is a helper, and a specification of this very model is no property. */
    private boolean isFormula(OpDefNode definition) {
        int level = definition.getLevel();
        if (level == LevelConstants.TemporalLevel) {
            Nodes parts = program.reach(List.of(definition.getBody()));
            return parts.applying("$SquareAct").isEmpty() || !parts.containsAll(loaded.next());
        }
        return level >= (definition.getArity() == 0 ? LevelConstants.VariableLevel : LevelConstants.ActionLevel)
                && program.meanings(definition.getBody()).stream()
                        .anyMatch(meaning -> BOOLEAN.contains(Syntax.operator(meaning)));
    }

    private static Notice notice(OpDefNode definition) {
        String name = Syntax.name(definition);
        String help =
                switch (definition.getLevel()) {
                    case LevelConstants.VariableLevel -> "list it under INVARIANT";
                    case LevelConstants.ActionLevel -> "add it to the next-state action";
                    default -> "list it under PROPERTY, or add it to the specification if it is fairness";
                };
        return Syntax.notice(
                Notice.Kind.UNUSED,
                definition,
                name,
                "no .cfg file lists " + name + " and nothing uses it, so it is never "
                        + (definition.getLevel() == LevelConstants.ActionLevel ? "taken" : "checked"),
                help);
    }
}
