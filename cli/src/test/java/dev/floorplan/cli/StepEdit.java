package dev.floorplan.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random edit of a {@link StepTree}. What it brings is marked with a number that nothing else has. */
record StepEdit(Verb verb, StepTree target, String text, List<String> words, String guard) {
    enum Verb {
        AFTER,
        BEFORE,
        REPLACE,
        REMOVE,
        GUARD,
        END
    }

    /** {@code isHandler}: whether the root may have a guard. */
    static StepEdit random(Random random, StepTree target, int marker, boolean isHandler) {
        String guard = "probe == " + marker;
        boolean isCase = target.kind.equals("Case");
        List<String> words = new ArrayList<>();
        StringBuilder steps = new StringBuilder();
        for (int i = random.nextInt(2); i < 2; i++) {
            String name = "m" + marker + "x" + i;
            String skip = "skip \"" + name + "\"";
            steps.append(RandomSteps.gap(random));
            if (isCase) {
                steps.append("when " + guard + i + " {" + RandomSteps.gap(random) + skip + " }");
                words.addAll(List.of("Case " + guard + i, "{", "Skip " + name, "}"));
            } else if (random.nextInt(3) == 0) {
                steps.append("if " + guard + " {" + RandomSteps.gap(random) + skip + RandomSteps.gap(random) + "}");
                words.addAll(List.of("If " + guard, "{", "Skip " + name, "}", "{", "}"));
            } else {
                steps.append(skip);
                words.add("Skip " + name);
            }
        }
        if (target.parent == null) {
            if (!isHandler || random.nextBoolean()) {
                return new StepEdit(Verb.END, target, "before end add" + steps, words, guard);
            } else if (target.detail.equals("true")) {
                return new StepEdit(Verb.GUARD, target, "add guard " + guard, words, guard);
            }
            return random.nextBoolean()
                    ? new StepEdit(Verb.GUARD, target, "replace guard with " + guard, words, guard)
                    : new StepEdit(Verb.GUARD, target, "remove guard", words, "true");
        }
        Verb verb = Verb.values()[random.nextInt(isCase || target.kind.equals("If") ? 5 : 4)];
        if (verb == Verb.REMOVE && isCase && target.siblings.size() == 1) {
            verb = Verb.REPLACE;
        }
        String step = "step " + target.address;
        String text =
                switch (verb) {
                    case AFTER -> "after " + step + " add" + steps;
                    case BEFORE -> "before " + step + " add" + steps;
                    case REPLACE -> "replace " + step + " with" + steps;
                    case REMOVE -> "remove " + step;
                    case GUARD, END -> "replace guard of " + step + " with " + guard;
                };
        return new StepEdit(verb, target, text, verb == Verb.REMOVE ? List.of() : words, guard);
    }

    void make() {
        switch (verb) {
            case AFTER -> target.after.addAll(words);
            case BEFORE -> target.before.addAll(words);
            case END -> target.atEnd.addAll(words);
            case GUARD -> target.detail = guard;
            case REPLACE, REMOVE -> target.replacement = words;
        }
    }

    /** Whether the other edit could leave no trace beside this one. */
    boolean undoes(StepEdit other) {
        boolean isSame = target.equals(other.target);
        return takesAway()
                ? other.target.isInside(target) || (isSame && (other.takesAway() || other.verb == Verb.GUARD))
                : isSame && verb == Verb.GUARD && other.verb == Verb.GUARD;
    }

    /** Whether they are so near that the order, or the sense, of the two may be in doubt. */
    boolean meets(StepEdit other) {
        if (target.equals(other.target) && (takesAway() || verb == other.verb)) {
            return true;
        }
        boolean leavesNoCase = verb == Verb.REMOVE
                && other.verb == Verb.REMOVE
                && target.kind.equals("Case")
                && target.siblings.size() == 2
                && target.siblings.contains(other.target);
        int next = target.siblings.indexOf(target) + 1;
        boolean sharesGap = verb == Verb.AFTER
                && (next < target.siblings.size()
                        ? other.verb == Verb.BEFORE && other.target.equals(target.siblings.get(next))
                        : other.verb == Verb.END && other.target.equals(target.parent));
        return leavesNoCase || sharesGap;
    }

    private boolean takesAway() {
        return verb == Verb.REPLACE || verb == Verb.REMOVE;
    }
}
