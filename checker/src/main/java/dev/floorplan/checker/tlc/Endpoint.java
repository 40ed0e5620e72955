package dev.floorplan.checker.tlc;

import dev.floorplan.checker.observer.Protocol;
import java.util.List;

/** Where the server of TLC's distributed mode listens. */
public record Endpoint(String host, int port) {
    public static final int DEFAULT_PORT = 10_997;

    /** @throws IllegalArgumentException unless the text is {@code HOST} or {@code HOST:PORT} */
    public static Endpoint parse(String text) {
        String[] parts = text.split(":", -1);
        int port = parts.length == 1 ? DEFAULT_PORT : parts[1].matches("\\d{1,5}") ? Integer.parseInt(parts[1]) : 0;
        if (parts.length > 2 || !parts[0].matches("\\w[\\w.-]*") || port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("expected HOST or HOST:PORT, such as 127.0.0.1:" + DEFAULT_PORT);
        }
        return new Endpoint(parts[0], port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }

    List<String> jvmOptions(String role, String ownAddress) {
        return List.of(
                "-D" + Protocol.ROLE + "=" + role,
                "-D" + Protocol.ADDRESS + "=" + ownAddress,
                "-Dtlc2.tool.distributed.TLCServer.port=" + port);
    }
}
