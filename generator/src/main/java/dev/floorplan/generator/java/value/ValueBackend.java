package dev.floorplan.generator.java.value;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.GeneratedFile;
import dev.floorplan.generator.java.ConstantValues;
import dev.floorplan.generator.java.JavaFiles;
import dev.floorplan.generator.java.JavaTypes;
import dev.floorplan.generator.java.Javadoc;
import dev.floorplan.generator.java.SupportType;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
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
        if (!spec.constants().isEmpty()) {
            classes.add(constants(types));
        }
        Wire wire = spec.wire();
        if (wire != null && !wire.messages().isEmpty()) {
            classes.addAll(new MessageGenerator(types, wire).generate());
        }
        List<GeneratedFile> files = new ArrayList<>();
        classes.forEach(type -> files.add(JavaFiles.of(spec, type)));
        files.add(JavaFiles.fixed(spec, SupportType.BYTES));
        files.add(JavaFiles.fixed(spec, SupportType.CHECKS));
        return files;
    }

    private static TypeSpec constants(JavaTypes types) {
        TypeSpec.Builder holder = TypeSpec.classBuilder(types.names().support(SupportType.CONSTANTS))
                .addJavadoc("The constants of $L.\n", types.spec().name())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        ConstantValues values = new ConstantValues(types);
        for (Constant constant : types.spec().constants()) {
            holder.addField(FieldSpec.builder(
                            types.of(constant.type()), types.names().constant(constant.name()))
                    .addJavadoc(Javadoc.of(types.spec(), constant.origin(), "The constant " + constant.name() + "."))
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .initializer(values.of(constant.value()))
                    .build());
        }
        return holder.build();
    }
}
