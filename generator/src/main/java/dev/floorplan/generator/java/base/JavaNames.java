package dev.floorplan.generator.java.base;

import com.palantir.javapoet.ClassName;
import dev.floorplan.ir.Constant;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Run;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** What the names of a spec are called in Java. A name that Java or the back end has taken gains an underscore. */
public final class JavaNames {
    /** The last component of every record that can carry fields that its spec does not know. */
    public static final String UNKNOWN_FIELDS = "unknownFields";

    /** Types that generated code names without an import. */
    private static final List<String> IMPLICIT_TYPES = List.of(("Builder Known Unknown AssertionError Boolean Byte"
                    + " Character CharSequence Class Comparable Deprecated Enum Exception FunctionalInterface"
                    + " IllegalArgumentException IllegalStateException IndexOutOfBoundsException Integer Iterable Long"
                    + " Math NullPointerException Object Override Record Runnable RuntimeException SafeVarargs Short"
                    + " String StringBuilder SuppressWarnings System ThreadLocal Throwable"
                    + " UnsupportedOperationException Void")
            .split(" "));

    private static final Set<String> TAKEN_IDENTIFIERS = Set.of(
            "builder",
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "java",
            "notify",
            "notifyAll",
            "toBuilder",
            "toString",
            "wait",
            "yield",
            UNKNOWN_FIELDS);

    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final Pattern TRAILING_UNDERSCORES = Pattern.compile("_+$");

    private final Spec spec;
    private final Map<String, ClassName> types = new HashMap<>();
    /** In lower case, because some file systems cannot tell Foo.java from FOO.java. */
    private final Set<String> takenTypes = new HashSet<>();

    private final Set<String> typeSimpleNames = new HashSet<>();
    private final Map<String, Map<String, String>> literals = new HashMap<>();
    private final Map<String, String> constants;
    /** For each message, the packet's members that it lacks. It has their methods all the same. */
    private final Map<String, Set<String>> messages = new HashMap<>();

    public JavaNames(Spec spec) {
        this.spec = spec;
        Stream.concat(IMPLICIT_TYPES.stream(), Stream.of(SupportType.values()).map(SupportType::simpleName))
                .forEach(name -> takenTypes.add(lowerCase(name)));
        spec.enums().forEach(type -> declareType(type.name()));
        spec.records().forEach(type -> declareType(type.name()));
        spec.nodes().stream().map(Node::name).forEach(this::declareType);
        for (EnumType type : spec.enums()) {
            List<String> names =
                    type.literals().stream().map(EnumType.Literal::name).toList();
            literals.put(
                    type.name(), constantNames(names, type.kind() == EnumType.Kind.FLAGS ? Set.of("NONE") : Set.of()));
        }
        constants = constantNames(spec.constants().stream().map(Constant::name).toList(), Set.of());
        Wire wire = spec.wire();
        if (wire != null) {
            wire.messages().forEach(message -> messages.put(message.name(), lackedMembers(wire, message)));
        }
    }

    /** The class of an enum, flag set, record, message or node. */
    public ClassName type(String name) {
        return Objects.requireNonNull(types.get(name), name);
    }

    public ClassName support(SupportType type) {
        return ClassName.get(spec.javaPackage(), type.simpleName());
    }

    /** A further top-level class, named so that it collides with no type of the spec and no {@link SupportType}. */
    public ClassName topLevel(String wanted) {
        String name = capitalized(wanted);
        while (takenTypes.contains(lowerCase(name))) {
            name += "_";
        }
        return ClassName.get(spec.javaPackage(), name);
    }

    /** The constant for a literal of an enum or flag set, such as {@code QUEUE_FULL}. */
    public String literal(String enumName, String literal) {
        return Objects.requireNonNull(
                Objects.requireNonNull(literals.get(enumName), enumName).get(literal), literal);
    }

    /** The field of {@link SupportType#CONSTANTS} for a constant. */
    public String constant(String name) {
        return Objects.requireNonNull(constants.get(name), name);
    }

    /** The component, accessor and builder method for a member of a record. */
    public String member(String recordName, String member) {
        Set<String> lacked = messages.get(recordName);
        return lacked == null ? identifier(member) : messageMember(member) + (lacked.contains(member) ? "_" : "");
    }

    /** As {@link #member}, for any message: these have a {@code type()} of their own. */
    public String messageMember(String member) {
        return stem(member).equals("type") ? member + "_" : identifier(member);
    }

    /** The method that copies a record with one member changed. */
    public String wither(String recordName, String member) {
        return "with" + capitalized(member(recordName, member));
    }

    /** A variable or method name. Different names stay different, and none can hide a type or a package. */
    public String identifier(String name) {
        if (Character.isUpperCase(name.charAt(0))) {
            return "_" + name;
        }
        String stem = stem(name);
        boolean taken = SourceVersion.isKeyword(stem, SourceVersion.RELEASE_17)
                || TAKEN_IDENTIFIERS.contains(stem)
                || (spec.javaPackage() + ".").startsWith(stem + ".");
        return taken ? name + "_" : name;
    }

    public static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    public static String decapitalized(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** {@code QueueFull} as {@code QUEUE_FULL}. Different names may give the same result. */
    public static String upperSnake(String name) {
        return WORD_BOUNDARY.matcher(name).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    private static Set<String> lackedMembers(Wire wire, Wire.Message message) {
        Set<String> lacked = new HashSet<>();
        Run.of(wire.header(), message).absent().forEach(cell -> lacked.add(cell.name()));
        return lacked;
    }

    private void declareType(String name) {
        ClassName type = topLevel(name);
        takenTypes.add(lowerCase(type.simpleName()));
        typeSimpleNames.add(type.simpleName());
        types.put(name, type);
    }

    private Map<String, String> constantNames(List<String> names, Set<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        Map<String, String> chosen = new HashMap<>();
        for (String name : names) {
            String candidate = upperSnake(name);
            while (typeSimpleNames.contains(candidate) || !taken.add(candidate)) {
                candidate += "_";
            }
            chosen.put(name, candidate);
        }
        return chosen;
    }

    private static String stem(String name) {
        return TRAILING_UNDERSCORES.matcher(name).replaceFirst("");
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
