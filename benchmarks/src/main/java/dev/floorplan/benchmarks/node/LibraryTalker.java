package dev.floorplan.benchmarks.node;

import com.github.oxo42.stateless4j.StateConfiguration;
import com.github.oxo42.stateless4j.StateMachine;
import com.github.oxo42.stateless4j.StateMachineConfig;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Timer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The same client on stateless4j. An event's argument waits in a field, which is faster than a trigger with parameters. */
final class LibraryTalker extends TalkerActions implements Talker {
    private enum State {
        NO_PERMISSION,
        PENDING_REQUEST,
        HAS_PERMISSION,
        PENDING_RELEASE,
        RELEASING
    }

    private enum Trigger {
        PRESS,
        LET_GO,
        GRANTED,
        DENY,
        IDLE,
        TAKEN,
        T100,
        T101
    }

    private final StateMachine<State, Trigger> machine;
    private @Nullable Integer wanted;
    private @Nullable Message received;
    private boolean handled;

    LibraryTalker(Client.Config config, Host<Client.Output> host) {
        super(config, host);
        StateMachineConfig<State, Trigger> states = new StateMachineConfig<>();
        noPermission(states.configure(State.NO_PERMISSION));
        pendingRequest(states.configure(State.PENDING_REQUEST));
        hasPermission(states.configure(State.HAS_PERMISSION));
        pendingRelease(states.configure(State.PENDING_RELEASE));
        states.configure(State.RELEASING);
        machine = new StateMachine<>(State.NO_PERMISSION, states);
        machine.onUnhandledTrigger((state, trigger) -> handled = false);
    }

    private void noPermission(StateConfiguration<State, Trigger> state) {
        state.permit(Trigger.PRESS, State.PENDING_REQUEST, () -> request(wanted))
                .permit(Trigger.GRANTED, State.PENDING_RELEASE, () -> {
                    acknowledgeOnly();
                    release();
                })
                .permitInternal(Trigger.IDLE, () -> hearIdle(received(FloorIdle.class)))
                .permitInternal(Trigger.TAKEN, () -> hearTaken(received(FloorTaken.class)))
                .permitInternal(Trigger.DENY, this::acknowledgeOnly);
    }

    private void pendingRequest(StateConfiguration<State, Trigger> state) {
        state.permit(Trigger.GRANTED, State.HAS_PERMISSION, () -> takeFloor(received(FloorGranted.class)))
                .permit(Trigger.DENY, State.NO_PERMISSION, () -> hearDeny(received(FloorDeny.class)))
                .permit(Trigger.LET_GO, State.PENDING_RELEASE, this::withdraw)
                .permitInternal(Trigger.IDLE, () -> hearIdle(received(FloorIdle.class)))
                .permitInternal(Trigger.TAKEN, () -> hearTaken(received(FloorTaken.class)))
                .permitInternalIf(Trigger.T101, this::mayRepeatRequest, this::sendRequest)
                .permitIf(Trigger.T101, State.NO_PERMISSION, () -> !mayRepeatRequest(), this::giveUpRequest);
    }

    private void hasPermission(StateConfiguration<State, Trigger> state) {
        state.permit(Trigger.LET_GO, State.PENDING_RELEASE, this::release)
                .permitInternal(Trigger.GRANTED, this::acknowledgeOnly)
                .permitInternal(Trigger.DENY, this::acknowledgeOnly)
                .permitInternal(Trigger.IDLE, this::acknowledgeOnly)
                .permitInternal(Trigger.TAKEN, this::acknowledgeOnly);
    }

    private void pendingRelease(StateConfiguration<State, Trigger> state) {
        state.permitIf(Trigger.IDLE, State.NO_PERMISSION, () -> !endsBroadcast(received(FloorIdle.class)), () -> {
                    hearIdle(received(FloorIdle.class));
                    released();
                })
                .permitIf(Trigger.IDLE, State.RELEASING, () -> endsBroadcast(received(FloorIdle.class)), () -> {
                    hearIdle(received(FloorIdle.class));
                    released();
                    endBroadcast();
                })
                .permit(Trigger.TAKEN, State.NO_PERMISSION, () -> {
                    hearTaken(received(FloorTaken.class));
                    released();
                })
                .permitInternal(Trigger.GRANTED, this::acknowledgeOnly)
                .permitInternal(Trigger.DENY, this::acknowledgeOnly)
                .permitInternalIf(Trigger.T100, this::mayRepeatRelease, this::sendRelease)
                .permitIf(Trigger.T100, State.NO_PERMISSION, () -> !mayRepeatRelease());
    }

    @Override
    public boolean press(@Nullable Integer priority) {
        wanted = priority;
        return isValid(priority) && fire(Trigger.PRESS);
    }

    @Override
    public boolean letGo() {
        return fire(Trigger.LET_GO);
    }

    @Override
    public boolean receive(Message message) {
        received = message;
        if (message instanceof FloorGranted) {
            return fire(Trigger.GRANTED);
        } else if (message instanceof FloorIdle) {
            return fire(Trigger.IDLE);
        } else if (message instanceof FloorTaken) {
            return fire(Trigger.TAKEN);
        }
        return message instanceof FloorDeny && fire(Trigger.DENY);
    }

    @Override
    public boolean expire(Timer timer) {
        if (timer.equals(Client.Timers.T103)) {
            begin();
            return finish(expireT103());
        }
        return timer.equals(Client.Timers.T100)
                ? fire(Trigger.T100)
                : timer.equals(Client.Timers.T101) && fire(Trigger.T101);
    }

    private boolean fire(Trigger trigger) {
        begin();
        handled = true;
        machine.fire(trigger);
        return finish(handled);
    }

    private <M extends Message> M received(Class<M> type) {
        return type.cast(Objects.requireNonNull(received));
    }

    private void acknowledgeOnly() {
        Message message = received(Message.class);
        acknowledge(message.ackRequired(), message.type());
    }
}
