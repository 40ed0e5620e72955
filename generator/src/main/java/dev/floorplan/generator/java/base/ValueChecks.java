package dev.floorplan.generator.java.base;

import com.palantir.javapoet.CodeBlock;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the statements that stand between a caller's value and code that relies on its type. */
public final class ValueChecks {
    /** The Javadoc of a constructor that admits its arguments. */
    public static final CodeBlock DOC = Javadoc.text(
            "Refuses a number out of range, and null where a value is required." + " Collections are copied.");

    private final JavaTypes types;

    public ValueChecks(JavaTypes types) {
        this.types = types;
    }

    /**
     * Refuses a null or an integer out of range in {@code variable}, calling it {@code label}, and replaces a
     * collection in it by an immutable copy.
     */
    public CodeBlock admit(Type type, String variable, String label) {
        if (type instanceof Type.Maybe maybe) {
            CodeBlock body = contents(maybe.value(), variable, label);
            return body.isEmpty()
                    ? body
                    : CodeBlock.builder()
                            .beginControlFlow("if ($L != null)", variable)
                            .add(body)
                            .endControlFlow()
                            .build();
        }
        CodeBlock.Builder code = CodeBlock.builder();
        if (!types.of(type).isPrimitive()) {
            code.addStatement("$T.requireNonNull($L, $S)", Objects.class, variable, label);
        }
        return code.add(contents(type, variable, label)).build();
    }

    private CodeBlock contents(Type type, String variable, String label) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (Walk.isCollection(type)) {
            code.addStatement("$L = $L", variable, frozen(type, CodeBlock.of("$L", variable), 0));
        }
        return code.add(ranges(type, variable, label, 0)).build();
    }

    private static CodeBlock frozen(Type type, CodeBlock value, int depth) {
        String each = element(depth);
        return type.accept(new Type.Visitor<CodeBlock>() {
            @Override
            public CodeBlock visit(Type.Bool type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.Int type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.Text type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.Bytes type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.EnumRef type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.FlagsRef type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.RecordRef type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.Maybe type) {
                return value;
            }

            @Override
            public CodeBlock visit(Type.ListOf list) {
                return Walk.isCollection(list.element())
                        ? CodeBlock.of(
                                "$T.copyOf($L.stream().map($L -> $L).collect($T.toList()))",
                                List.class,
                                value,
                                each,
                                frozen(list.element(), CodeBlock.of("$L", each), depth + 1),
                                Collectors.class)
                        : CodeBlock.of("$T.copyOf($L)", List.class, value);
            }

            @Override
            public CodeBlock visit(Type.SetOf type) {
                return CodeBlock.of("$T.copyOf($L)", Set.class, value);
            }

            @Override
            public CodeBlock visit(Type.MapOf map) {
                return Walk.isCollection(map.value())
                        ? CodeBlock.of(
                                "$T.copyOf($L.entrySet().stream().collect($T.toMap($T::getKey, $L -> $L)))",
                                Map.class,
                                value,
                                Collectors.class,
                                Map.Entry.class,
                                each,
                                frozen(map.value(), CodeBlock.of("$L.getValue()", each), depth + 1))
                        : CodeBlock.of("$T.copyOf($L)", Map.class, value);
            }
        });
    }

    private CodeBlock ranges(Type type, String value, String label, int depth) {
        CodeBlock.Builder code = CodeBlock.builder();
        return type.accept(new Type.Visitor<CodeBlock>() {
            @Override
            public CodeBlock visit(Type.Bool type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.Int range) {
                code.addStatement(
                        "$T.range($L, $L, $L, $S)",
                        types.names().support(SupportType.CHECKS),
                        value,
                        JavaTypes.integer(range.min(), range),
                        JavaTypes.integer(range.max(), range),
                        label);
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.Text type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.Bytes type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.EnumRef type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.FlagsRef type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.RecordRef type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.Maybe type) {
                return code.build();
            }

            @Override
            public CodeBlock visit(Type.ListOf list) {
                return each(list.element(), value, label, depth);
            }

            @Override
            public CodeBlock visit(Type.SetOf set) {
                return each(set.element(), value, label, depth);
            }

            @Override
            public CodeBlock visit(Type.MapOf map) {
                code.add(each(map.key(), value + ".keySet()", label, depth));
                code.add(each(map.value(), value + ".values()", label, depth));
                return code.build();
            }
        });
    }

    private CodeBlock each(Type element, String collection, String label, int depth) {
        CodeBlock body = ranges(element, element(depth), label, depth + 1);
        return body.isEmpty()
                ? body
                : CodeBlock.builder()
                        .beginControlFlow("for ($T $L : $L)", types.of(element), element(depth), collection)
                        .add(body)
                        .endControlFlow()
                        .build();
    }

    /** No name of a spec becomes an underscore and a small letter, so this hides none. */
    private static String element(int depth) {
        return depth == 0 ? "_each" : "_each" + depth;
    }
}
