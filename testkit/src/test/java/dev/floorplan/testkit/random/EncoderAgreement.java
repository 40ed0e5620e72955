package dev.floorplan.testkit.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.TlcJob;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.drive.RandomValues;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Holds the TLA+ operator Fp_Encodable to the generated encoder. */
final class EncoderAgreement {
    private static final int TRIES = 1_500;
    private static final int EACH_VERDICT = Integer.getInteger("floorplan.messagesOfEachVerdict", 12);
    private static final String TAKEN = "taken";

    private EncoderAgreement() {}

    /** Returns the verdicts that were compared: a message's name, then "taken" or an objection without its numbers. */
    static Set<String> require(GeneratedCode code, long seed, Path folder) throws IOException {
        return require(code, seed, Map.of(), folder);
    }

    /** {@code written} has further messages in TLA+, with the verdict that each must get. */
    static Set<String> require(GeneratedCode code, long seed, Map<String, Boolean> written, Path folder)
            throws IOException {
        RandomValues values = new RandomValues(new Dice(seed), List.of(15L, 255L));
        Map<String, Boolean> expected = new LinkedHashMap<>(written);
        Map<String, Integer> met = new HashMap<>();
        for (Wire.Message type : code.spec().wire().messages()) {
            RecordShape shape = code.message(type.name());
            for (int i = 0; i < TRIES; i++) {
                Object message = values.value(shape);
                String objection = code.wire().objectionTo(message);
                String verdict = type.name() + ": "
                        + Objects.requireNonNullElse(objection, TAKEN).replaceAll("\\d+", "n");
                int wanted = objection == null ? 5 * EACH_VERDICT : EACH_VERDICT;
                if (met.getOrDefault(verdict, 0) < wanted
                        && expected.put(shape.toTla(message).toString(), objection == null) == null) {
                    met.merge(verdict, 1, Integer::sum);
                }
            }
        }
        assertThat(misjudged(code.spec(), expected, folder)).isEmpty();
        return new TreeSet<>(met.keySet());
    }

    private static List<String> misjudged(Spec spec, Map<String, Boolean> expected, Path folder) throws IOException {
        List<String> messages = List.copyOf(expected.keySet());
        StringBuilder module =
                new StringBuilder("---- MODULE Judge ----\nEXTENDS " + TlaNames.typesModule(spec) + "\n");
        for (int i = 0; i < messages.size(); i++) {
            module.append("ASSUME Fp_Encodable(%s) = %s \\/ PrintT(%s)\n"
                    .formatted(messages.get(i), expected.get(messages.get(i)) ? "TRUE" : "FALSE", i));
        }
        module.append("VARIABLE unused\nInit == unused = 0\nNext == UNCHANGED unused\n====\n");
        List<GeneratedFile> files = new ArrayList<>(TlaBackend.generate(spec));
        files.add(new GeneratedFile("Judge.tla", module.toString()));
        Outcome outcome = new Tlc(folder.resolve("judge"), TlcSettings.DEFAULT)
                .run(TlcJob.of("Judge", files, "INIT Init\nNEXT Next\n"));
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Verdict.HOLDS);
        return outcome.printed().stream()
                .map(index -> messages.get(Integer.parseInt(index.strip())))
                .map(message -> (expected.get(message) ? "refused in TLA+ alone: " : "taken in TLA+ alone: ") + message)
                .toList();
    }
}
