package dev.floorplan.checker.observer;

import java.rmi.RemoteException;
import java.util.Arrays;
import tlc2.tool.TLCTrace;
import tlc2.tool.fp.FPSet;
import tlc2.tool.fp.FPSetConfiguration;

/**
 * The fingerprints of a short run, in memory. TLC's default set is slow to start, and its {@code MemFPSet} ends a run by
 * comparing every pair of fingerprints, which takes longer than exploring 50,000 states.
 */
public final class SeenStates extends FPSet {
    private static final long serialVersionUID = 1;
    private static final long EMPTY = 0;

    private long[] slots = new long[1 << 12];
    private boolean holdsEmpty;
    private long size;

    public SeenStates(FPSetConfiguration configuration) throws RemoteException {
        super(configuration);
    }

    @Override
    public FPSet init(int threads, String folder, String name) {
        return this;
    }

    @Override
    public synchronized long size() {
        return size;
    }

    @Override
    public synchronized boolean contains(long fingerprint) {
        return fingerprint == EMPTY ? holdsEmpty : slots[slotOf(fingerprint)] != EMPTY;
    }

    /** Whether it was there already. */
    @Override
    public synchronized boolean put(long fingerprint) {
        if (contains(fingerprint)) {
            return true;
        }
        if (++size > slots.length / 2) {
            grow();
        }
        holdsEmpty |= fingerprint == EMPTY;
        slots[slotOf(fingerprint)] = fingerprint;
        return false;
    }

    private int slotOf(long fingerprint) {
        int mask = slots.length - 1;
        int slot = Long.hashCode(fingerprint) & mask;
        while (slots[slot] != EMPTY && slots[slot] != fingerprint) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[Math.multiplyExact(old.length, 2)];
        for (long fingerprint : old) {
            slots[slotOf(fingerprint)] = fingerprint;
        }
    }

    /** The least distance between two fingerprints, from which TLC estimates the chance of a collision. */
    @Override
    public synchronized long checkFPs() {
        long[] sorted =
                Arrays.stream(slots).filter(slot -> slot != EMPTY).sorted().toArray();
        long least = Long.MAX_VALUE;
        for (int i = 1; i < sorted.length; i++) {
            long distance = sorted[i] - sorted[i - 1];
            least = distance > 0 ? Math.min(least, distance) : least;
        }
        return least;
    }

    @Override
    public void beginChkpt() {
        throw noCheckpoints();
    }

    @Override
    public void beginChkpt(String name) {
        throw noCheckpoints();
    }

    @Override
    public void commitChkpt() {
        throw noCheckpoints();
    }

    @Override
    public void commitChkpt(String name) {
        throw noCheckpoints();
    }

    @Override
    public void recover(TLCTrace trace) {
        throw noCheckpoints();
    }

    @Override
    public void recover(String name) {
        throw noCheckpoints();
    }

    @Override
    public void recoverFP(long fingerprint) {
        throw noCheckpoints();
    }

    private static UnsupportedOperationException noCheckpoints() {
        return new UnsupportedOperationException("the checker runs TLC without checkpoints");
    }
}
