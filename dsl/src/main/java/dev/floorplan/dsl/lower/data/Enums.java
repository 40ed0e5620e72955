package dev.floorplan.dsl.lower.data;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Uniqueness;
import dev.floorplan.dsl.syntax.EnumDecl;
import dev.floorplan.dsl.syntax.LiteralDecl;
import dev.floorplan.dsl.syntax.PacketDecl;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.dsl.syntax.StateDecl;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The declared enums and flag sets, the message types and each machine's states. */
public final class Enums {
    private final DataContext context;
    private final Reporter reporter;
    private final Memo.Table<EnumType> resolved;
    private final Map<String, Source> sources = new TreeMap<>();
    private @Nullable Map<String, List<EnumType>> byLiteral;

    private record Source(Location location, Supplier<EnumType> lower) {}

    public Enums(DataContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.resolved = context.memo().table();
        Scope spec = context.scopes().spec();
        spec.entries(EnumDecl.class)
                .forEach(entry -> sources.put(entry.name(), new Source(entry.location(), () -> declared(entry))));
        context.scopes()
                .machines()
                .forEach(machine -> sources.put(
                        statesName(machine), new Source(machine.declaration().location(), () -> states(machine))));
        spec.entries(PacketDecl.class).stream()
                .findFirst()
                .ifPresent(packet ->
                        sources.put(EnumType.MESSAGE_TYPE, new Source(packet.location(), () -> messageTypes(packet))));
    }

    public static String statesName(Scope machine) {
        return machine.name() + "State";
    }

    public static Type reference(EnumType type) {
        return type.kind() == EnumType.Kind.FLAGS ? new Type.FlagsRef(type.name()) : new Type.EnumRef(type.name());
    }

    public boolean exists(String name) {
        return sources.containsKey(name);
    }

    public EnumType get(String name) {
        Source source = sources.get(name);
        if (source == null) {
            // Only the message types can be missing, and the lack of a packet is reported with the layouts.
            throw new Failure();
        }
        return resolved.get(name, name, source.location(), source.lower());
    }

    @Nullable
    public EnumType of(@Nullable Type type) {
        if (type instanceof Type.EnumRef reference) {
            return get(reference.name());
        }
        return type instanceof Type.FlagsRef reference ? get(reference.name()) : null;
    }

    public List<EnumType> all() {
        return Failure.survivors(sources.keySet(), this::get);
    }

    /** Whether some enum has failed, so that a literal which is not found may yet exist. */
    public boolean incomplete() {
        return all().size() < sources.size();
    }

    public List<EnumType> withLiteral(String literal) {
        if (byLiteral == null) {
            Map<String, List<EnumType>> index = new HashMap<>();
            all().forEach(type -> type.literals()
                    .forEach(each -> index.computeIfAbsent(each.name(), name -> new ArrayList<>())
                            .add(type)));
            byLiteral = index;
        }
        return byLiteral.getOrDefault(literal, List.of());
    }

    public static boolean has(EnumType type, String literal) {
        return type.literals().stream().anyMatch(each -> each.name().equals(literal));
    }

    public Expr.EnumLiteral literal(EnumType type, String name, Location use) {
        if (!has(type, name)) {
            List<String> names =
                    type.literals().stream().map(EnumType.Literal::name).toList();
            throw reporter.missing(
                    name,
                    Diagnostic.error(use, Reporter.quote(type.name()) + " has no literal " + Reporter.quote(name))
                            .withHelp(Spelling.suggest(name, names)));
        }
        context.symbols().use(type.literal(name).origin().location(), use);
        return new Expr.EnumLiteral(name, reference(type));
    }

    private EnumType declared(Entry entry) {
        EnumDecl syntax = (EnumDecl) entry.syntax();
        boolean flags = syntax.getKind().equals("flags");
        if (flags && syntax.getWidth() == null) {
            throw reporter.fail(Diagnostic.error(entry.location(), "flags need a width")
                    .withHelp("write \"flags " + entry.name() + ": u16\""));
        } else if (syntax.getLiterals().isEmpty()) {
            throw reporter.fail(entry.location(), Reporter.quote(entry.name()) + " has no literals");
        }
        int bits = syntax.getWidth() == null ? 0 : context.types().bits(syntax.getWidth());
        List<EnumType.Literal> literals = new ArrayList<>();
        Uniqueness names = new Uniqueness(reporter);
        for (LiteralDecl literal : syntax.getLiterals()) {
            Origin origin = reporter.origin(literal, entry.origin().clause());
            if (names.name(literal.getName(), origin.location())) {
                long code = bits == 0 ? position(literal, literals.size()) : code(literal, bits, flags, names);
                literals.add(new EnumType.Literal(literal.getName(), code, Literals.text(literal.getTitle()), origin));
                context.symbols()
                        .declare(
                                literal.getName(),
                                Symbol.Kind.LITERAL,
                                entry.name(),
                                entry.name() + (bits == 0 ? "" : " = " + code),
                                origin);
            }
        }
        EnumType.Kind kind = flags ? EnumType.Kind.FLAGS : bits == 0 ? EnumType.Kind.CLOSED : EnumType.Kind.OPEN;
        return new EnumType(entry.name(), kind, bits, List.copyOf(literals), entry.origin());
    }

    private long position(LiteralDecl literal, int position) {
        if (literal.getCode() != null) {
            reporter.report(Diagnostic.error(reporter.at(literal, "code"), "only a wire enum has codes")
                    .withHelp("give the enum a width, as in \"enum Name: u8\""));
        }
        return position;
    }

    private long code(LiteralDecl literal, int bits, boolean flag, Uniqueness codes) {
        if (literal.getCode() == null) {
            reporter.report(
                    reporter.nameOf(literal),
                    Reporter.quote(literal.getName()) + " needs a code, as in \"" + literal.getName() + " = 1\"");
            return 0;
        }
        Location where = reporter.at(literal, "code");
        long code = codes.number("code", literal.getCode(), bits, literal.getName(), where);
        if (flag && Long.bitCount(code) != 1) {
            reporter.report(where, "a flag is a single bit, and " + literal.getCode() + " is not");
        }
        return code;
    }

    private EnumType states(Scope machine) {
        List<EnumType.Literal> literals = new ArrayList<>();
        for (Entry state : machine.entries(StateDecl.class)) {
            literals.add(new EnumType.Literal(
                    state.name(),
                    literals.size(),
                    Literals.text(((StateDecl) state.syntax()).getTitle()),
                    state.origin()));
        }
        if (literals.isEmpty()) {
            throw reporter.missing(
                    "state",
                    Diagnostic.error(
                                    machine.declaration().location(),
                                    "the machine " + Reporter.quote(machine.name()) + " has no state")
                            .withHelp("declare one with \"state Name\""));
        }
        return new EnumType(
                statesName(machine),
                EnumType.Kind.STATES,
                0,
                List.copyOf(literals),
                machine.declaration().origin());
    }

    private EnumType messageTypes(Entry packet) {
        int bits = HeaderItems.tagBits(context, packet);
        Uniqueness numbers = new Uniqueness(reporter);
        List<EnumType.Literal> literals =
                new ArrayList<>(Failure.survivors(context.records().entries("message"), (Entry message) -> {
                    RecordDecl syntax = (RecordDecl) message.syntax();
                    if (syntax.getNumber() == null) {
                        throw reporter.fail(reporter.at(syntax, "sharesWith"), "a message needs a number of its own");
                    }
                    long number = numbers.number(
                            "number", syntax.getNumber(), bits, message.name(), reporter.at(syntax, "number"));
                    return new EnumType.Literal(message.name(), number, "", message.origin());
                }));
        if (literals.isEmpty()) {
            throw reporter.missing(
                    "message", Diagnostic.error(packet.location(), "the spec has a packet but no message"));
        }
        literals.sort(Comparator.comparingLong(EnumType.Literal::code));
        return new EnumType(EnumType.MESSAGE_TYPE, EnumType.Kind.OPEN, bits, List.copyOf(literals), packet.origin());
    }
}
