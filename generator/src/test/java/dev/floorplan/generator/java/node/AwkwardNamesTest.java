package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.generator.java.base.JavaTypes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AwkwardNamesTest {
    @Test
    void namesThatJavaOrTheBackEndUsesAreEscapedAndTextStaysText(@TempDir Path folder) throws IOException {
        CompiledSpec spec = CompiledSpec.of(CompiledSpec.resource("names.floor"), folder);
        NodeNames names = NodeNames.of(spec.spec(), spec.spec().node("Host"));
        DrivenNode node = new DrivenNode(spec, "Host_", Map.of("build_", 9));

        assertThat(node.event(names.inputMethod("Wait")))
                .containsExactly(
                        "String[words=a\n\"b\" $L \\u000a é]",
                        "Node[outcome=NULL]",
                        "start T[7] 2",
                        "start int[7] 1",
                        "taken");
        assertThat(node.event(names.inputMethod("Receive"))).containsExactly("refused: \"$S\"\n\\u000a");
        assertThat(node.event("snapshot_", 7, 0, 0, 0, spec.make("Port", 5), 0)).containsExactly("taken");
        assertThat(node.snapshot().toString()).contains("config=9", "saved=1, tRunning=true, this_=5");
        assertThat(node.receive("RECEIVE", 7, spec.make("Timer", 3)))
                .containsExactly("Timer[port=3] to expire[0] by 2.A", "taken");

        node.listen();
        assertThat(node.event(names.inputMethod("Receive"))).startsWith("clause 2.a */ \\u000a $L é");
        assertThat(NodeBackend.generate(new JavaTypes(spec.spec())))
                .noneMatch(file -> file.content().contains("<script>"))
                .anyMatch(file -> file.content().contains("*&#47; &#60;script&#62;$L&#92;u000a"));
    }
}
