package dev.floorplan.testkit;

import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import dev.floorplan.testkit.code.GeneratedCode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** Compiles a spec's Java as a user's build does. */
public final class Compiled {
    private Compiled() {}

    public static GeneratedCode of(Spec spec, List<GeneratedFile> sources, Path classes) throws IOException {
        MemoryCompiler.compileInto(classes, sources, List.of(), List.of("-Xlint:all", "-Werror"));
        return new GeneratedCode(
                spec, new URLClassLoader(new URL[] {classes.toUri().toURL()}));
    }
}
