package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;
import static dev.floorplan.generator.tla.Tla.infix;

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

    /** The fields that a record has before its members. */
    static List<Tla> tag(RecordType type) {
        return switch (type.kind()) {
            case MESSAGE -> new ArrayList<>(List.of(Tla.pair(Tla.word("type"), "|->", Tla.string(type.name()))));
            case RECORD, GROUP, FIELD -> new ArrayList<>();
        };
    }

    /** A record made from the parameter {@code given}, with defaults for what that leaves out. */
    Tla completed(String owner, List<Tla> fixedFields, List<Given> members) {
        Tla given = Tla.word("given");
        List<Tla> names = new ArrayList<>();
        List<Tla> fields = new ArrayList<>(fixedFields);
        for (Given member : members) {
            Tla name = Tla.string(TlaNames.member(member.name()));
            names.add(name);
            fields.add(Tla.field(
                    member.name(), call("Fp_Given", given, name, orLowest(member.defaultValue(), member.type()))));
        }
        return Tla.cases(
                List.of(new Tla.Arm(call("Fp_Only", given, Tla.set(names), Tla.string(owner)), Tla.record(fields))));
    }

    Tla orLowest(@Nullable Expr value, Type type) {
        return value == null ? lowest(type) : new Expressions(Bindings.constant(spec)).write(value);
    }

    private Tla lowest(Type any) {
        return any.accept(new Type.Visitor<Tla>() {
            @Override
            public Tla visit(Type.Bool type) {
                return Tla.word("FALSE");
            }

            @Override
            public Tla visit(Type.Int range) {
                return Tla.integer(range.min());
            }

            @Override
            public Tla visit(Type.Text type) {
                return Tla.string("");
            }

            @Override
            public Tla visit(Type.Bytes type) {
                return Tla.EMPTY;
            }

            @Override
            public Tla visit(Type.EnumRef ref) {
                List<EnumType.Literal> literals = spec.enumType(ref.name()).literals();
                return Tla.string(literals.isEmpty() ? "#0" : literals.get(0).name());
            }

            @Override
            public Tla visit(Type.FlagsRef type) {
                return Tla.set(List.of());
            }

            @Override
            public Tla visit(Type.RecordRef ref) {
                return call("New_" + ref.name(), Tla.EMPTY);
            }

            @Override
            public Tla visit(Type.Maybe maybe) {
                return Tla.NONE;
            }

            @Override
            public Tla visit(Type.ListOf type) {
                return Tla.EMPTY;
            }

            @Override
            public Tla visit(Type.SetOf type) {
                return Tla.set(List.of());
            }

            @Override
            public Tla visit(Type.MapOf type) {
                return Tla.EMPTY;
            }
        });
    }

    Tla test(Type type, Tla value) {
        return test(type, value, 1);
    }

    private Tla test(Type any, Tla value, int depth) {
        Tla e = Tla.word("e" + depth);
        return any.accept(new Type.Visitor<Tla>() {
            @Override
            public Tla visit(Type.Bool type) {
                return in(value, "BOOLEAN");
            }

            @Override
            public Tla visit(Type.Int range) {
                return range.wide()
                        ? in(value, "Int")
                        : infix(value, Form.IN, infix(Tla.integer(range.min()), Form.RANGE, Tla.integer(range.max())));
            }

            @Override
            public Tla visit(Type.Text type) {
                return in(value, "STRING");
            }

            @Override
            public Tla visit(Type.Bytes type) {
                return in(value, "Seq(0..255)");
            }

            @Override
            public Tla visit(Type.EnumRef ref) {
                return switch (spec.enumType(ref.name()).kind()) {
                    case OPEN -> in(value, "STRING");
                    case CLOSED, STATES, FLAGS -> in(value, "Values_" + ref.name());
                };
            }

            @Override
            public Tla visit(Type.FlagsRef type) {
                return each(e, value, in(e, "STRING"));
            }

            @Override
            public Tla visit(Type.RecordRef ref) {
                return call("Is_" + ref.name(), value);
            }

            @Override
            public Tla visit(Type.Maybe maybe) {
                return infix(infix(value, Form.EQUAL, Tla.NONE), Form.OR, test(maybe.value(), value, depth));
            }

            @Override
            public Tla visit(Type.ListOf list) {
                return each(e, value.domain(), test(list.element(), value.at(e), depth + 1));
            }

            @Override
            public Tla visit(Type.SetOf set) {
                return each(e, value, test(set.element(), e, depth + 1));
            }

            @Override
            public Tla visit(Type.MapOf map) {
                Tla entry = test(map.value(), value.at(e), depth + 1);
                return each(e, value.domain(), infix(test(map.key(), e, depth + 1), Form.AND, entry));
            }
        });
    }

    private static Tla in(Tla value, String set) {
        return infix(value, Form.IN, Tla.of(set));
    }

    static Tla each(Tla element, Tla set, Tla test) {
        return Tla.binder("\\A", List.of(infix(element, Form.IN, set)), test);
    }

    /** The same for {@link Tla#of templates}. */
    static String each(String element, String set, String test) {
        return "(\\A " + element + " \\in " + set + " : " + test + ")";
    }
}
