package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A hand-written client. It knows from its state which timers run, and spends nothing on a clause listener.
 */
final class SwitchTalker extends TalkerActions implements Talker {
    // A switch on an int needs no table of ordinals, and storing one needs no write barrier.
    private static final int NO_PERMISSION = 0;
    private static final int PENDING_REQUEST = 1;
    private static final int HAS_PERMISSION = 2;
    private static final int PENDING_RELEASE = 3;
    private static final int RELEASING = 4;

    private int state = NO_PERMISSION;

    SwitchTalker(Client.Config config, Host<Client.Output> host) {
        super(config, host);
    }

    @Override
    public boolean press(@Nullable Integer priority) {
        begin();
        return finish(onPress(priority));
    }

    @Override
    public boolean letGo() {
        begin();
        return finish(onLetGo());
    }

    @Override
    public boolean receive(Message message) {
        begin();
        return finish(onMessage(message));
    }

    @Override
    public boolean expire(Timer timer) {
        begin();
        return finish(onExpiry(timer));
    }

    private boolean onPress(@Nullable Integer priority) {
        if (state != NO_PERMISSION || !isValid(priority)) {
            return false;
        }
        request(priority);
        state = PENDING_REQUEST;
        return true;
    }

    private boolean onLetGo() {
        switch (state) {
            case PENDING_REQUEST -> withdraw();
            case HAS_PERMISSION -> release();
            default -> {
                return false;
            }
        }
        state = PENDING_RELEASE;
        return true;
    }

    private boolean onMessage(Message message) {
        if (state == RELEASING) {
            return false;
        } else if (message instanceof FloorGranted granted) {
            granted(granted);
        } else if (message instanceof FloorIdle idle) {
            idle(idle);
        } else if (message instanceof FloorTaken taken) {
            taken(taken);
        } else if (message instanceof FloorDeny deny) {
            denied(deny);
        } else {
            return false;
        }
        return true;
    }

    private boolean onExpiry(Timer timer) {
        if (state == PENDING_REQUEST && timer.equals(Client.Timers.T101)) {
            if (mayRepeatRequest()) {
                sendRequest();
            } else {
                giveUpRequest();
                state = NO_PERMISSION;
            }
        } else if (state == PENDING_RELEASE && timer.equals(Client.Timers.T100)) {
            if (mayRepeatRelease()) {
                sendRelease();
            } else {
                state = NO_PERMISSION;
            }
        } else {
            return timer.equals(Client.Timers.T103) && expireT103();
        }
        return true;
    }

    private void granted(FloorGranted granted) {
        switch (state) {
            case PENDING_REQUEST -> {
                takeFloor(granted);
                state = HAS_PERMISSION;
            }
            case NO_PERMISSION -> {
                acknowledge(granted.ackRequired(), MessageType.FLOOR_GRANTED);
                release();
                state = PENDING_RELEASE;
            }
            default -> acknowledge(granted.ackRequired(), MessageType.FLOOR_GRANTED);
        }
    }

    private void idle(FloorIdle idle) {
        switch (state) {
            case PENDING_RELEASE -> {
                hearIdle(idle);
                released();
                if (endsBroadcast(idle)) {
                    endBroadcast();
                    state = RELEASING;
                } else {
                    state = NO_PERMISSION;
                }
            }
            case HAS_PERMISSION -> acknowledge(idle.ackRequired(), MessageType.FLOOR_IDLE);
            default -> hearIdle(idle);
        }
    }

    private void taken(FloorTaken taken) {
        switch (state) {
            case PENDING_RELEASE -> {
                hearTaken(taken);
                released();
                state = NO_PERMISSION;
            }
            case HAS_PERMISSION -> acknowledge(taken.ackRequired(), MessageType.FLOOR_TAKEN);
            default -> hearTaken(taken);
        }
    }

    private void denied(FloorDeny deny) {
        if (state == PENDING_REQUEST) {
            hearDeny(deny);
            state = NO_PERMISSION;
        } else {
            acknowledge(deny.ackRequired(), MessageType.FLOOR_DENY);
        }
    }
}
