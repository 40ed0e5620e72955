package dev.floorplan.generator.java.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.ConstantValues;
import dev.floorplan.generator.java.base.JavaFiles;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.Places.Place;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Generates every type that a value of the spec can have, and its constants. */
public final class ValueBackend {
    private ValueBackend() {}

    public static List<GeneratedFile> generate(JavaTypes types) {
        Spec spec = types.spec();
        List<TypeSpec> classes = new ArrayList<>();
        spec.enums().forEach(type -> classes.add(new EnumGenerator(types, type).generate()));
        spec.records().forEach(type -> classes.add(new RecordGenerator(types, type).generate()));
        spec.enums().forEach(type -> types.places().add(types.names().type(type.name()), place(type)));
        spec.records().forEach(type -> types.places().add(types.names().type(type.name()), place(type)));
        if (!spec.constants().isEmpty()) {
            classes.add(constants(types));
        }
        Wire wire = spec.wire();
        if (wire != null && !wire.messages().isEmpty()) {
            classes.addAll(new MessageGenerator(types, wire).generate());
        }
        List<GeneratedFile> files = new ArrayList<>();
        classes.forEach(type -> files.add(JavaFiles.of(types, type)));
        files.add(JavaFiles.fixed(types, SupportType.BYTES));
        files.add(JavaFiles.fixed(types, SupportType.CHECKS));
        return files;
    }

    private static Place place(RecordType type) {
        return Place.of(type.origin(), type.name(), "split it, or shorten its defaults");
    }

    private static Place place(EnumType type) {
        return type.kind() == EnumType.Kind.STATES
                ? new Place(
                        type.origin().location(), "this machine", "split it, or keep some of its state in variables")
                : Place.of(type.origin(), type.name(), "list only the values that clauses name, or use an integer");
    }

    private static TypeSpec constants(JavaTypes types) {
        TypeSpec.Builder holder = TypeSpec.classBuilder(types.names().support(SupportType.CONSTANTS))
                .addJavadoc("The constants of $L.\n", types.spec().name())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        ConstantValues values = new ConstantValues(types);
        int longest = 0;
        for (Constant constant : types.spec().constants()) {
            CodeBlock value = values.of(constant.value());
            int length = value.toString().length();
            if (length > longest) {
                longest = length;
                String subject = "the sum of the constants, of which \"" + constant.name() + "\" is the largest,";
                Place place = new Place(constant.origin().location(), subject, "make some of them functions");
                types.places().add(types.names().support(SupportType.CONSTANTS), place);
            }
            holder.addField(FieldSpec.builder(
                            types.of(constant.type()), types.names().constant(constant.name()))
                    .addJavadoc(Javadoc.of(types.spec(), constant.origin(), "The constant " + constant.name() + "."))
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .initializer(value)
                    .build());
        }
        return holder.build();
    }
}
