package dev.floorplan.testkit;

import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.code.GeneratedCode;
import dev.floorplan.testkit.code.Recompiled;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** Compiles a spec's Java as a user's build does. */
public final class Compiled {
    private Compiled() {}

    public static GeneratedCode of(Spec spec, List<GeneratedFile> sources, Path classes) throws IOException {
        Recompiled.compile(
                sources,
                classes,
                "-Xlint:all",
                "-Werror",
                "-cp",
                classes.getParent().toString());
        return new GeneratedCode(
                spec, new URLClassLoader(new URL[] {classes.toUri().toURL()}));
    }
}
