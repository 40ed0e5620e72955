package dev.floorplan;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the arrows that Maven's module graph cannot: those between packages, and from the tool to any protocol. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Pattern PROTOCOL_WORDS = Pattern.compile(
            "(?i)mcptt?\\b|rtcp|bfcp|ssrc|track ?info|floor ?(request|granted|taken|idle|control)|24\\.380");
    private static final String[] XTEXT = {"org.eclipse.emf..", "org.eclipse.xtext..", "com.google.inject.."};
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location ->
                    !location.contains("-test-") && !location.contains("/dsl/syntax/") && !location.contains("/antlr/"))
            .importPackages("dev.floorplan");

    @Test
    void theIrStandsAlone() {
        classes()
                .that()
                .resideInAPackage("dev.floorplan.ir..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.floorplan.ir..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void backEndsReadOnlyTheIr() {
        noClasses()
                .that()
                .resideInAPackage("dev.floorplan.generator..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.floorplan.dsl..", "org.eclipse.xtext..")
                .check(CLASSES);
    }

    @Test
    void theJavaAndTlaBackEndsShareNoCodeButTheIr() {
        noClasses()
                .that()
                .resideInAPackage("dev.floorplan.generator.tla..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.floorplan.generator.java..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("dev.floorplan.generator.java..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.floorplan.generator.tla..")
                .check(CLASSES);
    }

    @Test
    void onlyTheFrontEndSeesXtext() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.floorplan.dsl.source..",
                        "dev.floorplan.dsl.analysis..",
                        "dev.floorplan.checker..",
                        "dev.floorplan.pipeline..",
                        "dev.floorplan.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(XTEXT)
                .check(CLASSES);
    }

    @Test
    void theRuntimeNeedsOnlyTheJdkAndNoReflection() {
        classes()
                .that()
                .resideInAPackage("dev.floorplan.mcptt..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.floorplan.mcptt..",
                        "java.lang",
                        "java.lang.invoke",
                        "java.lang.runtime",
                        "java.util..",
                        "java.nio",
                        "java.nio.charset",
                        "java.time",
                        "java.io")
                .check(CLASSES);
    }

    @Test
    void theRuntimeHasNoHandWrittenCode() throws IOException {
        assertThat(files("generated-runtime"))
                .isNotEmpty()
                .noneMatch(file -> file.toString().endsWith(".java"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dsl", "generator", "checker", "maven-plugin"})
    void theToolKnowsNoProtocol(String module) throws IOException {
        assertThat(files(module))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(PROTOCOL_WORDS
                                .matcher(Files.readString(file))
                                .results()
                                .map(MatchResult::group))
                        .as(file.toString())
                        .isEmpty());
    }

    private static List<Path> files(String module) throws IOException {
        try (Stream<Path> paths = Files.walk(ROOT.resolve(module).resolve("src/main"))) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}
