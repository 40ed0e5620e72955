package dev.floorplan.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.checker.CheckOptions;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.review.diff.Concern;
import dev.floorplan.review.diff.PropertyChange;
import dev.floorplan.review.diff.SpecDiff;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests share one folder of results, so that TLC checks the old side once. */
class PropertyComparisonTest {
    private static final String SPEC = """
            protocol P package p
            node N {
              input Add
              var total: u8
              invariant Small "The total stays below 3" = total < 3
              invariant Tiny "The total stays below 9" = total < 9
              clause 1 "Adding" on Add { total = min(total + 1, 2) }
            }
            """;
    private static final String MODULE = """
            ---- MODULE Adding ----
            EXTENDS NNode
            VARIABLE n
            Spec == n = N_Init /\\ [][n' = N_Step("n", N_Config(<<>>), n, N_Input_Add).state]_n
            NotThree == n.total # 3
            NotFour == n.total # 4
            ====
            """;
    private static final String CONFIG = "SPECIFICATION Spec\nINVARIANT NotThree\nINVARIANT NotFour\n";
    private static final Map<String, String> MODELS = Map.of("Adding.tla", MODULE, "Adding.cfg", CONFIG);

    @TempDir
    static Path folder;

    private static SpecDiff diff(String spec, Map<String, String> models) throws IOException {
        Pipeline before = new Pipeline(SpecSources.of(SPEC), (diagnostic, printed) -> {});
        Pipeline after = new Pipeline(SpecSources.of(spec), (diagnostic, printed) -> {});
        return Comparison.between(before.spec(), after.spec())
                .with(PropertyComparison.between(before, options(MODELS), after, options(models), line -> {}));
    }

    private static CheckOptions options(Map<String, String> models) throws IOException {
        Path tla = Files.createTempDirectory(folder, "tla");
        for (Map.Entry<String, String> file : models.entrySet()) {
            Files.writeString(tla.resolve(file.getKey()), file.getValue());
        }
        return new CheckOptions(folder.resolve("work")).models(tla);
    }

    @Test
    void aPropertyOrInvariantThatIsGoneFailsAndOneThatIsRestatedIsTold() throws IOException {
        SpecDiff diff = diff(
                SPEC.replaceAll("invariant Tiny.*", "").replace("total < 3", "total < 4"),
                Map.of(
                        "Adding.tla",
                        MODULE.replace("n.total # 3", "TRUE"),
                        "Adding.cfg",
                        CONFIG.replace("INVARIANT NotFour\n", "")));
        assertThat(diff.concerns()).contains(Concern.PROPERTIES);
        assertThat(diff.text())
                .contains(
                        "Properties: BREAKING: 3 no longer checked, 1 restated",
                        "no longer checked: NotFour in model Adding\n",
                        "Tiny in model Adding. The total stays below 9",
                        "no longer checked: the old condition of Small of N in the spec",
                        "different versions of Adding.cfg, Adding.tla");
    }

    @Test
    void aModelThatIsGoneFailsThoughTheSpecIsTheSame() throws IOException {
        SpecDiff diff = diff(SPEC, Map.of("Adding.tla", MODULE, "Adding-other.cfg", CONFIG));
        assertThat(diff.concerns()).containsExactly(Concern.PROPERTIES);
        assertThat(diff.text()).contains("no longer checked: model Adding\n", "It checked NotThree, NotFour, ");
    }

    @Test
    void expectingAViolationDoesNotExcuseIt() throws IOException {
        SpecDiff diff = diff(
                SPEC.replace("1, 2)", "1, 3)").replace("total < 3", "total < 4"),
                Map.of("Adding.tla", MODULE, "Adding.cfg", "\\* @expect NotThree\n" + CONFIG));
        assertThat(diff.concerns()).contains(Concern.PROPERTIES);
        assertThat(diff.text())
                .contains("broken: NotThree in model Adding", "expects this with @expect", "total: 2 -> 3");
    }

    @Test
    void expectingAViolationThatDoesNotComeEndsTheCheck() throws IOException {
        SpecDiff diff = diff(SPEC, Map.of("Adding.tla", MODULE, "Adding.cfg", "\\* @expect NotThree\n" + CONFIG));
        assertThat(diff.concerns()).containsExactly(Concern.PROPERTIES);
        assertThat(diff.text()).contains("no longer checked: NotThree in model Adding", "asks for a violation");
    }

    @Test
    void weakeningAPropertyDoesNotHideThatTheSpecBreaksIt() throws IOException {
        SpecDiff diff = diff(
                SPEC.replace("1, 2)", "1, 3)").replace("total < 3", "total < 4"),
                Map.of("Adding.tla", MODULE.replace("n.total # 3", "n.total # 5"), "Adding.cfg", CONFIG));
        assertThat(diff.text())
                .contains("broken: NotThree in model Adding", "The old version of the model finds", "total: 2 -> 3");
    }

    @Test
    void anInvariantIsRestatedThroughWhatItCalls() {
        String text = SPEC.replace("total < 3", "fits(total)")
                + "const Most: u8 = 2  function fits(n: u8) = below(n)  function below(n: u8) = n <= Most"
                + "  function other(n: u8) = n > 7";
        assertThat(restated(text, "= 2 ", "= 3 ")).containsExactly("the old condition of Small of N");
        assertThat(restated(text, "n <= Most", "true")).containsExactly("the old condition of Small of N");
        assertThat(restated(text, "n > 7", "n > 8")).isEmpty();
        assertThat(restated(text, "stays below", "is under")).isEmpty();
    }

    private static List<String> restated(String text, String old, String now) {
        return Invariants.restated(
                        SpecCompiler.compile(SpecSources.of(text)).orThrow(),
                        SpecCompiler.compile(SpecSources.of(text.replace(old, now)))
                                .orThrow())
                .stream()
                .map(PropertyChange::property)
                .toList();
    }

    @Test
    void aSideThatCannotBeCheckedSaysSo() throws IOException {
        Pipeline spec = new Pipeline(SpecSources.of(SPEC), (diagnostic, printed) -> {});
        Map<String, String> faulty = Map.of("Adding.tla", MODULE.replace("N_Init", "N_Start"), "Adding.cfg", CONFIG);
        SpecDiff same = Comparison.between(spec.spec(), spec.spec());
        SpecDiff mended =
                same.with(PropertyComparison.between(spec, options(faulty), spec, options(MODELS), line -> {}));
        assertThat(mended.concerns()).isEmpty();
        assertThat(mended.text()).contains("not compared: model Adding", "on the old side: ", "N_Start");
        assertThat(diff(SPEC, faulty).concerns()).containsExactly(Concern.PROPERTIES);
    }
}
