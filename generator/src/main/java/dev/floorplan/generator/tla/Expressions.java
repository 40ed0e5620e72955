package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.Tla.call;
import static dev.floorplan.generator.tla.Tla.infix;

import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes expressions. */
final class Expressions implements Expr.Visitor<Tla> {
    private final Bindings scope;

    Expressions(Bindings scope) {
        this.scope = scope;
    }

    static boolean isTrue(Expr expr) {
        return expr instanceof Expr.BoolLiteral literal && literal.value();
    }

    Tla write(Expr expr) {
        return expr.accept(this);
    }

    List<Tla> write(List<Expr> exprs) {
        return exprs.stream().map(this::write).toList();
    }

    Tla orNone(@Nullable Expr expr) {
        return expr == null ? Tla.NONE : write(expr);
    }

    @Override
    public Tla visit(Expr.BoolLiteral literal) {
        return Tla.word(literal.value() ? "TRUE" : "FALSE");
    }

    @Override
    public Tla visit(Expr.IntLiteral literal) {
        return Tla.integer(literal.value());
    }

    @Override
    public Tla visit(Expr.TextLiteral literal) {
        return Tla.string(literal.value());
    }

    @Override
    public Tla visit(Expr.EnumLiteral literal) {
        Tla name = Tla.string(literal.literal());
        return literal.type().required() instanceof Type.FlagsRef ? Tla.set(List.of(name)) : name;
    }

    @Override
    public Tla visit(Expr.None expr) {
        return Tla.NONE;
    }

    @Override
    public Tla visit(Expr.Elements elements) {
        List<Tla> values = write(elements.elements());
        return switch (Container.of(elements.type())) {
            case SEQUENCE, FUNCTION -> Tla.tuple(values);
            case SET -> Tla.set(values);
            case FLAGS -> values.isEmpty() ? Tla.set(values) : Tla.chain(Form.CUP, values);
        };
    }

    @Override
    public Tla visit(Expr.ConstantRef constant) {
        return Tla.word("Const_" + constant.name());
    }

    @Override
    public Tla visit(Expr.Local local) {
        return scope.local(local.name());
    }

    @Override
    public Tla visit(Expr.OptionRef option) {
        return Bindings.CONFIG.member(option.name());
    }

    @Override
    public Tla visit(Expr.VariableRef variable) {
        return scope.data(scope.state(), variable.machine()).member(variable.name());
    }

    @Override
    public Tla visit(Expr.OwnKey expr) {
        return Bindings.KEY;
    }

    @Override
    public Tla visit(Expr.InstanceVariable variable) {
        Tla instances = scope.state().member(variable.machine());
        Tla key = write(variable.key());
        return Tla.choice(
                infix(key, Form.IN, instances.domain()), instances.at(key).member(variable.name()), Tla.NONE);
    }

    @Override
    public Tla visit(Expr.Instances keys) {
        return call("Fp_Ascending", scope.state().member(keys.machine()).domain());
    }

    @Override
    public Tla visit(Expr.HasInstance has) {
        return infix(
                write(has.key()), Form.IN, scope.state().member(has.machine()).domain());
    }

    @Override
    public Tla visit(Expr.Running running) {
        return infix(
                Tla.string(running.timer()),
                Form.IN,
                scope.data(scope.state(), running.machine()).dot("timers"));
    }

    @Override
    public Tla visit(Expr.Member member) {
        return write(member.target()).member(member.name());
    }

    @Override
    public Tla visit(Expr.Construct construct) {
        List<Tla> fields = Values.tag(scope.spec().recordType(construct.type().name()));
        construct.members().forEach(member -> fields.add(Tla.field(member.name(), write(member.value()))));
        return Tla.record(fields);
    }

    @Override
    public Tla visit(Expr.With with) {
        List<Tla.Arm> changes = with.changes().stream()
                .map(change -> new Tla.Arm(Tla.OLD.member(change.name()), write(change.value())))
                .toList();
        return changes.isEmpty() ? write(with.target()) : Tla.except(write(with.target()), changes);
    }

    @Override
    public Tla visit(Expr.Some expr) {
        return write(expr.value());
    }

    @Override
    public Tla visit(Expr.Unwrap expr) {
        return write(expr.value());
    }

    @Override
    public Tla visit(Expr.Widen expr) {
        return write(expr.value());
    }

    @Override
    public Tla visit(Expr.Conditional choice) {
        return Tla.choice(write(choice.condition()), write(choice.whenTrue()), write(choice.whenFalse()));
    }

    @Override
    public Tla visit(Expr.Call function) {
        List<Tla> arguments = write(function.arguments());
        if (function.owner() != null) {
            arguments =
                    Bindings.of(scope.spec(), scope.ownNode(), function.owner()).arguments(scope.state(), arguments);
        }
        return call(TlaNames.function(function.owner(), function.function()), arguments);
    }

    @Override
    public Tla visit(Expr.Apply apply) {
        return Operations.write(apply, write(apply.operands()));
    }

    @Override
    public Tla visit(Expr.Query query) {
        Tla source = write(query.source());
        Tla test = lambda(query.element(), query.filter());
        return switch (query.kind()) {
            case ANY -> call("Fp_Any", source, test);
            case COUNT -> call("Fp_Count", source, test);
            case POSITION -> call("Fp_Position", source, test);
            case SUM -> call("Fp_Sum", source, test, lambda(query.element(), query.result()));
            case FIND -> call("Fp_Find", source, test, lambda(query.element(), query.result()));
            case SELECT -> {
                Tla matches = isTrue(query.filter()) ? source : call("SelectSeq", source, test);
                boolean same = query.result() instanceof Expr.Local local
                        && local.name().equals(query.element().name());
                yield same ? matches : call("Fp_Map", matches, lambda(query.element(), query.result()));
            }
        };
    }

    private Tla lambda(Parameter element, Expr body) {
        Bindings inside = scope.declaring(element.name());
        return Tla.binder("LAMBDA", List.of(inside.local(element.name())), new Expressions(inside).write(body));
    }
}
