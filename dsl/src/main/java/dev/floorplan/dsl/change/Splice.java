package dev.floorplan.dsl.change;

import java.util.Comparator;
import java.util.List;

/** Pieces in place of a span. */
record Splice(Span span, Rank rank, List<Piece> pieces, Touch touch) {
    static final Comparator<Splice> ORDER = Comparator.<Splice>comparingInt(splice -> splice.span.start())
            .thenComparingInt(splice -> splice.span.end())
            .thenComparing(Splice::rank);

    /** Orders what is put in at one offset. */
    enum Rank {
        /** The last thing in a clause. */
        INSIDE,
        CLOSING_BRACE,
        AFTER,
        /** At the end of a list, and so behind what goes after its last entry. */
        END,
        BEFORE
    }
}
