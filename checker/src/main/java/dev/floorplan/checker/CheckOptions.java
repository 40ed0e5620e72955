package dev.floorplan.checker;

import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.tlc.Endpoint;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.support.FaultException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What to check, and how. A setter that is given null, or 0 for a number, leaves the choice to the checker. */
public final class CheckOptions {
    final Path folder;

    @Nullable
    Path models;

    @Nullable
    Path breakers;

    @Nullable
    Library library;

    @Nullable
    Endpoint server;

    String profile = Model.CI;
    List<String> only = List.of();
    boolean modelsOnly;
    boolean exhaustive;
    boolean storedOnly;
    boolean trial;
    boolean otherModels;
    boolean requireFired;
    boolean updateStates;
    int jobs;
    int workers;

    /** A spec that breaks one property often loops for ever too, so the others are not waited for long. */
    Duration limitAfterViolation = Duration.ofMinutes(1);

    private @Nullable Duration timeout;
    private @Nullable String heap;
    private @Nullable Path tlaTools;
    private boolean plain;

    /** The checker's files go into {@code check}, below {@code work}. */
    public CheckOptions(Path work) {
        this.folder = work.resolve("check");
    }

    /** The folder of the hand-written models. If neither it nor the library has one, the default models are run. */
    public CheckOptions models(@Nullable Path modelFolder) {
        models = modelFolder;
        return this;
    }

    /** The folder that holds {@code findings} and {@code mutants}. Without it, only the library's are run. */
    public CheckOptions breakers(@Nullable Path project) {
        breakers = project;
        return this;
    }

    /** Its models, findings and mutants are run beside the project's own. */
    public CheckOptions library(@Nullable Library published) {
        library = published;
        return this;
    }

    /** Whether the spec has changes that are only being tried, and that the project's own checks know nothing of. */
    public CheckOptions trial(boolean isTrial) {
        trial = isTrial;
        return this;
    }

    /** The models stand in for the spec's own, so what its repairs say they save may not be among them. */
    public CheckOptions otherModels(boolean areOther) {
        otherModels = areOther;
        return this;
    }

    /** Fail if no model fires a clause or branch that the project wrote. */
    public CheckOptions requireFired(boolean wanted) {
        requireFired = wanted;
        return this;
    }

    /** Rewrite the {@code @states} of the project's own models, rather than fail on them. */
    public CheckOptions updateStates(boolean wanted) {
        updateStates = wanted;
        return this;
    }

    /** Run TLC with no hooks. */
    public CheckOptions plain(boolean wanted) {
        plain = wanted;
        return this;
    }

    public CheckOptions profile(String name) {
        profile = name;
        return this;
    }

    /** Names of models, findings, mutants and their groups, with {@code *} for any text. None means all. */
    public CheckOptions only(List<String> names) {
        only = List.copyOf(names);
        return this;
    }

    /** Leave out every finding and mutant, the library's too. */
    public CheckOptions modelsOnly(boolean wanted) {
        modelsOnly = wanted;
        return this;
    }

    /** After a violation, run the model again without that property, until each has a verdict. */
    public CheckOptions exhaustive(boolean wanted) {
        exhaustive = wanted;
        return this;
    }

    /** Never start TLC. */
    public CheckOptions storedOnly(boolean wanted) {
        storedOnly = wanted;
        return this;
    }

    /** How many runs go on at once. */
    public CheckOptions jobs(int count) {
        jobs = count;
        return this;
    }

    /** How many threads each run has; for a server, how many workers it waits for. */
    public CheckOptions workers(int count) {
        workers = count;
        return this;
    }

    /** For each run; zero means no limit. */
    public CheckOptions timeout(@Nullable Duration limit) {
        timeout = limit;
        return this;
    }

    /** For each run, such as {@code 4g}. */
    public CheckOptions heap(@Nullable String size) {
        if (size != null && !isHeapSize(size)) {
            throw new FaultException("\"" + size + "\" is not a size of heap; write it like 512m or 4g");
        }
        heap = size;
        return this;
    }

    public CheckOptions tlaTools(@Nullable Path jar) {
        if (jar != null && !Files.isRegularFile(jar)) {
            throw new FaultException("there is no file " + jar + " to take TLC from");
        }
        tlaTools = jar;
        return this;
    }

    /** Listen there for workers, who explore the one chosen model. */
    public CheckOptions serve(@Nullable Endpoint endpoint) {
        server = endpoint;
        return this;
    }

    public static boolean isHeapSize(String size) {
        return size.matches("[1-9]\\d{0,6}[mMgG]");
    }

    public Path folder() {
        return folder;
    }

    public TlcSettings tlcSettings() {
        Duration limit = timeout != null ? timeout : isQuick() ? TlcSettings.DEFAULT.timeout() : null;
        return new TlcSettings(limit == null || limit.isZero() ? null : limit, heap, tlaTools, !isQuick(), plain);
    }

    /** Whether the runs say which steps they took and which branches they fired. */
    boolean measuresCoverage() {
        return !plain && server == null;
    }

    void requireConsistent() {
        if (requireFired && !measuresCoverage()) {
            throw new FaultException("--require-fired needs coverage, which is not measured in "
                    + (plain ? "plain" : "distributed") + " mode");
        } else if (updateStates && trial) {
            throw new FaultException("--update-states would pin the counts of a change that is only being tried;"
                    + " leave out the change, or make it one of the project's");
        }
    }

    boolean asksForFindings() {
        return !modelsOnly && server == null && (only.isEmpty() || only.contains("findings"));
    }

    boolean hurriesAfterViolation() {
        return timeout == null && isQuick();
    }

    /** Many short runs do best side by side with a thread each, and a long one alone with every core. */
    boolean isQuick() {
        return profile.equals(Model.CI) && server == null;
    }
}
