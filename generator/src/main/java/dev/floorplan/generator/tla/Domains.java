package dev.floorplan.generator.tla;

import dev.floorplan.ir.Block;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Picks the few values of each type that a default model tries. They come from the node's own text: the numbers, texts
 * and literals that it mentions, and only the members that it reads are varied.
 */
final class Domains {
    private static final int MOST_SCALARS = 8;
    private static final int MOST_COMBINATIONS = 48;
    private static final Set<Operator> COMPARISONS = Set.of(
            Operator.EQUAL,
            Operator.NOT_EQUAL,
            Operator.LESS,
            Operator.LESS_OR_EQUAL,
            Operator.GREATER,
            Operator.GREATER_OR_EQUAL);

    private final Spec spec;
    private final Node node;
    private final Values values;
    private final FittingValues fittingValues;
    private final Set<String> membersRead = new HashSet<>();
    private final Set<String> texts = new LinkedHashSet<>();
    private final Set<String> literals = new HashSet<>();
    private final Map<Type.Int, Set<Long>> thresholds = new LinkedHashMap<>();

    Domains(Spec spec, Node node) {
        this.spec = spec;
        this.node = node;
        this.values = new Values(spec);
        this.fittingValues = new FittingValues(spec, this::of);
        Stream<Block> bodies = Stream.concat(
                node.handlers().stream().map(Handler::body),
                node.allProcedures().stream().map(Routine.Procedure::body));
        Stream.of(
                        bodies.flatMap(Walk::steps).flatMap(step -> Walk.expressions(step.action()).stream()),
                        node.handlers().stream().map(Handler::guard),
                        node.invariants().stream().map(Node.Invariant::condition),
                        node.allFunctions().stream().map(Routine.Function::body),
                        spec.functions().stream().map(Routine.Function::body),
                        spec.constants().stream().map(Constant::value))
                .flatMap(exprs -> exprs.flatMap(Walk::subexpressions))
                .forEach(this::note);
    }

    /** Two values that tell peers or instances apart. */
    static List<String> identifiers(Type.Int range) {
        long first = range.min() == 0 && range.max() > 1 ? 1 : range.min();
        return LongStream.rangeClosed(first, Math.min(first + 1, range.max()))
                .mapToObj(TlaText::integer)
                .toList();
    }

    List<String> of(Type type) {
        Stream<String> all;
        if (type instanceof Type.Bool) {
            all = Stream.of("FALSE", "TRUE");
        } else if (type instanceof Type.Int range) {
            all = Stream.concat(identifiers(range).stream(), thresholds(range))
                    .distinct()
                    .limit(MOST_SCALARS);
        } else if (type instanceof Type.Text) {
            all = Stream.concat(Stream.of("", "a"), texts.stream())
                    .limit(MOST_SCALARS)
                    .map(TlaText::string);
        } else if (type instanceof Type.Bytes) {
            all = Stream.of(TlaText.EMPTY, "<<1>>");
        } else if (type instanceof Type.EnumRef ref) {
            all = literals(spec.enumType(ref.name()));
        } else if (type instanceof Type.FlagsRef ref) {
            all = collections(literals(spec.enumType(ref.name())).toList(), TlaText::set);
        } else if (type instanceof Type.Maybe maybe) {
            all = Stream.concat(Stream.of(TlaText.NONE), of(maybe.value()).stream());
        } else if (type instanceof Type.ListOf list) {
            all = collections(of(list.element()), TlaText::tuple);
        } else if (type instanceof Type.SetOf set) {
            all = collections(of(set.element()), TlaText::set);
        } else if (type instanceof Type.MapOf map) {
            all = Stream.concat(
                    Stream.of(TlaText.EMPTY),
                    combinations(List.of(of(map.key()), of(map.value()))).stream()
                            .limit(MOST_SCALARS)
                            .map(entry -> "(" + entry.get(0) + " :> " + entry.get(1) + ")"));
        } else {
            all = records(spec.recordType(((Type.RecordRef) type).name()));
        }
        return all.distinct().toList();
    }

    /** Every combination if there are few; else each value beside the others' first values, and beside their last. */
    static List<List<String>> combinations(List<List<String>> domains) {
        double count = domains.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count <= MOST_COMBINATIONS) {
            List<List<String>> rows = List.of(List.of());
            for (List<String> domain : domains) {
                rows = rows.stream()
                        .flatMap(row -> domain.stream()
                                .map(value -> Stream.concat(row.stream(), Stream.of(value))
                                        .toList()))
                        .toList();
            }
            return rows;
        }
        Set<List<String>> rows = new LinkedHashSet<>();
        for (boolean last : List.of(false, true)) {
            for (int column = 0; column < domains.size(); column++) {
                for (String value : domains.get(column)) {
                    List<String> row = domains.stream()
                            .map(domain -> domain.get(last ? domain.size() - 1 : 0))
                            .collect(Collectors.toCollection(ArrayList::new));
                    row.set(column, value);
                    rows.add(row);
                }
            }
        }
        return List.copyOf(rows);
    }

    /** The arguments of a constructor, one for each combination of these members' values. */
    static List<String> arguments(Map<String, List<String>> members) {
        List<String> names = List.copyOf(members.keySet());
        return combinations(List.copyOf(members.values())).stream()
                .map(row -> TlaText.record(IntStream.range(0, names.size())
                        .mapToObj(i -> TlaText.field(names.get(i), row.get(i)))
                        .toList()))
                .toList();
    }

    private Stream<String> records(RecordType type) {
        Map<String, List<String>> varied = new LinkedHashMap<>();
        for (RecordType.Member member : type.members()) {
            boolean read = membersRead.contains(type.name() + "." + member.name());
            Optional<List<String>> fitting = fittingValues.of(type.name(), member);
            if (read) {
                varied.put(member.name(), fitting.orElseGet(() -> of(member.type())));
            } else if (!(member.type() instanceof Type.Maybe)) {
                fitting.ifPresent(all -> varied.put(member.name(), all.subList(0, 1)));
            }
        }
        return arguments(varied).stream()
                .map(given -> fittingValues.resized(type.name(), TlaText.call("New_" + type.name(), given)));
    }

    /** The literals that the node names, and two others: it can tell those apart, but treats them alike. */
    private Stream<String> literals(EnumType type) {
        Map<Boolean, List<String>> named = type.literals().stream()
                .map(EnumType.Literal::name)
                .collect(Collectors.partitioningBy(name -> literals.contains(type.name() + "." + name)));
        if (type.literals().isEmpty()) {
            return Stream.of(
                    type.kind() == EnumType.Kind.FLAGS ? "\"#1\"" : values.lowest(new Type.EnumRef(type.name())));
        }
        return Stream.concat(
                        named.getOrDefault(false, List.of()).stream().limit(2),
                        named.getOrDefault(true, List.of()).stream())
                .map(TlaText::string);
    }

    private static Stream<String> collections(List<String> elements, Function<List<String>, String> collection) {
        Stream<List<String>> singles = elements.stream().limit(MOST_SCALARS).map(List::of);
        List<String> pair = List.of(elements.get(0), elements.get(elements.size() - 1));
        return Stream.concat(Stream.concat(Stream.of(List.<String>of()), singles), Stream.of(pair))
                .map(collection);
    }

    /** Values of this type are often compared after they have been widened a little, as by {@code x ?? 0}. */
    private Stream<String> thresholds(Type.Int range) {
        return thresholds.entrySet().stream()
                .filter(entry -> entry.getKey().max() == range.max())
                .flatMap(entry -> entry.getValue().stream())
                .filter(value -> range.min() <= value && value <= range.max())
                .map(TlaText::integer);
    }

    private void note(Expr expr) {
        if (expr instanceof Expr.Member member) {
            membersRead.add(member.target().type().required().describe() + "." + member.name());
        } else if (expr instanceof Expr.EnumLiteral literal) {
            literals.add(literal.type().required().describe() + "." + literal.literal());
        } else if (expr instanceof Expr.Apply apply && COMPARISONS.contains(apply.operator())) {
            Operator operator = apply.operator();
            boolean strict = operator == Operator.GREATER || operator == Operator.LESS_OR_EQUAL;
            boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
            noteComparison(apply.operands().get(0), apply.operands().get(1), equality ? 0 : strict ? 1 : -1);
            noteComparison(apply.operands().get(1), apply.operands().get(0), equality ? 0 : strict ? -1 : 1);
        }
    }

    /** {@code across} leads from the bound to its neighbour on the other side of the comparison. */
    private void noteComparison(Expr subject, Expr bound, int across) {
        Expr fixed = resolve(bound);
        if (fixed instanceof Expr.TextLiteral text) {
            texts.add(text.value());
        } else if (fixed instanceof Expr.IntLiteral number && subject.type().required() instanceof Type.Int range) {
            Set<Long> near = thresholds.computeIfAbsent(range, unused -> new LinkedHashSet<>());
            near.add(number.value());
            if (across > 0 || number.value() <= 1) {
                near.add(number.value() + across);
            }
        }
    }

    private Expr resolve(Expr expr) {
        if (expr instanceof Expr.ConstantRef constant) {
            return resolve(spec.constant(constant.name()).value());
        } else if (expr instanceof Expr.OptionRef ref) {
            return node.options().stream()
                    .filter(option -> option.name().equals(ref.name()))
                    .flatMap(option -> Stream.ofNullable(option.defaultValue()))
                    .findFirst()
                    .map(this::resolve)
                    .orElse(expr);
        }
        return expr instanceof Expr.Some || expr instanceof Expr.Widen
                ? resolve(Walk.children(expr).get(0))
                : expr;
    }
}
