package dev.floorplan.dsl.lower.behaviour;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Logic;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.expression.Env;
import dev.floorplan.dsl.lower.scope.Scope;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.syntax.Argument;
import dev.floorplan.dsl.syntax.BinaryExpr;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.LetStmt;
import dev.floorplan.dsl.syntax.NameExpr;
import dev.floorplan.dsl.syntax.ParameterDecl;
import dev.floorplan.dsl.syntax.SendStmt;
import dev.floorplan.dsl.syntax.StateDecl;
import dev.floorplan.dsl.syntax.TimerDecl;
import dev.floorplan.dsl.syntax.Word;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.Trigger;
import dev.floorplan.ir.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Lowers one written handler to a handler for each of its events, and one more for its {@code otherwise}. */
final class Handlers {
    /** {@code names} has, for each parameter, the word that names it or null. */
    private record Event(Trigger trigger, List<Parameter> parameters, List<@Nullable Word> names, int keyArgument) {}

    private final BehaviourContext context;
    private final Reporter reporter;
    private final Entry entry;
    private final Scope scope;
    private final HandlerDecl syntax;

    Handlers(BehaviourContext context, Entry entry) {
        this.context = context;
        this.reporter = context.reporter();
        this.entry = entry;
        this.scope = entry.scope();
        this.syntax = (HandlerDecl) entry.syntax();
    }

    static List<String> peersOf(BehaviourContext context, Scope scope) {
        return Stream.concat(
                        scope.visible(Space.PORT).stream(),
                        context.scopes().machinesOf(scope.node()).stream().map(Scope::name))
                .toList();
    }

    /** Every name that a local inside this syntax may have. */
    static Set<String> localNames(EObject root) {
        Set<String> names = new HashSet<>();
        root.eAllContents().forEachRemaining(element -> {
            if (element instanceof LetStmt let) {
                names.add(let.getName());
            } else if (element instanceof Word word
                    && !(word.eContainer() instanceof SendStmt)
                    && !word.eContainingFeature().getName().equals("sender")) {
                names.add(word.getName());
            } else if (element instanceof Argument argument
                    && argument.getValue() instanceof BinaryExpr range
                    && range.getLeft() instanceof NameExpr name) {
                names.add(name.getName());
            }
        });
        return names;
    }

    List<Handler> lower() {
        List<String> states = Objects.requireNonNullElse(Failure.attempt(this::states), List.of());
        List<Event> events = Failure.all(syntax.getEvents(), this::events).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        return Failure.all(events, (Event event) -> lower(event, states, events.size() > 1)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Handler> lower(Event event, List<String> states, boolean expanded) {
        Env env = Env.of(scope, expanded);
        List<Parameter> parameters = new ArrayList<>();
        Set<String> taken = localNames(syntax);
        for (Parameter declared : event.parameters()) {
            Word word = event.names().get(parameters.size());
            String name = word == null ? declared.name() : word.getName();
            if (word != null) {
                env = env.bind(context, name, declared.type(), reporter.at(word));
            }
            while (word == null && !taken.add(name)) {
                name = name + "_";
            }
            parameters.add(new Parameter(name, declared.type()));
        }
        Steps steps = new Steps(context, entry);
        Expr guard = context.expressions().condition(syntax.getGuard(), env);
        List<Handler> handlers = new ArrayList<>();
        if (!(expanded && guard.equals(Logic.FALSE))) {
            Block body = steps.body(syntax.getBody(), env.assuming(guard, true));
            handlers.add(new Handler(
                    scope.machineName(),
                    event.trigger(),
                    List.copyOf(parameters),
                    event.keyArgument(),
                    states,
                    guard,
                    syntax.isFallback(),
                    body,
                    entry.origin()));
        }
        if (syntax.getOtherwise() != null && !(expanded && guard.equals(Logic.TRUE))) {
            Block body = steps.body(syntax.getOtherwise(), env.assuming(guard, false));
            Origin origin = new Origin(entry.origin().clause(), body.location(), "");
            handlers.add(new Handler(
                    scope.machineName(),
                    event.trigger(),
                    List.copyOf(parameters),
                    event.keyArgument(),
                    states,
                    Logic.TRUE,
                    true,
                    body,
                    origin));
        }
        return handlers;
    }

    private List<String> states() {
        if (!scope.isMachine() && (syntax.isAnyState() || !syntax.getStates().isEmpty())) {
            throw reporter.fail(
                    syntax, "a node has no states", "move this handler into a machine, or leave out \"in\"");
        }
        List<String> named = Failure.all(
                syntax.getStates(),
                (Word word) -> context.scopes()
                        .resolve(scope, Space.STATE, word, "state")
                        .name());
        boolean except = syntax.isAnyState() || named.isEmpty();
        List<String> states = scope.entries(StateDecl.class).stream()
                .map(Entry::name)
                .filter(state -> named.contains(state) != except)
                .toList();
        if (states.isEmpty() && !named.isEmpty()) {
            throw reporter.fail(syntax.getStates().get(0), "this leaves no state in which the handler applies");
        }
        return states;
    }

    private List<Event> events(Word word) {
        Location use = reporter.at(word);
        Entry event = scope.find(Space.EVENT, word.getName());
        Entry type = scope.find(Space.TYPE, word.getName());
        if (type != null && (event == null || syntax.getSender() != null)) {
            context.symbols().use(type.location(), use);
            List<Type> messages = context.types().of(type, use);
            if (!messages.stream().allMatch(context.records()::isMessage)) {
                throw reporter.fail(word, Reporter.quote(word.getName()) + " is not a message, input, signal or timer");
            }
            return messages.stream().map(message -> message(message, word)).toList();
        } else if (event == null) {
            throw reporter.unknown(
                    use,
                    "message, input, signal or timer",
                    word.getName(),
                    Stream.concat(
                                    scope.visible(Space.EVENT).stream(),
                                    context.records().entries("message").stream()
                                            .map(Entry::name))
                            .toList());
        } else if (syntax.getSender() != null) {
            throw reporter.fail(
                    syntax.getSender(), "only a message has a sender", "a signal can carry it as an argument");
        }
        context.symbols().use(event.location(), use);
        return List.of(declared(event, word));
    }

    private Event declared(Entry event, Word word) {
        List<Parameter> parameters = event.syntax() instanceof TimerDecl
                ? List.of()
                : context.events().event(event).parameters();
        List<@Nullable Word> names = binders(event, parameters);
        if (event.syntax() instanceof TimerDecl) {
            return new Event(new Trigger.Expiry(scope.name(), event.name()), parameters, names, -1);
        } else if (Events.keyword(event).equals("signal")) {
            return signal(event.name(), parameters, names, word);
        }
        ParameterDecl key = scope.key();
        int keyArgument = key == null ? -1 : parameters.indexOf(context.types().key(key));
        if (key != null && keyArgument < 0) {
            throw reporter.fail(
                    word,
                    Reporter.quote(event.name()) + " does not say which " + Reporter.quote(scope.name()) + " it is for",
                    "give it the parameter "
                            + Arguments.signature(List.of(context.types().key(key))));
        }
        return new Event(new Trigger.Input(event.name()), parameters, names, keyArgument);
    }

    /** Those at the end that have defaults need no name, so a handler outlives the adding of a parameter. */
    private List<@Nullable Word> binders(Entry event, List<Parameter> parameters) {
        List<Word> binders = syntax.getBinders();
        int needed = parameters.size();
        while (needed > 0
                && context.events().event(event).members().get(needed - 1).defaultValue() != null) {
            needed--;
        }
        if (!binders.isEmpty() && (binders.size() < needed || binders.size() > parameters.size())) {
            throw reporter.fail(
                    binders.get(0),
                    Reporter.quote(event.name()) + " has the arguments " + Arguments.signature(parameters),
                    needed == parameters.size()
                            ? "name all of them, or none"
                            : "name them in order; only those at the end that have a default can be left out");
        }
        List<@Nullable Word> names = new ArrayList<>(binders);
        names.addAll(Collections.nCopies(parameters.size() - binders.size(), null));
        return names;
    }

    private Event signal(String name, List<Parameter> parameters, List<@Nullable Word> names, Word word) {
        if (!scope.isMachine()) {
            throw reporter.fail(word, "signals are sent to machines, so only a machine can take one");
        }
        return new Event(new Trigger.Signal(name), parameters, names, -1);
    }

    private Event message(Type message, Word word) {
        Word sender = syntax.getSender();
        if (sender == null) {
            throw reporter.fail(
                    word,
                    "say where " + Reporter.quote(word.getName()) + " comes from",
                    "add \"from\" and a port or machine");
        } else if (syntax.getBinders().size() > 1) {
            throw reporter.fail(syntax.getBinders().get(1), "a message has a single name");
        } else if (scope.find(Space.PORT, sender.getName()) != null) {
            return received(message, sender);
        }
        Scope from = sender.getName().equals(scope.node().name())
                ? scope.node()
                : context.scopes().machine(sender.getName(), scope);
        if (from == null) {
            throw reporter.unknown(reporter.at(sender), "port or machine", sender.getName(), peersOf(context, scope));
        }
        context.symbols().use(from.declaration().location(), reporter.at(sender));
        Node.Event carrier = context.events().messageSignal(message, from);
        return signal(carrier.name(), carrier.parameters(), messageNames(from.key() != null), word);
    }

    private Event received(Type message, Word sender) {
        Node.Port port = context.events().port(context.scopes().resolve(scope, Space.PORT, sender, "port"));
        Parameter peer = port.peer();
        ParameterDecl key = scope.key();
        if (key != null
                && (peer == null || !peer.type().equals(context.types().key(key).type()))) {
            throw reporter.fail(
                    sender,
                    "the port " + Reporter.quote(port.name()) + " does not say which " + Reporter.quote(scope.name())
                            + " a message is for",
                    "take it in the node or in a single machine, and send it on to " + scope.name() + "[key]");
        }
        Parameter carried = new Parameter("message", message);
        return new Event(
                new Trigger.Receive(port.name(), message.describe()),
                peer == null ? List.of(carried) : List.of(peer, carried),
                messageNames(peer != null),
                key == null ? -1 : 0);
    }

    private List<@Nullable Word> messageNames(boolean senderHasKey) {
        Word message =
                syntax.getBinders().isEmpty() ? null : syntax.getBinders().get(0);
        if (!senderHasKey && syntax.getSenderKey() != null) {
            throw reporter.fail(
                    syntax.getSenderKey(),
                    "there is only one " + Reporter.quote(syntax.getSender().getName()) + ", so it has no key");
        }
        return senderHasKey ? Arrays.asList(syntax.getSenderKey(), message) : Collections.singletonList(message);
    }
}
