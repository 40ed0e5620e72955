package dev.floorplan.testkit.drive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hears the decisions that instrumented node classes take on this thread. Public only for their sake. */
public final class Probe {
    /** A probe's number is a multiple of this, which leaves room for its outcome and {@link #IN_MACHINE}. */
    static final int STRIDE = 1024;

    static final int IN_MACHINE = 512;

    /** Pairs of outcomes are hashed to numbers below this. */
    static final int FEATURES = 1 << 20;

    private static final ThreadLocal<Probe> CURRENT = ThreadLocal.withInitial(Probe::new);

    private final boolean[] known = new boolean[FEATURES];
    private int[] heard = new int[64];
    private int count;

    /** The last place in a machine class: a shared helper is told apart by who called it. */
    private int context;

    private Probe() {}

    public static void compared(int left, int right, int probe) {
        reached(probe + (left < right ? 0 : left == right ? 1 : 2));
    }

    public static void identical(@Nullable Object left, @Nullable Object right, int probe) {
        reached(probe + (left == right ? 1 : 0));
    }

    public static void switched(int value, int probe) {
        reached(probe + Math.floorMod(value, IN_MACHINE));
    }

    public static void reached(int outcome) {
        Probe probe = CURRENT.get();
        probe.hear(((Integer.rotateLeft(probe.context * 0x85EBCA6B, 13) ^ outcome) * 0x9E3779B1) >>> 12);
        if ((outcome & IN_MACHINE) != 0) {
            probe.context = outcome;
        }
    }

    /** The pairs of consecutive outcomes since the last call, as hashes. */
    static int[] drain() {
        Probe probe = CURRENT.get();
        int[] features = Arrays.copyOf(probe.heard, probe.count);
        for (int feature : features) {
            probe.known[feature] = false;
        }
        probe.count = 0;
        probe.context = 0;
        return features;
    }

    private void hear(int feature) {
        if (!known[feature]) {
            known[feature] = true;
            if (count == heard.length) {
                heard = Arrays.copyOf(heard, 2 * count);
            }
            heard[count++] = feature;
        }
    }
}
