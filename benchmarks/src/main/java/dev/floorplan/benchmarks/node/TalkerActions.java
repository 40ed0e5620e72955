package dev.floorplan.benchmarks.node;

import static dev.floorplan.mcptt.node.Client.Timers.T100;
import static dev.floorplan.mcptt.node.Client.Timers.T101;
import static dev.floorplan.mcptt.node.Client.Timers.T103;

import dev.floorplan.mcptt.Acknowledged;
import dev.floorplan.mcptt.FloorAck;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorRelease;
import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageType;
import dev.floorplan.mcptt.Permission;
import dev.floorplan.mcptt.Source;
import dev.floorplan.mcptt.node.Clause;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import org.jspecify.annotations.Nullable;

/** The data and actions of both hand-written clients, which differ only in how they choose a transition. */
abstract class TalkerActions extends GuardedHost {
    private static final Clause CLAUSE = new Clause("6.2.4.1", "General");
    private static final Client.Output NOBODY_TALKS = new Client.NobodyTalks();

    private final Client.Config config;

    private @Nullable Integer priority;
    /** C100 or C101: a client never waits for both answers. */
    private int attempts;

    private boolean t103Running;

    TalkerActions(Client.Config config, Host<Client.Output> host) {
        super(host);
        this.config = config;
    }

    static boolean isValid(@Nullable Integer priority) {
        return priority == null || (priority >= 0 && priority <= 255);
    }

    final void request(@Nullable Integer wanted) {
        priority = wanted;
        attempts = 0;
        sendRequest();
    }

    final void sendRequest() {
        send(new FloorRequest(config.ssrc(), priority, null, null, config.indicators(), null, null));
        start(T101, config.t101Millis());
        attempts++;
    }

    final boolean mayRepeatRequest() {
        return attempts < config.c101Limit();
    }

    final void giveUpRequest() {
        tell(new Client.RequestTimedOut());
        send(releaseMessage());
    }

    final void withdraw() {
        stop(T101);
        release();
    }

    final void release() {
        attempts = 0;
        sendRelease();
    }

    final void sendRelease() {
        send(releaseMessage());
        start(T100, config.t100Millis());
        attempts++;
    }

    final boolean mayRepeatRelease() {
        return attempts < config.c100Limit();
    }

    final void released() {
        stop(T100);
    }

    final void takeFloor(FloorGranted granted) {
        acknowledge(granted.ackRequired(), MessageType.FLOOR_GRANTED);
        stop(T101);
        stopT103();
        tell(new Client.PermissionGranted(granted.duration()));
    }

    final void hearDeny(FloorDeny deny) {
        acknowledge(deny.ackRequired(), MessageType.FLOOR_DENY);
        stop(T101);
        tell(new Client.RequestDenied(deny.reason()));
    }

    final void hearIdle(FloorIdle idle) {
        acknowledge(idle.ackRequired(), MessageType.FLOOR_IDLE);
        tell(NOBODY_TALKS);
        stopT103();
    }

    final boolean endsBroadcast(FloorIdle idle) {
        Indicators indicators = idle.indicators() != null ? idle.indicators() : config.indicators();
        return indicators != null && indicators.contains(Indicators.BROADCAST_GROUP_CALL);
    }

    final void endBroadcast() {
        tell(new Client.BroadcastEnded());
    }

    final void hearTaken(FloorTaken taken) {
        acknowledge(taken.ackRequired(), MessageType.FLOOR_TAKEN);
        tell(new Client.SomeoneTalks(taken.grantedParty(), taken.permission() != Permission.NOT_PERMITTED));
        t103Running = true;
        start(T103, config.t103Millis());
    }

    final boolean expireT103() {
        if (!t103Running) {
            return false;
        }
        t103Running = false;
        tell(new Client.MediaEnded());
        return true;
    }

    final void acknowledge(boolean asked, MessageType type) {
        if (asked) {
            send(new FloorAck(config.ssrc(), Source.FLOOR_PARTICIPANT, new Acknowledged(0, type), null, null));
        }
    }

    private FloorRelease releaseMessage() {
        return new FloorRelease(config.releaseAsksForAck(), config.ssrc(), null, null, config.indicators());
    }

    private void stopT103() {
        if (t103Running) {
            t103Running = false;
            stop(T103);
        }
    }

    private void send(Message message) {
        send(message, CLAUSE);
    }
}
