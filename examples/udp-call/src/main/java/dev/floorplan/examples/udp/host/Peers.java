package dev.floorplan.examples.udp.host;

import dev.floorplan.mcptt.node.Port;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who a node talks to. A datagram counts as a peer's by the address that it came from, whatever SSRC it claims. */
final class Peers {
    record Peer(Port port, long id) {}

    private final Map<InetSocketAddress, Peer> byAddress = new HashMap<>();
    private final Map<Peer, List<InetSocketAddress>> addresses = new HashMap<>();

    void add(Peer peer, InetSocketAddress address) {
        if (address.isUnresolved()) {
            throw new IllegalArgumentException(address + " is not resolved");
        } else if (byAddress.containsKey(address)) {
            throw new IllegalArgumentException(address + " is already a peer");
        } else if (peer.port().hasPeers() && addresses.containsKey(peer)) {
            throw new IllegalArgumentException(peer.port() + "[" + peer.id() + "] already has an address");
        }
        byAddress.put(address, peer);
        addresses.computeIfAbsent(peer, unused -> new ArrayList<>()).add(address);
    }

    boolean remove(InetSocketAddress address) {
        Peer peer = byAddress.remove(address);
        if (peer != null) {
            addresses.computeIfPresent(
                    peer, (unused, known) -> known.remove(address) && known.isEmpty() ? null : known);
        }
        return peer != null;
    }

    @Nullable
    Peer at(InetSocketAddress address) {
        return byAddress.get(address);
    }

    List<InetSocketAddress> addressesOf(Peer peer) {
        return addresses.getOrDefault(peer, List.of());
    }
}
