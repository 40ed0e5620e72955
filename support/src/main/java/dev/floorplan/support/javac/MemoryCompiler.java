package dev.floorplan.support.javac;

import com.sun.source.util.JavacTask;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.GeneratedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler from text to class files, all in memory. */
public final class MemoryCompiler {
    private MemoryCompiler() {}

    /** {@code classes} are the class files by binary name. It can fail without an error, if the compiler gives up. */
    public record Attempt(
            boolean succeeded,
            Map<String, byte[]> classes,
            List<Diagnostic<? extends JavaFileObject>> errors,
            String log) {}

    public static boolean isAvailable() {
        return ToolProvider.getSystemJavaCompiler() != null;
    }

    /** The class files by binary name. */
    public static Map<String, byte[]> compile(List<GeneratedFile> sources, List<Path> classPath, List<String> options) {
        Attempt attempt = attempt(sources, List.of(), classPath, options);
        if (attempt.errors().stream().anyMatch(error -> error.getCode().startsWith("compiler.err.limit."))) {
            throw new FaultException("a part of the spec is too large for Java; \"floorplan validate\" says which");
        } else if (!attempt.succeeded()) {
            throw new IllegalStateException("the generated Java does not compile:\n" + attempt.log());
        }
        return attempt.classes();
    }

    /** As {@link #compile}, with the class files written below {@code folder}. */
    public static void compileInto(Path folder, List<GeneratedFile> sources, List<Path> classPath, List<String> options)
            throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, byte[]> each :
                compile(sources, classPath, options).entrySet()) {
            Path file = folder.resolve(each.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, each.getValue());
        }
    }

    /** {@code others} are read only for the declarations that {@code sources} use. */
    public static Attempt attempt(List<GeneratedFile> sources, List<GeneratedFile> others, List<String> options) {
        return attempt(sources, others, List.of(), options);
    }

    /** Lets {@code reader} look at what the sources declare. No method body is checked. */
    public static <T> T declarations(List<GeneratedFile> sources, Function<Elements, T> reader) {
        return run(
                sources,
                List.of(),
                List.of(),
                List.of(),
                task -> reader.apply(task.javac().getElements()));
    }

    private static Attempt attempt(
            List<GeneratedFile> sources, List<GeneratedFile> others, List<Path> classPath, List<String> options) {
        return run(sources, others, classPath, options, task -> {
            boolean succeeded;
            try {
                succeeded = sources.isEmpty() || task.javac().call();
            } catch (IllegalStateException crash) {
                task.log().append(String.valueOf(crash.getCause()));
                succeeded = false;
            }
            return new Attempt(
                    succeeded, task.classes(), task.errors(), task.log().toString());
        });
    }

    /** The compiler, and where its results gather. */
    private record Task(
            JavacTask javac,
            Map<String, byte[]> classes,
            List<Diagnostic<? extends JavaFileObject>> errors,
            StringWriter log) {}

    private static <T> T run(
            List<GeneratedFile> sources,
            List<GeneratedFile> others,
            List<Path> classPath,
            List<String> options,
            Function<Task, T> work) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new FaultException("compiling a spec's Java needs a JDK, and the Java in "
                    + System.getProperty("java.home") + " has no compiler");
        }
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-implicit:none"));
        arguments.addAll(options);
        StringWriter log = new StringWriter();
        List<Diagnostic<? extends JavaFileObject>> errors = new ArrayList<>();
        DiagnosticListener<JavaFileObject> listener = diagnostic -> {
            log.append(diagnostic.toString()).append('\n');
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                errors.add(diagnostic);
            }
        };
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            ClassFiles output = new ClassFiles(files, others);
            List<Source> units = sources.stream().map(Source::new).toList();
            JavacTask javac = (JavacTask) compiler.getTask(log, output, listener, arguments, null, units);
            return work.apply(new Task(javac, output.classes, errors, log));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;
        private final String className;

        Source(GeneratedFile file) {
            super(URI.create("memory:///" + file.path()), Kind.SOURCE);
            this.text = file.content();
            this.className = file.path().replaceFirst("\\.java$", "").replace('/', '.');
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static final class ClassFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
        private final Map<String, byte[]> classes = new HashMap<>();
        private final List<Source> others;

        ClassFiles(StandardJavaFileManager files, List<GeneratedFile> others) {
            super(files);
            this.others = others.stream().map(Source::new).toList();
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String javaPackage, Set<JavaFileObject.Kind> kinds, boolean recurse)
                throws IOException {
            if (location != StandardLocation.CLASS_PATH || others.isEmpty()) {
                return super.list(location, javaPackage, kinds, recurse);
            }
            return others.stream()
                    .filter(source -> source.className.lastIndexOf('.') == javaPackage.length()
                            && source.className.startsWith(javaPackage))
                    .map(JavaFileObject.class::cast)
                    .toList();
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return file instanceof Source source ? source.className : super.inferBinaryName(location, file);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + name + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
