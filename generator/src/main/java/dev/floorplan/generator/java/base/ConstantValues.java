package dev.floorplan.generator.java.base;

import com.palantir.javapoet.CodeBlock;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes constant expressions: constants, defaults and initial values. */
public final class ConstantValues {
    private final JavaTypes types;

    public ConstantValues(JavaTypes types) {
        this.types = types;
    }

    public CodeBlock of(Expr expr) {
        return expr.accept(new Expr.Visitor<CodeBlock>() {
            @Override
            public CodeBlock visit(Expr.BoolLiteral bool) {
                return CodeBlock.of("$L", bool.value());
            }

            @Override
            public CodeBlock visit(Expr.IntLiteral number) {
                return JavaTypes.integer(number.value(), number.type());
            }

            @Override
            public CodeBlock visit(Expr.TextLiteral text) {
                return JavaTypes.text(text.value());
            }

            @Override
            public CodeBlock visit(Expr.EnumLiteral literal) {
                String type = literal.type().describe();
                return CodeBlock.of(
                        "$T.$L", types.names().type(type), types.names().literal(type, literal.literal()));
            }

            @Override
            public CodeBlock visit(Expr.None expr) {
                return CodeBlock.of("null");
            }

            @Override
            public CodeBlock visit(Expr.Elements elements) {
                return collection(
                        elements.type(),
                        elements.elements().stream()
                                .map(ConstantValues.this::of)
                                .toList());
            }

            @Override
            public CodeBlock visit(Expr.ConstantRef reference) {
                // Written out in place, so the order in which constants are initialised cannot matter.
                return of(types.spec().constant(reference.name()).value());
            }

            @Override
            public CodeBlock visit(Expr.Local expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.OptionRef expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.VariableRef expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.OwnKey expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.InstanceVariable expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Instances expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.HasInstance expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Running expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Member expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Construct construct) {
                List<CodeBlock> members = construct.members().stream()
                        .map(member -> of(member.value()))
                        .toList();
                return types.construct(construct.type(), CodeBlock.join(members, ",$W"));
            }

            @Override
            public CodeBlock visit(Expr.With expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Some some) {
                return of(some.value());
            }

            @Override
            public CodeBlock visit(Expr.Unwrap expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Widen widen) {
                return CodeBlock.of("(long) $L", of(widen.value()));
            }

            @Override
            public CodeBlock visit(Expr.Conditional expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Call expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Apply expr) {
                throw notConstant(expr);
            }

            @Override
            public CodeBlock visit(Expr.Query expr) {
                throw notConstant(expr);
            }
        });
    }

    private static IllegalArgumentException notConstant(Expr expr) {
        return new IllegalArgumentException("not a constant expression: " + expr);
    }

    /** A list, set or flag set of these elements, or an empty map or byte string. */
    public CodeBlock collection(Type type, List<CodeBlock> elements) {
        CodeBlock joined = CodeBlock.join(elements, ",$W");
        return type.accept(new Type.Visitor<CodeBlock>() {
            @Override
            public CodeBlock visit(Type.Bool type) {
                throw withoutElements(type);
            }

            @Override
            public CodeBlock visit(Type.Int type) {
                throw withoutElements(type);
            }

            @Override
            public CodeBlock visit(Type.Text type) {
                throw withoutElements(type);
            }

            @Override
            public CodeBlock visit(Type.Bytes type) {
                return CodeBlock.of("$T.EMPTY", types.of(type));
            }

            @Override
            public CodeBlock visit(Type.EnumRef type) {
                throw withoutElements(type);
            }

            @Override
            public CodeBlock visit(Type.FlagsRef type) {
                return elements.stream()
                        .distinct()
                        .reduce((all, flag) -> CodeBlock.of("$L.with($L)", all, flag))
                        .orElse(CodeBlock.of("$T.NONE", types.of(type)));
            }

            @Override
            public CodeBlock visit(Type.RecordRef type) {
                throw withoutElements(type);
            }

            @Override
            public CodeBlock visit(Type.Maybe type) {
                throw withoutElements(type);
            }

            @Override
            public CodeBlock visit(Type.ListOf type) {
                return CodeBlock.of("$T.of($L)", List.class, joined);
            }

            @Override
            public CodeBlock visit(Type.SetOf type) {
                // Set.of refuses an element that is given twice.
                return elements.size() < 2
                        ? CodeBlock.of("$T.of($L)", Set.class, joined)
                        : CodeBlock.of("$T.copyOf($T.of($L))", Set.class, List.class, joined);
            }

            @Override
            public CodeBlock visit(Type.MapOf type) {
                return CodeBlock.of("$T.of()", Map.class);
            }
        });
    }

    private static IllegalArgumentException withoutElements(Type type) {
        return new IllegalArgumentException(type.describe() + " has no elements");
    }
}
