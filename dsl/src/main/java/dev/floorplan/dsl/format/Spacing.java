package dev.floorplan.dsl.format;

import dev.floorplan.dsl.syntax.ListExpr;
import dev.floorplan.dsl.syntax.ParenExpr;

/** Decides whether a space stands between two tokens on one line. */
final class Spacing {
    private static final String[] JOINED = {"ClauseNumber", "Label", "ModelName", "Segment"};

    private Spacing() {}

    static boolean between(Token left, Token right) {
        if (left.isComment() || right.isComment()) {
            return true;
        } else if (right.is(",", ":", ")", "]", "?", "?.", ".", "..") || left.is("(", "[", "?.", "..")) {
            return false;
        } else if (left.is(".")) {
            return left.standsIn("StepSyntax", "CaseSyntax", "Statement");
        } else if (isHyphen(left) || isHyphen(right)) {
            return false;
        } else if (left.standsIn(JOINED) && right.standsIn(JOINED)) {
            // "0 x1" and "0x1" are different tokens.
            return right.spaceBefore();
        } else if (right.is("(")) {
            return left.is("with") || right.belongsTo(ParenExpr.class);
        } else if (right.is("[")) {
            return right.belongsTo(ListExpr.class);
        }
        return !(right.is("<", ">") && right.standsIn("TypeTerm")) && !(left.is("<") && left.standsIn("TypeTerm"));
    }

    private static boolean isHyphen(Token token) {
        return token.is("-") && token.standsIn("ModelName");
    }
}
