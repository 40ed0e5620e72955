package dev.floorplan.testkit.trace;

import dev.floorplan.agent.value.ValueFile;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.Store;
import dev.floorplan.testkit.code.GeneratedCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Traces that TLC has confirmed, kept on disk. While what they were made from stays the same, they are replayed on the
 * Java instead of being recorded and checked again, so a second build and a mutation test start no TLC.
 */
public final class ConfirmedTraces {
    private static final String FILE = "traces";

    private final GeneratedCode code;
    private final Tlc tlc;
    private final Path folder;
    private final String specDigest;
    private final Map<Path, List<Recording>> loaded = new HashMap<>();

    public ConfirmedTraces(GeneratedCode code, String specDigest, Tlc tlc, Path folder) {
        this.code = code;
        this.specDigest = specDigest;
        this.tlc = tlc;
        this.folder = folder;
    }

    /**
     * Returns the recordings, which the Java on the class path has just made or repeated.
     *
     * @param inputs everything besides the spec and the tool that decides what {@code recorder} records
     * @throws AssertionError if TLC rejects a trace, or the Java no longer follows one that TLC confirmed
     */
    public List<Recording> confirm(List<String> inputs, Invariants invariants, Supplier<List<Recording>> recorder) {
        String version = Fingerprint.of(List.of(Fingerprint.ofTool(), specDigest));
        String name = Fingerprint.of(List.of(Fingerprint.of(inputs), invariants.toString()));
        try {
            // A store inside a store: any number of batches stay for a version, and they all go with it.
            Store batches = new Store(new Store(folder).obtain("batches", version, empty -> {}));
            Optional<Path> kept = batches.find(name, version);
            if (kept.isPresent()) {
                return replay(kept.get().resolve(FILE));
            }
            List<Recording> recordings = recorder.get();
            Path confirmed = new TraceChecker(code, TlaBackend.generate(code.spec()), invariants, tlc, folder)
                    .confirm(recordings.stream().map(Recording::toValue));
            Path draft = batches.draft(List.of());
            Files.move(confirmed, draft.resolve(FILE));
            batches.keep(draft, name, version);
            return recordings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Recording> replay(Path file) throws IOException {
        List<Recording> recordings = loaded.get(file);
        if (recordings == null) {
            List<Recording> read = new ArrayList<>();
            ValueFile.read(file, trace -> read.add(Recording.of(code, trace)));
            recordings = read;
            loaded.put(file, recordings);
        }
        recordings.forEach(Recording::replay);
        return recordings;
    }
}
