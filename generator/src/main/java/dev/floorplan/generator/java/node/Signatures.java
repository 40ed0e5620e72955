package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.JavaTypes;
import java.util.List;

/** Small pieces of declarations that several generators need. */
final class Signatures {
    private Signatures() {}

    static ParameterSpec parameter(TypeName type, String name) {
        return ParameterSpec.builder(type, name).build();
    }

    /** The parameters' names, to pass them on. */
    static CodeBlock arguments(List<ParameterSpec> parameters) {
        return Fragment.commaSeparated(parameters.stream()
                .map(parameter -> CodeBlock.of("$N", parameter))
                .toList());
    }

    static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).returns(result);
    }

    static MethodSpec privateConstructor() {
        return MethodSpec.constructorBuilder().addModifiers(PRIVATE).build();
    }

    static TypeSpec.Builder publicRecord(ClassName name, List<ParameterSpec> components) {
        return TypeSpec.recordBuilder(name)
                .addModifiers(PUBLIC, STATIC)
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameters(components)
                        .build());
    }

    static ParameterSpec config(NodePlan plan) {
        return parameter(plan.names().configClass(), "config");
    }

    static ParameterSpec host(NodePlan plan) {
        return parameter(
                ParameterizedTypeName.get(
                        plan.runtime(RuntimeType.HOST), plan.names().outputInterface()),
                "host");
    }

    static TypeName timerList(NodePlan plan) {
        return JavaTypes.listOf(plan.runtime(RuntimeType.TIMER));
    }
}
