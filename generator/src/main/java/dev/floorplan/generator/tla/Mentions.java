package dev.floorplan.generator.tla;

import dev.floorplan.ir.Block;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Operator;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a node's own text tells apart: the members that it reads, and the literals, texts and numbers that it names. */
final class Mentions {
    private final FixedValue fixedValue;
    private final Set<String> membersRead = new HashSet<>();
    private final Set<String> texts = new LinkedHashSet<>();
    private final Set<String> literals = new HashSet<>();
    private final Map<Type.Int, Set<Long>> thresholds = new LinkedHashMap<>();

    Mentions(Spec spec, Node node) {
        this.fixedValue = new FixedValue(spec, node);
        Stream<Block> bodies = Stream.concat(
                node.handlers().stream().map(Handler::body),
                node.allProcedures().stream().map(Routine.Procedure::body));
        List<Expr> parts = Stream.of(
                        bodies.flatMap(Walk::steps).flatMap(step -> Walk.expressions(step.action()).stream()),
                        node.handlers().stream().map(Handler::guard),
                        node.invariants().stream().map(Node.Invariant::condition),
                        node.allFunctions().stream().map(Routine.Function::body),
                        spec.functions().stream().map(Routine.Function::body),
                        spec.constants().stream().map(Constant::value))
                .flatMap(exprs -> exprs.flatMap(Walk::subexpressions))
                .toList();
        only(Expr.EnumLiteral.class, parts)
                .forEach(literal -> literals.add(literal.type().required().describe() + "." + literal.literal()));
        only(Expr.Member.class, parts)
                .forEach(member ->
                        membersRead.add(member.target().type().required().describe() + "." + member.name()));
        only(Expr.Apply.class, parts).forEach(this::noteComparison);
    }

    boolean reads(String record, String member) {
        return membersRead.contains(record + "." + member);
    }

    boolean names(String enumType, String literal) {
        return literals.contains(enumType + "." + literal);
    }

    Stream<String> texts() {
        return texts.stream();
    }

    /** Values of this type are often compared after they have been widened a little, as by {@code x ?? 0}. */
    Stream<Long> thresholds(Type.Int range) {
        return thresholds.entrySet().stream()
                .filter(entry -> entry.getKey().max() == range.max())
                .flatMap(entry -> entry.getValue().stream())
                .filter(value -> range.min() <= value && value <= range.max());
    }

    private static <T extends Expr> Stream<T> only(Class<T> kind, List<Expr> parts) {
        return parts.stream().filter(kind::isInstance).map(kind::cast);
    }

    private void noteComparison(Expr.Apply apply) {
        across(apply.operator()).ifPresent(across -> {
            noteComparison(apply.operands().get(0), apply.operands().get(1), across);
            noteComparison(apply.operands().get(1), apply.operands().get(0), -across);
        });
    }

    /** For a comparison, the step from its right operand to the neighbour for which it gives the other answer. */
    private static Optional<Integer> across(Operator operator) {
        return switch (operator) {
            case EQUAL, NOT_EQUAL -> Optional.of(0);
            case GREATER, LESS_OR_EQUAL -> Optional.of(1);
            case LESS, GREATER_OR_EQUAL -> Optional.of(-1);
            case NOT,
                    AND,
                    OR,
                    ADD,
                    SUBTRACT,
                    MULTIPLY,
                    DIVIDE,
                    REMAINDER,
                    MIN,
                    MAX,
                    WRAP,
                    CLAMP,
                    IS_PRESENT,
                    OR_ELSE,
                    CONTAINS,
                    SIZE,
                    OCTETS,
                    FIRST,
                    LAST,
                    TAKE,
                    DROP,
                    DROP_LAST,
                    CONCAT,
                    UNION,
                    DIFFERENCE,
                    GET,
                    PUT,
                    REMOVE,
                    SORTED -> Optional.empty();
        };
    }

    private void noteComparison(Expr subject, Expr bound, int across) {
        bound.accept(fixedValue).ifPresent(fixed -> {
            noteText(fixed);
            noteNumber(subject, fixed, across);
        });
    }

    private void noteText(Expr fixed) {
        if (fixed instanceof Expr.TextLiteral text) {
            texts.add(text.value());
        }
    }

    private void noteNumber(Expr subject, Expr fixed, int across) {
        if (fixed instanceof Expr.IntLiteral number && subject.type().required() instanceof Type.Int range) {
            Set<Long> near = thresholds.computeIfAbsent(range, unused -> new LinkedHashSet<>());
            near.add(number.value());
            if (across > 0 || number.value() <= 1) {
                near.add(number.value() + across);
            }
        }
    }
}
