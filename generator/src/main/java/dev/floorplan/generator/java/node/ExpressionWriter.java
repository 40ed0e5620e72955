package dev.floorplan.generator.java.node;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.ConstantValues;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.ExprParts;
import dev.floorplan.ir.Idioms;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import java.util.ArrayList;
import java.util.List;

/** Writes expressions as Java. */
final class ExpressionWriter {
    private final Scope scope;
    private final JavaTypes types;
    private final ConstantValues constants;

    ExpressionWriter(Scope scope) {
        this.scope = scope;
        this.types = scope.home().types();
        this.constants = new ConstantValues(types);
    }

    static boolean isTrue(Expr expr) {
        return expr instanceof Expr.BoolLiteral literal && literal.value();
    }

    /** Whether it is so cheap and short that it can be written twice. */
    static boolean isSimple(Expr expr) {
        ExprParts parts = ExprParts.of(expr);
        return switch (parts.source()) {
            case CONSTANT, LOCAL, OPTION, KEY, VARIABLE, TIMER ->
                parts.children().isEmpty();
            case LITERAL ->
                expr instanceof Expr.Widen widen
                        ? isSimple(widen.value())
                        : parts.children().isEmpty();
            case COMPUTED -> isAccess(expr) && isSimple(parts.children().get(0));
            case INSTANCES, INSTANCE, FUNCTION, OWNED_FUNCTION -> false;
        };
    }

    private static boolean isAccess(Expr expr) {
        return expr instanceof Expr.Member || expr instanceof Expr.Unwrap;
    }

    /** For a place that gives the expression its type: an assignment, an argument or a result. */
    CodeBlock value(Expr expr) {
        if (expr instanceof Expr.Some some) {
            return value(some.value());
        }
        return expr instanceof Expr.Elements elements && elements.elements().isEmpty()
                ? constants.of(expr)
                : write(expr).code();
    }

    CodeBlock values(List<Expr> expressions) {
        return Fragment.commaSeparated(expressions.stream().map(this::value).toList());
    }

    Fragment write(Expr expr) {
        return expr.accept(new Expr.Visitor<Fragment>() {
            @Override
            public Fragment visit(Expr.BoolLiteral expr) {
                return literal(expr);
            }

            @Override
            public Fragment visit(Expr.IntLiteral expr) {
                return literal(expr);
            }

            @Override
            public Fragment visit(Expr.TextLiteral expr) {
                // JavaPoet writes one string for each line, and adds them.
                return expr.value().contains("\n")
                        ? new Fragment(constants.of(expr), Fragment.Binding.SUM, false)
                        : literal(expr);
            }

            @Override
            public Fragment visit(Expr.EnumLiteral expr) {
                return literal(expr);
            }

            @Override
            public Fragment visit(Expr.None expr) {
                return literal(expr);
            }

            @Override
            public Fragment visit(Expr.Elements elements) {
                return elements(elements);
            }

            @Override
            public Fragment visit(Expr.ConstantRef constant) {
                ClassName holder = types.names().support(SupportType.CONSTANTS);
                return typed(expr, "$T.$L", holder, types.names().constant(constant.name()));
            }

            @Override
            public Fragment visit(Expr.Local local) {
                return scope.local(local.name());
            }

            @Override
            public Fragment visit(Expr.OptionRef option) {
                return typed(
                        expr,
                        "$L.$L()",
                        scope.inNode("config"),
                        scope.plan().names().option(option.name()));
            }

            @Override
            public Fragment visit(Expr.VariableRef variable) {
                Owner owner = scope.plan().owner(variable.machine());
                return typed(expr, "$L", scope.reach(owner, owner.variable(variable.name())));
            }

            @Override
            public Fragment visit(Expr.OwnKey key) {
                return typed(expr, "$L", scope.plan().owner(key.machine()).key());
            }

            @Override
            public Fragment visit(Expr.InstanceVariable variable) {
                return Fragment.reference(
                        "$1L.read($2L, $3L -> $3L.$4L)",
                        scope.instances(variable.machine()),
                        value(variable.key()),
                        scope.block().fresh("instance"),
                        scope.plan().owner(variable.machine()).variable(variable.name()));
            }

            @Override
            public Fragment visit(Expr.Instances instances) {
                return typed(expr, "$L.keys()", scope.instances(instances.machine()));
            }

            @Override
            public Fragment visit(Expr.HasInstance has) {
                return typed(expr, "$L.has($L)", scope.instances(has.machine()), value(has.key()));
            }

            @Override
            public Fragment visit(Expr.Running running) {
                Owner owner = scope.plan().owner(running.machine());
                return typed(expr, "$L", scope.reach(owner, owner.running(running.timer())));
            }

            @Override
            public Fragment visit(Expr.Member member) {
                String accessor = types.names().member(member.target().type().describe(), member.name());
                return typed(expr, "$L.$L()", write(member.target()).asReceiver(), accessor);
            }

            @Override
            public Fragment visit(Expr.Construct expr) {
                return Fragment.reference("$L", types.construct(expr.type(), values(Walk.children(expr))));
            }

            @Override
            public Fragment visit(Expr.With with) {
                CodeBlock.Builder copy = write(with.target()).asReceiver().toBuilder();
                for (Expr.MemberValue change : with.changes()) {
                    copy.add(".$L($L)", types.names().wither(with.type().name(), change.name()), value(change.value()));
                }
                return Fragment.reference("$L", copy.build());
            }

            @Override
            public Fragment visit(Expr.Some some) {
                return write(some.value());
            }

            @Override
            public Fragment visit(Expr.Unwrap unwrap) {
                return unwrap(unwrap);
            }

            @Override
            public Fragment visit(Expr.Widen widen) {
                return Fragment.prefix("(long) ", write(widen.value()));
            }

            @Override
            public Fragment visit(Expr.Conditional conditional) {
                return conditional(conditional);
            }

            @Override
            public Fragment visit(Expr.Call call) {
                return call(call);
            }

            @Override
            public Fragment visit(Expr.Apply apply) {
                return new OperatorWriter(ExpressionWriter.this, scope).write(apply);
            }

            @Override
            public Fragment visit(Expr.Query query) {
                return query(query);
            }
        });
    }

    private Fragment literal(Expr expr) {
        return typed(expr, "$L", constants.of(expr));
    }

    /** As {@link #write}, but never of a primitive type, so that it can meet null. */
    Fragment boxed(Expr expr) {
        Fragment fragment = write(expr);
        return fragment.primitive()
                ? Fragment.reference("$T.valueOf($L)", types.boxed(expr.type()), fragment.code())
                : fragment;
    }

    /** Java unboxes both branches if one is primitive, which must not happen to a branch that can be null. */
    Fragment choice(Fragment condition, Expr whenTrue, Expr whenFalse) {
        boolean optional = whenFalse.type() instanceof Type.Maybe;
        Fragment first = optional && !(whenFalse instanceof Expr.None) ? boxed(whenTrue) : write(whenTrue);
        Fragment second = optional && !(whenTrue instanceof Expr.None) ? boxed(whenFalse) : write(whenFalse);
        return Fragment.conditional(condition, first, second, !optional && (first.primitive() || second.primitive()));
    }

    /** Whether it is {@code x?.member} with an {@code x} that should be worked out only once. */
    static boolean isCostlyAccess(Expr expr) {
        return Idioms.safeAccess(expr)
                .filter(access -> !isSimple(access.member()))
                .isPresent();
    }

    private Fragment conditional(Expr.Conditional conditional) {
        if (!isCostlyAccess(conditional)) {
            return choice(write(conditional.condition()), conditional.whenTrue(), conditional.whenFalse());
        }
        Idioms.SafeAccess access = Idioms.safeAccess(conditional).orElseThrow();
        Expr.Member member = access.member();
        Type record = member.target().type();
        return Fragment.reference(
                "$T.member($L, $T::$L)",
                scope.home().runtime(RuntimeType.VALUES),
                write(access.optional()).code(),
                types.of(record),
                types.names().member(record.describe(), member.name()));
    }

    /** A name or call whose Java type is the usual one for the expression's type. */
    Fragment typed(Expr expr, String format, Object... arguments) {
        return types.of(expr.type()).isPrimitive()
                ? Fragment.primitive(format, arguments)
                : Fragment.reference(format, arguments);
    }

    private Fragment unwrap(Expr.Unwrap unwrap) {
        if (unwrap.value() instanceof Expr.None) {
            return Fragment.reference("(($T) null)", types.boxed(unwrap.type()));
        }
        Fragment value = write(unwrap.value());
        TypeName type = types.of(unwrap.type());
        // Left boxed, the result of a generic method could steer overload resolution wrong.
        return type.isPrimitive() && !value.primitive() && !isSimple(unwrap.value())
                ? Fragment.primitive("$L.$TValue()", value.asReceiver(), type)
                : value;
    }

    private Fragment elements(Expr.Elements elements) {
        if (elements.elements().isEmpty() && types.of(elements.type()) instanceof ParameterizedTypeName generic) {
            CodeBlock arguments = generic.typeArguments().stream()
                    .map(argument -> CodeBlock.of("$T", argument))
                    .collect(CodeBlock.joining(", "));
            return Fragment.reference("$T.<$L>of()", generic.rawType(), arguments);
        }
        boolean flags = elements.type() instanceof Type.FlagsRef;
        List<CodeBlock> each = elements.elements().stream()
                .map(this::write)
                .map(element -> flags ? element.asReceiver() : element.code())
                .toList();
        return Fragment.reference("$L", constants.collection(elements.type(), each));
    }

    private Fragment call(Expr.Call call) {
        CodeBlock arguments = values(call.arguments());
        if (call.owner() == null) {
            NodePackage home = scope.home();
            String function = home.function(call.function());
            return scope.isInNode()
                    ? typed(call, "$T.$L($L)", home.functionsClass(), function, arguments)
                    : typed(call, "$L($L)", function, arguments);
        }
        Owner owner = scope.plan().owner(call.owner());
        return typed(call, "$L($L)", scope.reach(owner, owner.function(call.function())), arguments);
    }

    private Fragment query(Expr.Query query) {
        Scope inner = scope.block();
        String element = inner.declare(query.element().name(), false);
        ExpressionWriter body = new ExpressionWriter(inner);
        List<CodeBlock> arguments = new ArrayList<>();
        arguments.add(write(query.source()).code());
        arguments.add(CodeBlock.of("$L -> $L", element, body.value(query.filter())));
        // Only the total has no form without a result.
        boolean yieldsElement = query.kind() != Expr.Query.Kind.SUM
                && query.result() instanceof Expr.Local local
                && local.name().equals(query.element().name());
        if (!yieldsElement && query.kind().yields()) {
            arguments.add(
                    CodeBlock.of("$L -> $L", element, body.write(query.result()).code()));
        }
        return typed(
                query,
                "$T.$L($L)",
                scope.home().runtime(RuntimeType.VALUES),
                helper(query.kind()),
                Fragment.commaSeparated(arguments));
    }

    /** The method of {@link RuntimeType#VALUES} that runs a query. */
    private static String helper(Expr.Query.Kind kind) {
        return switch (kind) {
            case ANY -> "any";
            case COUNT -> "count";
            case FIND -> "find";
            case POSITION -> "position";
            case SELECT -> "select";
            case SUM -> "sum";
        };
    }
}
