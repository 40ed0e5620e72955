package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.Store;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;

/**
 * Runs TLC, each time in a new JVM because it keeps static state. A job that has been run to a verdict before is not run
 * again. Thread-safe.
 */
public final class Tlc {
    private static final String STATES = "states";
    private static final String SERVED = "served";
    private static final String UNFINISHED = "unfinished";

    private final Store store;
    private final TlcSettings settings;
    private final TlcJvm jvm;

    /** Everything is kept below {@code folder}. */
    public Tlc(Path folder, TlcSettings settings) {
        this.store = new Store(folder.resolve("runs"));
        this.settings = settings;
        try {
            this.jvm = new TlcJvm(store, settings);
        } catch (IOException e) {
            throw new FaultException("cannot read TLC", e);
        }
    }

    private Tlc(Tlc like, Duration timeout) {
        this.store = like.store;
        this.settings = new TlcSettings(
                timeout,
                like.settings.heap(),
                like.settings.tlaTools(),
                like.settings.longRunning(),
                like.settings.plain());
        this.jvm = like.jvm;
    }

    /** The same with another time limit for each run. */
    public Tlc within(Duration timeout) {
        return new Tlc(this, timeout);
    }

    public TlcSettings settings() {
        return settings;
    }

    /** Makes one run prepare a faster start for the others. */
    public void expectManyRuns() {
        jvm.expectManyRuns();
    }

    public Outcome run(TlcJob job) {
        return run(job, states -> {});
    }

    /** {@code progress} hears the number of distinct states when TLC starts, and then every second. */
    public Outcome run(TlcJob job, LongConsumer progress) {
        Outcome outcome = run(job, settings.plain(), progress);
        return needsSteps(outcome) ? withSteps(outcome, run(job, false, progress)) : outcome;
    }

    public Optional<Outcome> stored(TlcJob job) {
        return stored(job, settings.plain())
                .map(outcome -> needsSteps(outcome)
                        ? stored(job, false)
                                .map(watched -> withSteps(outcome, watched))
                                .orElse(outcome)
                        : outcome);
    }

    /** How many of the job's workers it gets: one, if it has temporal properties and this TLC would be unsound. */
    public int workers(TlcJob job) {
        boolean isTemporal = !job.config().names(TlcConfig.PROPERTY).isEmpty();
        return isTemporal && !jvm.release().sharesLiveness() ? 1 : job.workers();
    }

    private Outcome run(TlcJob job, boolean plain, LongConsumer progress) {
        return stored(job, plain)
                .orElseGet(() -> start(job, digest(job, plain), options(job, plain), arguments(job), progress));
    }

    /** A plain run sees no node's steps, so a run with hooks explains its violation. The verdict stays its own. */
    private boolean needsSteps(Outcome outcome) {
        return settings.plain() && outcome.verdict() == Verdict.VIOLATED;
    }

    private static Outcome withSteps(Outcome plain, Outcome watched) {
        return watched.verdict() == Verdict.VIOLATED && watched.violated().equals(plain.violated())
                ? plain.withTrace(watched.trace())
                : plain;
    }

    private static List<String> options(TlcJob job, boolean plain) {
        return List.of(
                "-D" + Protocol.PLAIN + "=" + plain,
                "-D" + Protocol.EXPORT + "=" + (job.export() && !plain),
                inspection(job));
    }

    private static String inspection(TlcJob job) {
        return "-D" + Protocol.INSPECT + "=" + job.inspect();
    }

    private List<String> arguments(TlcJob job) {
        List<String> arguments = new ArrayList<>(
                List.of("-workers", Integer.toString(workers(job)), "-fp", "0", "-fpbits", "0", "-checkpoint", "0"));
        if (!settings.longRunning()) {
            // TLC moves fingerprints to the disk when this share of its memory is full. A larger one is slow to
            // prepare.
            arguments.addAll(List.of("-fpmem", "0.01"));
        }
        return arguments;
    }

    private Optional<Outcome> stored(TlcJob job, boolean plain) {
        try {
            Optional<Path> folder = store.find(job.name(), digest(job, plain));
            try {
                if (folder.isPresent()) {
                    Outcome outcome = OutcomeReader.read(folder.get(), true);
                    boolean isWhole = plain || !job.export() || Files.exists(outcome.stepFile());
                    if (outcome.verdict() != Verdict.ERROR && isWhole && !Modules.readOutside(job.files())) {
                        return Optional.of(outcome);
                    }
                    Store.delete(folder.get());
                }
            } catch (IOException damaged) {
                Store.delete(folder.get());
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new FaultException("cannot use the stored results", e);
        }
    }

    /** Waits for the job's number of workers, who explore the model. The outcome has no branches, steps or witnesses. */
    public Outcome serve(TlcJob job, Endpoint server, LongConsumer progress) {
        if (settings.plain()) {
            throw new FaultException("distributed mode needs the hooks, so it cannot be plain");
        }
        server.requireFree();
        List<String> options = new ArrayList<>(server.jvmOptions(Protocol.SERVER, server.host()));
        options.add("-D" + Protocol.WORKERS + "=" + job.workers());
        options.add(inspection(job));
        return start(job, SERVED, options, List.of(), progress);
    }

    /** Explores states for a server until that has finished. */
    public void work(Endpoint server, int threads) {
        try {
            List<String> options = new ArrayList<>(server.jvmOptions(Protocol.WORKER, server.ownAddress()));
            options.add("-Dtlc2.tool.distributed.TLCWorker.threadCount=" + threads);
            Path draft = store.draft(List.of());
            TlcProcess.Exit exit = TlcProcess.run(
                    jvm.command(draft, threads, options, List.of(server.host())),
                    draft,
                    settings.timeout(),
                    states -> {});
            Path log = store.keep(draft, "worker", UUID.randomUUID().toString()).resolve(Protocol.LOG);
            if (exit.timedOut()
                    || exit.status() != 0
                    || !Files.readString(log, StandardCharsets.ISO_8859_1).contains("work completed")) {
                String cause = exit.timedOut() ? "timed out" : ("failed " + exit.output()).strip();
                throw new FaultException("the worker for " + server + " " + cause + "; its log is " + log);
            }
        } catch (UnknownHostException e) {
            throw new FaultException("the host " + server.host() + " is not known");
        } catch (IOException e) {
            throw new FaultException("cannot work for " + server, e);
        }
    }

    private Outcome start(TlcJob job, String digest, List<String> options, List<String> flags, LongConsumer progress) {
        boolean distributed = digest.equals(SERVED);
        List<String> arguments = new ArrayList<>(flags);
        arguments.addAll(List.of("-tool", "-metadir", STATES, "-config", Protocol.MODULE + ".cfg", Protocol.MODULE));
        try {
            Path draft = store.draft(ModelWrapper.files(job, distributed));
            long started = System.nanoTime();
            TlcProcess.Exit exit = TlcProcess.run(
                    jvm.command(draft, workers(job), options, arguments), draft, settings.timeout(), progress);
            Store.delete(draft.resolve(STATES));
            if (exit.timedOut() || exit.status() != 0 || !Files.exists(draft.resolve(Protocol.OBSERVED))) {
                Path folder = store.replace(draft, job.name(), UNFINISHED);
                return unfinished(exit, (System.nanoTime() - started) / 1_000_000, folder);
            }
            jvm.keepArchive(draft);
            return OutcomeReader.read(
                    !distributed ? store.keep(draft, job.name(), digest) : store.replace(draft, job.name(), digest),
                    false);
        } catch (IOException e) {
            throw new FaultException("cannot run TLC", e);
        }
    }

    private static Outcome unfinished(TlcProcess.Exit exit, long millis, Path folder) {
        if (exit.timedOut() || exit.output().contains("OutOfMemoryError")) {
            Verdict verdict = exit.timedOut() ? Verdict.TIMED_OUT : Verdict.OUT_OF_MEMORY;
            return Outcome.unfinished(verdict, "", exit.states(), millis, folder);
        }
        String cause = !exit.output().isEmpty()
                ? ": " + exit.output()
                : exit.status() == 137 ? "; it was killed, perhaps because the machine ran out of memory" : "";
        String message = "TLC's JVM ended with status " + exit.status() + cause;
        return Outcome.unfinished(Verdict.ERROR, message, exit.states(), millis, folder);
    }

    /** Of whatever can affect a result: TLC and the hooks, how they are started, and every file that they read. */
    private String digest(TlcJob job, boolean plain) {
        List<String> parts =
                new ArrayList<>(List.of(jvm.fingerprint(), Runtime.version().toString()));
        parts.addAll(options(job, plain));
        parts.addAll(arguments(job));
        for (GeneratedFile file : ModelWrapper.files(job, false)) {
            parts.addAll(List.of(file.path(), file.content()));
        }
        return Fingerprint.of(parts);
    }
}
