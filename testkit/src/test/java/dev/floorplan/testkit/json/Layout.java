package dev.floorplan.testkit.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.source.SpecSources;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.javac.LoadedJava;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A spec beside this class, compiled with every warning as an error, and the lines of its {@code .cases} file. */
record Layout(String name, LoadedJava java, GeneratedCode code, List<Case> cases) {
    static final List<Layout> ALL =
            Stream.of("items", "nested", "bare", "names").map(Layout::load).toList();

    /**
     * One of {@code both HEX = JSON}, {@code reads HEX = JSON} and {@code refuses JSON = REASON}. The octets and values
     * are worked out from the layout, not taken from the codec.
     */
    record Case(String verb, String given, String expected) {
        byte[] octets() {
            return HexFormat.of().parseHex(given.replace(" ", ""));
        }
    }

    @Override
    public String toString() {
        return name;
    }

    private static Layout load(String name) {
        Spec spec = SpecCompiler.compile(SpecSources.of(read(name + ".floor"))).orThrow();
        List<Case> cases = read(name + ".cases")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> new Case(
                        line.substring(0, line.indexOf(' ')),
                        line.substring(line.indexOf(' ') + 1, line.indexOf(" = ")),
                        line.substring(line.indexOf(" = ") + 3)))
                .toList();
        LoadedJava java =
                LoadedJava.of(spec.javaPackage(), JavaBackend.generateWithoutNodes(spec), "-Xlint:all", "-Werror");
        return new Layout(name, java, new GeneratedCode(spec, java.loader()), cases);
    }

    private static String read(String resource) {
        try (InputStream in = Layout.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
