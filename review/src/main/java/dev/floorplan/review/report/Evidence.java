package dev.floorplan.review.report;

import java.util.List;
import java.util.Map;

/**
 * What the models say about a spec.
 *
 * @param complete whether every model was explored to the end, so that a clause that none fired is known to be unfired
 * @param firedBy for each clause number, the models that fired it
 * @param untaken for each clause number, its branches that no model took
 */
public record Evidence(
        String profile,
        boolean complete,
        List<Model> models,
        List<Finding> findings,
        Map<String, List<String>> firedBy,
        Map<String, List<String>> untaken) {
    /** For a report made without running any model. */
    public static final Evidence NONE = new Evidence("", false, List.of(), List.of(), Map.of(), Map.of());

    /** Whether a result is what the spec's authors want. */
    public enum Tone {
        GOOD,
        BAD,
        OPEN
    }

    /**
     * A result in a word, and what is behind it.
     *
     * @param story a ladder or the problems of a run, as text; may be empty
     * @param diagram the path of a page that draws the ladder; may be empty
     */
    public record Verdict(Tone tone, String word, String story, String diagram) {}

    public record Model(String name, String bounds, long states, Verdict verdict, List<Property> properties) {}

    public record Property(String name, String sentence, Verdict verdict) {}

    /** A change that puts a defect back, with the clauses that it edits and what it must break. */
    public record Finding(String name, String title, String description, List<String> clauses, List<Breach> breaches) {}

    public record Breach(String model, Property property) {}
}
