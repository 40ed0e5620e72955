package dev.floorplan.agent.observer;

import dev.floorplan.agent.inspect.Inspection;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import tlc2.TLC;
import tlc2.TLCGlobals;
import tlc2.tool.AbstractChecker;
import tlc2.tool.ModelChecker;
import tlc2.tool.impl.Tool;
import util.SimpleFilenameToStream;

/** The main class of the forked JVM. It takes TLC's own arguments. */
public final class ObservedTlc {
    private static final int FAILED = 1;
    private static final int ORPHANED = 99;
    private static final long PROGRESS_MILLIS = 1_000;
    private static final long STARTED = System.nanoTime();
    private static final PrintStream TO_CHECKER = System.out;

    private static volatile boolean finished;

    private ObservedTlc() {}

    public static void main(String[] args) throws IOException {
        Daemons.start(ObservedTlc::haltWhenOrphaned);
        PrintStream log = new PrintStream(new FileOutputStream(Protocol.LOG), true, StandardCharsets.UTF_8);
        System.setOut(log);
        System.setErr(log);
        String role = System.getProperty(Protocol.ROLE, "");
        int status = 0;
        try {
            Distributed.listenOnOneAddress();
            if (role.equals(Protocol.WORKER)) {
                Distributed.work(args[0]);
                return;
            }
            run(role, args);
        } catch (Exception | LinkageError | StackOverflowError e) {
            e.printStackTrace(log);
            TO_CHECKER.println(e);
            status = FAILED;
        }
        finished = true;
        TO_CHECKER.println(Protocol.DONE);
        System.exit(status);
    }

    static Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - STARTED);
    }

    static void reportProgress(LongSupplier states) {
        Daemons.repeat(PROGRESS_MILLIS, () -> {
            if (!finished) {
                TO_CHECKER.println(Protocol.PROGRESS + states.getAsLong());
            }
        });
    }

    private static void run(String role, String[] args) throws Exception {
        if (Boolean.getBoolean(Protocol.EXPORT)) {
            Overrides.STEPS.exportTo(Path.of(Protocol.STEPS));
        }
        if (role.equals(Protocol.SERVER)) {
            Distributed.serve(args);
        } else {
            Observation.write(check(args));
        }
        if (Boolean.getBoolean(Protocol.INSPECT)) {
            Inspection.write(Protocol.MODULE);
        }
    }

    private static @Nullable Tool check(String[] args) {
        reportProgress(() -> TLCGlobals.mainChecker == null ? 0 : TLCGlobals.mainChecker.getDistinctStatesGenerated());
        QueueWaker.start(() -> TLCGlobals.mainChecker instanceof ModelChecker model ? model.theStateQueue : null);
        TLC tlc = new TLC();
        if (tlc.handleParameters(args)) {
            tlc.setResolver(new SimpleFilenameToStream());
            tlc.process();
        }
        AbstractChecker checker = TLCGlobals.mainChecker;
        return checker == null ? null : (Tool) checker.tool;
    }

    /** The checker holds the other end of standard input, which closes however that process ends. */
    private static void haltWhenOrphaned() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println(e);
        }
        if (!finished) {
            Runtime.getRuntime().halt(ORPHANED);
        }
    }
}
