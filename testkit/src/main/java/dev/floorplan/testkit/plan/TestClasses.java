package dev.floorplan.testkit.plan;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.generator.java.base.JavaFiles;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.node.NodeNames;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates a project's jqwik tests. They name what to check, and {@code Conformance} does it. */
final class TestClasses {
    private static final String KIT = "dev.floorplan.testkit";
    private static final String JQWIK = "net.jqwik.api";
    private static final ClassName CONFORMANCE = ClassName.get(KIT, "Conformance");
    private static final ClassName WALK = ClassName.get(KIT, "ModelWalk");

    private final Spec spec;
    private final TestOptions options;
    private final String workspace;

    /** {@code workspace} is relative to the project. */
    TestClasses(Spec spec, TestOptions options, String workspace) {
        this.spec = spec;
        this.options = options;
        this.workspace = workspace;
    }

    /** {@code modelled} says whether a model takes any step of the node. */
    GeneratedFile forNode(Node node, boolean modelled) {
        String name = NodeNames.of(spec, node).nodeClass().simpleName() + "ConformanceTest";
        TypeSpec.Builder test = testClass(name).addJavadoc("Compares the Java of $L with its TLA+.\n", node.name());
        if (modelled) {
            test.addMethod(example("replaysEveryTransition", "replayEveryTransition", node.name())
                            .build())
                    .addMethod(property("followsTheModelsWalks", options.walks(), WALK, "walk")
                            .addStatement("walk.replay()")
                            .build())
                    .addMethod(provider("walks", WALK)
                            .addStatement("return KIT.walks($S)", node.name())
                            .build());
        }
        ClassName seed = ClassName.get(Long.class);
        return file(test.addMethod(property("tlcConfirmsItsTraces", options.rounds(), seed, "seed")
                        .addStatement("System.out.println(KIT.confirmTraces($S, seed))", node.name())
                        .build())
                .addMethod(provider("seeds", seed)
                        .addStatement("return KIT.seeds()")
                        .build()));
    }

    /** {@code saved} are files, relative to the project. */
    GeneratedFile forCounterexamples(List<String> findings, List<String> saved) {
        TypeSpec.Builder test = testClass("CounterexamplesTest").addJavadoc("Replays counterexamples on the Java.\n");
        Set<String> taken = new HashSet<>();
        for (String finding : findings) {
            test.addMethod(example(methodName("shows", finding, taken), "replayFinding", finding)
                    .addException(IOException.class)
                    .build());
        }
        for (String file : saved) {
            String stem = file.substring(file.lastIndexOf('/') + 1, file.length() - Counterexample.EXTENSION.length());
            test.addMethod(example(methodName("avoids", stem, taken), "replaySaved", file)
                    .build());
        }
        return file(test);
    }

    private TypeSpec.Builder testClass(String name) {
        return TypeSpec.classBuilder(name)
                .addField(FieldSpec.builder(CONFORMANCE, "KIT", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("$T.of($L.class, $S)", CONFORMANCE, name, workspace)
                        .build());
    }

    private static MethodSpec.Builder example(String name, String check, String subject) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(ClassName.get(JQWIK, "Example"))
                .addStatement("System.out.println(KIT.$L($S))", check, subject);
    }

    private MethodSpec.Builder property(String name, int tries, ClassName type, String parameter) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(AnnotationSpec.builder(ClassName.get(JQWIK, "Property"))
                        .addMember("tries", "$L", tries)
                        .addMember("seed", "$S", options.seed())
                        .build())
                .addParameter(ParameterSpec.builder(type, parameter)
                        .addAnnotation(AnnotationSpec.builder(ClassName.get(JQWIK, "ForAll"))
                                .addMember("value", "$S", parameter + "s")
                                .build())
                        .build());
    }

    private static MethodSpec.Builder provider(String name, ClassName type) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(ClassName.get(JQWIK, "Provide"))
                .returns(ParameterizedTypeName.get(ClassName.get(JQWIK, "Arbitrary"), type));
    }

    private static String methodName(String verb, String subject, Set<String> taken) {
        String name = Stream.of(subject.split("[^A-Za-z0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .map(JavaNames::capitalized)
                .collect(Collectors.joining("", verb, ""));
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    private GeneratedFile file(TypeSpec.Builder test) {
        TypeSpec type = test.build();
        String home = spec.javaPackage() + ".conformance";
        String simpleName = requireNonNull(type.name());
        return new GeneratedFile(
                home.replace('.', '/') + "/" + simpleName + ".java",
                JavaFiles.of(spec, JavaFile.builder(home, type), simpleName).content());
    }
}
