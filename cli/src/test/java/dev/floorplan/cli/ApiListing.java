package dev.floorplan.cli;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other code can depend on in compiled classes, a line for each fact. It shares nothing with the diff. */
final class ApiListing {
    static final String MUST_IMPLEMENT = ": must implement ";

    private final SortedSet<String> lines = new TreeSet<>();

    private ApiListing() {}

    /** Prints the listing of a jar, to store with a release. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        of(Path.of(args[0])).forEach(System.out::println);
    }

    /** Of a jar or a folder of classes. */
    static SortedSet<String> of(Path code) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {code.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
                FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code)) {
            Path root = jar == null ? code : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root)) {
                return of(files.map(file -> root.relativize(file).toString()).toList(), loader);
            }
        }
    }

    /** {@code files} are source or class files, by their paths from the root of the packages. */
    static SortedSet<String> of(Collection<String> files, ClassLoader loader) throws ReflectiveOperationException {
        ApiListing listing = new ApiListing();
        for (String file : files) {
            if (file.matches("[^$-]*\\.(class|java)")) {
                listing.add(loader.loadClass(file.replaceFirst("\\.\\w+$", "").replaceAll("[/\\\\]", ".")));
            }
        }
        return listing.lines;
    }

    private void add(Class<?> type) throws IllegalAccessException {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        add(type, kind(type));
        addSupertypes(type, type);
        RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
        for (int i = 0; i < components.length; i++) {
            add(type, "component " + i + " " + components[i].getName());
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                add(type, describe(field));
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                add(type, "new" + parameters(constructor));
            }
        }
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isVisible(method) && !isOfTheJdk(method.getDeclaringClass()))
                .forEach(method -> add(type, method));
        for (Class<?> nested : type.getDeclaredClasses()) {
            add(nested);
        }
    }

    private void addSupertypes(Class<?> type, Class<?> ancestor) {
        Stream.concat(Stream.ofNullable(ancestor.getSuperclass()), Stream.of(ancestor.getInterfaces()))
                .forEach(parent -> {
                    if (!isOfTheJdk(parent)) {
                        addSupertypes(type, parent);
                    }
                    if (Modifier.isPublic(parent.getModifiers())
                            && !List.of(Object.class, Record.class, Enum.class).contains(parent)) {
                        add(type, "is a " + name(parent));
                    }
                });
    }

    private void add(Class<?> type, Method method) {
        if (List.of("equals", "hashCode", "toString").contains(method.getName())) {
            return;
        }
        String signature = name(method.getGenericReturnType()) + " " + method.getName() + parameters(method);
        add(type, (Modifier.isStatic(method.getModifiers()) ? "static " : "") + signature);
        if (type.isInterface() && !type.isSealed() && Modifier.isAbstract(method.getModifiers())) {
            lines.add(name(type) + MUST_IMPLEMENT + signature);
        }
    }

    private void add(Class<?> type, String fact) {
        lines.add(name(type) + ": " + fact);
    }

    /** A constant's value counts, because the compiler copies it into its users. */
    private static String describe(Field field) throws IllegalAccessException {
        boolean isConstant = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        return name(field.getGenericType()) + " " + field.getName() + (isConstant ? " = " + field.get(null) : "");
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isSealed() ? "sealed interface" : "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static String parameters(Executable executable) {
        String thrown = names(executable.getGenericExceptionTypes());
        return "(" + names(executable.getGenericParameterTypes()) + ")" + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(ApiListing::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replace("dev.floorplan.mcptt.", "").replace("java.lang.", "");
    }

    private static boolean isOfTheJdk(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic()
                && (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()));
    }
}
