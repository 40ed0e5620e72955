package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.mcptt.ClientInterfaceState;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.RevokeCause;
import dev.floorplan.mcptt.node.Server;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code -Dsimulation.seed=N} chooses the first seed, and {@code -Dsimulation.calls=N} how many follow it. */
class SimulationTest {
    private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);
    private static final int CALLS = Integer.getInteger("simulation.calls", 10_000);

    private final Tally tally = new Tally();

    @Test
    void onNetworkCallsSurviveFaultyLinks() {
        for (int i = 0; i < CALLS; i++) {
            new OnNetworkCall(FIRST_SEED + i, tally).run();
        }
        System.out.println(CALLS + " on-network calls: " + tally);
        assertCommon(
                "doubled",
                "late",
                "joins with a request",
                "leaves",
                "merges with a talker",
                "merges with a queue",
                "chains",
                "splits with a queue",
                "acceptances",
                "FloorRevoke",
                "FloorDeny",
                "FloorAck",
                "calls that came to rest");
        assertThat((double) tally.of("lost") / tally.of("packets on faulty links"))
                .isBetween(0.09, 0.11);
    }

    @Test
    void offNetworkCallsSurviveFaultyLinks() {
        for (int i = 0; i < CALLS / 5; i++) {
            new OffNetworkCall(FIRST_SEED + i, tally).run();
        }
        System.out.println(CALLS / 5 + " off-network calls: " + tally);
        assertCommon("acceptances", "FloorGranted", "FloorDeny", "FloorTaken", "calls that came to rest");
    }

    private void assertCommon(String... happenings) {
        for (String what : happenings) {
            assertThat(tally.of(what)).as(what).isGreaterThanOrEqualTo(CALLS / 20);
        }
    }

    @Test
    void theRulesNoticeASecondHolder() {
        Server.Snapshot.ClientInterface permitted = new Server.Snapshot.ClientInterface(
                ClientInterfaceState.PERMITTED,
                Profile.builder().ssrc(1).userId("a").build(),
                false,
                RevokeCause.OTHER_REASON,
                0,
                false);
        Server.Snapshot empty = new Group(new Network(null, null), "S", Server.Config.builder()).server.snapshot();
        Server.Snapshot twoHolders = new Server.Snapshot(
                List.of(),
                List.of(),
                null,
                0,
                empty.arbiter(),
                Map.of(1L, permitted, 2L, permitted),
                Map.of(),
                empty.serverInterface());

        assertThatThrownBy(() -> ServerRules.check(twoHolders)).hasMessageContaining("at most one participant holds");
    }
}
