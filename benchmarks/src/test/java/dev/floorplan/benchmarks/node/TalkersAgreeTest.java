package dev.floorplan.benchmarks.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.DenyCause;
import dev.floorplan.mcptt.DenyReason;
import dev.floorplan.mcptt.FloorDeny;
import dev.floorplan.mcptt.FloorGranted;
import dev.floorplan.mcptt.FloorIdle;
import dev.floorplan.mcptt.FloorTaken;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.Permission;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TalkersAgreeTest {
    record Event(String name, Predicate<Talker> action) {
        @Override
        public String toString() {
            return name;
        }
    }

    @Provide
    Arbitrary<List<Event>> walks() {
        List<Event> events = new ArrayList<>();
        for (Integer priority : new Integer[] {null, 5, 256}) {
            events.add(new Event("press " + priority, talker -> talker.press(priority)));
        }
        events.add(new Event("let go", Talker::letGo));
        for (Timer timer : List.of(Client.Timers.T100, Client.Timers.T101, Client.Timers.T103)) {
            events.add(new Event(timer.name(), talker -> talker.expire(timer)));
        }
        for (boolean ack : new boolean[] {false, true}) {
            DenyReason reason = new DenyReason(DenyCause.QUEUE_FULL, "full");
            for (Message message : List.of(
                    FloorGranted.builder().ssrc(1).ackRequired(ack).duration(30).build(),
                    FloorDeny.builder().ssrc(1).ackRequired(ack).reason(reason).build(),
                    FloorIdle.builder()
                            .ssrc(1)
                            .ackRequired(ack)
                            .indicators(ack ? Indicators.BROADCAST_GROUP_CALL : null)
                            .build(),
                    FloorTaken.builder()
                            .ssrc(1)
                            .ackRequired(ack)
                            .grantedParty("sip:a1@example.org")
                            .permission(ack ? Permission.NOT_PERMITTED : null)
                            .build())) {
                events.add(new Event(message.toString(), talker -> talker.receive(message)));
            }
        }
        return Arbitraries.of(events).list().ofMinSize(1).ofMaxSize(80);
    }

    @Property(tries = 500, seed = "1")
    void allThreeTellTheirHostsTheSame(
            @ForAll("walks") List<Event> walk, @ForAll boolean asksForAck, @ForAll boolean hostCallsBack) {
        Client.Config config = Client.Config.builder()
                .ssrc(7)
                .indicators(Indicators.NORMAL_CALL)
                .releaseAsksForAck(asksForAck)
                .c100Limit(2)
                .c101Limit(2)
                .t100Millis(100)
                .t101Millis(101)
                .build();
        List<Object> expected = play(GeneratedTalker::new, config, walk, hostCallsBack);
        assertThat(play(SwitchTalker::new, config, walk, hostCallsBack)).isEqualTo(expected);
        assertThat(play(LibraryTalker::new, config, walk, hostCallsBack)).isEqualTo(expected);
    }

    private static List<Object> play(
            BiFunction<Client.Config, Host<Client.Output>, Talker> contender,
            Client.Config config,
            List<Event> walk,
            boolean callsBack) {
        RecordingHost<Client.Output> host = new RecordingHost<>();
        Talker talker = contender.apply(config, host);
        if (callsBack) {
            // The client refuses this with an exception, which makes it a callback that throws as well.
            host.afterEachCall = talker::letGo;
        }
        for (Event event : walk) {
            try {
                host.calls.add(event + (event.action().test(talker) ? " taken" : " not taken"));
            } catch (IllegalStateException e) {
                host.calls.add(event + " threw");
            }
        }
        return host.calls;
    }
}
