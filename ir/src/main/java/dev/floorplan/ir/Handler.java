package dev.floorplan.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes an event. Running it fires its clause.
 *
 * @param machine null for a handler of the node itself
 * @param parameters a local for each argument of the trigger, whether or not the source names it
 * @param keyArgument for a message or input in a keyed machine, the argument that selects the instance; else -1
 * @param states the states in which it applies, in declaration order; empty for a handler of the node
 * @param fallback whether it was written with {@code otherwise}, and so is tried after all that were not
 */
public record Handler(
        @Nullable String machine,
        Trigger trigger,
        List<Parameter> parameters,
        int keyArgument,
        List<String> states,
        Expr guard,
        boolean fallback,
        Block body,
        Origin origin) {}
