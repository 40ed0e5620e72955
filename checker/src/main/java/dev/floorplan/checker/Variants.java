package dev.floorplan.checker;

import dev.floorplan.ir.Location;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.Store;
import dev.floorplan.support.source.SpecInput;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Applies findings and mutants to the spec. Thread-safe. */
final class Variants {
    private final SpecInput base;
    private final Store store;
    private final Map<String, Object> locks = new ConcurrentHashMap<>();

    Variants(SpecInput base, Store store) {
        this.base = base;
        this.store = store;
    }

    List<String> changeFiles(Run run) {
        return base.sources().withChanges(run.changes()).changes().stream()
                .map(file -> new Location(file.name(), 1, 1, 0).fileName())
                .toList();
    }

    /**
     * Empty if {@code storedOnly} and it is not stored. Warnings are dropped: a mutant is meant to be faulty.
     *
     * @throws FaultException with the errors, if the changes do not apply; if {@code mayCollide}, with the first in one line
     */
    Optional<SpecVariant> of(Run run, boolean storedOnly, boolean mayCollide) {
        StringBuilder errors = new StringBuilder();
        SpecInput input = base.of(base.sources().withChanges(run.changes()), (diagnostic, printed) -> {
            if (diagnostic.isError() && !mayCollide) {
                errors.append(printed);
            } else if (diagnostic.isError() && errors.isEmpty()) {
                errors.append(diagnostic.location() + ": " + diagnostic.message());
            }
        });
        String name = run.variant();
        // A file with several @breaks lines is compiled once.
        synchronized (locks.computeIfAbsent(name, key -> new Object())) {
            try {
                return storedOnly
                        ? SpecVariant.stored(input, store, name)
                        : Optional.of(SpecVariant.of(input, store, name));
            } catch (FaultException e) {
                throw errors.isEmpty()
                        ? e
                        : new FaultException((mayCollide
                                        ? "it collides with the spec's changes; "
                                        : "the change cannot be applied:\n")
                                + errors.toString().stripTrailing());
            }
        }
    }
}
