package dev.floorplan.support.source;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files of a spec, and the change files to apply on top of it, in order. */
public record SpecSources(List<SourceFile> files, List<SourceFile> changes) {
    /** Never throws: a file that cannot be read carries its problem into the compilation. */
    public static SpecSources read(Path folder, List<Path> changes) {
        return new SpecSources(
                SourceFile.readAll(folder),
                changes.stream().map(SourceFile::read).toList());
    }

    /** A spec of one file named {@code spec.floor}, with changes named {@code change1.floor} and so on. */
    public static SpecSources of(String text, String... changes) {
        return new SpecSources(
                List.of(SourceFile.of("spec.floor", text)),
                IntStream.range(0, changes.length)
                        .mapToObj(i -> SourceFile.of("change" + (i + 1) + ".floor", changes[i]))
                        .toList());
    }

    public SpecSources withChanges(List<SourceFile> more) {
        return new SpecSources(
                files, Stream.concat(changes.stream(), more.stream()).toList());
    }

    public List<SourceFile> all() {
        return Stream.concat(files.stream(), changes.stream()).toList();
    }
}
