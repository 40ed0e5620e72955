package dev.floorplan.examples.udp;

import dev.floorplan.examples.udp.host.Endpoint;
import dev.floorplan.examples.udp.host.UdpHost;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Node;
import dev.floorplan.mcptt.node.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A node in the script, with outputs of type {@code O}. Each of its actions returns once the call has gone quiet. */
abstract class Party<N extends Node, O> {
    /** Longer than the script takes on any machine, so that only the timers that it waits for expire. */
    static final int NEVER_MILLIS = 600_000;

    final String name;

    /** Its SSRC, and its identifier at the server above it. */
    final long identifier;

    final Stage stage;
    final Endpoint<N> endpoint;

    /** Used on the host's thread only. */
    private final List<O> outputs = new ArrayList<>();

    Party(String name, long identifier, UdpHost host, Stage stage, Function<Host<O>, N> factory) throws IOException {
        this.name = name;
        this.identifier = identifier;
        this.stage = stage;
        this.endpoint = host.open(
                factory.andThen(node -> {
                    node.setListener(stage::fired);
                    return node;
                }),
                outputs::add);
        stage.introduce(name, identifier, endpoint.address());
    }

    /** Gives the node an input that it must take, and returns its outputs. */
    final List<O> give(Function<N, Outcome> input) throws InterruptedException {
        List<O> result = endpoint.submit(node -> {
                    outputs.clear();
                    Outcome outcome = input.apply(node);
                    stage.endEvent();
                    if (!outcome.isTaken()) {
                        throw new IllegalStateException(name + "'s input was " + outcome);
                    }
                    return List.copyOf(outputs);
                })
                .join();
        stage.awaitQuiet();
        return result;
    }

    /** As {@link #give}, for an input that the ladder tells of. */
    final List<O> act(String description, Function<N, Outcome> input) throws InterruptedException {
        stage.note(name, description);
        return give(input);
    }

    /** Closes the socket of a node whose call is over. */
    final void retire() throws IOException {
        List<?> left = endpoint.submit(Node::runningTimers).join();
        if (!left.isEmpty()) {
            throw new IllegalStateException(name + " has timers left: " + left);
        }
        endpoint.close();
    }

    static <T> Optional<T> find(List<?> outputs, Class<T> kind) {
        return outputs.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
