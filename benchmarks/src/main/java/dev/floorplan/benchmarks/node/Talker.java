package dev.floorplan.benchmarks.node;

import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.node.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a floor participant that the contenders share: a client in a call without queueing, which hears Floor
 * Granted, Deny, Idle and Taken. Each method says whether the event was taken.
 */
interface Talker {
    boolean press(@Nullable Integer priority);

    boolean letGo();

    boolean receive(Message message);

    boolean expire(Timer timer);
}
