package dev.floorplan.ir.print;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Walk;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes events as a handler names them. A message between machines is a signal in the IR, but not in the language. */
public final class EventPrinter {
    private final Node node;

    public EventPrinter(Node node) {
        this.node = node;
    }

    /** Such as {@code Ask from members}, {@code Join} or {@code T1}. */
    public String event(Trigger trigger) {
        String sender = sender(trigger);
        return name(trigger) + (sender == null ? "" : " from " + sender);
    }

    /** The message, input, signal or timer. */
    public String name(Trigger trigger) {
        return trigger.accept(new Trigger.Visitor<String>() {
            @Override
            public String visit(Trigger.Receive receive) {
                return receive.message();
            }

            @Override
            public String visit(Trigger.Input input) {
                return input.name();
            }

            @Override
            public String visit(Trigger.Signal signal) {
                return sender(trigger) == null
                        ? signal.name()
                        : last(node.signal(signal.name()).parameters()).type().describe();
            }

            @Override
            public String visit(Trigger.Expiry trigger) {
                return trigger.timer();
            }
        });
    }

    /** The port, machine or node that a message comes from; null for any other event. */
    public @Nullable String sender(Trigger trigger) {
        return trigger.accept(new Trigger.Visitor<Optional<String>>() {
                    @Override
                    public Optional<String> visit(Trigger.Receive trigger) {
                        return Optional.ofNullable(trigger.port());
                    }

                    @Override
                    public Optional<String> visit(Trigger.Input trigger) {
                        return Optional.empty();
                    }

                    @Override
                    public Optional<String> visit(Trigger.Signal signal) {
                        // The signal that carries a message has its sender's place, since nothing declares it.
                        Location place = node.signal(signal.name()).origin().location();
                        return Optional.ofNullable(node.machines().stream()
                                .filter(machine -> machine.origin().location().equals(place))
                                .map(Machine::name)
                                .findFirst()
                                .orElse(node.origin().location().equals(place) ? node.name() : null));
                    }

                    @Override
                    public Optional<String> visit(Trigger.Expiry trigger) {
                        return Optional.empty();
                    }
                })
                .orElse(null);
    }

    String sent(Action.Signal signal, ExprPrinter exprs) {
        if (sender(new Trigger.Signal(signal.signal())) != null) {
            return exprs.print(last(signal.arguments()));
        }
        return signal.signal() + (signal.arguments().isEmpty() ? "" : "(" + exprs.list(signal.arguments()) + ")");
    }

    /** All of a handler before its steps. Arguments that it does not use stay unnamed. */
    String head(Handler handler, ExprPrinter exprs) {
        Set<String> used = usedLocals(handler);
        List<String> names = handler.parameters().stream().map(Parameter::name).toList();
        StringBuilder head = new StringBuilder("on " + name(handler.trigger()));
        String sender = sender(handler.trigger());
        if (sender != null) {
            head.append(used.contains(last(names)) ? " " + exprs.local(last(names)) : "");
            head.append(" from ").append(sender);
            head.append(names.size() > 1 && used.contains(names.get(0)) ? "[" + exprs.local(names.get(0)) + "]" : "");
        } else if (names.stream().anyMatch(used::contains)) {
            head.append(names.stream().map(exprs::local).collect(Collectors.joining(", ", "(", ")")));
        }
        head.append(states(handler));
        if (handler.fallback()) {
            return head + " otherwise";
        }
        return head + (ExprPrinter.isTrue(handler.guard()) ? "" : " when " + exprs.print(handler.guard()));
    }

    private String states(Handler handler) {
        if (handler.machine() == null) {
            return "";
        }
        List<String> others = node.machine(handler.machine()).states().literals().stream()
                .map(EnumType.Literal::name)
                .filter(state -> !handler.states().contains(state))
                .toList();
        if (others.size() >= handler.states().size()) {
            return " in " + String.join(", ", handler.states());
        }
        return others.isEmpty() ? "" : " in any except " + String.join(", ", others);
    }

    private static Set<String> usedLocals(Handler handler) {
        Stream<Expr> inBody = Walk.steps(handler.body()).flatMap(step -> Walk.expressions(step.action()).stream());
        return Stream.concat(Stream.of(handler.guard()), inBody)
                .flatMap(Walk::subexpressions)
                .flatMap(expr -> expr instanceof Expr.Local local ? Stream.of(local.name()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
