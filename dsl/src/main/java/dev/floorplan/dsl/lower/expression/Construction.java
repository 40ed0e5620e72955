package dev.floorplan.dsl.lower.expression;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.Values;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.CallExpr;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.dsl.syntax.WithExpr;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds records and copies them with changes. */
final class Construction {
    private final ExpressionContext context;
    private final Reporter reporter;

    Construction(ExpressionContext context) {
        this.context = context;
        this.reporter = context.reporter();
    }

    Expr construct(Type.RecordRef type, CallExpr syntax, Env env) {
        Map<String, Expr> given = given(type, syntax.getArguments(), env);
        List<Expr.MemberValue> values = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (RecordType.Member member : context.records().get(type).members()) {
            Expr value = given.containsKey(member.name())
                    ? given.get(member.name())
                    : context.values().defaultOf(member, reporter.nameOf(syntax));
            if (value == null) {
                missing.add(Reporter.quote(member.name()));
            } else {
                values.add(new Expr.MemberValue(member.name(), value));
            }
        }
        if (!missing.isEmpty()) {
            throw reporter.fail(
                    reporter.nameOf(syntax),
                    Reporter.quote(type.name()) + " needs a value for " + String.join(" and ", missing));
        }
        return new Expr.Construct(List.copyOf(values), type);
    }

    Expr with(WithExpr syntax, Env env) {
        Expr target = context.expressions().required(syntax.getTarget(), env, null);
        if (!(target.type() instanceof Type.RecordRef type)) {
            throw reporter.fail(syntax.getTarget(), target.type().describe() + " has no members");
        }
        Map<String, Expr> given = given(type, syntax.getArguments(), env);
        List<Expr.MemberValue> changes = context.records().get(type).members().stream()
                .filter(member -> given.containsKey(member.name()))
                .map(member -> new Expr.MemberValue(member.name(), requireNonNull(given.get(member.name()))))
                .toList();
        return changes.isEmpty() ? target : new Expr.With(target, changes, type);
    }

    RecordType.Member member(Type.RecordRef type, String name, Location use) {
        List<RecordType.Member> members = context.records().get(type).members();
        RecordType.Member member = members.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> reporter.fail(Diagnostic.error(
                                use, Reporter.quote(type.name()) + " has no member " + Reporter.quote(name))
                        .withHelp(Spelling.suggest(
                                name,
                                members.stream().map(RecordType.Member::name).toList()))));
        context.symbols().use(member.origin().location(), use);
        return member;
    }

    /** The zero that a member of the packet has in a message that lacks it; null for any other name. */
    @Nullable
    Expr absentMember(Type.RecordRef type, String name, Location use) {
        MemberItem limited =
                context.records().isMessage(type) ? context.records().limitedMember(name) : null;
        if (limited == null
                || context.records().get(type).members().stream()
                        .anyMatch(member -> member.name().equals(name))) {
            return null;
        }
        context.symbols().use(reporter.nameOf(limited), use);
        Type memberType = context.types().resolve(limited.getType());
        return memberType.equals(Type.BOOL)
                ? Logic.FALSE
                : Objects.requireNonNullElse(Values.empty(memberType), Values.integer(0));
    }

    private Map<String, Expr> given(Type.RecordRef type, List<Argument> arguments, Env env) {
        Map<String, Expr> given = new HashMap<>();
        Failure.all(arguments, (Argument argument) -> {
            String name = nameOf(argument);
            Location use = reporter.nameOf(argument);
            Expr absent = absentMember(type, name, use);
            Expr value = context.expressions()
                    .check(
                            argument.getValue(),
                            env,
                            absent == null ? member(type, name, use).type() : absent.type());
            if (absent != null && !absent.equals(value)) {
                throw reporter.fail(
                        use, Reporter.quote(type.name()) + " is not marked to have " + Reporter.quote(name));
            } else if (given.put(name, value) != null) {
                throw reporter.fail(use, Reporter.quote(name) + " is given twice");
            }
            return value;
        });
        return given;
    }

    private String nameOf(Argument argument) {
        if (argument.getName() != null) {
            return argument.getName();
        } else if (argument.getValue() instanceof NameExpr shorthand) {
            return shorthand.getName();
        }
        throw reporter.fail(argument, "say which member this is", "write \"member: value\"");
    }
}
