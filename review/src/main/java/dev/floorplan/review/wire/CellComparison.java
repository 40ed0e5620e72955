package dev.floorplan.review.wire;

import dev.floorplan.review.wire.Cell.Kind;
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
        for (Cell cell : old.frame().cells()) {
            Optional<Cell> namesake = namesake(cell, now);
            if (namesake.isPresent() && !agree(cell, namesake.get())) {
                changed(cell, namesake.get());
            } else if (!isFixed(cell) && now.frame().cells().stream().noneMatch(other -> agree(cell, other))) {
                mismatches.add(owner(cell) + " no longer has " + describe(cell));
            }
        }
        for (Cell cell : now.frame().cells()) {
            boolean isNew = !isFixed(cell)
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

    private static Optional<Cell> namesake(Cell cell, Shape.Members other) {
        return other.frame().cells().stream()
                .filter(one -> !isFixed(one) && one.kind() == cell.kind())
                .filter(one -> one.kind() == Kind.LENGTH || one.content().equals(cell.content()))
                .findFirst();
    }

    private boolean agree(Cell before, Cell after) {
        if (before.kind() != after.kind() || !before.place().equals(after.place()) || before.bits() != after.bits()) {
            return false;
        }
        return switch (before.kind()) {
            case COUNT ->
                old.named(before.content())
                        .map(Shape.Member::place)
                        .equals(now.named(after.content()).map(Shape.Member::place));
            case MEMBER -> true;
            default -> before.content().equals(after.content());
        };
    }

    /** Old peers send zeros there, and ignore what they find. */
    private boolean takesSpareBits(Cell cell) {
        int spare = old.frame().cells().stream()
                .filter(other -> other.kind() == Kind.SPARE && other.overlaps(cell))
                .mapToInt(other -> Math.min(other.end(), cell.end()) - Math.max(other.offset(), cell.offset()))
                .sum();
        return cell.kind() == Kind.MEMBER && cell.bits() > 0 && spare == cell.bits();
    }

    private void fixedBits() {
        for (Cell before : old.frame().cells()) {
            for (Cell after : now.frame().cells()) {
                if (isFixed(before) && isFixed(after) && before.overlaps(after)) {
                    int from = Math.max(before.offset(), after.offset());
                    int to = Math.min(before.end(), after.end());
                    if (!before.content()
                            .regionMatches(from - before.offset(), after.content(), from - after.offset(), to - from)) {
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
        List<Cell> cells = shape.frame().cells();
        return cells.isEmpty() ? "bit 0" : cells.get(cells.size() - 1).next();
    }

    private static boolean isFixed(Cell cell) {
        return cell.kind() == Kind.FIXED || cell.kind() == Kind.SPARE;
    }

    private void changed(Cell before, Cell after) {
        mismatches.add(owner(after) + " had " + describe(before) + ", and now has " + describe(after));
    }

    private String owner(Cell cell) {
        return cell.inHeader() ? header : now.name();
    }

    private static String describe(Cell cell) {
        return cell.words() + " at " + cell.place();
    }
}
