package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.ArbiterState;
import dev.floorplan.mcptt.Claim;
import dev.floorplan.mcptt.ClientInterfaceState;
import dev.floorplan.mcptt.ParticipantInterfaceState;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.node.Server;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What must hold of a server between any two events, whatever it was sent. */
public final class ServerRules {
    private ServerRules() {}

    /** Throws an {@link AssertionError} that names the broken rule. */
    public static void check(Server.Snapshot server) {
        List<Long> holders = new ArrayList<>();
        server.clientInterface().forEach((participant, machine) -> {
            if (machine.state() == ClientInterfaceState.PERMITTED
                    || machine.state() == ClientInterfaceState.PENDING_REVOKE) {
                holders.add(participant);
            }
        });
        ArbiterState state = server.arbiter().state();
        List<Long> granted = state == ArbiterState.TAKEN || state == ArbiterState.PENDING_REVOKE
                ? List.of(server.arbiter().holder().participant())
                : List.of();
        require(holders.size() <= 1, "at most one participant holds the floor", server);
        require(holders.equals(granted), "the arbiter and the interfaces agree on the holder", server);
        require(state != ArbiterState.IDLE || server.queue().isEmpty(), "nobody waits while the floor is idle", server);

        int relayed = 0;
        for (Server.Snapshot.ParticipantInterface machine :
                server.participantInterface().values()) {
            relayed += machine.state() == ParticipantInterfaceState.HAS_PERMISSION ? 1 : 0;
        }
        require(relayed <= 1, "a non-controlling function has at most one talker", server);
        checkQueue(server);
    }

    private static void checkQueue(Server.Snapshot server) {
        Set<List<Object>> seen = new HashSet<>();
        int ahead = Integer.MAX_VALUE;
        for (Claim claim : server.queue()) {
            TrackInfo track = claim.request().trackInfo();
            List<Object> client = List.of(claim.participant(), track == null ? List.of() : track.references());
            require(seen.add(client), "nobody is queued twice", server);
            require(claim.priority() <= ahead, "the queue is in order of priority", server);
            require(
                    server.clientInterface().containsKey(claim.participant())
                            || server.participantInterface().containsKey(claim.participant()),
                    "only participants are queued",
                    server);
            ahead = claim.priority();
        }
    }

    private static void require(boolean holds, String rule, Server.Snapshot server) {
        if (!holds) {
            throw new AssertionError("broken rule: " + rule + "\n" + server);
        }
    }
}
