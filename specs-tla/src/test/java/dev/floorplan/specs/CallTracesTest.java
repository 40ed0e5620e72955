package dev.floorplan.specs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.mcptt.FloorRequest;
import dev.floorplan.mcptt.node.OffNetworkClient;
import dev.floorplan.mcptt.node.Server;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.plan.Workspace;
import dev.floorplan.testkit.replay.Taken;
import dev.floorplan.testkit.trace.Invariants;
import dev.floorplan.testkit.trace.Recording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Whole calls on the generated Java, far beyond the models' bounds. TLC confirms each step and the invariants. */
class CallTracesTest {
    private static final int CALLS = Integer.getInteger("floorplan.calls", 3);
    private static final Path MODELS = Path.of("src", "test", "tla");
    private static final Workspace WORKSPACE =
            Workspace.open(Path.of("target", "floorplan", "conformance"), CallTracesTest.class.getClassLoader());

    @Property(tries = 1, seed = "1", shrinking = ShrinkingMode.OFF)
    void tlcConfirmsCallsOfTwelveClients(@ForAll("seeds") List<Long> seeds) throws IOException {
        Invariants invariants = new Invariants(
                "TraceInvariants",
                List.of("OneHolder", "OrderedQueues", "NoReceiveOnlyClientIsServed"),
                List.of(module("TraceInvariants.tla"), module("ServerProperties.tla")));
        List<Recording> calls = WORKSPACE
                .traces()
                .confirm(
                        List.of(digestOf(RandomCall.class), seeds.toString()),
                        invariants,
                        () -> seeds.stream()
                                .map(seed -> RandomCall.record(WORKSPACE.code(), seed))
                                .toList());

        List<Taken> steps =
                calls.stream().flatMap(call -> call.steps().stream()).toList();
        List<Taken> ofServers = steps.stream()
                .filter(step -> step.before() instanceof Server.Snapshot)
                .toList();
        assertThat(ofServers)
                .as("a sequence number wraps")
                .anyMatch(step -> state(step.before()).sequenceNumber() > 65_000
                        && state(step.result().state()).sequenceNumber() < 100)
                .as("a queue has four requests")
                .anyMatch(step -> state(step.before()).queue().size() >= 4)
                .as("a request comes up through two non-controlling functions")
                .anyMatch(step -> step.event() instanceof Event.Receive receive
                        && receive.message() instanceof FloorRequest request
                        && request.trackInfo() != null
                        && request.trackInfo().references().size() == 2)
                .as("a group splits off")
                .anyMatch(step -> step.result().clauses().contains("6.5.4.16"));
        System.out.printf(
                "TLC confirmed %s calls of %s clients and %s servers, of %s steps in all%n",
                calls.size(), RandomCall.CLIENTS, RandomCall.GROUPS, steps.size());
    }

    @Example
    void tlcConfirmsTheRareCases() throws IOException {
        List<Object> ends = WORKSPACE
                .traces()
                .confirm(List.of(digestOf(RareCases.class)), Invariants.NONE, () -> RareCases.record(WORKSPACE.code()))
                .stream()
                .map(run -> run.steps().get(run.steps().size() - 1).result().state())
                .toList();

        assertThat(state(ends.get(0)).queue()).hasSize(255);
        assertThat(state(ends.get(1)).serverInterface().rounds()).hasSize(64);
        assertThat(((OffNetworkClient.Snapshot) ends.get(2)).offNetwork().queue())
                .hasSize(4);
        assertThat(state(ends.get(3)).arbiter().holder().participant()).isEqualTo(4);
    }

    @Provide
    Arbitrary<List<Long>> seeds() {
        return Arbitraries.randomValue(random -> random.longs(CALLS).boxed().toList());
    }

    private static Server.Snapshot state(Object snapshot) {
        return (Server.Snapshot) snapshot;
    }

    private static GeneratedFile module(String name) throws IOException {
        return new GeneratedFile(name, Files.readString(MODELS.resolve(name)));
    }

    private static String digestOf(Class<?> driver) throws IOException {
        try (InputStream in = driver.getResourceAsStream(driver.getSimpleName() + ".class")) {
            return Fingerprint.of(in.readAllBytes());
        }
    }
}
