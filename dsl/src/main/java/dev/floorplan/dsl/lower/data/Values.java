package dev.floorplan.dsl.lower.data;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.limit.Copies;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.syntax.ConstantDecl;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.MachineDecl;
import dev.floorplan.dsl.syntax.OptionDecl;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.VariableDecl;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.ExprParts;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.Versions;
import dev.floorplan.ir.Walk;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Constants, options, variables and keys. */
public final class Values {
    public static final Type.Int COUNTER = Type.Int.unsigned(8);

    private static final int DEFAULT_LIMIT = 65_535;
    private static final int DEFAULT_INSTANCE_LIMIT = 4_096;
    private static final int MAX_ZERO_PARTS = 10_000;

    private final DataContext context;
    private final Reporter reporter;
    private final Copies copies;
    private final Memo.Table<Constant> constants;
    private final Memo.Table<Node.Option> options;
    private final Memo.Table<Variable> variables;

    public Values(DataContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.copies = new Copies(reporter);
        this.constants = context.memo().table();
        this.options = context.memo().table();
        this.variables = context.memo().table();
    }

    public static Expr.IntLiteral integer(long value) {
        return new Expr.IntLiteral(value, new Type.Int(value, value));
    }

    /** The value that goes without saying, for the types that have one. */
    public static @Nullable Expr empty(Type type) {
        return type.accept(new Type.Visitor<Optional<Expr>>() {
                    @Override
                    public Optional<Expr> visit(Type.Bool type) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Expr> visit(Type.Int type) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Expr> visit(Type.Text type) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Expr> visit(Type.Bytes type) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Expr> visit(Type.EnumRef type) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Expr> visit(Type.FlagsRef type) {
                        return Optional.ofNullable(new Expr.Elements(List.of(), type));
                    }

                    @Override
                    public Optional<Expr> visit(Type.RecordRef type) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<Expr> visit(Type.Maybe type) {
                        return Optional.ofNullable(new Expr.None(type));
                    }

                    @Override
                    public Optional<Expr> visit(Type.ListOf type) {
                        return Optional.ofNullable(new Expr.Elements(List.of(), type));
                    }

                    @Override
                    public Optional<Expr> visit(Type.SetOf type) {
                        return Optional.ofNullable(new Expr.Elements(List.of(), type));
                    }

                    @Override
                    public Optional<Expr> visit(Type.MapOf type) {
                        return Optional.ofNullable(new Expr.Elements(List.of(), type));
                    }
                })
                .orElse(null);
    }

    public Expr reference(Entry entry, Location use) {
        EObject syntax = entry.syntax();
        if (syntax instanceof ConstantDecl) {
            Constant constant = constant(entry, use);
            boolean exact = constant.value() instanceof Expr.IntLiteral literal
                    && literal.type().min() == literal.type().max();
            return new Expr.ConstantRef(entry.name(), exact ? constant.value().type() : constant.type());
        } else if (syntax instanceof OptionDecl) {
            return new Expr.OptionRef(entry.name(), option(entry).type());
        } else if (syntax instanceof ParameterDecl key) {
            return new Expr.OwnKey(
                    entry.scope().name(), context.types().key(key).type());
        }
        return new Expr.VariableRef(
                entry.scope().machineName(), entry.name(), variable(entry).type());
    }

    public Constant constant(Entry entry, Location use) {
        return constants.get(entry, entry.name(), use, () -> {
            ConstantDecl syntax = (ConstantDecl) entry.syntax();
            Type type = described(entry, context.types().plain(syntax.getType()));
            Expr value = fixed(syntax.getValue(), type);
            copies.declare(entry.name(), value);
            return new Constant(entry.name(), type, value, entry.origin());
        });
    }

    public Node.Option option(Entry entry) {
        return options.get(entry, entry.name(), entry.location(), () -> {
            OptionDecl syntax = (OptionDecl) entry.syntax();
            Type type = described(entry, context.types().plain(syntax.getType()));
            Expr value = syntax.getValue() == null
                    ? implied(type, entry.origin())
                    : Failure.attempt(() -> fixed(syntax.getValue(), type));
            return new Node.Option(entry.name(), type, value, entry.origin());
        });
    }

    public Variable variable(Entry entry) {
        return variables.get(entry, entry.name(), entry.location(), () -> {
            if (entry.scope().isMachine() && entry.name().equals(Machine.STATE)) {
                throw reporter.fail(entry.location(), "\"state\" is the machine's state, and cannot be a variable too");
            }
            if (!(entry.syntax() instanceof VariableDecl syntax)) {
                return new Variable(entry.name(), COUNTER, integer(0), 0, entry.origin());
            }
            Type type = described(entry, context.types().resolve(syntax.getType()));
            Modifiers modifiers = new Modifiers(reporter, syntax.getType());
            int limit = Walk.isCollection(type) ? modifiers.number("max", DEFAULT_LIMIT, 1, 1_000_000) : 0;
            modifiers.finish("this variable");
            Expr initial = syntax.getValue() == null ? zero(type, entry, new int[1]) : fixed(syntax.getValue(), type);
            if (limit > 0
                    && initial instanceof Expr.Elements elements
                    && elements.elements().size() > limit) {
                reporter.report(reporter.at(syntax.getValue()), "this has more elements than the limit of " + limit);
            }
            return new Variable(entry.name(), type, initial, limit, entry.origin());
        });
    }

    public int instanceLimit(MachineDecl machine) {
        return machine.getLimit() == null
                ? DEFAULT_INSTANCE_LIMIT
                : (int) reporter.number(machine, "limit", 1, 1_000_000);
    }

    /** A value that is known before any node runs. */
    public Expr fixed(Expression syntax, Type type) {
        Expr value = context.lowerOutsideNodes(syntax, type);
        if (value.type() instanceof Type.Int range && range.min() == range.max()) {
            value = integer(range.min());
        }
        value = new Coercion(reporter).to(type, value, syntax);
        if (!isFixed(value)) {
            throw reporter.fail(syntax, "this must be a constant");
        }
        Walk.subexpressions(value)
                .filter(Expr.ConstantRef.class::isInstance)
                .forEach(constant -> copies.of(constant, reporter.at(syntax)));
        return value;
    }

    /** An option or parameter that a later version adds has its type's default, as a member always does. */
    public static @Nullable Expr implied(Type type, Origin origin) {
        return origin.since().equals(Versions.FIRST) ? null : empty(type);
    }

    /** A member's default, for one more place that leaves the member out. */
    @Nullable
    public Expr defaultOf(RecordType.Member member, Location use) {
        Expr value = member.defaultValue();
        return value == null ? null : copies.of(value, use);
    }

    private static boolean isFixed(Expr value) {
        return Walk.subexpressions(value).allMatch(part -> switch (ExprParts.of(part)
                .source()) {
            case LITERAL, CONSTANT -> true;
            case COMPUTED, LOCAL, OPTION, KEY, VARIABLE, INSTANCES, INSTANCE, TIMER, FUNCTION, OWNED_FUNCTION -> false;
        });
    }

    private Type described(Entry entry, Type type) {
        context.symbols().describe(entry.location(), type.describe());
        return type;
    }

    private Expr zero(Type type, Entry variable, int[] parts) {
        if (++parts[0] > MAX_ZERO_PARTS) {
            throw reporter.fail(
                    variable.location(),
                    "the initial value of this variable has more than " + MAX_ZERO_PARTS + " parts");
        }
        return type.accept(new Type.Visitor<Expr>() {
            @Override
            public Expr visit(Type.Bool type) {
                return Logic.FALSE;
            }

            @Override
            public Expr visit(Type.Int range) {
                return new Expr.IntLiteral(range.min(), range.wide() ? range : new Type.Int(range.min(), range.min()));
            }

            @Override
            public Expr visit(Type.Text type) {
                return new Expr.TextLiteral("");
            }

            @Override
            public Expr visit(Type.Bytes type) {
                return new Expr.Elements(List.of(), type);
            }

            @Override
            public Expr visit(Type.EnumRef reference) {
                return new Expr.EnumLiteral(
                        context.enums().get(reference.name()).literals().get(0).name(), type);
            }

            @Override
            public Expr visit(Type.FlagsRef type) {
                return new Expr.Elements(List.of(), type);
            }

            @Override
            public Expr visit(Type.RecordRef reference) {
                return new Expr.Construct(
                        context.records().get(reference).members().stream()
                                .map(member -> new Expr.MemberValue(
                                        member.name(),
                                        Objects.requireNonNullElseGet(
                                                defaultOf(member, variable.location()),
                                                () -> zero(member.type(), variable, parts))))
                                .toList(),
                        reference);
            }

            @Override
            public Expr visit(Type.Maybe type) {
                return new Expr.None(type);
            }

            @Override
            public Expr visit(Type.ListOf type) {
                return new Expr.Elements(List.of(), type);
            }

            @Override
            public Expr visit(Type.SetOf type) {
                return new Expr.Elements(List.of(), type);
            }

            @Override
            public Expr visit(Type.MapOf type) {
                return new Expr.Elements(List.of(), type);
            }
        });
    }
}
