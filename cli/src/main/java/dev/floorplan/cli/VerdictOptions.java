package dev.floorplan.cli;

import dev.floorplan.checker.CheckOptions;
import picocli.CommandLine.Option;

/** For the commands whose exit status is the verdict of a check. */
final class VerdictOptions {
    @Option(names = "--plain", description = "Run TLC with no hooks. It then cannot tell which clauses fired.")
    boolean plain;

    @Option(names = "--require-fired", description = "Fail if no model fires a clause or branch that you wrote.")
    boolean requireFired;

    @Option(names = "--update-states", description = "Rewrite the models' @states, and show how each count moved.")
    boolean updateStates;

    CheckOptions applyTo(CheckOptions options) {
        return options.plain(plain).requireFired(requireFired).updateStates(updateStates);
    }
}
