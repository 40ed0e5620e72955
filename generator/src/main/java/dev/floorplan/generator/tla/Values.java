package dev.floorplan.generator.tla;

import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What follows from a type alone: its lowest value, its constructor and its membership test. */
final class Values {
    /** A member of a constructor's argument. */
    record Given(String name, Type type, @Nullable Expr defaultValue) {}

    private final Spec spec;

    Values(Spec spec) {
        this.spec = spec;
    }

    /** A record with these values for its members, in order. */
    static String record(RecordType type, List<String> values) {
        List<String> fields = tag(type);
        for (int i = 0; i < values.size(); i++) {
            fields.add(TlaText.field(type.members().get(i).name(), values.get(i)));
        }
        return TlaText.record(fields);
    }

    static List<String> tag(RecordType type) {
        List<String> fields = new ArrayList<>();
        if (type.kind() == RecordType.Kind.MESSAGE) {
            fields.add("type |-> " + TlaText.string(type.name()));
        }
        return fields;
    }

    /** A record made from the parameter {@code given}, with defaults for what that leaves out. */
    String completed(String owner, List<String> fixedFields, List<Given> members) {
        List<String> names = new ArrayList<>();
        List<String> fields = new ArrayList<>(fixedFields);
        for (Given member : members) {
            String name = TlaText.string(TlaNames.member(member.name()));
            names.add(name);
            fields.add(TlaText.field(
                    member.name(),
                    TlaText.call("Fp_Given", "given", name, orLowest(member.defaultValue(), member.type()))));
        }
        String check = TlaText.call("Fp_Only", "given", "{" + String.join(", ", names) + "}", TlaText.string(owner));
        return "CASE " + check + " ->\n  " + TlaText.hanging(TlaText.record(fields), 2);
    }

    String orLowest(@Nullable Expr value, Type type) {
        return value == null ? lowest(type) : new Expressions(Bindings.constant(spec)).write(value);
    }

    String lowest(Type type) {
        if (type instanceof Type.Bool) {
            return "FALSE";
        } else if (type instanceof Type.Int range) {
            return TlaText.integer(range.min());
        } else if (type instanceof Type.Text) {
            return TlaText.string("");
        } else if (type instanceof Type.EnumRef ref) {
            List<EnumType.Literal> literals = spec.enumType(ref.name()).literals();
            return TlaText.string(literals.isEmpty() ? "#0" : literals.get(0).name());
        } else if (type instanceof Type.RecordRef ref) {
            return "New_" + ref.name() + "(<<>>)";
        } else if (type instanceof Type.Maybe) {
            return TlaText.NONE;
        }
        return type instanceof Type.SetOf || type instanceof Type.FlagsRef ? "{}" : TlaText.EMPTY;
    }

    String test(Type type, String value) {
        return test(type, value, 1);
    }

    private String test(Type type, String value, int depth) {
        String e = "e" + depth;
        if (type instanceof Type.Maybe maybe) {
            return "(" + value + " = None \\/ " + test(maybe.value(), value, depth) + ")";
        } else if (type instanceof Type.RecordRef ref) {
            return TlaText.call("Is_" + ref.name(), value);
        } else if (type instanceof Type.ListOf list) {
            return each(e, "DOMAIN " + value, test(list.element(), value + "[" + e + "]", depth + 1));
        } else if (type instanceof Type.SetOf set) {
            return each(e, value, test(set.element(), e, depth + 1));
        } else if (type instanceof Type.MapOf map) {
            String entry = test(map.value(), value + "[" + e + "]", depth + 1);
            return each(e, "DOMAIN " + value, test(map.key(), e, depth + 1) + " /\\ " + entry);
        } else if (type instanceof Type.FlagsRef) {
            return each(e, value, e + " \\in STRING");
        }
        return value + " \\in " + scalars(type);
    }

    private String scalars(Type type) {
        if (type instanceof Type.Int range) {
            return range.wide() ? "Int" : TlaText.integer(range.min()) + ".." + TlaText.integer(range.max());
        } else if (type instanceof Type.EnumRef ref && spec.enumType(ref.name()).kind() != EnumType.Kind.OPEN) {
            return "Values_" + ref.name();
        } else if (type instanceof Type.Bytes) {
            return "Seq(0..255)";
        }
        return type instanceof Type.Bool ? "BOOLEAN" : "STRING";
    }

    static String each(String element, String set, String test) {
        return "(\\A " + element + " \\in " + set + " :" + TlaText.beside(test) + ")";
    }
}
