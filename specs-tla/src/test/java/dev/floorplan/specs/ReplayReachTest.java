package dev.floorplan.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.ir.Node;
import dev.floorplan.testkit.plan.Workspace;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the generated replay of the models' transitions to more than a user's project is held to. */
class ReplayReachTest {
    private static final Workspace WORKSPACE =
            Workspace.open(Path.of("target", "floorplan", "conformance"), ReplayReachTest.class.getClassLoader());

    static Stream<String> nodes() {
        return WORKSPACE.code().spec().nodes().stream().map(Node::name);
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void theReplayFiresEveryClause(String node) {
        assertThat(WORKSPACE.everyTransition(node).unfiredClauses()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("nodes")
    void everyMessageThatANodeSendsFitsTheWire(String node) {
        assertThat(WORKSPACE.everyTransition(node).unsendable()).isEmpty();
    }
}
