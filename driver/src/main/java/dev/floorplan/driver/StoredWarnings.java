package dev.floorplan.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Keeps warnings in a manifest, so that a build with nothing to do can repeat them. A file is stored as its position
 * among the sources, which keeps paths out of the output.
 */
final class StoredWarnings {
    private final List<String> files;

    StoredWarnings(SpecSources sources) {
        files = sources.all().stream().map(SourceFile::name).toList();
    }

    String write(Diagnostic warning) {
        List<String> parts = new ArrayList<>(
                List.of(write(warning.location()), warning.message(), Objects.requireNonNullElse(warning.help(), "")));
        warning.notes().forEach(note -> parts.addAll(List.of(write(note.location()), note.message())));
        return parts.stream().map(part -> URLEncoder.encode(part, UTF_8)).collect(Collectors.joining(","));
    }

    /** Empty when a line is damaged. */
    Optional<List<Diagnostic>> read(List<String> lines) {
        try {
            return Optional.of(lines.stream().map(this::warning).toList());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private Diagnostic warning(String line) {
        List<String> parts = Arrays.stream(line.split(",", -1))
                .map(part -> URLDecoder.decode(part, UTF_8))
                .toList();
        Diagnostic warning = Diagnostic.warning(location(parts.get(0)), parts.get(1))
                .withHelp(parts.get(2).isEmpty() ? null : parts.get(2));
        for (int i = 3; i < parts.size(); i += 2) {
            warning = warning.withNote(parts.get(i).isEmpty() ? null : location(parts.get(i)), parts.get(i + 1));
        }
        return warning;
    }

    private String write(@Nullable Location place) {
        return place == null
                ? ""
                : files.indexOf(place.file()) + "_" + place.line() + "_" + place.column() + "_" + place.length();
    }

    private Location location(String text) {
        int[] numbers =
                Arrays.stream(text.split("_", -1)).mapToInt(Integer::parseInt).toArray();
        return new Location(files.get(numbers[0]), numbers[1], numbers[2], numbers[3]);
    }
}
