package dev.floorplan.generator.java.codec;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Span;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Generates the class that turns octets into records. */
final class DecoderClass {
    private final Format format;

    DecoderClass(Format format) {
        this.format = format;
    }

    /** The call that notes a packet whose number no message has. */
    static CodeBlock unknownMessage(Format format) {
        Span tag = format.layout.packet().tag();
        return Body.note(
                "UNKNOWN_MESSAGE", Position.AT.of(tag), "no message has the number ", Ints.read(tag, Position.AT), "");
    }

    TypeSpec generate() {
        TypeSpec.Builder type = CodecBackend.utilityClass(
                        format,
                        SupportType.DECODER,
                        "Builds records. A message's method checks as it goes, and returns null after noting a fault."
                                + " The others read only what the validator has passed.")
                .addMethod(message());
        format.parts().forEach(part -> type.addMethod(new ReadMethod(format, part).generate()));
        if (format.hasFraming()) {
            type.addMethod(unknownField());
        }
        return type.build();
    }

    private MethodSpec message() {
        Body body = new Body(format, SupportType.DECODER);
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "return switch ($L) {\n",
                        Ints.read(format.layout.packet().tag(), Position.AT).code())
                .indent();
        format.layout
                .messages()
                .forEach(message -> code.addStatement(
                        "case $L -> read$L(bytes, at, end, fault)", message.tag(), format.stem(message)));
        body.open("default ->")
                .statement("$L", unknownMessage(format))
                .statement("yield null")
                .close();
        return Body.method("message", format.types.nullness().nullable(format.support(SupportType.MESSAGE)))
                .addJavadoc("The message from {@code at} to {@code end}, whose header has been checked.\n")
                .addParameter(format.support(SupportType.FAULT), "fault")
                .addCode(code.add(body.build()).unindent().add("};\n").build())
                .build();
    }

    private MethodSpec unknownField() {
        Body body = new Body(format, SupportType.DECODER);
        Run narrow = format.framing().narrow();
        body.statement("int id = $L", Ints.read(narrow.tag(), Position.AT));
        format.framing()
                .wideFrom()
                .ifPresent(id -> body.open("if (id >= $L)", id)
                        .statement("return $L", unknownField(format.framing().header(id)))
                        .close());
        body.statement("return $L", unknownField(narrow));
        return Body.method("unknownField", format.support(SupportType.UNKNOWN_FIELD))
                .addModifiers(Modifier.PRIVATE)
                .addCode(body.build())
                .build();
    }

    private CodeBlock unknownField(Run header) {
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("id")));
        for (Cell.Value cell : header.values()) {
            arguments.add(ReadMethod.number(format, cell.form(), cell.span(), Position.AT));
        }
        arguments.add(CodeBlock.of(
                "$1T.of(bytes, at + $2L, end - at - $2L)", format.support(SupportType.BYTES), header.octets()));
        return CodeBlock.of("new $T($L)", format.support(SupportType.UNKNOWN_FIELD), CodeBlock.join(arguments, ",$W"));
    }
}
