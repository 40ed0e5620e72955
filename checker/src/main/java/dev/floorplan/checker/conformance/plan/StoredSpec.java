package dev.floorplan.checker.conformance.plan;

import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.ir.Spec;
import dev.floorplan.pipeline.Fingerprint;
import dev.floorplan.pipeline.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A spec's IR as a generated file. */
final class StoredSpec {
    private static final String FILE = "spec.json";

    private StoredSpec() {}

    static Output output(Path folder) {
        return new Output(folder, List.of(FILE), spec -> List.of(new GeneratedFile(FILE, Json.write(spec))));
    }

    static Spec read(Path folder) {
        return Json.read(folder.resolve(FILE), Spec.class);
    }

    static String digest(Path folder) throws IOException {
        return Fingerprint.of(Files.readAllBytes(folder.resolve(FILE)));
    }
}
