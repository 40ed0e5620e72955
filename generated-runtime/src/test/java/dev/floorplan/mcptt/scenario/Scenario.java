package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.QueueingCapability;
import dev.floorplan.mcptt.TrackInfo;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Outcome;
import dev.floorplan.mcptt.node.Server;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The base of the scenario tests: real nodes on links without delay. Expected messages come from TS 24.380's change
 * requests and the fact sheets. A comment names the clause of the spec where they rest on a repair or an inference.
 */
abstract class Scenario {
    static final int PREEMPTIVE = 200;

    private Predicate<Message> lost = message -> false;
    private Ladder ladder;

    final Network network = new Network(
            (from, to, message) -> message != null && lost.test(message) ? List.of() : List.of(0), new Recorder());

    private final class Recorder implements Network.Observer {
        @Override
        public void sent(Station<?> from, String to, Message message) {
            ladder.add(from, to, message);
        }

        @Override
        public void stepped(Station<?> station) {
            if (station instanceof Group group) {
                ServerRules.check(group.server.snapshot());
            }
        }
    }

    /** Does each thing in turn, and lets the nodes finish answering it before the next. */
    final Ladder play(Runnable... actions) {
        ladder = new Ladder(network);
        for (Runnable action : actions) {
            action.run();
            network.pass(0);
        }
        return ladder;
    }

    final Ladder pass(long millis) {
        return play(() -> network.pass(millis));
    }

    final Ladder press(Member member, Integer priority) {
        return play(() -> member.client.press(priority));
    }

    final Ladder letGo(Member member) {
        return play(member.client::letGo);
    }

    /** From now on these messages are sent, and so are in the ladder, but never arrive. */
    final void lose(Class<? extends Message> kind) {
        lost = kind::isInstance;
    }

    final void loseNothing() {
        lost = message -> false;
    }

    final Group group(String name) {
        return group(name, config -> config);
    }

    /** Floor Taken carries no Permission field unless the test asks for it; the standard leaves that open. */
    final Group group(String name, UnaryOperator<Server.Config.Builder> options) {
        Server.Config.Builder config = Server.Config.builder()
                .preemptivePriority(PREEMPTIVE)
                .announcesPermission(false)
                .initialSequenceNumber(
                        Notation.COUNTER_SPACING * (network.stations().size() + 1));
        return new Group(network, name, options.apply(config));
    }

    final Member join(Group group, String name) {
        return join(group, name, profile -> profile);
    }

    final Member join(Group group, String name, UnaryOperator<Profile> negotiated) {
        Member member = new Member(group, name, Client.Config.builder().t101Millis(1000));
        play(() -> assertTaken(group.admit(member, negotiated.apply(member.profile()))));
        return member;
    }

    /** A non-controlling function whose part the test plays. */
    final Member joinAsFunction(Group group, String name, UnaryOperator<Profile> negotiated) {
        Member function = new Member(group, name, Client.Config.builder());
        function.deaf = true;
        play(() -> assertTaken(group.admitGroup(function, negotiated.apply(function.profile()), null)));
        return function;
    }

    final Ladder merge(Group group, Group host) {
        return play(group.server::prepareMerge, () -> group.joinAsParticipant(host), group.server::finishMerge);
    }

    static void assertTaken(Outcome outcome) {
        assertThat(outcome.kind()).as(outcome.reason()).isEqualTo(Outcome.Kind.TAKEN);
    }

    static TrackInfo track(Long... references) {
        return new TrackInfo(QueueingCapability.SUPPORTED, "", List.of(references));
    }
}
