package dev.floorplan.generator.tla;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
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

    private final Spec spec;
    private final FittingValues fittingValues;
    private final Mentions mentions;

    Domains(Spec spec, Node node) {
        this.spec = spec;
        this.fittingValues = new FittingValues(spec, this::of);
        this.mentions = new Mentions(spec, node);
    }

    /** Two values that tell peers or instances apart. */
    static List<String> identifiers(Type.Int range) {
        long first = range.min() == 0 && range.max() > 1 ? 1 : range.min();
        return LongStream.rangeClosed(first, Math.min(first + 1, range.max()))
                .mapToObj(TlaText::integer)
                .toList();
    }

    List<String> of(Type any) {
        Stream<String> all = any.accept(new Type.Visitor<Stream<String>>() {
            @Override
            public Stream<String> visit(Type.Bool type) {
                return Stream.of("FALSE", "TRUE");
            }

            @Override
            public Stream<String> visit(Type.Int range) {
                return Stream.concat(
                                identifiers(range).stream(),
                                mentions.thresholds(range).map(TlaText::integer))
                        .distinct()
                        .limit(MOST_SCALARS);
            }

            @Override
            public Stream<String> visit(Type.Text type) {
                return Stream.concat(Stream.of("", "a"), mentions.texts())
                        .limit(MOST_SCALARS)
                        .map(TlaText::string);
            }

            @Override
            public Stream<String> visit(Type.Bytes type) {
                return Stream.of(TlaText.EMPTY, "<<1>>");
            }

            @Override
            public Stream<String> visit(Type.EnumRef ref) {
                return literals(spec.enumType(ref.name()));
            }

            @Override
            public Stream<String> visit(Type.FlagsRef ref) {
                return collections(literals(spec.enumType(ref.name())).toList(), TlaText::set);
            }

            @Override
            public Stream<String> visit(Type.RecordRef ref) {
                return records(spec.recordType(ref.name()));
            }

            @Override
            public Stream<String> visit(Type.Maybe maybe) {
                return Stream.concat(Stream.of(TlaText.NONE), of(maybe.value()).stream());
            }

            @Override
            public Stream<String> visit(Type.ListOf list) {
                return collections(of(list.element()), TlaText::tuple);
            }

            @Override
            public Stream<String> visit(Type.SetOf set) {
                return collections(of(set.element()), TlaText::set);
            }

            @Override
            public Stream<String> visit(Type.MapOf map) {
                return Stream.concat(
                        Stream.of(TlaText.EMPTY),
                        combinations(List.of(of(map.key()), of(map.value()))).stream()
                                .limit(MOST_SCALARS)
                                .map(entry -> "(" + entry.get(0) + " :> " + entry.get(1) + ")"));
            }
        });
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
            boolean read = mentions.reads(type.name(), member.name());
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
                .collect(Collectors.partitioningBy(name -> mentions.names(type.name(), name)));
        if (type.literals().isEmpty()) {
            return Stream.of(
                    switch (type.kind()) {
                        case FLAGS -> TlaText.string("#1");
                        case CLOSED, OPEN, STATES -> TlaText.string("#0");
                    });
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
}
