package dev.floorplan.testkit.replay;

import dev.floorplan.agent.value.NodeStep;
import dev.floorplan.agent.value.TlaValue;
import dev.floorplan.generator.tla.TlaText;
import dev.floorplan.testkit.code.Effect;
import dev.floorplan.testkit.code.Event;
import dev.floorplan.testkit.code.NodeClass;
import dev.floorplan.testkit.code.Result;
import dev.floorplan.testkit.code.StepValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One step of one node, in Java values. {@code branches} are TLC's, and empty for a step that the Java recorded. */
public record Taken(
        NodeClass type, TlaValue who, Object config, Object before, Event event, Result result, List<String> branches) {
    /** What TLC says of a step, in the shape of {@link StepValues#toTla(Result)} but without the expiries. */
    static TlaValue resultOf(NodeClass type, NodeStep step) {
        boolean stated = !step.reason().isNone()
                && type.statedReason(TlaText.decode(step.reason().asString())) != null;
        Map<String, TlaValue> fields = new LinkedHashMap<>();
        fields.put("status", new TlaValue.Text(step.status()));
        fields.put("reason", stated ? step.reason() : TlaValue.none());
        fields.put("clauses", TlaValue.strings(step.clauses()));
        fields.put("outputs", new TlaValue.Sequence(step.outputs()));
        fields.put("state", step.after());
        return TlaValue.record(fields);
    }

    /** The encoder's objection to each message that the step sends and that does not fit the wire format. */
    public Stream<String> unsendable() {
        return result.outputs().stream()
                .flatMap(effect -> Stream.ofNullable(
                        effect instanceof Effect.Send send ? type.code().wire().objectionTo(send.message()) : null));
    }

    NodeStep toTla() {
        TlaValue outcome = type.values().toTla(result);
        return new NodeStep(
                type.name(),
                who,
                type.configs().toTla(config),
                type.snapshot().toTla(before),
                type.values().toTla(event),
                outcome.get("state"),
                List.copyOf(outcome.get("outputs").elements()),
                result.status(),
                result.reason() == null && result.status().equals("refused")
                        ? new TlaValue.Text("it would pass a limit or create an instance twice")
                        : outcome.get("reason"),
                result.clauses(),
                branches);
    }
}
