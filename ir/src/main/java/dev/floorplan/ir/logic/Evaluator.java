package dev.floorplan.ir.logic;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the expressions of one node into terms, seeing through constants, lets and functions. */
public final class Evaluator {
    private final Spec spec;
    private final Node node;
    private final Terms terms;
    private final Values values;
    private final Operations operations;
    private final Map<List<Object>, Term> calls = new HashMap<>();
    private int depth;

    /** Evaluators that share their terms can compare the conditions of two versions of a node. */
    public Evaluator(Spec spec, Node node, Terms terms) {
        this.spec = spec;
        this.node = node;
        this.terms = terms;
        this.values = new Values(spec, terms);
        this.operations = new Operations(terms, values);
    }

    /** The scope of a handler's guard. Handlers of one event share its arguments, whatever they call them. */
    public Scope enter(Handler handler) {
        return enter(handler.machine(), handler.parameters(), handler.keyArgument());
    }

    public Scope enter(@Nullable String machine, List<Parameter> parameters, int keyArgument) {
        Map<String, Term> locals = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            locals.put(parameter.name(), values.unknown(List.of("argument", i), parameter.type(), parameter::name));
        }
        Parameter declared = machine == null ? null : node.machine(machine).key();
        Term key = null;
        if (declared != null) {
            key = keyArgument >= 0
                    ? locals.get(parameters.get(keyArgument).name())
                    : values.unknown(List.of("key"), declared.type(), declared::name);
        }
        return new Scope(machine, key, locals, Map.of(), 0);
    }

    /** Any value of this parameter's type, unrelated to those with another identity. */
    public Term anyValue(Parameter parameter, int identity) {
        return values.unknown(List.of("any", identity), parameter.type(), parameter::name);
    }

    /** That the scope's machine exists and is in one of these states; true for the node itself. */
    public Term isIn(Scope scope, List<String> states) {
        if (scope.machine() == null) {
            return terms.truth(true);
        }
        Machine machine = node.machine(scope.machine());
        Term state = variable(machine.name(), Machine.STATE, scope.key(), scope, () -> Machine.STATE);
        Term inState = states.size() == machine.states().literals().size()
                ? terms.truth(true)
                : terms.any(states.stream()
                        .map(name -> terms.number(machine.states().literal(name).code()))
                        .map(code -> terms.equalNumbers(state, code))
                        .toList());
        Term key = scope.key();
        Parameter declared = machine.key();
        return key == null || declared == null
                ? inState
                : terms.and(exists(machine.name(), key, declared::name, scope), inState);
    }

    public Term equal(Term left, Term right, Type type) {
        return values.equal(left, right, type, () -> "the two values are equal");
    }

    public Term evaluate(Expr expr, Scope scope) {
        return evaluate(expr, scope, text(expr, scope));
    }

    /** {@code text} is what a witness calls the result, should it be beyond the solver. */
    public Term evaluate(Expr expr, Scope scope, Supplier<String> text) {
        terms.step();
        if (depth >= Terms.DEPTH_LIMIT) {
            throw new TooInvolvedException();
        }
        depth++;
        try {
            return meaning(expr, scope, text);
        } finally {
            depth--;
        }
    }

    /** What is read keeps its own name, whatever {@code text} says. */
    private Term meaning(Expr expr, Scope scope, Supplier<String> text) {
        return expr.accept(new Expr.Visitor<Term>() {
            @Override
            public Term visit(Expr.BoolLiteral literal) {
                return terms.truth(literal.value());
            }

            @Override
            public Term visit(Expr.IntLiteral literal) {
                return terms.number(literal.value());
            }

            @Override
            public Term visit(Expr.TextLiteral literal) {
                return terms.text(literal.value());
            }

            @Override
            public Term visit(Expr.EnumLiteral literal) {
                Term code = terms.number(spec.enumType(literal.type().describe())
                        .literal(literal.literal())
                        .code());
                return literal.type() instanceof Type.FlagsRef ? values.items(List.of(code)) : code;
            }

            @Override
            public Term visit(Expr.None expr) {
                return values.none();
            }

            @Override
            public Term visit(Expr.Elements elements) {
                return operations.collection(all(elements.elements(), scope), elements.type(), text);
            }

            @Override
            public Term visit(Expr.ConstantRef ref) {
                return once(
                        List.of(ref), () -> evaluate(spec.constant(ref.name()).value(), scope));
            }

            @Override
            public Term visit(Expr.Local local) {
                return Objects.requireNonNull(scope.locals().get(local.name()));
            }

            @Override
            public Term visit(Expr.OptionRef option) {
                return values.unknown(List.of("option", option.name()), option.type(), text(option, scope));
            }

            @Override
            public Term visit(Expr.VariableRef ref) {
                return variable(ref.machine(), ref.name(), keyIn(ref.machine(), scope), scope, text(ref, scope));
            }

            @Override
            public Term visit(Expr.OwnKey expr) {
                return Objects.requireNonNull(scope.key());
            }

            @Override
            public Term visit(Expr.InstanceVariable ref) {
                Term key = evaluate(ref.key(), scope);
                Term value = variable(ref.machine(), ref.name(), key, scope, text(ref, scope));
                boolean optional = variableType(ref.machine(), ref.name()) instanceof Type.Maybe;
                Term exists = exists(ref.machine(), key, text(ref.key(), scope), scope);
                return terms.choice(exists, optional ? value : values.some(value), values.none());
            }

            @Override
            public Term visit(Expr.Instances instances) {
                return instances(instances.machine(), scope);
            }

            @Override
            public Term visit(Expr.HasInstance has) {
                return exists(has.machine(), evaluate(has.key(), scope), text(has.key(), scope), scope);
            }

            @Override
            public Term visit(Expr.Running running) {
                Scope.Slot slot = Scope.Slot.timer(running.machine(), running.timer());
                return values.unknown(
                        Arrays.asList(slot, scope.version(slot), keyIn(slot.machine(), scope)),
                        Type.BOOL,
                        text(running, scope));
            }

            @Override
            public Term visit(Expr.Member member) {
                RecordType owner = spec.recordType(member.target().type().describe());
                return values.member(evaluate(member.target(), scope), owner.member(member.name()));
            }

            @Override
            public Term visit(Expr.Construct construct) {
                return record(new HashMap<>(), construct.members(), scope);
            }

            @Override
            public Term visit(Expr.With with) {
                Term target = evaluate(with.target(), scope);
                Map<String, Term> members = new HashMap<>();
                for (RecordType.Member member :
                        spec.recordType(with.type().name()).members()) {
                    members.put(member.name(), values.member(target, member));
                }
                return record(members, with.changes(), scope);
            }

            @Override
            public Term visit(Expr.Some some) {
                return values.some(evaluate(some.value(), scope, text));
            }

            @Override
            public Term visit(Expr.Unwrap unwrap) {
                return values.unwrap(evaluate(unwrap.value(), scope, text), unwrap.type());
            }

            @Override
            public Term visit(Expr.Widen widen) {
                return evaluate(widen.value(), scope, text);
            }

            @Override
            public Term visit(Expr.Conditional choice) {
                return terms.choice(
                        evaluate(choice.condition(), scope),
                        evaluate(choice.whenTrue(), scope),
                        evaluate(choice.whenFalse(), scope));
            }

            @Override
            public Term visit(Expr.Call call) {
                return call(call, scope, text);
            }

            @Override
            public Term visit(Expr.Apply apply) {
                return operations.apply(apply, all(apply.operands(), scope), operand -> print(operand, scope), text);
            }

            @Override
            public Term visit(Expr.Query query) {
                return query(query, scope, text);
            }
        });
    }

    private Term record(Map<String, Term> members, List<Expr.MemberValue> given, Scope scope) {
        given.forEach(member -> members.put(member.name(), evaluate(member.value(), scope)));
        return values.record(members);
    }

    private Term call(Expr.Call call, Scope scope, Supplier<String> text) {
        Routine.Function function = spec.function(call);
        List<Term> arguments = all(call.arguments(), scope);
        Map<String, Term> locals = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            locals.put(function.parameters().get(i).name(), arguments.get(i));
        }
        Scope inner = new Scope(scope.machine(), scope.key(), locals, scope.versions(), scope.queries());
        return once(Arrays.asList(call.owner(), call.function(), inner), () -> evaluate(function.body(), inner, text));
    }

    private Term once(List<Object> key, Supplier<Term> evaluation) {
        Term known = calls.get(key);
        if (known == null) {
            known = evaluation.get();
            calls.put(key, known);
        }
        return known;
    }

    private Term query(Expr.Query query, Scope scope, Supplier<String> text) {
        Parameter element = query.element();
        Term bound = values.unknown(List.of("element", scope.queries()), element.type(), element::name);
        Scope inner = new Scope(scope.machine(), scope.key(), scope.locals(), scope.versions(), scope.queries() + 1)
                .with(element.name(), bound);
        return operations.query(
                query,
                evaluate(query.source(), scope),
                evaluate(query.filter(), inner),
                evaluate(query.result(), inner),
                other -> print(other, scope),
                text);
    }

    private Term variable(
            @Nullable String machine, String name, @Nullable Term key, Scope scope, Supplier<String> text) {
        Scope.Slot slot = new Scope.Slot(machine, name);
        Term value = values.unknown(Arrays.asList(slot, scope.version(slot), key), variableType(machine, name), text);
        int limit = isState(machine, name) ? 0 : declared(machine, name).limit();
        return limit > 0 && value.shape instanceof Term.Unknown ? values.limited(value, limit) : value;
    }

    private Type variableType(@Nullable String machine, String name) {
        return machine != null && isState(machine, name)
                ? new Type.EnumRef(node.machine(machine).states().name())
                : declared(machine, name).type();
    }

    private static boolean isState(@Nullable String machine, String name) {
        return machine != null && name.equals(Machine.STATE);
    }

    private Variable declared(@Nullable String machine, String name) {
        return machine == null ? node.variable(name) : node.machine(machine).variable(name);
    }

    private Term instances(String machine, Scope scope) {
        Scope.Slot slot = Scope.Slot.instances(machine);
        Term keys =
                values.unknown(List.of(slot, scope.version(slot)), new Type.ListOf(keyType(machine)), () -> machine);
        return values.limited(keys, node.machine(machine).instanceLimit());
    }

    private Term exists(String machine, Term key, Supplier<String> keyText, Scope scope) {
        return values.contains(instances(machine, scope), key, keyType(machine), keyText);
    }

    private Type keyType(String machine) {
        return Objects.requireNonNull(node.machine(machine).key()).type();
    }

    private static @Nullable Term keyIn(@Nullable String machine, Scope scope) {
        return Objects.equals(machine, scope.machine()) ? scope.key() : null;
    }

    private List<Term> all(List<Expr> exprs, Scope scope) {
        return exprs.stream().map(expr -> evaluate(expr, scope)).toList();
    }

    private Supplier<String> text(Expr expr, Scope scope) {
        return () -> print(expr, scope);
    }

    /** A function's parameter is shown as the argument that it stands for. */
    private String print(Expr expr, Scope scope) {
        return new ExprPrinter(spec, scope.machine(), name -> {
                    Term value = scope.locals().get(name);
                    if (value != null
                            && value.shape instanceof Term.Choice choice
                            && choice.whenFalse() == values.none()
                            && choice.whenTrue().shape instanceof Term.Present present) {
                        value = present.value();
                    }
                    return value != null && value.shape instanceof Term.Unknown unknown ? unknown.text() : name;
                })
                .operand(expr);
    }
}
