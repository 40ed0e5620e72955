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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a node's own text tells apart: the members that it reads, and the literals, texts and numbers that it names. */
final class Mentions implements Expr.Visitor<@Nullable Void> {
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
        Stream.of(
                        bodies.flatMap(Walk::steps).flatMap(step -> Walk.expressions(step.action()).stream()),
                        node.handlers().stream().map(Handler::guard),
                        node.invariants().stream().map(Node.Invariant::condition),
                        node.allFunctions().stream().map(Routine.Function::body),
                        spec.functions().stream().map(Routine.Function::body),
                        spec.constants().stream().map(Constant::value))
                .flatMap(exprs -> exprs.flatMap(Walk::subexpressions))
                .forEach(expr -> expr.accept(this));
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

    @Override
    public @Nullable Void visit(Expr.BoolLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.IntLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.TextLiteral expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.EnumLiteral expr) {
        literals.add(expr.type().required().describe() + "." + expr.literal());
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.None expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Elements expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.ConstantRef expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Local expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.OptionRef expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.VariableRef expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.OwnKey expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.InstanceVariable expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Instances expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.HasInstance expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Running expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Member expr) {
        membersRead.add(expr.target().type().required().describe() + "." + expr.name());
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Construct expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.With expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Some expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Unwrap expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Widen expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Conditional expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Call expr) {
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Apply expr) {
        across(expr.operator()).ifPresent(across -> {
            noteComparison(expr.operands().get(0), expr.operands().get(1), across);
            noteComparison(expr.operands().get(1), expr.operands().get(0), -across);
        });
        return null;
    }

    @Override
    public @Nullable Void visit(Expr.Query expr) {
        return null;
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
