package dev.floorplan.examples.udp;

import dev.floorplan.examples.udp.host.UdpHost;
import dev.floorplan.mcptt.Profile;
import dev.floorplan.mcptt.node.Client;
import java.io.IOException;
import java.util.Locale;

/** Someone with a push-to-talk button. */
final class User extends Party<Client, Client.Output> {
    User(String name, long identifier, int offerMillis, UdpHost host, Stage stage) throws IOException {
        super(name, identifier, host, stage, effects -> new Client(config(identifier, offerMillis), effects));
    }

    private static Client.Config config(long ssrc, int offerMillis) {
        return Client.Config.builder()
                .ssrc(ssrc)
                .t100Millis(NEVER_MILLIS)
                .t101Millis(NEVER_MILLIS)
                .t103Millis(NEVER_MILLIS)
                .t104Millis(NEVER_MILLIS)
                .t132Millis(offerMillis)
                .build();
    }

    /** What SIP and SDP would tell the server. */
    Profile profile() {
        return Profile.builder()
                .ssrc(identifier)
                .userId("sip:" + name.toLowerCase(Locale.ROOT) + "@example.org")
                .queueing(true)
                .maxPriority(255)
                .build();
    }

    void press(int priority) throws InterruptedException {
        act("presses the button", client -> client.press(priority));
    }

    void letGo() throws InterruptedException {
        act("lets go", Client::letGo);
    }

    void accept() throws InterruptedException {
        act("accepts the floor", Client::acceptOffer);
    }

    void askPosition() throws InterruptedException {
        act("asks for its place in the queue", Client::askPosition);
    }

    /** Returns whether the client lets the voice out. */
    boolean speak() throws InterruptedException {
        return find(give(Client::voiceReady), Client.SendMedia.class).isPresent();
    }

    /** Returns whether the client plays the packet. */
    boolean hear() throws InterruptedException {
        return find(give(Client::mediaArrived), Client.PlayMedia.class).isPresent();
    }
}
