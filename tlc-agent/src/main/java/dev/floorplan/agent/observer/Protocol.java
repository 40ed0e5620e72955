package dev.floorplan.agent.observer;

/** What the checker and the forked JVM agree on. Files are in the JVM's working folder. */
public final class Protocol {
    /** The module that the checker writes around a model. */
    public static final String MODULE = "Fp_Model";

    /** Everything that TLC prints. */
    public static final String LOG = "tlc.log";

    /** A value file with one record: what the observer saw. Written when TLC has finished. */
    public static final String OBSERVED = "observed.gz";

    /** A value file with every distinct step. */
    public static final String STEPS = "steps.gz";

    /** Starts a line of standard output that goes on with the number of distinct states. */
    public static final String PROGRESS = "states ";

    /** The last line of standard output, on which the checker closes standard input. */
    public static final String DONE = "done";

    /** A system property: whether to write {@link #STEPS}. */
    public static final String EXPORT = "floorplan.export";

    /** A system property: whether to inspect the model's syntax tree after the run. */
    public static final String INSPECT = "floorplan.inspect";

    /** A system property: whether TLC runs with no hooks. */
    public static final String PLAIN = "floorplan.plain";

    /** A system property: the address on which this JVM listens in TLC's distributed mode. */
    public static final String ADDRESS = "java.rmi.server.hostname";

    /** A system property: {@link #SERVER} or {@link #WORKER} in TLC's distributed mode. */
    public static final String ROLE = "floorplan.role";

    /** A system property: how many workers the server waits for before it hands out states. */
    public static final String WORKERS = "floorplan.workers";

    public static final String SERVER = "server";
    public static final String WORKER = "worker";

    private Protocol() {}
}
