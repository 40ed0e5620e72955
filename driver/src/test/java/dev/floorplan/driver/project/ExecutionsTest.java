package dev.floorplan.driver.project;

import static dev.floorplan.driver.project.Poms.execution;
import static dev.floorplan.driver.project.Poms.plugin;
import static dev.floorplan.driver.project.Poms.pom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExecutionsTest {
    private static final String PONG = "<specDirectory>pong</specDirectory>";

    @TempDir
    Path root;

    @Test
    void oneSpecKeepsTheUsualFoldersUntilAGoalWouldOverwriteItsOwnOutput() throws IOException {
        Executions module = module(
                "",
                execution("a", "generate", ""),
                execution("b", "check", "<jobs>1</jobs>"),
                execution("c", "generate report diff", "<failOn>none</failOn>"),
                execution("deep", "check generate", "<profile>deep</profile>"));
        assertThat(module.bound())
                .map(each -> each.id() + module.suffix(each))
                .containsExactly("a", "b", "c", "deep-deep");
        assertThat(module.suffix(module.direct())).isEmpty();
    }

    @Test
    void eachFurtherSpecHasFoldersOfItsOwnForAllItsGoals() throws IOException {
        Executions module = module(
                "<publishSpec>true</publishSpec>",
                execution("check pong", "check", PONG),
                execution("ping", "generate check", ""),
                execution("pong/2", "generate", PONG));
        assertThat(module.bound()).map(module::suffix).containsExactly("", "-check_20pong", "-check_20pong");
        assertThat(module.publishers()).map(module::publishedAs).containsExactly("ping", "pong_2f2");
    }

    @Test
    void twoSpecsCannotBeGivenOneFolder() throws IOException {
        Executions module = module(
                "<outputDirectory>out</outputDirectory>",
                execution("ping", "generate", ""),
                execution("pong", "generate", PONG));
        assertThatThrownBy(() -> module.output(module.named("ping"), "generate", "outputDirectory", root::resolve))
                .hasMessageContaining("ping and pong both write to");
    }

    @Test
    void aCheckThatLacksTheGeneratedChangesFails() throws IOException {
        Executions module =
                module("", execution("make", "generate", "<changes>c.floor</changes>"), execution("try", "check", ""));
        for (Execution check : List.of(module.named("try"), module.direct())) {
            assertThatThrownBy(() -> module.unchecked(check, "check")).hasMessageContaining("is not given");
        }
    }

    @Test
    void aSpecThatNoCheckCoversAndSettingsWithNoEffectAreTold() throws IOException {
        Executions module = module(
                "<jobs>1</jobs>",
                execution("ping", "generate check", ""),
                execution("pong", "generate", PONG + "<requireFired>true</requireFired><colour>red</colour>"));
        assertThat(module.unchecked(module.named("ping"), "check"))
                .containsExactly("the goal check does not cover the spec that the execution pong generates");
        assertThat(Parameters.review(module, module.named("pong")))
                .containsExactly(
                        "the plugin has no parameter \"colour\", so it has no effect",
                        "requireFired has no effect in the execution pong, whose goals do not take it");
    }

    private Executions module(String configuration, String... executions) throws IOException {
        pom(root, "a", plugin(configuration, executions));
        return Pom.read(root).executions();
    }
}
