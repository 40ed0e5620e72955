package dev.floorplan.review.diff;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of difference that fail a build. */
public record Gate(Set<Concern> concerns) {
    public static final String DEFAULT = "wire,api,properties";

    /** Reads a list such as {@link #DEFAULT}, or {@code none}. Any other word is an {@link IllegalArgumentException}. */
    public static Gate parse(String words) {
        Set<Concern> concerns = EnumSet.noneOf(Concern.class);
        for (String word : words.strip().equalsIgnoreCase("none") ? List.<String>of() : List.of(words.split(",", -1))) {
            concerns.add(Stream.of(Concern.values())
                    .filter(concern -> concern.toString().equals(word.strip().toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("cannot fail on \"" + word.strip()
                            + "\"; name some of meaning, wire, api, constructors and properties, or else none")));
        }
        return new Gate(concerns);
    }

    /** Whether somebody chose to fail on properties, which nothing does unless the models are run. */
    public boolean singlesOutProperties() {
        return concerns.contains(Concern.PROPERTIES) && !equals(parse(DEFAULT));
    }

    /** Why a diff with these concerns may not pass, if it may not. */
    public Optional<String> objection(Set<Concern> raised) {
        List<Concern> found =
                raised.stream().sorted().filter(concerns::contains).toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(found.stream()
                        .map(Concern::toString)
                        .collect(Collectors.joining(", ", "the diff fails on: ", "")));
    }
}
