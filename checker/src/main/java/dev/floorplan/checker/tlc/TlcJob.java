package dev.floorplan.checker.tlc;

import dev.floorplan.support.files.GeneratedFile;
import java.util.List;

/**
 * One run of TLC.
 *
 * @param name names the run's folder
 * @param files the modules that {@code module} needs, and any data files
 * @param witnesses state predicates, each one line of TLA+
 * @param unchecked those of the spec's invariants that are left out
 * @param inspect whether to look for mistakes in the model's text, which takes about as long as loading it
 */
public record TlcJob(
        String name,
        String module,
        List<GeneratedFile> files,
        TlcConfig config,
        List<String> witnesses,
        List<String> unchecked,
        boolean export,
        boolean inspect,
        int workers) {

    /** Modules that {@code module} does not need are left out. */
    public static TlcJob of(String module, List<GeneratedFile> files, String config) {
        return new TlcJob(
                module,
                module,
                Modules.neededBy(module, files),
                new TlcConfig(config),
                List.of(),
                List.of(),
                false,
                false,
                1);
    }

    /** Also writes every distinct node step. */
    public TlcJob exporting() {
        return new TlcJob(name, module, files, config, witnesses, unchecked, true, inspect, workers);
    }
}
