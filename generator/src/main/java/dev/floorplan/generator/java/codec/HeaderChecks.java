package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.AT;
import static dev.floorplan.generator.java.codec.Ints.END;
import static dev.floorplan.generator.java.codec.Ints.Relation.ABOVE;
import static dev.floorplan.generator.java.codec.Ints.Relation.AT_LEAST;
import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.enclosed;
import static dev.floorplan.generator.java.codec.Ints.intCast;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.minus;
import static dev.floorplan.generator.java.codec.Ints.named;
import static dev.floorplan.generator.java.codec.Ints.plus;
import static dev.floorplan.generator.java.codec.Ints.times;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Generates the validator's methods that check a packet's or a field's header and find its end. */
final class HeaderChecks {
    private final Format format;

    HeaderChecks(Format format) {
        this.format = format;
    }

    List<MethodSpec> generate() {
        List<MethodSpec> methods = new ArrayList<>();
        methods.add(end("packetEnd", format.layout.packet(), true, Optional.empty())
                .addJavadoc("Where the message at {@code at} ends.\n")
                .build());
        if (format.hasFraming()) {
            methods.add(end(
                            "fieldEnd",
                            format.framing().narrow(),
                            false,
                            format.framing().wideFrom())
                    .addJavadoc("Where the value of the field at {@code at} ends, if its length counts all of it.\n")
                    .build());
            format.framing()
                    .wideFrom()
                    .ifPresent(id ->
                            methods.add(end("wideFieldEnd", format.framing().header(id), false, Optional.empty())
                                    .addModifiers(Modifier.PRIVATE)
                                    .build()));
            if (format.framing().align() > 1) {
                methods.add(nextField());
            }
        }
        return methods;
    }

    private MethodSpec.Builder end(String name, Run header, boolean packet, Optional<Long> wideFrom) {
        Body body = new Body(format, SupportType.VALIDATOR);
        body.failIf(
                is(minus(END, AT), BELOW, header.octets()),
                Body.note(
                        "TRUNCATED",
                        "at",
                        (packet ? "the packet" : "a field") + " header is cut short after ",
                        minus(END, AT),
                        " of " + header.octets() + " octets"));
        wideFrom.ifPresent(id -> body.open("if ($L)", is(Ints.read(header.tag(), Position.AT), AT_LEAST, id))
                .statement("return wideFieldEnd(bytes, at, end, fault)")
                .close());
        Constants.check(body, header, Position.AT, "");
        header.length()
                .ifPresentOrElse(cell -> endByLength(body, header, cell, packet), () -> body.statement("return end"));
        return Body.method(name, TypeName.INT)
                .addParameter(format.support(SupportType.FAULT), "fault")
                .addCode(body.build());
    }

    private static void endByLength(Body body, Run header, Cell.Length length, boolean packet) {
        boolean large = length.span().bits() > 16;
        Fragment size = named("size");
        Fragment said = enclosed(Ints.read(length.span(), Position.AT));
        body.statement(
                "$L $L = $L",
                large ? "long" : "int",
                size,
                plus(times(said, length.unit(), large), length.added(), large));
        String noun = packet ? "message" : "field";
        if (length.added() < header.octets()) {
            body.failIf(
                    is(size, BELOW, header.octets()),
                    Body.note(
                            "BAD_LENGTH",
                            Position.AT.of(length.span()),
                            "the length makes the " + noun + " ",
                            size,
                            " octets, which is less than its header"));
        }
        body.failIf(
                is(size, ABOVE, minus(END, AT)),
                Body.note(
                        "TRUNCATED",
                        Position.AT.of(length.span()),
                        "the length makes the " + noun + " ",
                        size,
                        " octets, which runs past the end of " + (packet ? "the datagram" : "what holds it")));
        body.statement("return $L", plus(AT, large ? intCast(size) : size));
    }

    private MethodSpec nextField() {
        return MethodSpec.methodBuilder("nextField")
                .addJavadoc("Passes the padding of a field, which the last one may lack.\n")
                .addModifiers(Modifier.STATIC)
                .returns(int.class)
                .addParameter(int.class, "at")
                .addParameter(int.class, "stop")
                .addParameter(int.class, "end")
                .addStatement(
                        "return at + Math.min(roundUp(stop - at, $L), end - at)",
                        format.framing().align())
                .build();
    }
}
