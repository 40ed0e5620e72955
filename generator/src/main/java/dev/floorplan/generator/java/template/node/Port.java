package dev.floorplan.generator.java.template.node;

import org.jspecify.annotations.NullMarked;

/** Where messages enter and leave a node. Each is a constant of its node's {@code Ports}. */
@NullMarked
public final class Port {
    private final String name;
    private final boolean hasPeers;

    Port(String name, boolean hasPeers) {
        this.name = name;
        this.hasPeers = hasPeers;
    }

    /** {@return its name in the spec} */
    public String name() {
        return name;
    }

    /** {@return whether it has several peers, told apart by an integer} */
    public boolean hasPeers() {
        return hasPeers;
    }

    @Override
    public String toString() {
        return name;
    }
}
