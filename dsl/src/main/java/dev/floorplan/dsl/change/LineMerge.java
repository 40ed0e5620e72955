package dev.floorplan.dsl.change;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A three-way merge by lines, in which spacing makes no difference. Edits of neighbouring lines merge, since each line is
 * mostly a step of its own.
 *
 * @param lines means nothing if there is a clash
 */
record LineMerge(List<String> lines, List<Clash> clashes) {
    /** What each side makes of the same lines. */
    record Clash(List<String> base, List<String> ours, List<String> theirs) {}

    private record Hunk(Span replaced, List<String> lines, boolean isOurs) {
        boolean meets(Hunk other) {
            return replaced.overlaps(other.replaced) || replaced.equals(other.replaced);
        }
    }

    static LineMerge of(List<String> base, List<String> ours, List<String> theirs) {
        List<Hunk> hunks = Stream.concat(hunks(base, ours, true), hunks(base, theirs, false))
                .sorted(Comparator.<Hunk>comparingInt(hunk -> hunk.replaced.start())
                        .thenComparingInt(hunk -> hunk.replaced.end()))
                .toList();
        List<String> lines = new ArrayList<>();
        List<Clash> clashes = new ArrayList<>();
        int done = 0;
        @Nullable Hunk last = null;
        for (Hunk hunk : hunks) {
            if (last == null || !last.meets(hunk)) {
                lines.addAll(base.subList(done, hunk.replaced.start()));
                lines.addAll(hunk.lines);
            } else if (!last.replaced.equals(hunk.replaced) || !keys(last.lines).equals(keys(hunk.lines))) {
                clashes.add(new Clash(
                        base.subList(last.replaced.start(), Math.max(done, hunk.replaced.end())),
                        (hunk.isOurs ? hunk : last).lines,
                        (hunk.isOurs ? last : hunk).lines));
            }
            if (hunk.replaced.end() >= done) {
                done = hunk.replaced.end();
                last = hunk;
            }
        }
        lines.addAll(base.subList(done, base.size()));
        return new LineMerge(lines, clashes);
    }

    private static Stream<Hunk> hunks(List<String> base, List<String> side, boolean isOurs) {
        return DiffUtils.diff(keys(base), keys(side)).getDeltas().stream().flatMap(delta -> hunks(delta, side, isOurs));
    }

    /** As many lines for as many are so many edits, of which the other side may have made some too. */
    private static Stream<Hunk> hunks(AbstractDelta<String> delta, List<String> side, boolean isOurs) {
        int from = delta.getSource().getPosition();
        int to = delta.getTarget().getPosition();
        int size = delta.getTarget().size();
        return delta.getSource().size() == size
                ? Stream.iterate(0, i -> i < size, i -> i + 1)
                        .map(i -> new Hunk(new Span(from + i, from + i + 1), List.of(side.get(to + i)), isOurs))
                : Stream.of(
                        new Hunk(new Span(from, from + delta.getSource().size()), side.subList(to, to + size), isOurs));
    }

    private static List<String> keys(List<String> lines) {
        return lines.stream()
                .map(line -> Words.of(line).isBlank() ? line.strip() : Words.of(line))
                .toList();
    }
}
