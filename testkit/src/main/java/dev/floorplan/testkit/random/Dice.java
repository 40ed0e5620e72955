package dev.floorplan.testkit.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Random choices that repeat for a seed on every JVM. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        // Neighbouring seeds would otherwise start with nearly the same numbers.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends are included. */
    public long between(long low, long high) {
        return low + Math.floorMod(random.nextLong(), high - low + 1);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public <T> T pick(List<T> candidates) {
        return candidates.get(below(candidates.size()));
    }

    /** Each candidate with the given chance, in their order. */
    public <T> List<T> some(List<T> candidates, int chance) {
        List<T> chosen = new ArrayList<>();
        for (T candidate : candidates) {
            if (percent(chance)) {
                chosen.add(candidate);
            }
        }
        return chosen;
    }

    public <T> List<T> repeat(int least, int most, Supplier<T> maker) {
        List<T> made = new ArrayList<>();
        for (long left = between(least, most); left > 0; left--) {
            made.add(maker.get());
        }
        return made;
    }
}
