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
        if (expr instanceof Expr.BoolLiteral bool) {
            return CodeBlock.of("$L", bool.value());
        } else if (expr instanceof Expr.IntLiteral number) {
            return JavaTypes.integer(number.value(), number.type());
        } else if (expr instanceof Expr.TextLiteral text) {
            return JavaTypes.text(text.value());
        } else if (expr instanceof Expr.EnumLiteral literal) {
            String type = literal.type().describe();
            return CodeBlock.of("$T.$L", types.names().type(type), types.names().literal(type, literal.literal()));
        } else if (expr instanceof Expr.None) {
            return CodeBlock.of("null");
        } else if (expr instanceof Expr.Some some) {
            return of(some.value());
        } else if (expr instanceof Expr.Widen widen) {
            return CodeBlock.of("(long) $L", of(widen.value()));
        } else if (expr instanceof Expr.ConstantRef reference) {
            // Written out in place, so the order in which constants are initialised cannot matter.
            return of(types.spec().constant(reference.name()).value());
        } else if (expr instanceof Expr.Elements elements) {
            return collection(
                    elements.type(), elements.elements().stream().map(this::of).toList());
        } else if (expr instanceof Expr.Construct construct) {
            List<CodeBlock> members = construct.members().stream()
                    .map(member -> of(member.value()))
                    .toList();
            return CodeBlock.of("new $T($L)", types.of(construct.type()), CodeBlock.join(members, ",$W"));
        }
        throw new IllegalArgumentException("not a constant expression: " + expr);
    }

    /** A list, set or flag set of these elements, or an empty map or byte string. */
    public CodeBlock collection(Type type, List<CodeBlock> elements) {
        CodeBlock joined = CodeBlock.join(elements, ",$W");
        if (type instanceof Type.ListOf) {
            return CodeBlock.of("$T.of($L)", List.class, joined);
        } else if (type instanceof Type.SetOf) {
            // Set.of refuses an element that is given twice.
            return elements.size() < 2
                    ? CodeBlock.of("$T.of($L)", Set.class, joined)
                    : CodeBlock.of("$T.copyOf($T.of($L))", Set.class, List.class, joined);
        } else if (type instanceof Type.MapOf) {
            return CodeBlock.of("$T.of()", Map.class);
        } else if (type instanceof Type.Bytes) {
            return CodeBlock.of("$T.EMPTY", types.of(type));
        }
        return elements.stream()
                .distinct()
                .reduce((all, flag) -> CodeBlock.of("$L.with($L)", all, flag))
                .orElse(CodeBlock.of("$T.NONE", types.of(type)));
    }
}
