package dev.floorplan.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.dsl.compile.LazySpec;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A user's project in a folder whose name has a space: two guests knock, and a porter lets one in. */
final class Project {
    final Path root;
    final CheckOptions options;
    final List<Path> changes = new ArrayList<>();
    final List<String> console = new ArrayList<>();
    LazySpec input;

    Project(Path parent) {
        root = parent.resolve("a project");
        options = new CheckOptions(root.resolve("target"))
                .models(root.resolve("tla"))
                .breakers(root);
        write("spec/door.floor", resource("door.floor"));
        write("tla/Visit.tla", resource("Visit.tla"));
    }

    Project write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    Project write(String path, byte[] content) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(Path file) {
        try {
            return Files.readString(root.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Project edit(String path, String old, String replacement) {
        String text = read(Path.of(path));
        if (!text.contains(old)) {
            throw new IllegalArgumentException(path + " has no " + old);
        }
        return write(path, text.replace(old, replacement));
    }

    /** Gives the module Visit its configuration. */
    Project model(String lines) {
        return write("tla/Visit.cfg", lines + "\nSPECIFICATION Spec\n");
    }

    /** A module of its own, with Init and Next. */
    Project module(String name, String body, String config) {
        return write("tla/" + name + ".tla", "---- MODULE " + name + " ----\n" + body + "\n====\n")
                .write("tla/" + name + ".cfg", "INIT Init\nNEXT Next\n" + config);
    }

    CheckReport check() {
        console.clear();
        input = new LazySpec(SpecSources.read(root.resolve("spec"), changes), (diagnostic, printed) -> {
            if (diagnostic.isError()) {
                throw new AssertionError(printed);
            }
        });
        return Checker.run(input, options, new CheckConsole(console::add, progress -> {}));
    }

    RunResult checkOne() {
        List<RunResult> runs = check().runs();
        if (runs.size() != 1) {
            throw new AssertionError(console);
        }
        return runs.get(0);
    }

    /** With paths from the project's folder. */
    String relative(String text) {
        return text.replace(root + root.getFileSystem().getSeparator(), "").replace("tla\\", "tla/");
    }

    String problems(RunResult result) {
        return relative(String.join("\n", result.problems()));
    }

    private static String resource(String name) {
        try (InputStream in = Project.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
