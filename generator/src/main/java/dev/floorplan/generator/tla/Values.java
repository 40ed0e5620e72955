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
        return switch (type.kind()) {
            case MESSAGE -> new ArrayList<>(List.of("type |-> " + TlaText.string(type.name())));
            case RECORD, GROUP, FIELD -> new ArrayList<>();
        };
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
        return type.accept(new Type.Visitor<String>() {
            @Override
            public String visit(Type.Bool type) {
                return "FALSE";
            }

            @Override
            public String visit(Type.Int range) {
                return TlaText.integer(range.min());
            }

            @Override
            public String visit(Type.Text type) {
                return TlaText.string("");
            }

            @Override
            public String visit(Type.Bytes type) {
                return TlaText.EMPTY;
            }

            @Override
            public String visit(Type.EnumRef ref) {
                List<EnumType.Literal> literals = spec.enumType(ref.name()).literals();
                return TlaText.string(
                        literals.isEmpty() ? "#0" : literals.get(0).name());
            }

            @Override
            public String visit(Type.FlagsRef type) {
                return "{}";
            }

            @Override
            public String visit(Type.RecordRef ref) {
                return "New_" + ref.name() + "(<<>>)";
            }

            @Override
            public String visit(Type.Maybe maybe) {
                return TlaText.NONE;
            }

            @Override
            public String visit(Type.ListOf type) {
                return TlaText.EMPTY;
            }

            @Override
            public String visit(Type.SetOf type) {
                return "{}";
            }

            @Override
            public String visit(Type.MapOf type) {
                return TlaText.EMPTY;
            }
        });
    }

    String test(Type type, String value) {
        return test(type, value, 1);
    }

    private String test(Type type, String value, int depth) {
        String e = "e" + depth;
        return type.accept(new Type.Visitor<String>() {
            @Override
            public String visit(Type.Bool type) {
                return value + " \\in BOOLEAN";
            }

            @Override
            public String visit(Type.Int range) {
                return value + " \\in "
                        + (range.wide() ? "Int" : TlaText.integer(range.min()) + ".." + TlaText.integer(range.max()));
            }

            @Override
            public String visit(Type.Text type) {
                return value + " \\in STRING";
            }

            @Override
            public String visit(Type.Bytes type) {
                return value + " \\in Seq(0..255)";
            }

            @Override
            public String visit(Type.EnumRef ref) {
                return switch (spec.enumType(ref.name()).kind()) {
                    case OPEN -> value + " \\in STRING";
                    case CLOSED, STATES, FLAGS -> value + " \\in Values_" + ref.name();
                };
            }

            @Override
            public String visit(Type.FlagsRef type) {
                return each(e, value, e + " \\in STRING");
            }

            @Override
            public String visit(Type.RecordRef ref) {
                return TlaText.call("Is_" + ref.name(), value);
            }

            @Override
            public String visit(Type.Maybe maybe) {
                return "(" + value + " = None \\/ " + test(maybe.value(), value, depth) + ")";
            }

            @Override
            public String visit(Type.ListOf list) {
                return each(e, "DOMAIN " + value, test(list.element(), value + "[" + e + "]", depth + 1));
            }

            @Override
            public String visit(Type.SetOf set) {
                return each(e, value, test(set.element(), e, depth + 1));
            }

            @Override
            public String visit(Type.MapOf map) {
                String entry = test(map.value(), value + "[" + e + "]", depth + 1);
                return each(e, "DOMAIN " + value, test(map.key(), e, depth + 1) + " /\\ " + entry);
            }
        });
    }

    static String each(String element, String set, String test) {
        return "(\\A " + element + " \\in " + set + " :" + TlaText.beside(test) + ")";
    }
}
