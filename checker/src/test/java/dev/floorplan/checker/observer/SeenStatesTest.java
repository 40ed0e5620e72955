package dev.floorplan.checker.observer;

import static org.assertj.core.api.Assertions.assertThat;

import java.rmi.RemoteException;
import java.rmi.server.UnicastRemoteObject;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tlc2.tool.fp.FPSetConfiguration;

class SeenStatesTest {
    @Test
    void behavesAsASetWhileItGrows() throws RemoteException {
        SeenStates seen = new SeenStates(new FPSetConfiguration());
        UnicastRemoteObject.unexportObject(seen, true);
        Set<Long> expected = new HashSet<>();
        Random random = new Random(1);
        for (int i = 0; i < 30_000; i++) {
            long fingerprint = i % 10_000 == 0 ? 0 : (random.nextInt(20_000) - 10_000) * 3_000_000_019L;
            assertThat(seen.put(fingerprint)).isEqualTo(!expected.add(fingerprint));
        }
        assertThat(seen.size()).isEqualTo(expected.size());
        assertThat(seen.checkFPs()).isEqualTo(3_000_000_019L);
    }
}
