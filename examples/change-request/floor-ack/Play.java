import com.example.acks.FloorAck;
import com.example.acks.FloorIdle;
import com.example.acks.Message;
import com.example.acks.MessageType;
import com.example.acks.node.Clause;
import com.example.acks.node.Host;
import com.example.acks.node.NonControlling;
import com.example.acks.node.Port;
import com.example.acks.node.Timer;
import java.util.HashSet;
import java.util.Set;

/** Plays the model's counterexample on the generated Java, and prints what the function sends. */
public final class Play implements Host<NonControlling.Output> {
    private final Set<Long> asked = new HashSet<>();

    public static void main(String[] args) {
        Play host = new Play();
        NonControlling function =
                new NonControlling(NonControlling.Config.builder().ssrc(9).build(), host);
        function.join(1, false);
        function.join(2, false);

        System.out.println("Floor Idle arrives, and asks for a Floor Ack");
        function.receive(
                NonControlling.Ports.CONTROLLING,
                FloorIdle.builder().ssrc(7).ackRequired(true).build());
        if (host.asked.contains(1L)) {
            System.out.println("participant 1 answers");
            function.receive(
                    NonControlling.Ports.PARTICIPANTS,
                    1,
                    FloorAck.builder()
                            .ssrc(1)
                            .acknowledged(MessageType.FLOOR_IDLE)
                            .build());
        }
        System.out.println("participant 2 leaves");
        function.leave(2);
    }

    @Override
    public void send(Port port, long peer, Message message, Clause clause) {
        if (message.ackRequired()) {
            asked.add(peer);
        }
        String receiver = port.hasPeers() ? "participant " + peer : "the controlling function";
        String asks = message.ackRequired() ? ", asking for a Floor Ack" : "";
        System.out.println(
                "  " + clause.number() + " sends " + message.getClass().getSimpleName() + " to " + receiver + asks);
    }

    @Override
    public void startTimer(Timer timer, long millis) {}

    @Override
    public void stopTimer(Timer timer) {}

    @Override
    public void output(NonControlling.Output output) {}
}
