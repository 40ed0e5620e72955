package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.generator.java.base.Chains;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chain that is too long to nest is written in another form, which must choose as the short one does. */
class LongChainsTest {
    private static final int LINKS = Chains.LONGEST + 6;

    private static CompiledSpec spec;

    private final DrivenNode node = new DrivenNode(spec, "N", Map.of());

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        spec = CompiledSpec.of(
                """
                protocol Chains package org.demo.chains
                node N {
                  input Guarded(n: u8)  input Listed(n: u8)  input Cased(n: u8)  input Nested(n: u8)
                  output Chose(n: u8)
                  %s
                  clause 1 "Guards" { %s }
                  clause 2 "List" on Listed(n) when n in [%s 200] { notify Chose(n) }
                  clause 3 "Cases" on Cased(n) { cases { %s otherwise { notify Chose(100) } } notify Chose(101) }
                  clause 4 "Nested" on Nested(n) {
                    cases { when n == 200 { cases { %s } } %s }
                    notify Chose(101)
                  }
                }
                """.formatted(
                                each("option o#: u8 = #"),
                                each("on Guarded(n) when n <= # { notify Chose(#) }"),
                                each("#,"),
                                each("when n <= # { notify Chose(#) }"),
                                each("when o# == 69 { notify Chose(#) }"),
                                each("when n == # { done }")),
                folder);
    }

    @Test
    void onlyTheFirstHandlerThatAppliesRuns() {
        assertThat(node.event("guarded", 0)).containsExactly("Chose[n=0]", "taken");
        assertThat(node.event("guarded", 69)).containsExactly("Chose[n=69]", "taken");
        assertThat(node.event("guarded", 70)).singleElement().asString().startsWith("ignored");
    }

    @Test
    void everyElementOfAListCounts() {
        for (int listed : new int[] {0, 63, 64, 200}) {
            assertThat(node.event("listed", listed)).endsWith("taken");
        }
        assertThat(node.event("listed", 70)).singleElement().asString().startsWith("ignored");
    }

    @Test
    void oneCaseRunsAndThenTheStepsAfterIt() {
        assertThat(node.event("cased", 3)).containsExactly("Chose[n=3]", "Chose[n=101]", "taken");
        assertThat(node.event("cased", 70)).containsExactly("Chose[n=100]", "Chose[n=101]", "taken");
        assertThat(node.event("nested", 200)).containsExactly("Chose[n=69]", "Chose[n=101]", "taken");
        assertThat(node.event("nested", 69)).containsExactly("taken");
        assertThat(node.event("nested", 70)).containsExactly("Chose[n=101]", "taken");
    }

    @Test
    void aConfigPrintsComparesAndCopiesEveryOption() {
        assertThat(node.config()).hasToString("Config[" + each("o#=#").replace("\n", ", ") + "]");
        Object other = new DrivenNode(spec, "N", Map.of("o69", 1)).config();
        assertThat(Reflect.call(Reflect.call(other, "toBuilder"), "build"))
                .isEqualTo(other)
                .isNotEqualTo(node.config());
    }

    private static String each(String template) {
        return IntStream.range(0, LINKS)
                .mapToObj(i -> template.replace("#", "" + i))
                .collect(Collectors.joining("\n"));
    }
}
