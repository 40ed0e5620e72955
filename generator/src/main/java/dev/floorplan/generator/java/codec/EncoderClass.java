package dev.floorplan.generator.java.codec;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.RunWriter.Content;
import dev.floorplan.generator.java.value.UnknownFieldMember;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Run;
import java.util.stream.Collectors;

/** Generates the class that turns records into octets. */
final class EncoderClass {
    private final Format format;

    EncoderClass(Format format) {
        this.format = format;
    }

    TypeSpec generate() {
        TypeSpec.Builder type = CodecBackend.utilityClass(
                        format,
                        SupportType.ENCODER,
                        "Writes records without allocating. Each method returns the position after what it wrote.")
                .addField(FieldSpec.builder(boolean.class, "PACKET_HAS_LENGTH", STATIC, FINAL)
                        .initializer("$L", format.layout.packet().length().isPresent())
                        .build())
                .addMethod(message());
        for (Part part : format.parts()) {
            type.addMethod(new WriteMethod(format, part).generate());
            if (part.hasFields()) {
                type.addField(listedIds(part));
            }
            if (part.kind() == Part.Kind.STRUCT) {
                OpenEnds.of(format, part).ifPresent(condition -> type.addMethod(isOpen(part, condition)));
            }
        }
        if (format.hasFraming()) {
            type.addMethod(unknownFields())
                    .addMethod(unknownField("unknownField", format.framing().narrow()));
            format.framing()
                    .wideFrom()
                    .ifPresent(id -> type.addMethod(
                            unknownField("wideUnknownField", format.framing().header(id))));
        }
        return type.build();
    }

    private MethodSpec message() {
        MethodSpec.Builder method = WriteMethod.method("message", format.support(SupportType.MESSAGE));
        for (Part message : format.layout.messages()) {
            method.beginControlFlow("if (value instanceof $T message)", format.types.of(message.type()))
                    .addStatement("return write$L(message, bytes, at, end)", format.stem(message))
                    .endControlFlow();
        }
        return method.addStatement("throw new $T($S)", NullPointerException.class, "message")
                .build();
    }

    private FieldSpec listedIds(Part part) {
        return FieldSpec.builder(int[].class, "idsOf" + format.stem(part), PRIVATE, STATIC, FINAL)
                .initializer(
                        "$L",
                        format.layout.listedFields(part).keySet().stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", "{", "}")))
                .build();
    }

    private MethodSpec isOpen(Part struct, Fragment condition) {
        return MethodSpec.methodBuilder("isOpen" + format.stem(struct))
                .addJavadoc("Whether it has a value of no listed size, which takes the rest.\n")
                .addModifiers(PRIVATE, STATIC)
                .returns(boolean.class)
                .addParameter(format.types.of(struct.type()), "value")
                .addStatement("return $L", condition.code())
                .build();
    }

    private MethodSpec unknownFields() {
        return WriteMethod.method("unknownFields", format.types.unknownFields())
                .addModifiers(PRIVATE)
                .addParameter(int[].class, "listed")
                .addParameter(String.class, "name")
                .beginControlFlow("for (int i = 0; i < value.size(); i++)")
                .addStatement("$T field = value.get(i)", format.support(SupportType.UNKNOWN_FIELD))
                .addStatement("unlisted(field.id(), listed, name)")
                .addStatement(
                        "at = $LunknownField(field, bytes, at, end)",
                        format.framing()
                                .wideFrom()
                                .map(id -> "field.id() >= " + id + " ? wideUnknownField(field, bytes, at, end) : ")
                                .orElse(""))
                .endControlFlow()
                .addStatement("return at")
                .build();
    }

    private MethodSpec unknownField(String name, Run header) {
        Body body = new Body(format, SupportType.ENCODER);
        String critical =
                format.framing().critical(header).map(Cell.Value::name).orElse(null);
        if (critical != null) {
            body.open("if (value.$L())", UnknownFieldMember.javaName(format.types.names(), critical))
                    .statement(
                            "throw new $T($S + value.id() + $S)",
                            format.support(SupportType.ENCODE_EXCEPTION),
                            "unknown field ",
                            " has " + critical + " set, so a receiver would reject the message")
                    .close();
        }
        body.statement("int start = at")
                .statement("at = putBytes(bytes, reserve(at, $L, end), end, value.value())", header.octets());
        RunWriter.Source source = new RunWriter.Source(
                member -> Fragment.reference("value.$L()", UnknownFieldMember.javaName(format.types.names(), member)),
                new Content.Computed(Fragment.primitive("value.id()"), false),
                null);
        WriteMethod.writeHeader(body, header, false, "an unknown field", source);
        return WriteMethod.method(name, format.support(SupportType.UNKNOWN_FIELD))
                .addModifiers(PRIVATE)
                .addCode(body.statement("return $L", WriteMethod.padded(format)).build())
                .build();
    }
}
