package dev.floorplan.generator.java.codec;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Part;
import java.util.List;

/** Generates {@code MessageView}, with the views of messages and their parts inside it. */
final class MessageViewClass {
    private static final List<String> CURSOR_METHODS = List.of(
            "type",
            "hasNext",
            "next",
            "offset",
            "size",
            "droppedFields",
            "toMessage",
            "error",
            "validNumber",
            "validStart");

    private final Format format;
    private final ViewNames views;
    private final Names methods = ViewNames.methods();
    private final TypeSpec.Builder type;

    MessageViewClass(Format format) {
        this.format = format;
        this.views = new ViewNames(format);
        this.type = TypeSpec.classBuilder(format.support(SupportType.VIEW));
        CURSOR_METHODS.forEach(methods::claim);
    }

    TypeSpec generate() {
        type.addJavadoc(Javadoc.paragraphs(List.of(
                        "Checks a packet where it stands and reads its members in any order, without allocating. It"
                                + " accepts exactly what MessageCodec does. Enums and flags are read as numbers.",
                        "Make one for each thread and reuse it. The views that it hands out are reused too: they hold"
                                + " until the next wrap or next, and only while the octets stay unchanged.")))
                .addModifiers(PUBLIC, FINAL)
                .superclass(format.support(SupportType.CURSOR))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("A view that points at nothing yet.\n")
                        .addModifiers(PUBLIC)
                        .build())
                .addMethod(messageType());
        List<String> casts = format.layout.messages().stream()
                .map(message -> methods.claim("as" + format.stem(message)))
                .toList();
        format.layout.packet().values().forEach(cell -> type.addMethod(headerMember(cell)));
        for (int i = 0; i < casts.size(); i++) {
            addMessage(format.layout.messages().get(i), casts.get(i));
        }
        type.addMethod(scan());
        format.parts().stream()
                .filter(views::hasClass)
                .forEach(part -> type.addType(new ViewClass(format, views, part).generate()));
        return type.build();
    }

    /** From a table, because the caller's switch on the result is already one jump that is hard to predict. */
    private MethodSpec messageType() {
        ClassName known = format.types.names().type(EnumType.MESSAGE_TYPE).nestedClass("Known");
        long highest =
                format.layout.messages().stream().mapToLong(Part::tag).max().orElseThrow();
        type.addField(FieldSpec.builder(ArrayTypeName.of(known), "typesByNumber", PRIVATE, STATIC, FINAL)
                        .initializer("new $T[$L]", known, highest + 1)
                        .build())
                .addStaticBlock(CodeBlock.builder()
                        .beginControlFlow("for ($1T each : $1T.values())", known)
                        .addStatement("typesByNumber[each.code()] = each")
                        .endControlFlow()
                        .build());
        return MethodSpec.methodBuilder("type")
                .addJavadoc("Which message this is.\n")
                .addModifiers(PUBLIC)
                .returns(known)
                .addStatement("return typesByNumber[validNumber()]")
                .build();
    }

    private MethodSpec headerMember(Cell.Value cell) {
        return MethodSpec.methodBuilder(methods.claim(format.types.names().messageMember(cell.name())))
                .addJavadoc("The packet's {@code $L}.\n", cell.name())
                .addModifiers(PUBLIC)
                .returns(Accessors.numberType(cell.form()))
                .addStatement("return $L", Accessors.number(cell.form(), cell.span(), new Position("validStart()", 0)))
                .build();
    }

    private void addMessage(Part message, String cast) {
        ClassName view = views.of(message);
        type.addField(FieldSpec.builder(view, field(message), PRIVATE, FINAL)
                        .initializer("new $T()", view)
                        .build())
                .addMethod(MethodSpec.methodBuilder(cast)
                        .addJavadoc("The members of this message, which must be a valid $L.\n", message.name())
                        .addModifiers(PUBLIC)
                        .returns(view)
                        .addStatement("require($L, $S)", message.tag(), message.name())
                        .addStatement("return $L", field(message))
                        .build());
    }

    private MethodSpec scan() {
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement(
                        "int number = $L",
                        Ints.read(format.layout.packet().tag(), Position.AT).code())
                .add("int result = switch (number) {\n")
                .indent();
        format.layout
                .messages()
                .forEach(message ->
                        code.addStatement("case $L -> $L.scan(bytes, at, end, fault)", message.tag(), field(message)));
        code.addStatement("default -> $L", DecoderClass.unknownMessage(format))
                .unindent()
                .add("};\n")
                .addStatement("return result < 0 ? $L : number", Body.FAILED);
        return ViewClass.scanMethod(format)
                .addAnnotation(Override.class)
                .addCode(code.build())
                .build();
    }

    private String field(Part message) {
        return "viewOf" + format.stem(message);
    }
}
