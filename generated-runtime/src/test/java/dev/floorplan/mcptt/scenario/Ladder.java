package dev.floorplan.mcptt.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The messages of one part of a scenario, in the order in which they were sent. */
final class Ladder {
    private final Notation notation;
    private final List<String> lines = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();

    Ladder(Network network) {
        this.notation = Notation.fromNowOn(network);
    }

    void add(Station<?> from, String to, Message message) {
        lines.add(from.name + " -> " + to + ": " + notation.of(from, message));
        messages.add(message);
    }

    List<String> lines() {
        return lines;
    }

    List<Message> messages() {
        return messages;
    }

    /**
     * Takes lines such as {@code S -> A, B: Idle seq=S+1}, in {@link Notation}. They must be all that was sent. Their
     * order counts on each link, and not between links, where the standard gives none.
     */
    void expect(String ladder) {
        assertThat(byLink(lines.stream())).isEqualTo(byLink(ladder.lines().flatMap(Ladder::oneForEachReceiver)));
    }

    void expectNothing() {
        assertThat(lines).isEmpty();
    }

    private static Stream<String> oneForEachReceiver(String line) {
        int receivers = line.indexOf("-> ") + 3;
        int message = line.indexOf(':');
        return Stream.of(line.substring(receivers, message).split(", "))
                .map(to -> line.substring(0, receivers) + to + line.substring(message));
    }

    private static String byLink(Stream<String> lines) {
        return lines.sorted(Comparator.comparing(line -> line.substring(0, line.indexOf(':'))))
                .collect(Collectors.joining("\n"));
    }
}
