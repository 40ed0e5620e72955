package dev.floorplan.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EscapeTest {
    @Test
    void aTerminalGetsNothingToObey() {
        assertThat(Escape.terminal("a\u001b[2J\u202Eb\t\n")).isEqualTo("a?[2J?b\t\n");
        assertThat(Escape.terminalLine("a\r\nb\t")).isEqualTo("a??b\t");
    }

    @Test
    void whatCannotBeSeenIsSpelledOut() {
        assertThat(Escape.spelledOut("\u00e9\n\u200d")).isEqualTo("\u00e9\\u000a\\u200d");
    }

    @Test
    void markupAndMarkdownGetNoTags() {
        assertThat(Escape.markup("<a b=\"&\">\0\r\n")).isEqualTo("&lt;a b=&quot;&amp;&quot;&gt;?\n");
        assertThat(Escape.markdown("[a](<b>) *c*")).isEqualTo("\\[a\\](&lt;b&gt;) \\*c\\*");
    }
}
