package dev.floorplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class CheckCommandTest {
    private static final String SPEC = """
            protocol Tally "Counting" package com.example.tally
            node Counter {
              input Add()
              var total: u8
              invariant Small "The total stays below 10" = total < 10
              clause 1 "Adding" standard
              on Add { if total < 9 { total = clamp(total + 1) } }
            }
            """;

    private static final String MODEL = """
            ---- MODULE Three ----
            EXTENDS CounterNode
            VARIABLE counters
            Init == counters = [i \\in 1..3 |-> Counter_Init]
            Adds(i) == counters' = [counters EXCEPT ![i] = Counter_Step(i, Counter_Config(<<>>), @, Counter_Input_Add).state]
            Next == \\E i \\in 1..3 : Adds(i)
            Grows == <>(counters[1].total = 9)
            ====
            """;

    @TempDir
    Path project;

    @BeforeEach
    void writeProject() throws IOException {
        write("src/main/floorplan/tally.floor", SPEC);
        write("src/test/tla/Three.tla", MODEL);
        write("src/test/tla/Three.cfg", "\\* @states 1000\nINIT Init NEXT Next");
        write("mutants/more.floor", """
                // @breaks Three Small
                change More "No limit" { replace clause 1 "Adding" standard on Add { total = clamp(total + 1) } }
                """);
    }

    @Test
    void theStatusSaysWhetherEverythingPassed() {
        Cli passing = check();
        assertEquals(0, passing.status(), passing::toString);
        assertTrue(passing.out().contains("ok     Three: 1,000 states, 10 node steps, depth 28, "), passing.out());
        assertTrue(
                passing.out().contains("ok     mutant more breaks Three Small: violated in 10 actions"), passing.out());

        Cli failing = check("--change", project.resolve("mutants/more.floor"));
        assertEquals(1, failing.status());
        assertTrue(failing.out().contains("  Small is violated: The total stays below 10\n"), failing.out());
        assertTrue(failing.out().contains("Failed 1 of 1 run in "), failing.out());

        assertEquals(1, check("Four").status());
        assertEquals(2, check("--heap", "lots").status());
        assertEquals(2, check("--jobs", "0").status());
        assertEquals(2, check("--serve", "127.0.0.1").status());
        assertEquals(2, check("--work-for", "127.0.0.1").status());
    }

    @Test
    void twoWorkersShareAModel() throws Exception {
        write("src/test/tla/Three.cfg", "\\* @states 1000\nINIT Init NEXT Next PROPERTY Grows");
        Cli served = distribute(2);
        assertEquals(0, served.status(), served::toString);
        assertTrue(served.out().contains("ok     Three: 1,000 states"), served.out());
        assertTrue(served.out().contains("and not Grows"), served.out());
    }

    @Test
    @EnabledIfSystemProperty(named = "floorplan.slowTests", matches = "true")
    void aViolationThatAWorkerFindsIsToldAsALadder() throws Exception {
        Cli served = distribute(1, "--change", project.resolve("mutants/more.floor"));
        assertEquals(1, served.status(), served::toString);
        assertTrue(served.out().contains("Small is violated"), served.out());
        assertTrue(served.out().contains("total: 0 -> 1\n") && served.out().contains("total: 9 -> 10\n"), served.out());

        write("src/test/tla/Three.tla", MODEL.replace("====", "Low == counters[2].total < 3\n===="));
        write("src/test/tla/Three.cfg", "INIT Init NEXT Next INVARIANT Low");
        served = distribute(1);
        assertTrue(served.out().contains("Low is violated"), served.out());
        assertTrue(served.out().contains("total: 0 -> 1\n") && served.out().contains("total: 2 -> 3\n"), served.out());
    }

    @Test
    void tlcEndsWhenTheCommandIsKilled() throws Exception {
        write(
                "src/test/tla/Three.tla",
                "---- MODULE Three ----\nEXTENDS Naturals\nVARIABLE n\nInit == n = 0\nNext == n' = n + 1\n====");
        Files.delete(project.resolve("mutants/more.floor"));
        Process command = Cli.process(List.of(), "check", "--spec", project, "-o", project.resolve("out"))
                .redirectErrorStream(true)
                .start();
        Optional<ProcessHandle> tlc = Optional.empty();
        try {
            while (tlc.isEmpty()) {
                assertFalse(command.waitFor(50, TimeUnit.MILLISECONDS), "the command ended by itself");
                tlc = command.children()
                        .filter(child -> child.info().command().orElse("").matches(".*java(\\.exe)?"))
                        .findFirst();
            }
            command.destroyForcibly();
            while (isRunning(tlc.get())) {
                Thread.sleep(50);
            }
        } finally {
            command.destroyForcibly();
            tlc.ifPresent(ProcessHandle::destroyForcibly);
        }
    }

    /** In a container, nobody may collect an orphan's exit status, and it then counts as alive. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private Cli distribute(int workers, Object... more) throws Exception {
        String address;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            address = "127.0.0.1:" + free.getLocalPort();
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Future<Cli>> started = Stream.generate(() -> threads.submit(() ->
                            Cli.run("check", "--work-for", address, "--workers", 1, "-o", project.resolve("worker"))))
                    .limit(workers)
                    .toList();
            Cli served =
                    check(Stream.concat(Stream.of("Three", "--serve", address, "--workers", workers), Stream.of(more))
                            .toArray());
            for (Future<Cli> worker : started) {
                assertEquals(0, worker.get().status(), worker.get() + "\n" + served);
            }
            return served;
        } finally {
            threads.shutdownNow();
        }
    }

    private Cli check(Object... arguments) {
        return Cli.run(
                Stream.concat(Stream.of("check", "--spec", project, "-o", project.resolve("out")), Stream.of(arguments))
                        .toArray());
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(project.resolve(path).getParent());
        Files.writeString(project.resolve(path), text);
    }
}
