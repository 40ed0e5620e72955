package dev.floorplan.review.diff;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that differs between two specs.
 *
 * @param contracts breaks of the Java API that no signature shows
 * @param hints how to add what was added without a break
 * @param properties absent when no model was run
 */
public record SpecDiff(
        List<ClauseChange> clauses,
        List<TransitionChange> transitions,
        List<RepairChange> repairs,
        WireDiff wire,
        TrafficDiff traffic,
        List<ApiChange> api,
        List<String> contracts,
        List<String> hints,
        @Nullable Properties properties) {
    /** {@code checked} counts each property once for each model that decided it on the new spec. */
    public record Properties(int checked, List<PropertyChange> changes) {
        public Properties and(PropertyChange change) {
            return new Properties(
                    checked, Stream.concat(changes.stream(), Stream.of(change)).toList());
        }
    }

    public boolean isEmpty() {
        return clauses.isEmpty()
                && transitions.isEmpty()
                && repairs.isEmpty()
                && traffic.isEmpty()
                && wire.equals(WireDiff.SAME)
                && api.isEmpty()
                && contracts.isEmpty()
                && (properties == null || properties.changes.isEmpty());
    }

    public SpecDiff with(Properties checked) {
        return new SpecDiff(clauses, transitions, repairs, wire, traffic, api, contracts, hints, checked);
    }

    public Set<Concern> concerns() {
        Set<Concern> concerns = EnumSet.noneOf(Concern.class);
        if (clauses.stream().anyMatch(clause -> clause.edit() != Edit.REWORDED)) {
            concerns.add(Concern.MEANING);
        }
        if (wire.breaks() || !wire.untried().isEmpty()) {
            concerns.add(Concern.WIRE);
        }
        if (!contracts.isEmpty() || count(ApiChange.Impact.BREAK) > 0) {
            concerns.add(Concern.API);
        }
        if (count(ApiChange.Impact.CONSTRUCTOR) > 0) {
            concerns.add(Concern.CONSTRUCTORS);
        }
        if (properties != null
                && properties.changes.stream().anyMatch(change -> change.kind().isBad())) {
            concerns.add(Concern.PROPERTIES);
        }
        return concerns;
    }

    long count(ApiChange.Impact impact) {
        return api.stream().filter(change -> change.impact() == impact).count();
    }

    /** Empty when nothing differs. */
    public String text() {
        return isEmpty() ? "" : new DiffWriter(this, new Page.Text()).write();
    }

    public String markdown() {
        return isEmpty() ? "The two specs mean the same.\n" : new DiffWriter(this, new Page.Markdown()).write();
    }
}
