package dev.floorplan.generator.java.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A template lands in the user's package, where a type of the spec would hide one of java.lang. */
class ImplicitNamesTest {
    private static final Path TEMPLATES = Path.of("src/main/java/dev/floorplan/generator/java/template");
    private static final String NO_CODE = "(?s:/\\*.*?\\*/)|//.*|\"(?:[^\"\\\\\n]|\\\\.)*\"";
    private static final Pattern SIMPLE_NAME = Pattern.compile("(?<![\\w.])[A-Z]\\w+");

    @Test
    void noTypeOfASpecCanHideOneThatATemplateUses() throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(TEMPLATES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                SIMPLE_NAME
                        .matcher(Files.readString(file).replaceAll(NO_CODE, ""))
                        .results()
                        .map(MatchResult::group)
                        .filter(name -> Object.class.getResource(name + ".class") != null)
                        .forEach(used::add);
            }
        }
        String spec = used.stream()
                .map(name -> "record " + name + " { value: u8 }\n")
                .collect(Collectors.joining("", "protocol P package p\n", ""));
        JavaNames names =
                new JavaNames(SpecCompiler.compile(SpecSources.of(spec)).orThrow());

        assertThat(used)
                .contains("String")
                .noneMatch(name -> names.type(name).simpleName().equals(name));
    }
}
