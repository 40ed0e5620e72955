package dev.floorplan.testkit.code;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that can be seen of one step.
 *
 * @param state the node's snapshot
 * @param status {@code handled}, {@code ignored} or {@code refused}, unless the node threw
 * @param reason of a {@code refuse} step. Each back end words the other refusals in its own way
 */
public record Result(
        Object state,
        List<Effect> outputs,
        Set<Event.Expiry> running,
        String status,
        @Nullable String reason,
        List<String> clauses) {}
