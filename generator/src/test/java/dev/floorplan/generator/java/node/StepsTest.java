package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Walk;
import dev.floorplan.support.files.GeneratedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the nodes of {@code steps.floor}. */
class StepsTest {
    private static final long WIDE = 0xffff_ffffL;

    private static CompiledSpec spec;

    private final DrivenNode desk = new DrivenNode(spec, "Desk", Map.of("name", "front"));

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        GeneratedFile flood = new GeneratedFile("Flood.java", CompiledSpec.resource("Flood.java.txt"));
        spec = CompiledSpec.of(CompiledSpec.resource("steps.floor"), folder, flood);
    }

    private static Object message(String type, Integer size) {
        return spec.make(type, new Object[] {size});
    }

    private static String said(String words) {
        return "Said[words=" + words + "]";
    }

    private void ring(long caller) {
        desk.event("open", caller);
        desk.receive("CALLERS", caller, message("Ping", 4));
    }

    private void assertChangesNothing(Supplier<List<String>> event, String outcome) {
        Object before = desk.snapshot();
        assertThat(event.get()).containsExactly(outcome);
        assertThat(desk.snapshot()).isEqualTo(before);
    }

    @Test
    void theSpecHasEveryKindOfStep() {
        Node node = spec.spec().node("Desk");
        Stream<Class<?>> used = Stream.concat(
                        node.handlers().stream().map(Handler::body),
                        node.allProcedures().stream().map(Routine.Procedure::body))
                .flatMap(Walk::steps)
                .map(step -> step.action().getClass());
        assertThat(used).contains(Action.class.getPermittedSubclasses());
    }

    @Nested
    class Control {
        @Test
        void branchesRunAndDoneLeavesOnlyItsOwnRoutine() {
            assertThat(desk.event("branch", 0)).containsExactly(said("zero"), said("first"), said("second"), "taken");
            assertThat(desk.event("branch", 1)).containsExactly(said("one"), "taken");
            assertThat(desk.event("branch", 2)).containsExactly(said("first"), said("second"), "taken");
            assertThat(desk.event("branch", 3)).containsExactly(said("many"), said("first"), said("second"), "taken");
        }

        @Test
        void casesRunTheOneThatHolds() {
            assertThat(desk.event("sort", 9)).containsExactly(said("small"), "taken");
            assertThat(desk.event("sort", 10)).containsExactly(said("medium"), "taken");
            assertThat(desk.event("sort", 100)).containsExactly("refused: too large");
        }

        @Test
        void aLoopReadsItsSourceOnceAndItsFilterEachRound() {
            desk.event("pushAll", List.of(5, 6, 7));
            assertThat(desk.event("loop")).containsExactly("Counted[value=5]", "Counted[value=6]", "taken");
        }

        @Test
        void instancesAreVisitedByAscendingKey() {
            Stream.of(WIDE, 17L, 2L).forEach(caller -> desk.event("open", caller));
            assertThat(desk.event("loop"))
                    .containsExactly(
                            "Ping[size=null] to callers[2] by 2.3",
                            "Ping[size=null] to callers[17] by 2.3",
                            "Ping[size=null] to callers[4294967295] by 2.3",
                            "taken");
        }

        @Test
        void instancesAreFoundWhateverTheOrderOfTheirComingAndGoing() {
            Random random = new Random(1);
            Set<Long> open = new TreeSet<>();
            for (int i = 0; i < 500; i++) {
                long caller = random.nextInt(5);
                if (random.nextBoolean()) {
                    boolean fits = open.size() < 3 && open.add(caller);
                    assertThat(desk.event("open", caller).contains("taken")).isEqualTo(fits);
                } else {
                    assertThat(desk.event("close", caller).contains("taken")).isEqualTo(open.remove(caller));
                }
                assertThat(((Map<?, ?>) Reflect.call(desk.snapshot(), "line")).keySet())
                        .isEqualTo(open);
            }
        }

        @Test
        void handlersAreTriedByClauseAcrossMachinesAndFallbacksLast() {
            desk.event("open", 1L);
            assertThat(desk.receive("CALLERS", 1, message("Pong", 1))).containsExactly(said("line"), "taken");
            assertThat(desk.receive("CALLERS", 1, message("Pong", 2))).containsExactly(said("node"), "taken");
            assertThat(desk.receive("CALLERS", 1, message("Pong", 3))).containsExactly(said("fallback"), "taken");
            assertThat(desk.receive("CALLERS", 2, message("Pong", 2))).containsExactly(said("node"), "taken");
        }

        @Test
        void theArgumentNamedAsTheKeySelectsTheInstance() {
            desk.event("open", 1L);
            assertThat(desk.event("pair", 2L, 1L)).containsExactly(said("paired"), "taken");
            assertChangesNothing(
                    () -> desk.event("pair", 1L, 2L), "ignored: no clause takes Pair while there is no Line[2]");
            assertChangesNothing(
                    () -> desk.event("pair", 1L, 1L), "ignored: no clause takes Pair while Line[1] is in state QUIET");
        }

        @Test
        void signalsRunFirstInFirstOutAndThoseThatNobodyTakesAreDropped() {
            assertThat(desk.event("order")).containsExactly(said("first"), said("second"), said("third"), "taken");
        }

        @Test
        void anEventThatNoClauseTakesSaysWhy() {
            assertChangesNothing(() -> desk.event("unheard"), "ignored: no clause takes Unheard");
            assertChangesNothing(
                    () -> desk.event("break_"), "ignored: no clause takes Break while Lamp is in state OFF");
            assertChangesNothing(
                    () -> desk.receive("UP", 0, message("Ping", 1)), "ignored: no clause takes Ping from up");
        }
    }

    @Nested
    class TimersAndEnds {
        @Test
        void theHostIsToldEffectsInOrder() {
            desk.event("open", WIDE);
            assertThat(desk.receive("CALLERS", WIDE, message("Ping", 4)))
                    .containsExactly(
                            "start T2[4294967295] 30",
                            "start T1[4294967295] 2000",
                            "Pong[size=4] to callers[4294967295] by 3.1",
                            "Ping[size=4] to up[0] by 3.1",
                            "taken");
        }

        @Test
        void anExpiredTimerHasStoppedWhateverFollows() {
            ring(1);
            assertThat(desk.expire("T1", 1)).containsExactly("start T1[1] 2000", "taken");
            assertThat(desk.expire("T1", 1)).containsExactly("refused: rang too long");
            assertThat(desk.snapshot().toString())
                    .contains("Line[state=RINGING, rings=4, c1=2, t1Running=false, t2Running=true]");
            assertThat(desk.expire("T2", 1))
                    .containsExactly("ignored: no clause takes T2 expiry while Line is in state RINGING");
            assertThat((List<?>) desk.call("runningTimers")).isEmpty();
        }

        @Test
        void aTimerThatIsNotRunningCannotExpire() {
            desk.event("open", 1L);
            desk.event("light");
            assertChangesNothing(() -> desk.expire("T1", 1), "ignored: T1 is not running");
            assertChangesNothing(() -> desk.expire("T1", 2), "ignored: T1 is not running");
            assertChangesNothing(() -> desk.expire("T3", 1), "ignored: T3 is not running");
        }

        @Test
        void endWaitsForItsHandlerAndComesBeforeTheSignals() {
            ring(1);
            assertThat(desk.event("close", 1L)).containsExactly(said("closing"), "stop T1[1]", "stop T2[1]", "taken");
            assertThat(desk.snapshot().toString()).contains("line={}");
        }

        @Test
        void anEndedInstanceCanBeCreatedAfreshInTheSameEvent() {
            ring(1);
            assertThat(desk.event("reopen", 1L)).endsWith("taken");
            assertThat(desk.snapshot().toString()).contains("1=Line[state=QUIET, rings=7, c1=0, t1Running=false");
        }

        @Test
        void endResetsASingleMachine() {
            Object initial = desk.snapshot();
            assertThat(desk.event("light")).containsExactly("start T3[0] 5", "taken");
            assertThat(desk.event("break_")).containsExactly("stop T3[0]", "taken");
            assertThat(desk.snapshot()).isEqualTo(initial);
        }
    }

    @Nested
    class Refusals {
        @Test
        void aRefusalInALaterSignalUndoesTheWholeEventEveryTime() {
            ring(1);
            assertChangesNothing(() -> desk.event("closeThenRefuse", 1L), "refused: vetoed");
            assertChangesNothing(() -> desk.event("closeThenRefuse", 1L), "refused: vetoed");
            assertThat(desk.event("loop")).containsExactly("Ping[size=null] to callers[1] by 2.3", "taken");
        }

        @Test
        void harmlessSignalsAreUndoneWhileARefusalCanFollow() {
            ring(1);
            assertChangesNothing(() -> desk.event("chatter", true), "refused: vetoed");
            assertThat(desk.event("chatter", false))
                    .containsExactly(said("first"), said("second"), "start T3[0] 5", said("third"), "taken");
        }

        @Test
        void anInstanceIsNotCreatedTwice() {
            assertThat(desk.event("openAgain", 1L)).containsExactly(said("opening"), said("opened"), "taken");
            assertChangesNothing(() -> desk.event("open", 1L), "refused: Line[1] already exists");
            assertChangesNothing(() -> desk.event("openAgain", 1L), "refused: Line[1] already exists");
        }

        @Test
        void instancesAreLimited() {
            Stream.of(1L, 2L, 3L)
                    .forEach(caller -> assertThat(desk.event("open", caller)).containsExactly("taken"));
            assertChangesNothing(() -> desk.event("openAgain", 4L), "refused: Line is limited to 3 instances");
        }

        @Test
        void collectionsAreLimited() {
            desk.event("pushAll", List.of(1, 2));
            assertThat(desk.event("push", 3)).containsExactly("Counted[value=3]", "taken");
            assertChangesNothing(() -> desk.event("push", 4), "refused: stack is limited to 3 elements");
            desk.event("note", 1);
            desk.event("note", 2);
            assertThat(desk.event("note", 2)).containsExactly("taken");
            assertChangesNothing(() -> desk.event("note", 3), "refused: notes is limited to 2 elements");
        }

        @Test
        void signalsAreLimitedInEachEvent() {
            assertThat(desk.event("echo", 100_000)).containsExactly("taken");
            assertChangesNothing(
                    () -> desk.event("echo", 100_001), "refused: the event queues more than 100000 signals");
            assertThat(desk.event("echo", 100_000)).containsExactly("taken");
        }

        @Test
        void theLimitsHoldUnderASmallHeap() throws IOException, InterruptedException {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            Process flood = new ProcessBuilder(
                            java,
                            "-Xmx16m",
                            "-XX:+UseSerialGC",
                            "-cp",
                            spec.classes().toString(),
                            "Flood")
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(flood.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                    .containsExactly(
                            "refused: the event queues more than 100000 signals",
                            "refused: Line is limited to 3 instances",
                            "refused: notes is limited to 2 elements",
                            "refused: stack is limited to 3 elements");
            assertThat(flood.waitFor()).isZero();
        }

        @Test
        void argumentsAndPeersOutOfRangeAreRefused() {
            assertChangesNothing(() -> desk.event("push", 0), "refused: value must be 1 to 9, not 0");
            assertChangesNothing(() -> desk.event("pushAll", List.of(1, 10)), "refused: values must be 1 to 9, not 10");
            assertChangesNothing(() -> desk.event("open", -1L), "refused: caller must be 0 to 4294967295, not -1");
            assertChangesNothing(
                    () -> desk.receive("CALLERS", WIDE + 1, message("Ping", 1)),
                    "refused: the peer of port callers must be 0 to 4294967295, not 4294967296");
            assertChangesNothing(
                    () -> desk.receive("UP", 1, message("Ping", 1)), "refused: the peer of port up must be 0, not 1");
        }
    }

    @Nested
    class Hosts {
        @Test
        void theListenerHearsEachRoutineBeforeItsEffects() {
            desk.listen();
            assertThat(desk.event("branch", 3))
                    .startsWith("clause 2.3 Branches", "clause 2.4 Leaving early", said("many"));
            assertThat(desk.event("openAgain", 1L))
                    .containsExactly(
                            "clause 2.1 Opening", said("opening"), "clause 3.1 Ringing", said("opened"), "taken");
        }

        @Test
        void theListenerHearsTheClausesOfARefusedEvent() {
            desk.event("open", 1L);
            desk.listen();
            assertThat(desk.event("open", 1L)).containsExactly("clause 2.1 Opening", "refused: Line[1] already exists");
            assertThat(desk.event("openAgain", 1L))
                    .containsExactly("clause 2.1 Opening", "refused: Line[1] already exists");
        }

        @Test
        void aCallbackThatThrowsDoesNotCutTheEventShort() {
            DrivenNode undisturbed = new DrivenNode(spec, "Desk", Map.of("name", "front"));
            undisturbed.listen();
            desk.listen();
            desk.afterEachCall(() -> {
                throw new UnsupportedOperationException("call " + desk.told().size());
            });
            // The first event keeps a journal, and the second does not.
            for (String event : List.of("openAgain", "close")) {
                List<String> expected = undisturbed.event(event, 1L);
                assertThatThrownBy(() -> desk.event(event, 1L))
                        .hasMessage("call 1")
                        .hasSuppressedException(new UnsupportedOperationException("call 2"));
                assertThat(desk.told()).isEqualTo(expected.subList(0, expected.size() - 1));
                assertThat(desk.snapshot()).isEqualTo(undisturbed.snapshot());
            }
        }

        @Test
        void aCallbackCannotCallTheNode() {
            desk.afterEachCall(() -> {
                for (String method : List.of("light", "unheard", "snapshot", "runningTimers")) {
                    assertThatIllegalStateException()
                            .isThrownBy(() -> desk.call(method))
                            .withMessageContaining("callbacks");
                }
            });
            assertThat(desk.event("order")).hasSize(4).endsWith("taken");
            assertThat(desk.event("push", 1)).hasSize(2).endsWith("taken");
            assertThat(desk.snapshot().toString()).contains("Lamp[state=OFF");
        }

        @Test
        void aListThatTheHostChangesLaterLeavesTheNodeAlone() {
            List<Integer> values = new ArrayList<>(List.of(1));
            desk.event("pushAll", values);
            values.add(2);
            assertThat(desk.snapshot().toString()).contains("stack=[1]");
        }

        @Test
        void mistakesOfTheHostAreThrown() {
            Object foreign = Reflect.constant(spec.type("node.Other$Ports"), "UP");
            Object callers = Reflect.constant(spec.type("node.Desk$Ports"), "CALLERS");
            Object ping = message("Ping", 1);
            assertThatIllegalArgumentException().isThrownBy(() -> desk.call("receive", foreign, ping));
            assertThatIllegalArgumentException().isThrownBy(() -> desk.call("receive", callers, ping));
            assertThatIllegalArgumentException().isThrownBy(() -> desk.expire("T9", 0));
            assertThatNullPointerException().isThrownBy(() -> desk.receive("UP", 0, null));
            assertThatNullPointerException().isThrownBy(() -> desk.event("pushAll", new Object[] {null}));
            assertThat(desk.event("light")).endsWith("taken");
        }
    }

    @Nested
    class Values {
        @Test
        void aRestoredNodeCarriesOn() {
            ring(1);
            desk.event("light");
            desk.event("push", 3);
            DrivenNode restored = desk.restoredFrom(desk.snapshot());

            assertThat(restored.told()).isEmpty();
            assertThat(restored.snapshot()).isEqualTo(desk.snapshot());
            assertThat(restored.call("runningTimers"))
                    .hasToString("[Timer[name=T3, key=0], Timer[name=T1, key=1], Timer[name=T2, key=1]]");
            assertThat(restored.call("durationMillis", spec.make("node.Timer", "T1", 1L)))
                    .isEqualTo(2000L);
            assertThat(restored.event("close", 1L)).isEqualTo(desk.event("close", 1L));
        }

        @Test
        void aSnapshotPastALimitIsNotRestored() {
            Object lamp = Reflect.call(desk.snapshot(), "lamp");
            Object overfull = spec.make("node.Desk$Snapshot", List.of(1, 2, 3, 4), Map.of(), lamp, Map.of());
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> desk.restoredFrom(overfull))
                    .withMessage("stack is limited to 3 elements");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> spec.make("node.Desk$Snapshot", List.of(0), Map.of(), lamp, Map.of()));
        }

        @Test
        void aConfigIsACheckedValue() {
            Object copy = Reflect.call(Reflect.call(desk.config(), "toBuilder"), "build");
            Object changed = new DrivenNode(spec, "Desk", Map.of("name", "front", "patience", 60)).config();
            assertThat(copy)
                    .isEqualTo(desk.config())
                    .hasSameHashCodeAs(desk.config())
                    .isNotEqualTo(changed);
            assertThat(changed.toString()).contains("name=front", "patience=60", "nickname=null");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new DrivenNode(spec, "Desk", Map.of("patience", 61)))
                    .withMessage("option patience of Desk must be 1 to 60, not 61");
            assertThatIllegalStateException()
                    .isThrownBy(() -> new DrivenNode(spec, "Desk", Map.of()))
                    .withMessage("option name of Desk has no default and was not set");
        }
    }
}
