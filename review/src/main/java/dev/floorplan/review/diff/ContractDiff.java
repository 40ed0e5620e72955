package dev.floorplan.review.diff;

import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Idioms;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds breaks of the Java API that no signature shows: what may be null, what must be set, ranges, defaults, and the
 * values of constants.
 */
public final class ContractDiff {
    /**
     * {@code given} and {@code read} say whether the host passes the value in, and whether it gets it out.
     *
     * @param usual what it is when the host leaves it out
     */
    private record Value(
            String name,
            Type type,
            boolean required,
            boolean given,
            boolean read,
            @Nullable Expr usual) {}

    private final Spec before;
    private final Spec after;
    private final List<String> breaks = new ArrayList<>();

    private ContractDiff(Spec before, Spec after) {
        this.before = before;
        this.after = after;
    }

    /** Phrases such as "Ask.priority may now be null". */
    public static List<String> between(Spec before, Spec after) {
        ContractDiff diff = new ContractDiff(before, after);
        Map<String, Map<String, Value>> old = values(before);
        values(after).forEach((owner, members) -> {
            Map<String, Value> oldMembers = old.get(owner);
            if (oldMembers != null) {
                members.forEach((key, now) -> diff.compare(owner + "." + now.name, oldMembers.get(key), now));
            }
        });
        after.constants().forEach(diff::constant);
        return diff.breaks;
    }

    private void compare(String name, @Nullable Value old, Value now) {
        if (now.required && (old == null || !old.required)) {
            breaks.add(name + " must now be set before build()");
        } else if (old != null && now.given && old.type instanceof Type.Maybe && !(now.type instanceof Type.Maybe)) {
            breaks.add(name + " may no longer be null");
        }
        if (old == null) {
            return;
        }
        if (now.read && now.type instanceof Type.Maybe && !(old.type instanceof Type.Maybe)) {
            breaks.add(name + " may now be null");
        }
        if (now.given) {
            ranges(name, old.type.required(), now.type.required());
        }
        if (old.usual != null && now.usual != null) {
            value(name + " now defaults to ", old.usual, now.usual);
        }
    }

    private void ranges(String name, Type old, Type now) {
        if (old instanceof Type.Int was && now instanceof Type.Int is && !is.contains(was)) {
            breaks.add(name + " now takes only " + is.min() + " to " + is.max());
        } else if (old.getClass().equals(now.getClass())) {
            List<Type> contents = Walk.contents(old);
            for (int i = 0; i < contents.size(); i++) {
                String part = contents.size() == 1 ? "an element" : i == 0 ? "a key" : "a value";
                ranges(part + " of " + name, contents.get(i), Walk.contents(now).get(i));
            }
        }
    }

    /** The value of a number, a bool or a text is part of its signature. */
    private void constant(Constant now) {
        if (!JavaTypes.isInlined(now.type())) {
            before.constants().stream()
                    .filter(old -> old.name().equals(now.name()))
                    .forEach(old -> value("the constant " + now.name() + " is now ", old.value(), now.value()));
        }
    }

    private void value(String lead, Expr old, Expr now) {
        if (!isSame(old, now)) {
            breaks.add(lead + written(after, now) + ", not " + written(before, old));
        }
    }

    /** A member that only one version of a record has is told with that record. */
    private boolean isSame(Expr old, Expr now) {
        if (Idioms.resolved(before, old) instanceof Expr.Construct was
                && Idioms.resolved(after, now) instanceof Expr.Construct is) {
            return was.members().stream()
                    .allMatch(member -> is.members().stream()
                            .filter(other -> other.name().equals(member.name()))
                            .allMatch(other -> isSame(member.value(), other.value())));
        }
        return written(before, old).equals(written(after, now));
    }

    private static String written(Spec spec, Expr value) {
        Expr plain = Idioms.resolved(spec, value);
        if (plain instanceof Expr.Elements elements) {
            Stream<String> each = elements.elements().stream().map(element -> written(spec, element));
            return (elements.type() instanceof Type.ListOf
                            ? each
                            : each.sorted().distinct())
                    .collect(Collectors.joining(", ", "[", "]"));
        } else if (plain instanceof Expr.Construct construct) {
            return construct.members().stream()
                    .map(member -> member.name() + ": " + written(spec, member.value()))
                    .collect(Collectors.joining(", ", construct.type().name() + "(", ")"));
        }
        return new ExprPrinter(spec, null).print(plain);
    }

    private static Map<String, Map<String, Value>> values(Spec spec) {
        JavaNames names = new JavaNames(spec);
        Map<String, Map<String, Value>> all = new LinkedHashMap<>();
        for (RecordType record : spec.records()) {
            Map<String, Value> members = new LinkedHashMap<>();
            for (RecordType.Member member : record.members()) {
                String name = names.member(record.name(), member.name());
                Expr usual = member.defaultValue();
                members.put(name, new Value(name, member.type(), usual == null, true, true, usual));
            }
            all.put(names.type(record.name()).simpleName(), members);
        }
        for (Node node : spec.nodes()) {
            Map<String, Value> options = new LinkedHashMap<>();
            for (Node.Option option : node.options()) {
                Expr usual = option.defaultValue();
                options.put(option.name(), new Value(option.name(), option.type(), usual == null, true, false, usual));
            }
            all.put(node.name() + ".Config", options);
            for (Node.Event input : node.inputs()) {
                String method = JavaNames.decapitalized(input.name()) + "()";
                all.put(node.name() + "." + method, arguments(input.members()));
            }
            for (Node.Port port : node.ports()) {
                all.put(
                        node.name() + "'s port " + port.name(),
                        arguments(Stream.ofNullable(port.peer())
                                .map(peer -> new RecordType.Member(peer.name(), peer.type(), null, port.origin()))
                                .toList()));
            }
            node.outputs().forEach(output -> all.put(node.name() + "." + output.name(), components(output)));
        }
        return all;
    }

    /** A caller knows them by their positions, whatever they are called. */
    private static Map<String, Value> arguments(List<RecordType.Member> parameters) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (RecordType.Member parameter : parameters) {
            // Only the method of an earlier version passes a default.
            Expr usual = parameter.origin().since().isEmpty() ? null : parameter.defaultValue();
            values.put("#" + values.size(), new Value(parameter.name(), parameter.type(), false, true, false, usual));
        }
        return values;
    }

    private static Map<String, Value> components(Node.Event output) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Parameter parameter : output.parameters()) {
            values.put(parameter.name(), new Value(parameter.name(), parameter.type(), false, false, true, null));
        }
        return values;
    }
}
