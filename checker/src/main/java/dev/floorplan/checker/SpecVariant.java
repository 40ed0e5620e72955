package dev.floorplan.checker;

import dev.floorplan.checker.explain.SpecIndex;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The generated TLA+ of a spec with some changes applied. It is stored, so that only an edit starts Xtext again. */
record SpecVariant(List<GeneratedFile> files, SpecIndex index, Outline outline, List<Claim> claims, Path folder) {
    private static final String INDEX = "index.txt";
    private static final String OUTLINE = "outline.txt";
    private static final String CLAIMS = "claims.txt";

    /** The names of the modules and configurations. */
    private static final String CONTENTS = "contents.txt";

    static SpecVariant of(SpecInput input, Store store, String name) {
        return stored(input, store, name).orElseGet(() -> generate(input, store, name));
    }

    static Optional<SpecVariant> stored(SpecInput input, Store store, String name) {
        try {
            Optional<Path> folder = store.find(name, input.fingerprint());
            return folder.isEmpty() ? Optional.empty() : Optional.of(read(folder.get(), input));
        } catch (IOException e) {
            throw new FaultException("cannot use the stored TLA+", e);
        }
    }

    private static SpecVariant read(Path folder, SpecInput input) throws IOException {
        List<GeneratedFile> files = new ArrayList<>();
        for (String path : Files.readAllLines(folder.resolve(CONTENTS))) {
            files.add(new GeneratedFile(path, Files.readString(folder.resolve(path))));
        }
        return new SpecVariant(
                files,
                SpecIndex.parse(Files.readString(folder.resolve(INDEX)), sourceNames(input)),
                Outline.parse(Files.readString(folder.resolve(OUTLINE)), sourceNames(input)),
                Files.readAllLines(folder.resolve(CLAIMS)).stream()
                        .map(line -> Claim.parse(line, sourceNames(input)))
                        .toList(),
                folder);
    }

    private static SpecVariant generate(SpecInput input, Store store, String name) {
        Spec spec = input.spec();
        List<GeneratedFile> files = TlaBackend.generate(spec);
        SpecIndex index = SpecIndex.of(spec);
        List<GeneratedFile> all = new ArrayList<>(files);
        all.add(new GeneratedFile(INDEX, index.text(sourceNames(input))));
        Outline outline = Outline.of(spec);
        all.add(new GeneratedFile(OUTLINE, outline.text(sourceNames(input))));
        List<Claim> claims = Claim.of(spec);
        all.add(new GeneratedFile(
                CLAIMS,
                claims.stream().map(claim -> claim.line(sourceNames(input))).collect(Collectors.joining())));
        all.add(new GeneratedFile(
                CONTENTS, files.stream().map(GeneratedFile::path).collect(Collectors.joining("\n"))));
        try {
            return new SpecVariant(
                    files, index, outline, claims, store.keep(store.draft(all), name, input.fingerprint()));
        } catch (IOException e) {
            throw new FaultException("cannot write the TLA+", e);
        }
    }

    private static List<String> sourceNames(SpecInput input) {
        return input.sources().all().stream().map(SourceFile::name).toList();
    }
}
