package dev.floorplan.testkit.javac;

import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A spec's generated Java in this JVM.
 *
 * @param loader gives the classes of {@code javaPackage} and the packages below it
 */
public record LoadedJava(String javaPackage, ClassLoader loader) {
    /** Generates, compiles and loads all the Java of a spec. It needs a JDK, and writes no file. */
    public static LoadedJava of(Spec spec) {
        return of(spec.javaPackage(), JavaBackend.generate(spec));
    }

    /** As {@link #of(Spec)} without the nodes, which is much quicker. */
    public static LoadedJava codecOf(Spec spec) {
        return of(spec.javaPackage(), JavaBackend.generateWithoutNodes(spec));
    }

    /** Compiles and loads sources that need only the JDK. {@code options} go to the compiler. */
    public static LoadedJava of(String javaPackage, List<GeneratedFile> sources, String... options) {
        return new LoadedJava(javaPackage, new Loader(MemoryCompiler.compile(sources, List.of(), List.of(options))));
    }

    /** {@code name} is relative to the package, such as {@code MessageCodec} or {@code node.Client$Config}. */
    public Class<?> type(String name) {
        try {
            return loader.loadClass(javaPackage + "." + name);
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("no generated class " + name, e);
        }
    }

    /** Sees only the JDK, so that a runtime of the same package on the class path cannot stand in. */
    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Map<String, byte[]> classes) {
            super("floorplan-generated", ClassLoader.getPlatformClassLoader());
            this.classes = new ConcurrentHashMap<>(classes);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] code = classes.remove(name);
            if (code == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, code, 0, code.length);
        }
    }
}
