package dev.floorplan.checker;

import dev.floorplan.checker.model.Breaker;
import dev.floorplan.checker.model.Mistakes;
import dev.floorplan.support.source.LeftOut;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns what a spec's repairs claim into findings: the spec without the repair must break what it saves. */
record RepairFindings(SpecSources sources, Additions additions, CheckOptions options) {
    /**
     * A claim that fits no model is a mistake, unless it was written for models that this check does not have.
     *
     * @param holding the properties that hold in each model
     */
    List<Catalogue.Entry> of(
            List<Claim> claims,
            Map<String, List<String>> holding,
            boolean hasWrittenModels,
            Mistakes mistakes,
            List<String> warnings) {
        mistakes.mayPointInto(sources.all());
        List<Catalogue.Entry> entries = new ArrayList<>();
        List<String> unchecked = new ArrayList<>();
        for (Claim claim : claims) {
            Breaker.Target target = new Breaker.Target(claim.model(), claim.property(), claim.location());
            boolean isOfBase = !additions.files().contains(claim.location().file());
            if (holding.entrySet().stream().anyMatch(model -> target.isShownBy(model.getKey(), model.getValue()))) {
                Breaker breaker = new Breaker(claim.repair(), claim.reason(), changes(claim), List.of(target));
                entries.add(new Catalogue.Entry(
                        Run.Kind.FINDING, breaker, isOfBase && (options.library != null || additions.exist())));
            } else if (!hasWrittenModels || options.otherModels || (isOfBase && options.library != null)) {
                unchecked.add(claim.repair());
            } else {
                target.validate(holding, mistakes);
            }
        }
        if (!unchecked.isEmpty() && options.asksForFindings()) {
            warnings.add("no model here shows what these repairs say they save, so that is not checked: "
                    + String.join(", ", unchecked.stream().distinct().toList()));
        }
        return entries;
    }

    /** The note about claims that the base makes and the spec no longer does. */
    static List<String> lost(List<Claim> base, List<Claim> spec) {
        List<String> kept = spec.stream().map(Claim::subject).toList();
        List<String> gone = base.stream()
                .filter(claim -> !kept.contains(claim.subject()))
                .map(Claim::repair)
                .distinct()
                .toList();
        return gone.isEmpty()
                ? List.of()
                : List.of("the changes take away these repairs, or what they say they save, so their findings are not"
                        + " run: " + String.join(", ", gone));
    }

    private List<SourceFile> changes(Claim claim) {
        return LeftOut.of(Stream.concat(
                                claim.without().stream().filter(other -> !other.equals(claim.repair())),
                                Stream.of(claim.repair()))
                        .toList())
                .changesAfter(sources.changes());
    }
}
