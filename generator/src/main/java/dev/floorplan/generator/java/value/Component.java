package dev.floorplan.generator.java.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Growth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A component of a generated record.
 *
 * @param label what error messages call it
 * @param clause paragraphs on a clause that no class describes
 * @param check the statements that admit a value, in a compact constructor
 * @param initial its value in a new builder; null if the caller must give one
 */
record Component(
        String name,
        TypeName type,
        String label,
        String doc,
        List<String> clause,
        CodeBlock check,
        @Nullable CodeBlock initial,
        String since) {
    Growth.Part part() {
        return new Growth.Part(parameter(), since, () -> Objects.requireNonNull(initial));
    }

    ParameterSpec parameter() {
        return ParameterSpec.builder(type, name).build();
    }
}
