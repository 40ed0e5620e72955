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

/** The generated TLA+ of a spec with some changes applied. It is stored, so that only an edit starts Xtext again. */
record SpecVariant(List<GeneratedFile> files, SpecIndex index, Outline outline, Path folder) {
    private static final String INDEX = "index.txt";
    private static final String OUTLINE = "outline.txt";

    /** The names of the modules and configurations, each after a checksum. */
    private static final String CONTENTS = "contents.txt";

    static SpecVariant of(SpecInput input, Store store, String name) {
        return stored(input, store, name).orElseGet(() -> generate(input, store, name));
    }

    static Optional<SpecVariant> stored(SpecInput input, Store store, String name) {
        try {
            Optional<Path> folder = store.find(name, input.fingerprint());
            Optional<SpecVariant> variant = folder.flatMap(found -> read(found, input));
            if (folder.isPresent() && variant.isEmpty()) {
                Store.delete(folder.get());
            }
            return variant;
        } catch (IOException e) {
            throw new FaultException("cannot use the stored TLA+", e);
        }
    }

    /** Empty if a file is missing or has been edited. */
    private static Optional<SpecVariant> read(Path folder, SpecInput input) {
        try {
            List<String> contents = Files.readAllLines(folder.resolve(CONTENTS));
            List<GeneratedFile> files = new ArrayList<>();
            for (String line : contents) {
                String path = line.substring(line.indexOf(' ') + 1);
                files.add(new GeneratedFile(path, Files.readString(folder.resolve(path))));
            }
            SpecIndex index = SpecIndex.parse(Files.readString(folder.resolve(INDEX)), sourceNames(input));
            String[] outline = Files.readString(folder.resolve(OUTLINE)).split("\n", 2);
            return Optional.of(new SpecVariant(files, index, Outline.parse(outline[1], sourceNames(input)), folder))
                    .filter(variant -> outline[0].equals(String.valueOf(outline[1].hashCode())))
                    .filter(variant -> !files.isEmpty() && contents(files).equals(contents));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | ClassCastException damaged) {
            return Optional.empty();
        }
    }

    private static SpecVariant generate(SpecInput input, Store store, String name) {
        Spec spec = input.spec();
        List<GeneratedFile> files = TlaBackend.generate(spec);
        SpecIndex index = SpecIndex.of(spec);
        List<GeneratedFile> all = new ArrayList<>(files);
        all.add(new GeneratedFile(INDEX, index.text(sourceNames(input))));
        Outline outline = Outline.of(spec);
        String parts = outline.text(sourceNames(input));
        all.add(new GeneratedFile(OUTLINE, parts.hashCode() + "\n" + parts));
        all.add(new GeneratedFile(CONTENTS, String.join("\n", contents(files))));
        try {
            return new SpecVariant(files, index, outline, store.keep(store.draft(all), name, input.fingerprint()));
        } catch (IOException e) {
            throw new FaultException("cannot write the TLA+", e);
        }
    }

    private static List<String> contents(List<GeneratedFile> files) {
        return files.stream()
                .map(file -> file.content().hashCode() + " " + file.path())
                .toList();
    }

    private static List<String> sourceNames(SpecInput input) {
        return input.sources().all().stream().map(SourceFile::name).toList();
    }
}
