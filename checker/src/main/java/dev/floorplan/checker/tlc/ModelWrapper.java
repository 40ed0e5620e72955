package dev.floorplan.checker.tlc;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the module that TLC is started on, which adds the checker's own definitions to a model, and its configuration. */
public final class ModelWrapper {
    /** Starts the line that TLC prints when a state first satisfies a witness. Its number follows. */
    static final String REACHED = "Fp_Reached ";

    private static final String WITNESS = "Fp_Witness_";
    private static final int FIRST_WITNESS_LINE = 3;

    /** Each witness has one of TLC's registers, from this one on, which says whether it has been printed. */
    private static final int FIRST_REGISTER = 1_000;

    private ModelWrapper() {}

    /** The position of the witness that stands on a line of the module; out of range if none does. */
    public static int witnessOnLine(int line) {
        return line - FIRST_WITNESS_LINE;
    }

    /** Where its expression begins. */
    public static int columnOfWitness(int number) {
        return (WITNESS + number + " == ").length() + 1;
    }

    /** All that a run's folder needs. */
    static List<GeneratedFile> files(TlcJob job, boolean distributed) {
        // The observer finds a trace's states again by how they were printed, which an alias would change.
        String config = job.config().without("ALIAS").completed()
                + (job.witnesses().isEmpty() ? "" : "INVARIANT Fp_Witnesses\n")
                + (distributed ? "INVARIANT Fp_Reached\n" : "")
                + unchecked(job);
        List<GeneratedFile> files = new ArrayList<>(job.files());
        files.add(new GeneratedFile(Protocol.MODULE + Modules.EXTENSION, module(job)));
        files.add(new GeneratedFile(Protocol.MODULE + ".cfg", config));
        return files;
    }

    private static String module(TlcJob job) {
        StringBuilder module =
                new StringBuilder("---- MODULE " + Protocol.MODULE + " ----\nEXTENDS " + job.module() + "\n");
        StringBuilder assumptions = new StringBuilder("Fp_Tlc == INSTANCE TLC\n");
        StringBuilder all = new StringBuilder("Fp_Witnesses ==");
        for (int i = 0; i < job.witnesses().size(); i++) {
            int register = FIRST_REGISTER + i;
            module.append(WITNESS + i + " == " + job.witnesses().get(i) + "\n");
            assumptions.append("ASSUME Fp_Tlc!TLCSet(" + register + ", FALSE)\n");
            all.append("\n  /\\ (~Fp_Tlc!TLCGet(" + register + ") /\\ " + WITNESS + i + ") => (Fp_Tlc!TLCSet("
                    + register + ", TRUE) /\\ Fp_Tlc!PrintT(\"" + REACHED + i + "\"))");
        }
        if (!job.witnesses().isEmpty()) {
            module.append(assumptions).append(all).append('\n');
        }
        return module + "Fp_MarkReached(Fp_unused) == TRUE\nFp_Reached == Fp_MarkReached(0)\n====\n";
    }

    private static String unchecked(TlcJob job) {
        return job.unchecked().isEmpty()
                ? ""
                : job.unchecked().stream()
                        .collect(Collectors.joining(
                                "\", \"", "CONSTANT Fp_Unchecked = [" + TlaNames.LIBRARY_MODULE + "] {\"", "\"}\n"));
    }
}
