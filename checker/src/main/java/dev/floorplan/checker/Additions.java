package dev.floorplan.checker;

import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a spec differs from its base: the library, or without one the spec's own files.
 *
 * @param exist whether it differs at all
 * @param files the names of those that the base does not have
 */
record Additions(SpecSources base, boolean exist, Set<String> files) {
    /** Files are told by their text, so a copy of the library's is the library's, and an edited one is not. */
    static Additions of(SpecSources spec, @Nullable Library library) {
        SpecSources base = library == null ? new SpecSources(spec.files(), List.of()) : library.sources();
        List<String> known = texts(base.all());
        return new Additions(
                base,
                !known.equals(texts(spec.all())),
                spec.all().stream()
                        .filter(file -> !known.contains(file.text()))
                        .map(SourceFile::name)
                        .collect(Collectors.toSet()));
    }

    static List<String> texts(List<SourceFile> files) {
        return files.stream().map(SourceFile::text).toList();
    }
}
