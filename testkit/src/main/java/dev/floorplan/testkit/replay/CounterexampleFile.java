package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a counterexample that a user has kept. */
public final class CounterexampleFile {
    private CounterexampleFile() {}

    /** Throws {@link FaultException} that names the file, the line and the cause. */
    public static Counterexample read(Path file) {
        if (Files.isDirectory(file)) {
            throw new FaultException(file + " is a folder, not a counterexample");
        }
        try {
            return Counterexample.parse(text(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw new FaultException("cannot read a counterexample", e);
        } catch (IllegalArgumentException e) {
            throw new FaultException(file + ", " + e.getMessage());
        }
    }

    /** An editor may have saved the file with a byte-order mark. */
    private static String text(byte[] octets) {
        boolean utf16 = octets.length > 1 && (octets[0] | 1) == -1 && (octets[1] | 1) == -1;
        return new String(octets, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\ufeff", "");
    }
}
