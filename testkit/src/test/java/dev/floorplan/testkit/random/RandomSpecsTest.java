package dev.floorplan.testkit.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.generator.tla.TlaBackend;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.Compiled;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.drive.Driver;
import dev.floorplan.testkit.drive.RandomValues;
import dev.floorplan.testkit.replay.Taken;
import dev.floorplan.testkit.trace.Invariants;
import dev.floorplan.testkit.trace.Recording;
import dev.floorplan.testkit.trace.TraceChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The generator, on specs that nobody wrote. See docs/conformance.md for a longer run. */
class RandomSpecsTest {
    private static final long FIRST = Long.getLong("floorplan.firstSpec", 1);
    private static final int COUNT = Integer.getInteger("floorplan.randomSpecs", 2);
    private static final int MESSAGES = 300;
    private static final Driver.Effort EFFORT = new Driver.Effort(2, 60, 2_000);

    @Property(
            generation = GenerationMode.EXHAUSTIVE,
            shrinking = ShrinkingMode.OFF,
            afterFailure = AfterFailureMode.RANDOM_SEED)
    void javaCompilesCodecsRoundTripAndBothBackEndsStepAlike(@ForAll("specs") RandomSpec random) throws IOException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(Path.of("target", "random-specs")), random.seed() + "-");
        Path file = Files.writeString(folder.resolve("spec.floor"), random.text());
        try {
            System.out.println(random + ": " + check(random, folder));
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(file.toAbsolutePath() + ": " + e.getMessage(), e);
        }
    }

    @Provide
    Arbitrary<RandomSpec> specs() {
        return Arbitraries.longs().between(FIRST, FIRST + COUNT - 1).map(RandomSpec::of);
    }

    static String check(RandomSpec random, Path folder) throws IOException {
        Spec spec = SpecCompiler.compile(SpecSources.of(random.text())).orThrow();
        GeneratedCode code = Compiled.of(spec, JavaBackend.generate(spec), folder.resolve("classes"));

        RandomValues values = new RandomValues(new Dice(random.seed()), List.of(255L));
        for (Wire.Message message : spec.wire().messages()) {
            for (int i = 0; i < MESSAGES; i++) {
                code.wire().carry(values.value(code.message(message.name())));
            }
        }
        long carried = code.wire().carried();
        assertThat(carried)
                .as("messages that fit; one did not: " + code.wire().lastRefusal())
                .isPositive();

        EncoderAgreement.require(code, random.seed(), folder);
        List<Recording> recordings = new ArrayList<>();
        for (Node node : spec.nodes()) {
            recordings.addAll(Driver.record(code.node(node.name()), node.name(), random.seed(), EFFORT));
        }
        Tlc tlc = new Tlc(folder.resolve("check"), TlcSettings.DEFAULT);
        new TraceChecker(code, TlaBackend.generate(spec), Invariants.NONE, tlc, folder)
                .confirm(recordings.stream().map(Recording::toValue));
        List<Taken> steps =
                recordings.stream().flatMap(each -> each.steps().stream()).toList();
        assertThat(steps).anyMatch(step -> !step.result().state().equals(step.before()));
        return carried + " messages round-trip, and TLC confirmed " + steps.size() + " steps";
    }
}
