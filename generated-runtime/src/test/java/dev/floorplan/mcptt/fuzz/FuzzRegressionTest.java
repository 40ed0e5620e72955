package dev.floorplan.mcptt.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the inputs that are kept from fuzzing, and gives each target a short seeded run. Needs no Jazzer. */
class FuzzRegressionTest {
    private static final int RANDOM_INPUTS = 1000;

    static Stream<String> decoderInputs() throws IOException {
        return kept("decoder");
    }

    static Stream<String> nodeInputs() throws IOException {
        return kept("nodes");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("decoderInputs")
    void theDecoderTakes(String hex) {
        DecoderFuzzer.fuzzerTestOneInput(HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("nodeInputs")
    void theNodesTake(String hex) {
        NodeFuzzer.fuzzerTestOneInput(HexFormat.of().parseHex(hex));
    }

    @Test
    void bothTakeRandomInputs() {
        Random random = new Random(1);
        for (int i = 0; i < RANDOM_INPUTS; i++) {
            byte[] input = new byte[random.nextInt(400)];
            random.nextBytes(input);
            NodeFuzzer.fuzzerTestOneInput(input);
            DecoderFuzzer.fuzzerTestOneInput(new Script(input).datagram());
        }
    }

    private static Stream<String> kept(String target) throws IOException {
        try (InputStream in = FuzzRegressionTest.class.getResourceAsStream("/fuzz/" + target + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.replace(" ", ""));
        }
    }
}
