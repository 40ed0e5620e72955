package dev.floorplan.testkit.code;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Defines the classes of a spec's package again, from other or altered class files. All else is its parent's. */
public final class OwnCopyLoader extends ClassLoader {
    /** Gives the class file to define, from the parent's, which is null if it has none. */
    public interface Source {
        byte @Nullable [] classFile(String className, byte @Nullable [] original) throws IOException;
    }

    private final String javaPackage;
    private final Source source;

    public OwnCopyLoader(ClassLoader parent, String javaPackage, Source source) {
        super(parent);
        this.javaPackage = javaPackage;
        this.source = source;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String home = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        if (name.startsWith(OwnCopyLoader.class.getPackageName().replace(".code", ".drive."))) {
            // Instrumented code calls the kit, which the parent may not see.
            return Class.forName(name);
        } else if (!home.equals(javaPackage) && !home.equals(javaPackage + ".node")) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] classFile = source.classFile(name, in == null ? null : in.readAllBytes());
            if (classFile == null) {
                throw new ClassNotFoundException(name);
            }
            // With no code source, coverage tools leave the copy alone: they count only the steps that TLC judges.
            return defineClass(name, classFile, 0, classFile.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
