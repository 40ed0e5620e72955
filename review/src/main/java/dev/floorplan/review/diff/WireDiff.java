package dev.floorplan.review.diff;

import java.util.List;

/**
 * What came of comparing two versions' layouts, and of having each version's codec read the other's packets.
 *
 * @param packets how many were tried; 0 when the layouts are the same
 * @param mismatches the differences in structure that may make a peer reject, lose or misread something
 */
public record WireDiff(int packets, List<String> mismatches, List<Observation> observations, List<Unsent> unsent) {
    public static final WireDiff SAME = new WireDiff(0, List.of(), List.of(), List.of());

    /**
     * One thing that a reader does with the other version's packets.
     *
     * @param fromOld whether an old peer sends and a new one reads
     * @param effect what the reader does, such as {@code loses priority}
     * @param messages those that show it; the packet is of the first
     * @param packet in hex
     */
    public record Observation(boolean breaking, boolean fromOld, String effect, List<String> messages, String packet) {}

    /** The {@code count} of a message's {@code samples} that their own version refused, with one of its reasons. */
    public record Unsent(boolean fromOld, String message, int count, int samples, String reason) {}

    /** The messages of which no sample could be encoded. */
    public List<String> untried() {
        return unsent.stream()
                .filter(some -> some.count == some.samples)
                .map(Unsent::message)
                .distinct()
                .toList();
    }

    public boolean breaks() {
        return !mismatches.isEmpty() || showsBreak();
    }

    /** Whether some packet shows a break. */
    public boolean showsBreak() {
        return observations.stream().anyMatch(Observation::breaking);
    }
}
