package dev.floorplan.generator.java.node;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A spec whose generated Java has been compiled with every warning as an error, and loaded. */
record CompiledSpec(Spec spec, Path classes, ClassLoader loader) {
    static String resource(String name) {
        try (InputStream in = CompiledSpec.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Spec lower(String text) {
        return SpecCompiler.compile(SpecSources.of(text)).orThrow();
    }

    /** {@code extra} is further Java to compile with the spec's. */
    static CompiledSpec of(String text, Path folder, GeneratedFile... extra) throws IOException {
        Spec spec = lower(text);
        Path classes = folder.resolve("classes");
        List<GeneratedFile> sources = Stream.concat(JavaBackend.generate(spec).stream(), Stream.of(extra))
                .toList();
        MemoryCompiler.compileInto(classes, sources, List.of(), List.of("-Xlint:all", "-Werror"));
        return new CompiledSpec(
                spec, classes, new URLClassLoader(new URL[] {classes.toUri().toURL()}, null));
    }

    /** {@code name} is relative to the spec's package, such as {@code node.Desk$Config}. */
    Class<?> type(String name) {
        try {
            return loader.loadClass(spec.javaPackage() + "." + name);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(name, e);
        }
    }

    Object make(String type, Object... arguments) {
        return Reflect.construct(type(type), arguments);
    }
}
