package dev.floorplan.testkit.plan;

import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SpecInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A spec's IR as a stored file. */
public final class StoredSpec {
    private static final String FILE = "spec.json";

    private StoredSpec() {}

    /** The folder that holds it. The front end runs only if there is none yet. */
    static Path keep(SpecInput input, Store store, String name) throws IOException {
        return store.obtain(
                name, input.fingerprint(), draft -> Files.writeString(draft.resolve(FILE), text(input.spec())));
    }

    static Spec read(Path folder) {
        return Json.read(folder.resolve(FILE), Spec.class);
    }

    public static String text(Spec spec) {
        return Json.write(spec);
    }

    /** The inverse of {@link #text}. */
    public static Spec parse(byte[] text) throws IOException {
        return Json.parse(text, Spec.class);
    }

    static String digest(Path folder) throws IOException {
        return Fingerprint.of(Files.readAllBytes(folder.resolve(FILE)));
    }
}
