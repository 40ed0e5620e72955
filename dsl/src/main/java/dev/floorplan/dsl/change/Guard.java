package dev.floorplan.dsl.change;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.syntax.CaseSyntax;
import dev.floorplan.dsl.syntax.Expression;
import dev.floorplan.dsl.syntax.ForStmt;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.IfStmt;
import dev.floorplan.dsl.syntax.StepSyntax;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The condition of a handler, a case, an {@code if} or a {@code for}.
 *
 * @param body what runs if it holds
 * @param isOptional whether its holder makes sense without it
 */
record Guard(@Nullable Expression condition, EObject body, boolean isOptional) {
    /** Null for what cannot have one. */
    static @Nullable Guard of(EObject holder) {
        EObject part = holder instanceof StepSyntax step ? step.getStatement() : holder;
        if (part instanceof HandlerDecl handler) {
            return handler.isFallback()
                    ? null
                    : new Guard(handler.getGuard(), handler.getBody(), handler.getOtherwise() == null);
        } else if (part instanceof CaseSyntax alternative) {
            return new Guard(alternative.getGuard(), alternative.getBody(), false);
        } else if (part instanceof IfStmt branch) {
            return new Guard(branch.getCondition(), branch.getThen(), false);
        }
        return part instanceof ForStmt loop ? new Guard(loop.getFilter(), loop.getBody(), true) : null;
    }

    /** From the keyword before the condition up to the body. */
    Span span() {
        int start = Span.of(requireNonNull(condition)).start();
        return new Span(
                Parts.tokens(body.eContainer()).stream()
                        .mapToInt(token -> token.getOffset())
                        .filter(offset -> offset < start)
                        .max()
                        .orElseThrow(),
                Span.of(body).start());
    }
}
