package dev.floorplan.ir.layout;

import org.jspecify.annotations.Nullable;

/** A stretch of a layout that starts and ends on octet boundaries. */
public sealed interface Segment permits Run, Member {
    /** Has no defaults, so that a new kind does not compile until every consumer handles it. */
    interface Visitor<R extends @Nullable Object> {
        R visit(Run segment);

        R visit(Member segment);
    }

    <R extends @Nullable Object> R accept(Visitor<R> visitor);
}
