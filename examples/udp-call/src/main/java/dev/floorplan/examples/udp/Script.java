package dev.floorplan.examples.udp;

import dev.floorplan.examples.udp.host.UdpHost;
import java.io.IOException;
import java.io.PrintStream;
import java.security.SecureRandom;
import java.util.List;
import java.util.PrimitiveIterator;

/** The call: two groups talk, queue and pre-empt, merge, carry on, split and hang up. */
final class Script {
    private static final int NORMAL = 1;
    private static final int URGENT = 5;
    private static final int PREEMPTIVE = 200;

    /** How long A3 has to accept the floor, which it never does. */
    private static final int OFFER_MILLIS = 200;

    private final Stage stage;
    private final Group a;
    private final Group b;
    private final User a1;
    private final User a2;
    private final User a3;
    private final User b1;
    private final User b2;
    private final User b3;

    private Script(UdpHost host, Stage stage) throws IOException {
        // A server tells its participants in the order of their identifiers, so sorted ones give the same ladder each
        // time.
        PrimitiveIterator.OfLong identifiers = new SecureRandom()
                .longs(0, 1L << 32)
                .distinct()
                .limit(8)
                .sorted()
                .iterator();
        this.stage = stage;
        a1 = new User("A1", identifiers.nextLong(), Party.NEVER_MILLIS, host, stage);
        a2 = new User("A2", identifiers.nextLong(), Party.NEVER_MILLIS, host, stage);
        a3 = new User("A3", identifiers.nextLong(), OFFER_MILLIS, host, stage);
        a = new Group("A", identifiers.nextLong(), host, stage);
        b = new Group("B", identifiers.nextLong(), host, stage);
        b1 = new User("B1", identifiers.nextLong(), Party.NEVER_MILLIS, host, stage);
        b2 = new User("B2", identifiers.nextLong(), Party.NEVER_MILLIS, host, stage);
        b3 = new User("B3", identifiers.nextLong(), Party.NEVER_MILLIS, host, stage);
    }

    /** Prints the ladder, and returns the capture. */
    static Pcap play(PrintStream out) throws IOException, InterruptedException {
        out.println("A and B are the servers of two groups, and A1 to B3 their clients, each on its own UDP socket.");
        out.println("After each message: the clause that took the event > the clause that sent the message.");
        out.println("#1 is a sequence number, and [B1] the client that a Track Info field names.");
        Ladder ladder = new Ladder(out, List.of("A1", "A2", "A3", "A", "B", "B1", "B2", "B3"));
        Pcap capture = new Pcap();
        Stage stage = new Stage(ladder, capture);
        try (UdpHost host = UdpHost.start(stage)) {
            Script script = new Script(host, stage);
            script.start();
            script.talkInA();
            script.talkInB();
            script.merge();
            script.split();
            script.hangUp();
        }
        ladder.legend();
        return capture;
    }

    private void start() throws InterruptedException {
        stage.heading("Two calls start");
        for (User user : List.of(a1, a2, a3)) {
            a.admit(user);
        }
        for (User user : List.of(b1, b2, b3)) {
            b.admit(user);
        }
    }

    private void talkInA() throws InterruptedException {
        stage.heading("In group A, one talks and one queues");
        a1.press(NORMAL);
        a.relayVoice(a1);
        a2.press(NORMAL);
    }

    private void talkInB() throws InterruptedException {
        stage.heading("In group B, the talker is pre-empted and two queue");
        b1.press(NORMAL);
        b.relayVoice(b1);
        b3.press(PREEMPTIVE);
        b3.accept();
        b.relayVoice(b3);
        b1.press(NORMAL);
        b2.press(URGENT);
    }

    private void merge() throws InterruptedException {
        stage.heading("The groups merge while both have a talker and a queue");
        b.mergeInto(a);
        b.relayVoice(b3);

        stage.heading("They carry on as one call, with one queue");
        b1.askPosition();
        b3.letGo();
        b2.accept();
        b.relayVoice(b2);
    }

    private void split() throws InterruptedException {
        stage.heading("The groups split, and each serves its own queue");
        b.split();
        a2.accept();
        a.relayVoice(a2);
        b.relayVoice(b2);
        b2.letGo();
        b1.accept();
        b.relayVoice(b1);
    }

    private void hangUp() throws InterruptedException, IOException {
        stage.heading("The last talkers finish, and the calls end");
        b1.letGo();
        a3.press(NORMAL);
        a2.letGo();
        stage.awaitFirstExpiry();
        a.hangUp();
        b.hangUp();
    }
}
