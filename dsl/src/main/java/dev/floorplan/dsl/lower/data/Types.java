package dev.floorplan.dsl.lower.data;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.AliasDecl;
import dev.floorplan.dsl.syntax.EnumDecl;
import dev.floorplan.dsl.syntax.Modifier;
import dev.floorplan.dsl.syntax.NamedType;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.RangeType;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.dsl.syntax.TypeSyntax;
import dev.floorplan.dsl.syntax.UnionType;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Type;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Resolves written types. */
public final class Types {
    private static final Pattern UNSIGNED = Pattern.compile("u([0-9]{1,3})");
    private static final List<String> BUILT_IN =
            List.of("bool", "text", "bytes", "list", "set", "map", "u8", "u16", "u32", EnumType.MESSAGE_TYPE);

    private final DataContext context;
    private final Reporter reporter;
    private final Memo.Table<List<Type>> aliases;

    public Types(DataContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.aliases = context.memo().table();
    }

    public static boolean isBuiltIn(String name) {
        return BUILT_IN.contains(name) || UNSIGNED.matcher(name).matches();
    }

    /** A type outside a layout, where wire modifiers mean nothing. */
    public Type plain(TypeSyntax syntax) {
        rejectModifiers(syntax);
        return resolve(syntax);
    }

    /** The same for a parameter, which may be one of several messages. */
    public List<Type> plainChoices(TypeSyntax syntax) {
        rejectModifiers(syntax);
        return choices(syntax);
    }

    public void rejectModifiers(EObject syntax) {
        if (syntax instanceof Modifier modifier) {
            throw reporter.fail(
                    modifier,
                    Reporter.quote(modifier.getKind()) + " has no meaning here",
                    "it belongs to a member of a layout");
        }
        syntax.eContents().forEach(this::rejectModifiers);
    }

    public Type resolve(TypeSyntax syntax) {
        List<Type> choices = choices(syntax);
        if (choices.size() > 1) {
            throw reporter.fail(
                    syntax, "a choice of messages can only be the type of a function's or procedure's parameter");
        }
        return choices.get(0);
    }

    public Parameter parameter(ParameterDecl parameter) {
        return new Parameter(parameter.getName(), plain(parameter.getType()));
    }

    /** The key of a machine or the peer of a port. */
    public Parameter key(ParameterDecl key) {
        Parameter parameter = parameter(key);
        if (!(parameter.type() instanceof Type.Int)) {
            throw reporter.fail(
                    key.getType(),
                    "a key must be an integer, not " + parameter.type().describe());
        }
        return parameter;
    }

    /** The width of a type such as {@code u8}. */
    public int bits(TypeSyntax syntax) {
        return bits(resolve(syntax), syntax);
    }

    public int bits(Type type, EObject where) {
        if (type instanceof Type.Int range
                && range.min() == 0
                && range.max() > 0
                && Long.bitCount(range.max() + 1) == 1) {
            return Long.bitCount(range.max());
        }
        throw noWidth(type, where);
    }

    public Failure noWidth(Type type, EObject where) {
        return reporter.fail(where, type.describe() + " has no width on the wire", "use one of u1 to u32");
    }

    /** The types that a declared name stands for: one, or several messages. */
    public List<Type> of(Entry entry, Location use) {
        EObject syntax = entry.syntax();
        if (syntax instanceof AliasDecl alias) {
            return aliases.get(entry, entry.name(), use, () -> {
                List<Type> choices = plainChoices(alias.getType());
                context.symbols()
                        .describe(
                                entry.location(),
                                choices.stream().map(Type::describe).collect(Collectors.joining(" | ")));
                return choices;
            });
        } else if (syntax instanceof EnumDecl) {
            return List.of(Enums.reference(context.enums().get(entry.name())));
        } else if (syntax instanceof RecordDecl) {
            return List.of(context.records().typeOf(entry, use));
        }
        throw reporter.fail(use, Reporter.quote(entry.name()) + " is a node or machine, not a type");
    }

    private List<Type> choices(TypeSyntax syntax) {
        if (syntax instanceof UnionType union) {
            return Failure.all(union.getAlternatives(), this::messages).stream()
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
        } else if (syntax instanceof RangeType range) {
            long low = reporter.number(range, "low", 0, Type.Int.unsigned(32).max());
            Type type = new Type.Int(
                    low,
                    reporter.number(range, "high", low, Type.Int.unsigned(32).max()));
            return List.of(range.isOptional() ? new Type.Maybe(type) : type);
        }
        NamedType named = (NamedType) syntax;
        List<Type> choices = named(named);
        if (named.isOptional() && (choices.size() > 1 || choices.get(0) instanceof Type.Maybe)) {
            throw reporter.fail(syntax, Reporter.quote(named.getName()) + " cannot be made optional");
        }
        return named.isOptional() ? List.of(new Type.Maybe(choices.get(0))) : choices;
    }

    private List<Type> messages(TypeSyntax alternative) {
        List<Type> choices = choices(alternative);
        if (!choices.stream().allMatch(context.records()::isMessage)) {
            throw reporter.fail(alternative, "only messages can be joined with \"|\"");
        }
        return choices;
    }

    private List<Type> named(NamedType named) {
        String name = named.getName();
        int arity =
                switch (name) {
                    case "list", "set" -> 1;
                    case "map" -> 2;
                    default -> 0;
                };
        if (named.getArguments().size() != arity) {
            String form = name + List.of("", "<Element>", "<Key, Value>").get(arity);
            throw reporter.fail(named, "this type is written " + Reporter.quote(form));
        }
        Type builtIn = builtIn(named);
        if (builtIn != null) {
            return List.of(builtIn);
        }
        Location use = reporter.nameOf(named);
        Scope spec = context.scopes().spec();
        Entry entry = spec.find(Space.TYPE, name);
        if (entry != null) {
            context.symbols().use(entry.location(), use);
            return of(entry, use);
        } else if (context.enums().exists(name)) {
            return List.of(Enums.reference(context.enums().get(name)));
        }
        throw reporter.unknown(
                use,
                "type",
                name,
                Stream.concat(BUILT_IN.stream(), spec.visible(Space.TYPE).stream())
                        .toList());
    }

    private @Nullable Type builtIn(NamedType named) {
        Matcher unsigned = UNSIGNED.matcher(named.getName());
        if (unsigned.matches()) {
            int bits = Integer.parseInt(unsigned.group(1));
            if (bits < 1 || bits > 32) {
                throw reporter.fail(named, "an integer has 1 to 32 bits", "for more, use \"bytes sized n\"");
            }
            return Type.Int.unsigned(bits);
        }
        List<TypeSyntax> arguments = named.getArguments();
        return switch (named.getName()) {
            case "bool" -> Type.BOOL;
            case "text" -> Type.TEXT;
            case "bytes" -> Type.BYTES;
            case "list" -> new Type.ListOf(element(arguments.get(0)));
            case "set" -> new Type.SetOf(ordered(arguments.get(0)));
            case "map" -> new Type.MapOf(ordered(arguments.get(0)), element(arguments.get(1)));
            default -> null;
        };
    }

    private Type element(TypeSyntax syntax) {
        Type type = resolve(syntax);
        if (type instanceof Type.Maybe) {
            throw reporter.fail(syntax, "a collection cannot hold optional values");
        }
        return type;
    }

    private Type ordered(TypeSyntax syntax) {
        Type type = resolve(syntax);
        if (!(type instanceof Type.Int || type instanceof Type.EnumRef)) {
            throw reporter.fail(
                    syntax,
                    "set elements and map keys must be integers or enums, not " + type.describe(),
                    "use a list");
        }
        return type;
    }
}
