package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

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
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-Xlint:all", "-Werror", "-proc:none", "-cp", classes.toString(), "-d", classes.toString()));
        for (GeneratedFile file : Stream.concat(JavaBackend.generate(spec).stream(), Stream.of(extra))
                .toList()) {
            Path source = folder.resolve(file.path());
            Files.createDirectories(source.getParent());
            arguments.add(Files.writeString(source, file.content()).toString());
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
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
