package dev.floorplan.generator.java.base;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;

/** A constructor's or method's parameters through the versions of a spec, and the overloads that keep each version. */
public final class Growth {
    /** {@code usual} is what earlier versions pass for it. It is asked for only if there are such versions. */
    public record Part(ParameterSpec parameter, String since, Supplier<CodeBlock> usual) {
        public static Part of(JavaTypes types, ParameterSpec parameter, RecordType.Member member) {
            return new Part(
                    parameter,
                    member.origin().since(),
                    () -> new ConstantValues(types).of(Objects.requireNonNull(member.defaultValue())));
        }
    }

    private final List<Part> parts;
    private final List<String> versions;

    /** {@code since} is the version that added the record or the input itself. */
    public Growth(String since, List<Part> parts) {
        this.parts = List.copyOf(parts);
        this.versions = Versions.of(since, parts.stream().map(Part::since));
    }

    /** The parameters of an input or output, as they are declared in Java and in the spec. */
    public static Growth of(
            JavaTypes types, String since, List<ParameterSpec> parameters, List<RecordType.Member> members) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            parts.add(Part.of(types, parameters.get(i), members.get(i)));
        }
        return new Growth(since, parts);
    }

    /** One for each version but the newest. No two have as many parameters, so no call is ambiguous. */
    public List<MethodSpec> earlierConstructors() {
        return earlier(MethodSpec::constructorBuilder, "this($L)", "constructor");
    }

    /** As {@link #earlierConstructors}, for the method that takes all the parameters. */
    public List<MethodSpec> earlierMethods(MethodSpec newest) {
        return earlier(
                () -> MethodSpec.methodBuilder(newest.name()).returns(newest.returnType()),
                "return this." + newest.name() + "($L)",
                "method");
    }

    /** The parameters of the first version. */
    public List<ParameterSpec> first() {
        return parametersOf(versions.get(0));
    }

    private List<ParameterSpec> parametersOf(String version) {
        return parts.stream()
                .filter(part -> !Versions.isLater(part.since(), version))
                .map(Part::parameter)
                .toList();
    }

    private List<MethodSpec> earlier(Supplier<MethodSpec.Builder> start, String call, String noun) {
        List<MethodSpec> overloads = new ArrayList<>();
        for (int i = 0; i < versions.size() - 1; i++) {
            String version = versions.get(i);
            List<String> added = new ArrayList<>();
            List<CodeBlock> arguments = new ArrayList<>();
            for (Part part : parts) {
                if (Versions.isLater(part.since(), version)) {
                    added.add(part.parameter().name());
                    arguments.add(part.usual().get());
                } else {
                    arguments.add(CodeBlock.of("$N", part.parameter()));
                }
            }
            overloads.add(start.get()
                    .addJavadoc(Javadoc.text("The " + noun + " from before version " + versions.get(i + 1)
                            + ". It gives the default to " + String.join(", ", added) + "."))
                    .addJavadoc(Javadoc.since(version))
                    .addModifiers(Modifier.PUBLIC)
                    .addParameters(parametersOf(version))
                    .addStatement(call, CodeBlock.join(arguments, ",$W"))
                    .build());
        }
        return overloads;
    }
}
