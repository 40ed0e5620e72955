package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Client;
import dev.floorplan.mcptt.node.Host;
import dev.floorplan.mcptt.node.Timer;
import org.jspecify.annotations.Nullable;

/** The generated client, whole. */
final class GeneratedTalker implements Talker {
    final Client client;

    GeneratedTalker(Client.Config config, Host<Client.Output> host) {
        client = new Client(config, host);
        client.joinCall();
    }

    @Override
    public boolean press(@Nullable Integer priority) {
        return client.press(priority).isTaken();
    }

    @Override
    public boolean letGo() {
        return client.letGo().isTaken();
    }

    @Override
    public boolean receive(Message message) {
        return client.receive(Client.Ports.SERVER, message).isTaken();
    }

    @Override
    public boolean expire(Timer timer) {
        return client.expire(timer).isTaken();
    }
}
