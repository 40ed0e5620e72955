package dev.floorplan.review.wire;

import dev.floorplan.review.wire.ComparedItem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Compares where two versions of one layout put their members, lengths, counts and fixed bits. */
final class CellComparison {
    private final Shape.Members old;
    private final Shape.Members now;
    private final String header;
    private final List<String> mismatches = new ArrayList<>();

    private CellComparison(Shape.Members old, Shape.Members now, String header) {
        this.old = old;
        this.now = now;
        this.header = header;
    }

    /** Empty if each reads the other's cells in the right places. {@code header} is what their header is called. */
    static List<String> between(Shape.Members old, Shape.Members now, String header) {
        CellComparison comparison = new CellComparison(old, now, header);
        comparison.compare();
        return comparison.mismatches;
    }

    private void compare() {
        for (ComparedItem cell : old.frame().cells()) {
            Optional<ComparedItem> namesake = namesake(cell, now);
            if (namesake.isPresent() && !agree(cell, namesake.get())) {
                changed(cell, namesake.get());
            } else if (!cell.isFixed() && now.frame().cells().stream().noneMatch(other -> agree(cell, other))) {
                mismatches.add(owner(cell) + " no longer has " + describe(cell));
            }
        }
        for (ComparedItem cell : now.frame().cells()) {
            boolean isNew = !cell.isFixed()
                    && namesake(cell, old).isEmpty()
                    && old.frame().cells().stream().noneMatch(other -> agree(other, cell));
            if (isNew && !takesSpareBits(cell)) {
                mismatches.add(owner(cell) + " now has " + describe(cell));
            }
        }
        // Once something has moved, the bits around it differ too, which tells nothing more.
        if (mismatches.isEmpty()) {
            fixedBits();
        }
    }

    private static Optional<ComparedItem> namesake(ComparedItem cell, Shape.Members other) {
        return other.frame().cells().stream()
                .filter(one -> !one.isFixed() && one.kind() == cell.kind())
                .filter(one -> one.kind() == Kind.LENGTH || one.content().equals(cell.content()))
                .findFirst();
    }

    private boolean agree(ComparedItem before, ComparedItem after) {
        if (before.kind() != after.kind()
                || !before.where().equals(after.where())
                || before.place().bits() != after.place().bits()) {
            return false;
        }
        return switch (before.kind()) {
            case COUNT ->
                old.named(before.content())
                        .map(Shape.Member::place)
                        .equals(now.named(after.content()).map(Shape.Member::place));
            case MEMBER -> true;
            case LENGTH, FIXED, SPARE -> before.content().equals(after.content());
        };
    }

    /** Old peers send zeros there, and ignore what they find. */
    private boolean takesSpareBits(ComparedItem cell) {
        int spare = old.frame().cells().stream()
                .filter(other -> other.kind() == Kind.SPARE)
                .mapToInt(other -> other.place().shared(cell.place()))
                .sum();
        return cell.kind() == Kind.MEMBER
                && cell.place().bits() > 0
                && spare == cell.place().bits();
    }

    private void fixedBits() {
        for (ComparedItem before : old.frame().cells()) {
            for (ComparedItem after : now.frame().cells()) {
                int shared = before.place().shared(after.place());
                if (before.isFixed() && after.isFixed() && shared > 0) {
                    int from = Math.max(before.place().offset(), after.place().offset());

                    if (!before.content()
                            .regionMatches(
                                    from - before.place().offset(),
                                    after.content(),
                                    from - after.place().offset(),
                                    shared)) {
                        changed(before, after);
                    }
                }
            }
        }
        if (!end(old).equals(end(now))) {
            mismatches.add(now.name() + " ended at " + end(old) + ", and now ends at " + end(now));
        }
    }

    private static String end(Shape.Members shape) {
        List<ComparedItem> cells = shape.frame().cells();
        return cells.isEmpty()
                ? "bit 0"
                : ComparedItem.describe(cells.get(cells.size() - 1).place().next());
    }

    private void changed(ComparedItem before, ComparedItem after) {
        mismatches.add(owner(after) + " had " + describe(before) + ", and now has " + describe(after));
    }

    private String owner(ComparedItem cell) {
        return cell.place().inHeader() ? header : now.name();
    }

    private static String describe(ComparedItem cell) {
        return cell.words() + " at " + cell.where();
    }
}
