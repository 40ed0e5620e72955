package dev.floorplan.ir.layout;

import dev.floorplan.ir.Wire;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers and constants that stand side by side, and so have known positions. */
public record Run(List<Cell> cells, int octets) implements Segment {
    static final Run EMPTY = new Run(List.of(), 0);

    /** A header before its tag is known: with every member, and with the narrow length. */
    public static Run of(Wire.Header header) {
        return Placement.run(header.items(), 0, trait -> true);
    }

    /** The header of one message. */
    public static Run of(Wire.Header packet, Wire.Message message) {
        return Placement.run(packet.items(), message.number(), message.traits()::contains);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    public List<Cell.Value> values() {
        return all(Cell.Value.class).toList();
    }

    public Optional<Cell.Value> value(String name) {
        return all(Cell.Value.class).filter(cell -> cell.name().equals(name)).findFirst();
    }

    public List<Cell.Absent> absent() {
        return all(Cell.Absent.class).toList();
    }

    public List<Cell.Count> counts() {
        return all(Cell.Count.class).toList();
    }

    public Optional<Cell.Length> length() {
        return all(Cell.Length.class).findFirst();
    }

    /** Every header has one. */
    public Span tag() {
        return all(Cell.Tag.class).findFirst().orElseThrow().span();
    }

    private <T extends Cell> Stream<T> all(Class<T> kind) {
        return cells.stream().filter(kind::isInstance).map(kind::cast);
    }
}
