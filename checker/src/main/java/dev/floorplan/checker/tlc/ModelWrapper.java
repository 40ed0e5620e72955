package dev.floorplan.checker.tlc;

import dev.floorplan.checker.observer.Protocol;
import dev.floorplan.generator.GeneratedFile;
import java.util.ArrayList;
import java.util.List;

/** Writes the module that TLC is started on, which adds the checker's own definitions to a model, and its configuration. */
public final class ModelWrapper {
    private static final String WITNESS = "Fp_Witness_";
    private static final int FIRST_WITNESS_LINE = 3;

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
        StringBuilder module =
                new StringBuilder("---- MODULE " + Protocol.MODULE + " ----\nEXTENDS " + job.module() + "\n");
        StringBuilder all = new StringBuilder("Fp_Witnesses == TRUE");
        for (int i = 0; i < job.witnesses().size(); i++) {
            module.append(WITNESS + i + " == " + job.witnesses().get(i) + "\n");
            all.append(" /\\ Fp_Witness(" + i + ", " + WITNESS + i + ")");
        }
        module.append("Fp_Witness(Fp_number, Fp_reached) == TRUE\n" + all + "\n")
                .append("Fp_StateHash(Fp_unused) == TRUE\nFp_ViewHash(Fp_view) == Fp_view\n")
                .append("Fp_MarkReached(Fp_unused) == TRUE\nFp_Reached == Fp_MarkReached(0)\n")
                .append("Fp_View == " + view(job) + "\n====\n");
        List<GeneratedFile> files = new ArrayList<>(job.files());
        files.add(new GeneratedFile(Protocol.MODULE + Modules.EXTENSION, module.toString()));
        files.add(new GeneratedFile(
                Protocol.MODULE + ".cfg", config(job) + (distributed ? "INVARIANT Fp_Reached\n" : "")));
        return files;
    }

    private static String config(TlcJob job) {
        // The observer finds a trace's states again by how they were printed, which an alias would change.
        TlcConfig own = job.config().without("ALIAS").without("VIEW");
        return own.text()
                + "\n"
                + (own.names("CONSTANT").contains("None") && own.text().matches("(?s).*\\bNone\\s*=.*")
                        ? ""
                        : "CONSTANT None = None\n")
                + (job.witnesses().isEmpty() ? "" : "INVARIANT Fp_Witnesses\n")
                + "VIEW Fp_View\n";
    }

    /** A view that reads TLC's registers, such as the depth, is no function of the state and cannot be remembered. */
    private static String view(TlcJob job) {
        List<String> own = job.config().names("VIEW");
        if (own.isEmpty()) {
            return "Fp_StateHash(0)";
        }
        boolean readsRegisters =
                job.files().stream().anyMatch(file -> file.content().contains("TLCGet"));
        return readsRegisters ? own.get(0) : "Fp_ViewHash(" + own.get(0) + ")";
    }
}
