package dev.floorplan.review.diff;

import dev.floorplan.generator.java.JavaBackend;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.javac.MemoryCompiler;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What code outside a package can use of it, as the Java compiler sees it. Types are keyed by their names within it. */
public record JavaApi(String javaPackage, Map<String, Type> types) {
    /** {@code members} are keyed by what a caller depends on, which leaves out the names of most parameters. */
    public record Type(String kind, Set<String> supertypes, Map<String, Member> members) {}

    /** {@code mustImplement} holds for an abstract method of a type that users may implement. */
    public record Member(
            String name, String signature, List<String> parameters, boolean recordConstructor, boolean mustImplement) {
        List<String> parameterNames() {
            return parameters.stream()
                    .map(parameter -> parameter.substring(parameter.lastIndexOf(' ') + 1))
                    .toList();
        }
    }

    private static final Pattern QUALIFIER = Pattern.compile("\\b(?:[a-z_][a-zA-Z0-9_]*\\.)+(?=[A-Z])");

    /** Generates the spec's Java, and has the compiler read its declarations but no method body. */
    public static JavaApi of(Spec spec) {
        List<GeneratedFile> files = JavaBackend.generate(spec);
        return MemoryCompiler.declarations(files, elements -> {
            Map<String, Type> types = new TreeMap<>();
            for (GeneratedFile file : files) {
                String name = file.path().replaceFirst("\\.java$", "").replace('/', '.');
                TypeElement type = elements.getTypeElement(name);
                if (type != null) {
                    collect(type, name.substring(spec.javaPackage().length() + 1), types);
                }
            }
            return new JavaApi(spec.javaPackage(), types);
        });
    }

    private static void collect(TypeElement type, String name, Map<String, Type> types) {
        if (isVisible(type)) {
            types.put(name, describe(type));
            for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
                collect(nested, name + "." + nested.getSimpleName(), types);
            }
        }
    }

    private static Type describe(TypeElement type) {
        Map<String, Member> members = new TreeMap<>();
        for (Element member : type.getEnclosedElements()) {
            if (isVisible(member) && member.getKind().isField() && member instanceof VariableElement field) {
                String name = field.getSimpleName().toString();
                String signature = field.getKind() == ElementKind.ENUM_CONSTANT
                        ? name
                        : name(field.asType()) + " " + name
                                + (field.getConstantValue() == null ? "" : " = " + field.getConstantValue());
                members.put(signature, new Member(name, signature, List.of(), false, false));
            } else if (isVisible(member) && member instanceof ExecutableElement method) {
                // Components of one type that change places still compile, but mean something else.
                boolean namesMatter =
                        type.getKind() == ElementKind.RECORD && method.getKind() == ElementKind.CONSTRUCTOR;
                boolean mustImplement = method.getModifiers().contains(Modifier.ABSTRACT)
                        && !type.getModifiers().contains(Modifier.SEALED);
                members.put(
                        signature(type, method, namesMatter),
                        new Member(
                                method.getSimpleName().toString(),
                                signature(type, method, true),
                                parameters(method, true),
                                namesMatter,
                                mustImplement));
            }
        }
        Set<String> supertypes = Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .map(JavaApi::name)
                .collect(Collectors.toCollection(TreeSet::new));
        return new Type(type.getKind().name().toLowerCase(Locale.ROOT), supertypes, members);
    }

    private static String signature(TypeElement type, ExecutableElement method, boolean withNames) {
        String head = method.getKind() == ElementKind.CONSTRUCTOR
                ? "new " + type.getSimpleName()
                : (method.getModifiers().contains(Modifier.STATIC) ? "static " : "") + name(method.getReturnType())
                        + " " + method.getSimpleName();
        return head + "(" + String.join(", ", parameters(method, withNames)) + ")";
    }

    private static List<String> parameters(ExecutableElement method, boolean withNames) {
        return method.getParameters().stream()
                .map(parameter -> name(parameter.asType()) + (withNames ? " " + parameter.getSimpleName() : ""))
                .toList();
    }

    private static String name(TypeMirror type) {
        return QUALIFIER.matcher(type.toString()).replaceAll("");
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }
}
