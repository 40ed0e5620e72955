package dev.floorplan.examples.bfcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.examples.bfcp.node.Clause;
import dev.floorplan.examples.bfcp.node.Host;
import dev.floorplan.examples.bfcp.node.Participant;
import dev.floorplan.examples.bfcp.node.Port;
import dev.floorplan.examples.bfcp.node.Server;
import dev.floorplan.examples.bfcp.node.Timer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class RequestLifeTest {
    private static final int CHAIR = 9;

    private final Queue<Runnable> onTheirWay = new ArrayDeque<>();
    private final List<String> told = new ArrayList<>();
    private final Map<Long, Participant> users = Map.of(1L, participant(1), 2L, participant(2));
    private final Server server = new Server(
            Server.Config.builder()
                    .conference(7)
                    .floor(1)
                    .chaired(true)
                    .chair(CHAIR)
                    .build(),
            new Link<>((user, message) -> {
                if (user != CHAIR) {
                    users.get(user).receive(Participant.Ports.SERVER, message);
                }
            }));

    private Participant participant(int user) {
        return new Participant(
                Participant.Config.builder().conference(7).floor(1).user(user).build(),
                new Link<>((peer, message) -> server.receive(Server.Ports.USERS, user, message)) {
                    @Override
                    public void output(Participant.Output output) {
                        if (output instanceof Participant.StatusChanged changed) {
                            told.add(user + " " + changed.status() + " " + changed.position());
                        }
                    }
                });
    }

    private class Link<O> implements Host<O> {
        private final BiConsumer<Long, Message> receiver;

        Link(BiConsumer<Long, Message> receiver) {
            this.receiver = receiver;
        }

        @Override
        public void send(Port port, long peer, Message message, Clause clause) {
            byte[] packet = MessageCodec.encode(message);
            onTheirWay.add(
                    () -> MessageCodec.decodeAll(packet).messages().forEach(read -> receiver.accept(peer, read)));
        }

        @Override
        public void startTimer(Timer timer, long millis) {}

        @Override
        public void stopTimer(Timer timer) {}

        @Override
        public void output(O output) {}
    }

    private void deliver() {
        while (!onTheirWay.isEmpty()) {
            onTheirWay.remove().run();
        }
    }

    private void decide(int request, Status status) {
        StatusOnFloor onFloor = StatusOnFloor.builder()
                .floor(1)
                .status(RequestStatus.builder().status(status).build())
                .build();
        server.receive(
                Server.Ports.USERS,
                CHAIR,
                ChairAction.builder()
                        .conference(7)
                        .transaction(1)
                        .user(CHAIR)
                        .request(FloorRequestInformation.builder()
                                .id(request)
                                .floors(List.of(onFloor))
                                .build())
                        .build());
        deliver();
    }

    @Test
    void aRequestGoesFromPendingToReleased() {
        users.get(1L).ask(2);
        users.get(2L).ask(2);
        deliver();
        decide(1, Status.ACCEPTED);
        decide(2, Status.ACCEPTED);
        decide(1, Status.REVOKED);
        users.get(2L).giveUp();
        deliver();

        assertThat(told)
                .containsExactly(
                        "1 PENDING 0",
                        "2 PENDING 0",
                        "1 GRANTED 0",
                        "2 ACCEPTED 1",
                        "1 REVOKED 0",
                        "2 GRANTED 0",
                        "2 RELEASED 0");
        assertThat(server.snapshot().request()).isEmpty();
    }

    @Test
    void aRequestGivenUpBeforeItsFirstAnswerIsCancelled() {
        users.get(1L).ask(2);
        users.get(1L).giveUp();
        deliver();

        assertThat(told).containsExactly("1 PENDING 0", "1 CANCELLED 0");
        assertThat(server.snapshot().request()).isEmpty();
    }
}
