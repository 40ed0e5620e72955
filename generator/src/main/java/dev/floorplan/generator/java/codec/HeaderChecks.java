package dev.floorplan.generator.java.codec;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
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
        methods.add(end("packetEnd", format.packet, true, Optional.empty())
                .addJavadoc("Where the message at {@code at} ends.\n")
                .build());
        if (format.hasFraming()) {
            methods.add(end("fieldEnd", format.fieldHeader(0), false, format.wideFrom())
                    .addJavadoc("Where the value of the field at {@code at} ends, if its length counts all of it.\n")
                    .build());
            format.wideFrom()
                    .ifPresent(id -> methods.add(end("wideFieldEnd", format.fieldHeader(id), false, Optional.empty())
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
                "end - at < " + header.octets(),
                Body.note(
                        "TRUNCATED",
                        "at",
                        (packet ? "the packet" : "a field") + " header is cut short after ",
                        "end - at",
                        " of " + header.octets() + " octets"));
        wideFrom.ifPresent(id -> body.open("if ($L >= $L)", header.tag().operand(Position.AT), id)
                .statement("return wideFieldEnd(bytes, at, end, fault)")
                .close());
        ItemWalk.checkConstants(body, header, Position.AT, "");
        header.find(Wire.Item.Length.class)
                .ifPresentOrElse(cell -> endByLength(body, header, cell, packet), () -> body.statement("return end"));
        return Body.method(name, TypeName.INT)
                .addParameter(format.support(SupportType.FAULT), "fault")
                .addCode(body.build());
    }

    private static void endByLength(Body body, Run header, Cell cell, boolean packet) {
        Wire.Item.Length length = (Wire.Item.Length) cell.item();
        boolean large = cell.bits() > 16;
        int added = (length.includesHeader() ? 0 : header.octets()) - length.offset() * length.unit();
        String scale = length.unit() == 1 ? "" : " * " + length.unit() + (large ? "L" : "");
        String shift = added == 0 ? "" : (added < 0 ? " - " : " + ") + Math.abs(added) + (large ? "L" : "");
        body.statement("$L size = $L$L$L", large ? "long" : "int", cell.operand(Position.AT), scale, shift);
        String noun = packet ? "message" : "field";
        if (added < header.octets()) {
            body.failIf(
                    "size < " + header.octets(),
                    Body.note(
                            "BAD_LENGTH",
                            cell.position(Position.AT),
                            "the length makes the " + noun + " ",
                            "size",
                            " octets, which is less than its header"));
        }
        body.failIf(
                "size > end - at",
                Body.note(
                        "TRUNCATED",
                        cell.position(Position.AT),
                        "the length makes the " + noun + " ",
                        "size",
                        " octets, which runs past the end of " + (packet ? "the datagram" : "what holds it")));
        body.statement("return at + $Lsize", large ? "(int) " : "");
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
