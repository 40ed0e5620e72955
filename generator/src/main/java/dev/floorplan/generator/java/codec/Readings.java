package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.Relation.AT_LEAST;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.named;

import com.palantir.javapoet.MethodSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Segment;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Generates the validator's methods for a field whose length may leave members out. */
final class Readings {
    private final Format format;
    private final Part field;

    Readings(Format format, Part field) {
        this.format = format;
        this.field = field;
    }

    List<MethodSpec> generate() {
        List<MethodSpec> methods = new ArrayList<>();
        Body body = new Body(format, SupportType.VALIDATOR);
        String check = "check" + format.stem(field);
        String sent = "";
        for (int i = 0; i < field.readings().size(); i++) {
            Wire.Reading reading = field.readings().get(i);
            String stop = "stop";
            List<Fragment> fits = new ArrayList<>();
            if (!reading.without().isEmpty()) {
                MethodSpec measure = measure("reading" + (i + 1) + "Of" + format.stem(field), reading);
                methods.add(measure);
                stop = body.ownLocal(
                        "without" + JavaNames.capitalized(reading.without().get(0)));
                fits.add(is(named(stop), AT_LEAST, 0));
                body.statement("int $L = $N(bytes, at, stop, end, $L)", stop, measure, Body.IGNORED);
            }
            fits.add(is(body.check(field, "at", stop, Body.IGNORED), UNEQUAL, named(Body.FAILED)));
            body.open("if ($L)", Fragment.chain(fits, Fragment::and));
            if (field.hasFields()) {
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
                method("fit" + format.stem(field))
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
        while (!segments.isEmpty() && !Part.isUncounted(segments.get(segments.size() - 1), reading)) {
            segments.remove(segments.size() - 1);
        }
        body.statement("int uncounted = $L", field.uncountedInRuns(reading));
        for (Segment segment : segments) {
            if (Part.isUncounted(segment, reading)) {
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
