package dev.floorplan.testkit.random;

import java.util.ArrayList;
import java.util.List;

/** Hands out names that are all different, many of them keywords of Java or TLA+ or names that a back end uses. */
final class NamePool {
    private final Dice dice;
    private final List<String> lower = words("class int long new this null switch default final static void node"
            + " config key type timers value message host run e1 r1 result event builder build hashCode toString java"
            + " com port peer snapshot that other index given name args who receive expire engine listener"
            + " buffer offset length i a_b x_ millis timer outcome fired reset restore values list element");
    private final List<String> upper = words("String List Object Node Host Config Timer Message Values Seq Len IF"
            + " THEN None Init Next Nat TRUE Output Builder Map Set Optional Bytes Engine Clause Port Snapshot Record"
            + " Integer Head Objects Outcome Known Unknown Checks Constants DOMAIN WF_x Fp New A_B Ports Instance");
    private int serial;

    NamePool(Dice dice) {
        this.dice = dice;
    }

    /** A fresh name in the case of {@code stem}. */
    String next(String stem) {
        List<String> awkward = Character.isUpperCase(stem.charAt(0)) ? upper : lower;
        return !awkward.isEmpty() && dice.percent(15) ? awkward.remove(dice.below(awkward.size())) : plain(stem);
    }

    String plain(String stem) {
        serial++;
        return stem + serial;
    }

    /** The head of a clause, with a title that must stay text in every output. */
    String clause() {
        String title = dice.pick(List.of("Plain", "a */ b", "(* c *)", "$L \\u000a", "<b>\u00e9</b>"));
        return "clause " + plain("9.") + " \"" + title + "\" standard\n";
    }

    private static List<String> words(String text) {
        return new ArrayList<>(List.of(text.split(" ")));
    }
}
