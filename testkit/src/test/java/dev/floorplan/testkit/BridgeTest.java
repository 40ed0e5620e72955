package dev.floorplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.code.BareNode;
import dev.floorplan.testkit.code.Effect;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.RecordShape;
import dev.floorplan.testkit.javac.LoadedJava;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BridgeTest {
    @Test
    void aBareNodeAndTheCodecPassJavaValues() {
        GeneratedCode code = DeskProject.INSTANCE.code;
        NodeClass desk = code.node("Desk");
        List<Effect> effects = new ArrayList<>();
        BareNode node = desk.bare(desk.configs().of(Map.of("id", 7)), null, effects::add);
        Event ask = new Event.Receive("callers", 3, code.codec().decode(new byte[] {0, 3, 1}));

        assertThat(node.take(ask)).isEqualTo(BareNode.Status.TAKEN);
        Object go = code.message("Go").of(List.of(7));
        Event.Expiry timer = new Event.Expiry("T1", 0);
        assertThat(effects).containsExactlyInAnyOrder(new Effect.Send("callers", 3, go), new Effect.Start(timer, 500));
        assertThat(code.codec().encode(go)).containsExactly(1, 7);

        assertThat(node.take(ask)).isEqualTo(BareNode.Status.REFUSED);
        assertThat(node.refusal()).isEqualTo("the caller has asked already");
        assertThat(node.take(timer)).isEqualTo(BareNode.Status.TAKEN);
        assertThat(node.running()).isEmpty();
    }

    @Test
    void makesTheWidestRecord() {
        String members = IntStream.range(0, 120).mapToObj(i -> "m" + i + ": u8").collect(Collectors.joining(", "));
        Spec spec = SpecCompiler.compile(
                        SpecSources.of("protocol Wide package test.wide record Row { " + members + " }"))
                .orThrow();
        RecordShape row = (RecordShape)
                new GeneratedCode(spec, LoadedJava.codecOf(spec).loader()).shape(new Type.RecordRef("Row"));
        List<Object> parts = IntStream.range(0, 120).<Object>mapToObj(i -> i).toList();

        assertThat(row.parts(row.of(parts))).isEqualTo(parts);
    }
}
