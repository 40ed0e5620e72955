package dev.floorplan.ir;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an expression is made of, and where its value comes from besides. Analyses ask this instead of testing for kinds.
 *
 * @param name that of the constant, local, option, variable, machine, timer or function that is read; else empty
 * @param children the expressions directly inside it
 */
public record ExprParts(Source source, String name, List<Expr> children) {
    public enum Source {
        /** It is written out: a literal, or a value that only holds its children. */
        LITERAL,
        /** It is worked out from its children alone. */
        COMPUTED,
        CONSTANT,
        LOCAL,
        OPTION,
        /** The key of the running instance. */
        KEY,
        /** A variable or a state, of any machine or instance. */
        VARIABLE,
        /** Which instances a machine has. */
        INSTANCES,
        /** Whether a machine has one given instance. */
        INSTANCE,
        /** Whether a timer runs. */
        TIMER,
        /** A function of the whole spec, which reads only its arguments and constants. */
        FUNCTION,
        /** A function of a node or machine, which may read anything of theirs. */
        OWNED_FUNCTION
    }

    private static final Splitter SPLITTER = new Splitter();

    public static ExprParts of(Expr expr) {
        return expr.accept(SPLITTER);
    }

    private static ExprParts reads(Source source, String name, Expr... children) {
        return new ExprParts(source, name, List.of(children));
    }

    private static ExprParts literal(List<Expr> children) {
        return new ExprParts(Source.LITERAL, "", children);
    }

    private static ExprParts computed(List<Expr> children) {
        return new ExprParts(Source.COMPUTED, "", children);
    }

    private static Stream<Expr> values(List<Expr.MemberValue> members) {
        return members.stream().map(Expr.MemberValue::value);
    }

    private static final class Splitter implements Expr.Visitor<ExprParts> {
        @Override
        public ExprParts visit(Expr.BoolLiteral expr) {
            return literal(List.of());
        }

        @Override
        public ExprParts visit(Expr.IntLiteral expr) {
            return literal(List.of());
        }

        @Override
        public ExprParts visit(Expr.TextLiteral expr) {
            return literal(List.of());
        }

        @Override
        public ExprParts visit(Expr.EnumLiteral expr) {
            return literal(List.of());
        }

        @Override
        public ExprParts visit(Expr.None expr) {
            return literal(List.of());
        }

        @Override
        public ExprParts visit(Expr.Elements expr) {
            return literal(expr.elements());
        }

        @Override
        public ExprParts visit(Expr.ConstantRef expr) {
            return reads(Source.CONSTANT, expr.name());
        }

        @Override
        public ExprParts visit(Expr.Local expr) {
            return reads(Source.LOCAL, expr.name());
        }

        @Override
        public ExprParts visit(Expr.OptionRef expr) {
            return reads(Source.OPTION, expr.name());
        }

        @Override
        public ExprParts visit(Expr.VariableRef expr) {
            return reads(Source.VARIABLE, expr.name());
        }

        @Override
        public ExprParts visit(Expr.OwnKey expr) {
            return reads(Source.KEY, expr.machine());
        }

        @Override
        public ExprParts visit(Expr.InstanceVariable expr) {
            return reads(Source.VARIABLE, expr.name(), expr.key());
        }

        @Override
        public ExprParts visit(Expr.Instances expr) {
            return reads(Source.INSTANCES, expr.machine());
        }

        @Override
        public ExprParts visit(Expr.HasInstance expr) {
            return reads(Source.INSTANCE, expr.machine(), expr.key());
        }

        @Override
        public ExprParts visit(Expr.Running expr) {
            return reads(Source.TIMER, expr.timer());
        }

        @Override
        public ExprParts visit(Expr.Member expr) {
            return computed(List.of(expr.target()));
        }

        @Override
        public ExprParts visit(Expr.Construct expr) {
            return literal(values(expr.members()).toList());
        }

        @Override
        public ExprParts visit(Expr.With expr) {
            return computed(Stream.concat(Stream.of(expr.target()), values(expr.changes()))
                    .toList());
        }

        @Override
        public ExprParts visit(Expr.Some expr) {
            return literal(List.of(expr.value()));
        }

        @Override
        public ExprParts visit(Expr.Unwrap expr) {
            return computed(List.of(expr.value()));
        }

        @Override
        public ExprParts visit(Expr.Widen expr) {
            return literal(List.of(expr.value()));
        }

        @Override
        public ExprParts visit(Expr.Conditional expr) {
            return computed(List.of(expr.condition(), expr.whenTrue(), expr.whenFalse()));
        }

        @Override
        public ExprParts visit(Expr.Call expr) {
            return new ExprParts(
                    expr.owner() == null ? Source.FUNCTION : Source.OWNED_FUNCTION, expr.function(), expr.arguments());
        }

        @Override
        public ExprParts visit(Expr.Apply expr) {
            return computed(expr.operands());
        }

        @Override
        public ExprParts visit(Expr.Query expr) {
            return computed(List.of(expr.source(), expr.filter(), expr.result()));
        }
    }
}
