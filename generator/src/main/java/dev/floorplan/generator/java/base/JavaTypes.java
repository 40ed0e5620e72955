package dev.floorplan.generator.java.base;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the types of a spec are in Java.
 *
 * <ul>
 *   <li>An integer is an {@code int}, or a {@code long} when wide. An optional is a boxed reference that may be null.
 *   <li>Collections are immutable {@code java.util} ones, and bytes are {@link SupportType#BYTES}.
 *   <li>A closed enum and a machine's states are Java enums, whose ordinals are their codes.
 *   <li>A wire enum {@code E} is a sealed interface with {@code code()}, {@code E.of(code)} and a constant for each
 *       literal, over {@code enum E.Known} and {@code record E.Unknown(code)}. Compare with {@code equals}, or with
 *       {@code ==} when one side is a literal.
 *   <li>Flags {@code F} are a {@code record F(bits)} with {@code NONE}, a constant for each literal, {@code contains},
 *       {@code with} and {@code without}.
 *   <li>A record's constructor takes its members in order and checks them. One that {@link #keepsUnknownFields} has a
 *       further, last component, and a second constructor without it, for the members of its first version.
 * </ul>
 */
public final class JavaTypes {
    private static final int LONGEST_CONSTANT = 65_535;

    private final Spec spec;
    private final JavaNames names;
    private final Nullness nullness;
    private final MemberDocs memberDocs;
    private final Places places = new Places();
    private final Set<String> withUnknownFields = new HashSet<>();

    public JavaTypes(Spec spec) {
        this(spec, Nullness.UNMARKED);
    }

    public JavaTypes(Spec spec, Nullness nullness) {
        this.nullness = nullness;
        this.memberDocs = new MemberDocs(spec);
        this.spec = spec;
        this.names = new JavaNames(spec);
        Wire wire = spec.wire();
        if (wire != null) {
            wire.messages().stream()
                    .filter(message -> message.layout().hasFields())
                    .forEach(message -> withUnknownFields.add(message.name()));
            wire.fields().stream()
                    .filter(field -> field.layout().hasFields() && !field.transparent())
                    .forEach(field -> withUnknownFields.add(field.name()));
        }
    }

    /** A string, which may be longer than one constant of a class file: 65,535 octets, at up to three a character. */
    public static CodeBlock text(String text) {
        if (text.chars()
                        .mapToLong(c -> c > 0x7ff ? 3 : c > 0x7f || c == 0 ? 2 : 1)
                        .sum()
                < LONGEST_CONSTANT) {
            return CodeBlock.of("$S", text);
        }
        List<CodeBlock> pieces = new ArrayList<>();
        int from = 0;
        while (from < text.length()) {
            int to = Math.min(text.length(), from + LONGEST_CONSTANT / 3);
            // Half of a surrogate pair cannot be written to a source file.
            if (to < text.length() && Character.isLowSurrogate(text.charAt(to))) {
                to--;
            }
            pieces.add(CodeBlock.of("$S", text.substring(from, to)));
            from = to;
        }
        return CodeBlock.of("$T.join($S, $L)", String.class, "", CodeBlock.join(pieces, ", "));
    }

    /** Filled in as the classes are generated. */
    public Places places() {
        return places;
    }

    public Spec spec() {
        return spec;
    }

    public MemberDocs memberDocs() {
        return memberDocs;
    }

    public Nullness nullness() {
        return nullness;
    }

    public JavaNames names() {
        return names;
    }

    public TypeName of(Type type) {
        return type.accept(new Type.Visitor<TypeName>() {
            @Override
            public TypeName visit(Type.Bool type) {
                return TypeName.BOOLEAN;
            }

            @Override
            public TypeName visit(Type.Int range) {
                return range.wide() ? TypeName.LONG : TypeName.INT;
            }

            @Override
            public TypeName visit(Type.Text type) {
                return ClassName.get(String.class);
            }

            @Override
            public TypeName visit(Type.Bytes type) {
                return names.support(SupportType.BYTES);
            }

            @Override
            public TypeName visit(Type.EnumRef type) {
                return names.type(type.name());
            }

            @Override
            public TypeName visit(Type.FlagsRef type) {
                return names.type(type.name());
            }

            @Override
            public TypeName visit(Type.RecordRef type) {
                return names.type(type.name());
            }

            @Override
            public TypeName visit(Type.Maybe maybe) {
                return nullness.nullable(of(maybe.value()));
            }

            @Override
            public TypeName visit(Type.ListOf list) {
                return listOf(boxed(list.element()));
            }

            @Override
            public TypeName visit(Type.SetOf set) {
                return ParameterizedTypeName.get(ClassName.get(Set.class), boxed(set.element()));
            }

            @Override
            public TypeName visit(Type.MapOf map) {
                return ParameterizedTypeName.get(ClassName.get(Map.class), boxed(map.key()), boxed(map.value()));
            }
        });
    }

    /** Whether javac copies a constant of this type into the classes that use it. */
    public static boolean isInlined(Type type) {
        return type.accept(new Type.Visitor<Boolean>() {
            @Override
            public Boolean visit(Type.Bool type) {
                return true;
            }

            @Override
            public Boolean visit(Type.Int type) {
                return true;
            }

            @Override
            public Boolean visit(Type.Text type) {
                return true;
            }

            @Override
            public Boolean visit(Type.Bytes type) {
                return false;
            }

            @Override
            public Boolean visit(Type.EnumRef type) {
                return false;
            }

            @Override
            public Boolean visit(Type.FlagsRef type) {
                return false;
            }

            @Override
            public Boolean visit(Type.RecordRef type) {
                return false;
            }

            @Override
            public Boolean visit(Type.Maybe type) {
                return false;
            }

            @Override
            public Boolean visit(Type.ListOf type) {
                return false;
            }

            @Override
            public Boolean visit(Type.SetOf type) {
                return false;
            }

            @Override
            public Boolean visit(Type.MapOf type) {
                return false;
            }
        });
    }

    /** The class of a value that is present. It has no annotation, so it can stand in an expression. */
    public TypeName boxed(Type type) {
        return of(type.required()).box();
    }

    public static TypeName listOf(TypeName element) {
        return ParameterizedTypeName.get(ClassName.get(List.class), element);
    }

    /** The type of {@link JavaNames#UNKNOWN_FIELDS}. */
    public TypeName unknownFields() {
        return listOf(names.support(SupportType.UNKNOWN_FIELD));
    }

    public boolean keepsUnknownFields(String recordName) {
        return withUnknownFields.contains(recordName);
    }

    /** A new record from the values of all its members. */
    public CodeBlock construct(Type.RecordRef type, CodeBlock members) {
        boolean needsUnknownFields = keepsUnknownFields(type.name())
                && spec().recordType(type.name()).versions().size() > 1;
        return needsUnknownFields
                ? CodeBlock.of("new $T($L,$W$T.of())", of(type), members, List.class)
                : CodeBlock.of("new $T($L)", of(type), members);
    }

    /** The range of a wire enum's {@code code()} or a flag set's {@code bits()}. */
    public static Type.Int codeRange(EnumType type) {
        return Type.Int.unsigned(type.bits());
    }

    /** An integer literal of the Java type of {@code range}. */
    public static CodeBlock integer(long value, Type.Int range) {
        return CodeBlock.of("$L", value + (range.wide() ? "L" : ""));
    }
}
