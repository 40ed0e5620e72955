package dev.floorplan.testkit.plan;

import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SpecInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A spec's IR as a stored file. */
final class StoredSpec {
    private static final String FILE = "spec.json";

    private StoredSpec() {}

    /** The folder that holds it. The front end runs only if there is none yet. */
    static Path keep(SpecInput input, Store store, String name) throws IOException {
        return store.obtain(
                name, input.fingerprint(), draft -> Files.writeString(draft.resolve(FILE), Json.write(input.spec())));
    }

    static Spec read(Path folder) {
        return Json.read(folder.resolve(FILE), Spec.class);
    }

    static String digest(Path folder) throws IOException {
        return Fingerprint.of(Files.readAllBytes(folder.resolve(FILE)));
    }
}
