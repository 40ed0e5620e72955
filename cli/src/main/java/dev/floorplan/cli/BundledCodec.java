package dev.floorplan.cli;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Fingerprint;
import dev.floorplan.support.files.RecordFile;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.code.GeneratedCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The codec in the jar, with the part of its spec's IR that describes it, so that using it does not start Xtext. */
public final class BundledCodec {
    private static final String RESOURCE = "bundled-codec.ir";

    private BundledCodec() {}

    /** The build runs this to write the IR. The arguments are the folder of classes, and one for stored results. */
    public static void main(String[] arguments) throws IOException {
        SpecSources sources = Bundled.compiledIn();
        List<String> inputs = new ArrayList<>(List.of(Fingerprint.ofTool()));
        sources.all().forEach(file -> inputs.add(file.text()));
        inputs.add(Fingerprint.of(ownResource("BundledCodec.class")));
        Path stored = new Store(Path.of(arguments[1]))
                .obtain(
                        "codec",
                        Fingerprint.of(inputs),
                        draft -> Files.write(
                                draft.resolve(RESOURCE),
                                RecordFile.write(
                                        dataOf(SpecCompiler.compile(sources).orThrow()))));
        Path folder = Path.of(arguments[0], BundledCodec.class.getPackageName().replace('.', '/'));
        Files.write(folder.resolve(RESOURCE), Files.readAllBytes(stored.resolve(RESOURCE)));
    }

    static GeneratedCode load() throws IOException {
        return new GeneratedCode(
                RecordFile.read(ownResource(RESOURCE), Spec.class), BundledCodec.class.getClassLoader());
    }

    /** Without the behaviour, which would take most of the time to read. */
    private static Spec dataOf(Spec spec) {
        return new Spec(
                spec.name(),
                spec.title(),
                spec.javaPackage(),
                spec.changes(),
                List.of(),
                spec.enums(),
                spec.records(),
                spec.constants(),
                spec.wire(),
                List.of(),
                List.of(),
                List.of());
    }

    private static byte[] ownResource(String name) throws IOException {
        try (InputStream in = BundledCodec.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FaultException("this build of Floorplan lacks " + name + "; build it with Maven");
            }
            return in.readAllBytes();
        }
    }
}
