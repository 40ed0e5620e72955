package dev.floorplan.generator.java.codec;

import com.palantir.javapoet.MethodSpec;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates the validator's methods for a field whose length may leave members out. */
final class Readings {
    private final Format format;
    private final Shape field;

    Readings(Format format, Shape field) {
        this.format = format;
        this.field = field;
    }

    /** The octets of the bit items that a reading leaves out. */
    static int uncountedInRuns(Shape field, Wire.Reading reading) {
        return field.segments().stream()
                .flatMap(segment -> segment instanceof Run run ? run.cells().stream() : Stream.<Cell>empty())
                .filter(cell -> cell.item() instanceof Wire.Item.Value value
                        && reading.without().contains(value.member()))
                .mapToInt(cell -> cell.bits() / 8)
                .sum();
    }

    List<MethodSpec> generate() {
        List<MethodSpec> methods = new ArrayList<>();
        Body body = new Body(format, SupportType.VALIDATOR);
        String check = "check" + field.stem();
        String sent = "";
        for (int i = 0; i < field.readings().size(); i++) {
            Wire.Reading reading = field.readings().get(i);
            String stop = "stop";
            String found = "";
            if (!reading.without().isEmpty()) {
                MethodSpec measure = measure("reading" + (i + 1) + "Of" + field.stem(), reading);
                methods.add(measure);
                stop = body.ownLocal(
                        "without" + JavaNames.capitalized(reading.without().get(0)));
                found = stop + " >= 0 && ";
                body.statement("int $L = $N(bytes, at, stop, end, $L)", stop, measure, Body.IGNORED);
            }
            body.open("if ($L$L(bytes, at, $L, $L) != $L)", found, check, stop, Body.IGNORED, Body.FAILED);
            if (field.layout().hasFields()) {
                // Only now is it known that the fields which it drops are worth reporting.
                body.statement("return $1L(bytes, at, $2L, fault) < 0 ? -$2L : $2L", check, stop);
            } else {
                body.statement("return $L", stop);
            }
            body.close();
            sent = i == 0 ? stop : sent;
        }
        if (!sent.equals("stop")) {
            body.open("if ($L < 0)", sent)
                    .statement("$L", Body.note("TRUNCATED", "at", field.name() + " is cut short"))
                    .statement("return -stop")
                    .close();
        }
        body.statement("$L(bytes, at, $L, fault)", check, sent).statement("return -$L", sent);
        methods.add(
                0,
                method("fit" + field.stem())
                        .addJavadoc("Where the value ends by the first reading of its length that fits.\n")
                        .addJavadoc("If none does, its end by the reading that is sent, negated.\n")
                        .addCode(body.build())
                        .build());
        return methods;
    }

    private MethodSpec measure(String name, Wire.Reading reading) {
        Body body = new Body(format, SupportType.VALIDATOR);
        ItemWalk items = new ItemWalk(body, field, ItemWalk.Checks.EXTENTS);
        List<Segment> segments = new ArrayList<>(field.segments());
        while (!segments.isEmpty() && !isUncounted(segments.get(segments.size() - 1), reading)) {
            segments.remove(segments.size() - 1);
        }
        body.statement("int uncounted = $L", uncountedInRuns(field, reading));
        for (Segment segment : segments) {
            if (isUncounted(segment, reading)) {
                body.settle();
                body.statement("uncounted -= at");
                items.pass(segment);
                body.settle();
                body.statement("uncounted += at");
            } else {
                items.pass(segment);
            }
        }
        body.statement("return uncounted <= end - stop ? stop + uncounted : $L", Body.FAILED);
        return method(name)
                .addJavadoc(
                        "Where the value ends if its length leaves out $L.\n", String.join(" and ", reading.without()))
                .addModifiers(Modifier.PRIVATE)
                .addCode(body.build())
                .build();
    }

    static boolean isUncounted(Segment segment, Wire.Reading reading) {
        return segment instanceof Segment.Member member && reading.without().contains(member.name());
    }

    private MethodSpec.Builder method(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .returns(int.class)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "at")
                .addParameter(int.class, "stop")
                .addParameter(int.class, "end")
                .addParameter(format.support(SupportType.FAULT), "fault");
    }
}
