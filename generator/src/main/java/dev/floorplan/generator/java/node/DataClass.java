package dev.floorplan.generator.java.node;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Variable;
import java.util.List;

/** What the {@code *Data} classes of nodes and machines have in common: clauses, variables and their checkpoint. */
final class DataClass {
    private DataClass() {}

    /** Called after the owner's machine class has been generated, which decides the clauses that it needs. */
    static TypeSpec.Builder of(NodePlan plan, Owner owner) {
        TypeSpec.Builder type = TypeSpec.classBuilder(owner.dataClass())
                .addJavadoc("The data and plumbing beneath {@link $T}.\n", owner.logicClass())
                .addModifiers(ABSTRACT);
        ClassName clause = plan.runtime(RuntimeType.CLAUSE);
        for (String number :
                owner.clauses().keySet().stream().sorted(Clause.NUMBER_ORDER).toList()) {
            String title = plan.home().spec().clause(number).title();
            type.addField(FieldSpec.builder(clause, owner.clause(number), STATIC, FINAL)
                    .initializer("new $T($S, $L)", clause, number, JavaTypes.text(title))
                    .build());
        }
        owner.plainOutputs().forEach((output, constant) -> {
            ClassName record = plan.names().outputClass(output);
            type.addField(FieldSpec.builder(record, constant, STATIC, FINAL)
                    .initializer("new $T()", record)
                    .build());
        });
        return type;
    }

    static FieldSpec.Builder field(NodePlan plan, Owner owner, Variable variable) {
        return FieldSpec.builder(plan.types().of(variable.type()), owner.variable(variable.name()))
                .addJavadoc(Javadoc.text(variable.origin().doc()));
    }

    /** Values are immutable, so remembering each field is enough. A node without a journal needs none. */
    static List<MethodSpec> checkpoint(NodePlan plan, List<FieldSpec> fields) {
        if (!plan.isJournaled()) {
            return List.of();
        }
        MethodSpec.Builder method =
                Signatures.override("checkpoint", ClassName.get(Runnable.class)).addModifiers(FINAL);
        fields.forEach(field -> method.addStatement("$1T $2N = this.$2N", field.type(), field));
        method.addCode("return () -> {\n$>");
        fields.forEach(field -> method.addStatement("this.$1N = $1N", field));
        return List.of(method.addCode("$<};\n").build());
    }

    /** Sets a variable from the component of a parameter named {@code snapshot}. */
    static CodeBlock restored(NodePlan plan, Owner owner, Variable variable, ParameterSpec component) {
        CodeBlock value = CodeBlock.of("snapshot.$N()", component);
        return CodeBlock.of(
                "this.$L = $L",
                owner.variable(variable.name()),
                variable.limit() > 0 ? StepWriter.limited(plan, variable, value) : value);
    }
}
