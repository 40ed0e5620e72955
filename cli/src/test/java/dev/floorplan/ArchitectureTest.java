package dev.floorplan;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the arrows that Maven's module graph cannot: those between packages, and from the tool to any protocol. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Path TEMPLATES = ROOT.resolve("generator/src/main/java/dev/floorplan/generator/java/template");
    private static final Pattern PROTOCOL_WORDS = Pattern.compile(
            "(?i)mcptt?\\b|rtcp|bfcp|ssrc|track ?info|floor ?(request|granted|taken|idle|control)|24\\.380");
    static final List<String> TOOL = List.of(
            "ir", "support", "dsl", "generator", "tlc-agent", "checker", "testkit", "driver", "review", "maven-plugin");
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

    @ParameterizedTest
    @CsvSource({
        "support, ir",
        "dsl, ir support",
        "generator, ir support",
        "agent, ''",
        "checker, ir support generator agent",
        "testkit, ir support generator agent checker",
        "driver, ir support dsl generator checker testkit",
        "review, ir support dsl generator agent checker testkit driver"
    })
    void aModuleUsesOnlyThoseBelowIt(String module, String below) {
        List<String> allowed = List.of((module + " " + below).split(" "));
        assertThat(CLASSES.that(resideInAPackage("dev.floorplan." + module + "..")))
                .isNotEmpty()
                .flatExtracting(JavaClass::getDirectDependenciesFromSelf)
                .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("dev.floorplan."))
                .allMatch(use ->
                        allowed.contains(use.getTargetClass().getPackageName().split("\\.", -1)[2]));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.floorplan.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @FieldSource("TOOL")
    void noTwoClassesOfAModuleShareAName(String module) throws IOException {
        assertThat(files(module))
                // A template has the name of its copy in a spec's package, and is no class of the module's jar.
                .filteredOn(file -> !file.startsWith(TEMPLATES))
                .map(file -> file.getFileName().toString())
                .filteredOn(name -> name.endsWith(".java") && !name.equals("package-info.java"))
                .isNotEmpty()
                .doesNotHaveDuplicates();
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
    void oneClassStartsJavac() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.floorplan.support.javac")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("javax.tools.ToolProvider")
                .check(CLASSES);
    }

    @Test
    void onlyTheBridgeReflectsOnGeneratedClasses() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.floorplan.testkit..",
                        "dev.floorplan.driver..",
                        "dev.floorplan.review..",
                        "dev.floorplan.cli..")
                .and()
                .resideOutsideOfPackage("dev.floorplan.testkit.code")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.lang.reflect")
                .check(CLASSES);
    }

    @Test
    void onlyTheFrontEndSeesXtext() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.floorplan.dsl..", "dev.floorplan.review.report..")
                .or()
                .resideInAPackage("dev.floorplan.dsl.analysis..")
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
                        "org.jspecify.annotations",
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
    @FieldSource("TOOL")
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
