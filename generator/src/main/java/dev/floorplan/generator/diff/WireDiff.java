package dev.floorplan.generator.diff;

import java.util.List;

/**
 * What came of having each version's codec read the other's packets.
 *
 * @param packets how many were tried; 0 when the layouts are the same
 * @param untried messages of which no sample could be encoded
 */
public record WireDiff(int packets, List<Observation> observations, List<String> untried) {
    public static final WireDiff SAME = new WireDiff(0, List.of(), List.of());

    /**
     * One thing that a reader does with the other version's packets.
     *
     * @param fromOld whether an old peer sends and a new one reads
     * @param effect what the reader does, such as {@code loses priority}
     * @param messages those that show it; the packet is of the first
     * @param packet in hex
     */
    public record Observation(boolean breaking, boolean fromOld, String effect, List<String> messages, String packet) {}

    public boolean breaks() {
        return observations.stream().anyMatch(Observation::breaking);
    }
}
