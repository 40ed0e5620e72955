package dev.floorplan.checker;

import dev.floorplan.ir.Location;
import dev.floorplan.ir.Spec;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one {@code saves} says: without the repair, a property breaks. It can be stored.
 *
 * @param model empty if any model may show it
 * @param without the other repairs that are left out too
 */
record Claim(String repair, String reason, String property, String model, List<String> without, Location location) {
    static List<Claim> of(Spec spec) {
        return spec.repairs().stream()
                .flatMap(repair -> repair.saved().stream()
                        .map(saved -> new Claim(
                                repair.name(),
                                oneLine(repair.reason()),
                                saved.property(),
                                oneLine(Objects.requireNonNullElse(saved.model(), "")),
                                saved.without(),
                                saved.location())))
                .toList();
    }

    /** {@code files} are the sources' names as they are now. */
    static Claim parse(String line, List<String> files) {
        List<String> row = List.of(line.split("\t", -1));
        int[] place = row.subList(4, 8).stream().mapToInt(Integer::parseInt).toArray();
        return new Claim(
                row.get(0),
                row.get(1),
                row.get(2),
                row.get(3),
                row.subList(8, row.size()),
                new Location(files.get(place[0]), place[1], place[2], place[3]));
    }

    /** A file is written as its position among {@code files}, so the line holds wherever the sources are. */
    String line(List<String> files) {
        Stream<Integer> place =
                Stream.of(files.indexOf(location.file()), location.line(), location.column(), location.length());
        return Stream.of(Stream.of(repair, reason, property, model), place.map(String::valueOf), without.stream())
                .flatMap(cells -> cells)
                .collect(Collectors.joining("\t", "", "\n"));
    }

    /** The same wherever it stands. */
    String subject() {
        return repair + " saves " + property + (model.isEmpty() ? "" : " in " + model);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s", " ");
    }
}
