package dev.floorplan.mcptt.scenario;

import dev.floorplan.mcptt.DecodeException;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageCodec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.PriorityQueue;

/** A virtual clock, and links that take every message through the encoder and the decoder. */
final class Network {
    /** Decides the fate of each packet. */
    interface Links {
        /** One delay in milliseconds for each copy that arrives. {@code message} is null for media. */
        List<Integer> delays(Station<?> from, Station<?> to, Message message);
    }

    /** Sees what happens, and changes nothing. */
    interface Observer {
        void sent(Station<?> from, String to, Message message);

        default void stepped(Station<?> station) {}
    }

    private record Event(long time, long order, Station<?> station, Runnable action) {}

    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingLong(Event::order));
    private final List<Station<?>> stations = new ArrayList<>();
    private final Links links;
    private final Observer observer;
    private long now;
    private long scheduled;

    Network(Links links, Observer observer) {
        this.links = links;
        this.observer = observer;
    }

    /** Returns the newcomer's number, counted from 1. */
    int add(Station<?> station) {
        stations.add(station);
        return stations.size();
    }

    List<Station<?>> stations() {
        return stations;
    }

    long now() {
        return now;
    }

    void schedule(long millis, Station<?> station, Runnable action) {
        events.add(new Event(now + millis, scheduled++, station, action));
    }

    void send(Station<?> from, Station<?> to, Message message) {
        observer.sent(from, to.name, message);
        carry(from, to, message);
    }

    void multicast(Station<?> from, Message message) {
        observer.sent(from, "all", message);
        stations.stream().filter(to -> to != from).forEach(to -> carry(from, to, message));
    }

    void carry(Station<?> from, Station<?> to, Message message) {
        byte[] packet = MessageCodec.encode(message);
        for (int delay : links.delays(from, to, message)) {
            schedule(delay, to, () -> to.deliver(from, decode(packet)));
        }
    }

    void sendMedia(Station<?> from, Station<?> to) {
        for (int delay : links.delays(from, to, null)) {
            schedule(delay, to, () -> to.receiveMedia(from));
        }
    }

    /** Runs everything that falls due in the next so many milliseconds, and whatever that causes in them. */
    void pass(long millis) {
        long end = now + millis;
        while (!events.isEmpty() && events.peek().time <= end) {
            Event event = events.remove();
            now = event.time;
            event.action.run();
            observer.stepped(event.station);
        }
        now = end;
    }

    static Message decode(byte[] packet) {
        try {
            return MessageCodec.decode(packet);
        } catch (DecodeException e) {
            throw new AssertionError("cannot decode " + HexFormat.of().formatHex(packet), e);
        }
    }
}
