package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineBreakerTest {
    /** Each # stands for a long name. */
    private static String reflowed(String line) {
        String name = "n".repeat(45);
        return LineBreaker.reflow(line.replace("#", name)).replace(name, "#");
    }

    @Test
    void theLoosestOperatorBreaksFirst() {
        assertThat(reflowed("return (# && #) || f(#, # ? # : #);")).isEqualTo("""
                return (# && #)
                        || f(
                                #,
                                #
                                        ? #
                                        : #);
                """);
    }

    @Test
    void argumentsShareLinesAndChainsDoNot() {
        assertThat(reflowed("f(#, #, #);")).isEqualTo("f(\n        #, #,\n        #);\n");
        assertThat(reflowed("#().#().#();")).isEqualTo("#()\n        .#()\n        .#();\n");
    }

    @Test
    void stringsStayWholeAndCommentsStayComments() {
        assertThat(reflowed("f(\"#, \\\" + # || (#\\\\\", x);"))
                .isEqualTo("f(\n        \"#, \\\" + # || (#\\\\\",\n        x);\n");
        assertThat(reflowed("// #, # + #")).isEqualTo("// #, # +\n// #\n");
    }
}
