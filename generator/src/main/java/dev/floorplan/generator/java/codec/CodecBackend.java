package dev.floorplan.generator.java.codec;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.JavaFiles;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.Places;
import dev.floorplan.generator.java.base.Places.Place;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates the codec and the view of a spec that has messages. */
public final class CodecBackend {
    private static final List<SupportType> FIXED = List.of(
            SupportType.CODEC,
            SupportType.DATAGRAM,
            SupportType.DECODE_ERROR,
            SupportType.DECODE_EXCEPTION,
            SupportType.DECODE_LISTENER,
            SupportType.ENCODE_EXCEPTION,
            SupportType.FAULT,
            SupportType.OCTETS,
            SupportType.WORDS,
            SupportType.OUTPUT,
            SupportType.CURSOR,
            SupportType.VIEW_BASE,
            SupportType.OCTETS_VIEW,
            SupportType.NUMBERS_VIEW,
            SupportType.LIST_VIEW);

    private CodecBackend() {}

    public static List<GeneratedFile> generate(JavaTypes types) {
        Wire wire = types.spec().wire();
        if (wire == null || wire.messages().isEmpty()) {
            return List.of();
        }
        Format format = new Format(types, wire);
        List<GeneratedFile> files = new ArrayList<>();
        FIXED.forEach(type -> files.add(JavaFiles.fixed(types, type)));
        files.add(file(format, new ValidatorClass(format).generate(), SupportType.OCTETS));
        files.add(file(format, new DecoderClass(format).generate(), SupportType.OCTETS));
        files.add(file(format, new EncoderClass(format).generate(), SupportType.OUTPUT));
        files.add(file(format, new MessageViewClass(format).generate(), SupportType.OCTETS));
        notePlaces(format, wire);
        return files;
    }

    private static void notePlaces(Format format, Wire wire) {
        Places places = format.types.places();
        Place all = new Place(wire.header().origin().location(), "the sum of the messages", "split the spec");
        Stream.of(SupportType.MESSAGE, SupportType.UNKNOWN_FIELD)
                .forEach(type -> places.add(format.support(type), all));
        for (SupportType type :
                List.of(SupportType.VALIDATOR, SupportType.DECODER, SupportType.ENCODER, SupportType.VIEW)) {
            places.add(format.support(type), all);
            for (Part part : format.parts()) {
                places.add(
                        format.support(type),
                        format.stem(part),
                        Place.of(part.origin(), part.name(), "move some of its items into records or fields"));
            }
        }
    }

    static TypeSpec.Builder utilityClass(Format format, SupportType name, String doc) {
        return TypeSpec.classBuilder(format.support(name))
                .addJavadoc(Javadoc.text(doc))
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
    }

    private static GeneratedFile file(Format format, TypeSpec type, SupportType helpers) {
        return JavaFiles.of(format.types, type, format.support(helpers));
    }
}
