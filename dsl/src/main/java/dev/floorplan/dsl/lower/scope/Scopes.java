package dev.floorplan.dsl.lower.scope;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.base.Symbols;
import dev.floorplan.dsl.lower.clause.Clauses.Placed;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.EventDecl;
import dev.floorplan.dsl.syntax.ExtendDecl;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.NodeDecl;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.ProcedureDecl;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.dsl.syntax.SyntaxPackage;
import dev.floorplan.dsl.syntax.TimerDecl;
import dev.floorplan.dsl.syntax.Word;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import dev.floorplan.support.source.Diagnostic;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts each declaration into its scope, and reports those that stand in the wrong place. */
public final class Scopes {
    private enum Level {
        SPEC("at the top level"),
        NODE("in a node"),
        MACHINE("in a machine");

        final String phrase;

        Level(String phrase) {
            this.phrase = phrase;
        }
    }

    private record Rule(String what, @Nullable Space space, Symbol.Kind kind, List<Level> levels) {}

    private final Reporter reporter;
    private final Symbols symbols;
    private final Scope spec = new Scope(null);
    private final Map<String, Scope> owners = new TreeMap<>();
    private final Set<String> declaredOwners = new HashSet<>();

    public Scopes(Reporter reporter, Symbols symbols, List<Placed> declarations) {
        this.reporter = reporter;
        this.symbols = symbols;
        for (Placed placed : declarations) {
            if (rank(placed) < 2) {
                declaredOwners.add(((NamedDecl) placed.syntax()).getName());
            }
        }
        // Nodes, then machines, then the rest, in an order that moving a clause to another file does not change.
        declarations.stream()
                .sorted(Comparator.comparingInt(Scopes::rank)
                        .thenComparing(Placed::clause, Comparator.nullsFirst(Clause.NUMBER_ORDER))
                        .thenComparing(Scopes::nameIfLoose))
                .forEach(placed -> Failure.tolerate(() -> declare(placed)));
    }

    public Scope spec() {
        return spec;
    }

    public List<Scope> nodes() {
        return owners.values().stream().filter(scope -> !scope.isMachine()).toList();
    }

    public List<Scope> machines() {
        return owners.values().stream().filter(Scope::isMachine).toList();
    }

    public List<Scope> machinesOf(Scope node) {
        return machines().stream()
                .filter(machine -> machine.node().equals(node))
                .toList();
    }

    /** The machine of this name in the node that {@code from} belongs to. */
    @Nullable
    public Scope machine(String name, Scope from) {
        Scope found = owners.get(name);
        return found != null && found.isMachine() && found.node().equals(from.node()) ? found : null;
    }

    /** Looks a name up and records the use. */
    public Entry resolve(Scope from, Space space, String name, Location use, String what) {
        Entry entry = from.find(space, name);
        if (entry == null) {
            throw reporter.unknown(use, what, name, from.visible(space));
        }
        symbols.use(entry.location(), use);
        return entry;
    }

    public Entry resolve(Scope from, Space space, Word word, String what) {
        return resolve(from, space, word.getName(), reporter.at(word), what);
    }

    /** A timer of this machine. */
    public Entry timer(Scope machine, String name, Location use) {
        Entry entry = machine.own(Space.EVENT, name);
        if (entry != null && entry.syntax() instanceof TimerDecl) {
            symbols.use(entry.location(), use);
            return entry;
        }
        for (Scope other : machinesOf(machine.node())) {
            if (other.own(Space.EVENT, name) != null) {
                throw reporter.fail(
                        use,
                        "the timer " + Reporter.quote(name) + " belongs to " + Reporter.quote(other.name())
                                + ", and only that machine can use it");
            }
        }
        throw reporter.unknown(
                use,
                "timer",
                name,
                machine.entries(TimerDecl.class).stream().map(Entry::name).toList());
    }

    private static int rank(Placed placed) {
        if (placed.syntax() instanceof NodeDecl) {
            return 0;
        }
        return placed.syntax() instanceof MachineDecl ? 1 : 2;
    }

    private static String nameIfLoose(Placed placed) {
        boolean loose = placed.clause() == null && placed.ownerUse() != null;
        return loose && placed.syntax() instanceof NamedDecl named ? named.getName() : "";
    }

    private void declare(Placed placed) {
        Declaration syntax = placed.syntax();
        if (syntax instanceof ExtendDecl extend) {
            owner(extend.getOwner(), reporter.at(extend, "owner"));
            return;
        }
        Scope scope = placed.owner() == null ? spec : owner(placed.owner(), placed.ownerUse());
        Rule rule = rule(syntax);
        String name = syntax instanceof NamedDecl named ? named.getName() : "";
        Entry entry = new Entry(name, syntax, scope, reporter.origin(syntax, placed.clause()));
        checkPlace(rule, entry);
        if (rule.space() != null) {
            boolean global = rule.space() == Space.TYPE;
            if (!(global ? spec : scope).declare(rule.space(), entry, reporter)) {
                return;
            }
            symbols.declare(name, rule.kind(), scope.nameOrNull(), rule.what(), entry.origin());
        }
        scope.add(entry);
        declareParts(entry);
    }

    private void declareParts(Entry entry) {
        if (entry.syntax() instanceof NodeDecl || entry.syntax() instanceof MachineDecl) {
            Scope inner = new Scope(entry);
            owners.put(entry.name(), inner);
            ParameterDecl key = inner.key();
            if (key != null) {
                declareValue(
                        new Entry(
                                key.getName(),
                                key,
                                inner,
                                reporter.origin(key, entry.origin().clause())),
                        "key");
            }
        } else if (entry.syntax() instanceof TimerDecl timer && timer.getCounter() != null) {
            Origin origin = new Origin(
                    entry.origin().clause(),
                    reporter.at(timer, "counter"),
                    "Counts the starts of " + timer.getName() + ".",
                    entry.origin().since());
            declareValue(new Entry(timer.getCounter(), timer, entry.scope(), origin), "u8");
        }
    }

    private void declareValue(Entry entry, String detail) {
        if (entry.scope().declare(Space.VALUE, entry, reporter)) {
            symbols.declare(entry.name(), Symbol.Kind.VARIABLE, entry.scope().name(), detail, entry.origin());
        }
    }

    private Scope owner(String name, @Nullable Location use) {
        Scope owner = owners.get(name);
        if (owner == null) {
            throw use == null || declaredOwners.contains(name)
                    ? new Failure()
                    : reporter.unknown(use, "node or machine", name, owners.keySet());
        } else if (use != null) {
            symbols.use(owner.declaration().location(), use);
        }
        return owner;
    }

    private void checkPlace(Rule rule, Entry entry) {
        Scope scope = entry.scope();
        Level level = scope.isSpec() ? Level.SPEC : scope.isMachine() ? Level.MACHINE : Level.NODE;
        if (!rule.levels().contains(level)) {
            String allowed = rule.levels().stream().map(each -> each.phrase).collect(Collectors.joining(" or "));
            throw reporter.fail(Diagnostic.error(entry.location(), rule.what() + " cannot stand " + level.phrase)
                    .withHelp("declare it " + allowed
                            + (scope.isSpec() ? "; a change says where with \"add to Name clause\"" : "")));
        }
        boolean behaviour = entry.syntax() instanceof HandlerDecl || entry.syntax() instanceof ProcedureDecl;
        if (behaviour && entry.origin().clause() == null) {
            reporter.report(Diagnostic.error(entry.location(), rule.what() + " must stand in a clause")
                    .withHelp("put a line such as clause 1.2 \"Title\" above it"));
        }
    }

    private static Rule rule(Declaration syntax) {
        List<Level> top = List.of(Level.SPEC);
        List<Level> node = List.of(Level.NODE);
        List<Level> machine = List.of(Level.MACHINE);
        List<Level> inside = List.of(Level.NODE, Level.MACHINE);
        return switch (syntax.eClass().getClassifierID()) {
            case SyntaxPackage.PROTOCOL_DECL -> new Rule("the protocol line", null, Symbol.Kind.TYPE, top);
            case SyntaxPackage.PACKET_DECL -> new Rule("the packet", null, Symbol.Kind.TYPE, top);
            case SyntaxPackage.FRAMING_DECL -> new Rule("the framing", null, Symbol.Kind.TYPE, top);
            case SyntaxPackage.RECORD_DECL -> recordRule(((RecordDecl) syntax).getKind(), top);
            case SyntaxPackage.CONSTANT_DECL -> new Rule("a constant", Space.VALUE, Symbol.Kind.CONSTANT, top);
            case SyntaxPackage.NODE_DECL -> new Rule("a node", Space.TYPE, Symbol.Kind.NODE, top);
            case SyntaxPackage.MACHINE_DECL -> new Rule("a machine", Space.TYPE, Symbol.Kind.MACHINE, node);
            case SyntaxPackage.OPTION_DECL -> new Rule("an option", Space.VALUE, Symbol.Kind.OPTION, node);
            case SyntaxPackage.PORT_DECL -> new Rule("a port", Space.PORT, Symbol.Kind.PORT, node);
            case SyntaxPackage.EVENT_DECL ->
                switch (((EventDecl) syntax).getKind()) {
                    case "output" -> new Rule("an output", Space.OUTPUT, Symbol.Kind.EVENT, node);
                    case "input" -> new Rule("an input", Space.EVENT, Symbol.Kind.EVENT, node);
                    default -> new Rule("a signal", Space.EVENT, Symbol.Kind.EVENT, node);
                };
            case SyntaxPackage.INVARIANT_DECL -> new Rule("an invariant", Space.INVARIANT, Symbol.Kind.INVARIANT, node);
            case SyntaxPackage.STATE_DECL -> new Rule("a state", Space.STATE, Symbol.Kind.STATE, machine);
            case SyntaxPackage.TIMER_DECL -> new Rule("a timer", Space.EVENT, Symbol.Kind.TIMER, machine);
            case SyntaxPackage.VARIABLE_DECL -> new Rule("a variable", Space.VALUE, Symbol.Kind.VARIABLE, inside);
            case SyntaxPackage.PROCEDURE_DECL -> new Rule("a procedure", Space.ROUTINE, Symbol.Kind.PROCEDURE, inside);
            case SyntaxPackage.HANDLER_DECL -> new Rule("a handler", null, Symbol.Kind.EVENT, inside);
            case SyntaxPackage.FUNCTION_DECL ->
                new Rule("a function", Space.ROUTINE, Symbol.Kind.FUNCTION, List.of(Level.values()));
            default -> new Rule("a type", Space.TYPE, Symbol.Kind.TYPE, top);
        };
    }

    private static Rule recordRule(String keyword, List<Level> levels) {
        Symbol.Kind kind =
                switch (keyword) {
                    case "message" -> Symbol.Kind.MESSAGE;
                    case "field" -> Symbol.Kind.FIELD;
                    default -> Symbol.Kind.TYPE;
                };
        return new Rule("a " + keyword, Space.TYPE, kind, levels);
    }
}
