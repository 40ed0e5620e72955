package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Parameter;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Variable;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The bundled runtime, as it was built, tells its users what may be null, what each part is and where it comes from. */
class PublicApiTest {
    private static final Path SOURCES = Cli.ROOT.resolve("generated-runtime/target/generated-sources/floorplan");
    private static final Spec SPEC = SpecCompiler.compile(
                    SpecSources.read(Cli.ROOT.resolve("generated-runtime/src/main/floorplan"), List.of()))
            .orThrow();
    private static final JavaNames NAMES = new JavaNames(SPEC);

    @Test
    void everyClauseIsCited() throws IOException {
        StringBuilder java = new StringBuilder();
        for (Path source : sources()) {
            java.append(Files.readString(source).replaceAll("\n *\\* ", " "));
        }
        assertThat(Pattern.compile("[Cc]lause ([^\\s,)]+)")
                        .matcher(java)
                        .results()
                        .map(found -> found.group(1))
                        .collect(Collectors.toSet()))
                .containsAll(SPEC.clauses().stream().map(Clause::number).toList())
                .contains("8.2.3.6", "8.2.3.8", "8.2.3.11");
    }

    @Test
    void everyPublicClassIsNullMarked() throws Exception {
        List<Class<?>> classes = new ArrayList<>();
        for (Path source : sources()) {
            classes.add(Class.forName(
                    SOURCES.relativize(source).toString().replace(".java", "").replaceAll("[/\\\\]", ".")));
        }
        assertThat(classes)
                .filteredOn(type -> java.lang.reflect.Modifier.isPublic(type.getModifiers()))
                .isNotEmpty()
                .allMatch(type -> type.isAnnotationPresent(NullMarked.class));
    }

    @Test
    void theOptionalMembersOfRecordsAreNullableAndNoOthers() throws Exception {
        assertThat(SPEC.records()).flatMap(RecordType::members).anyMatch(member -> member.type() instanceof Type.Maybe);
        for (RecordType record : SPEC.records()) {
            String name = NAMES.type(record.name()).simpleName();
            Class<?> type = load(name);
            for (RecordType.Member member : record.members()) {
                String accessor = NAMES.member(record.name(), member.name());
                assertMark(type.getMethod(accessor).getAnnotatedReturnType(), member.type(), name + "." + accessor);
                assertParameters(method(type, NAMES.wither(record.name(), member.name())), List.of(member.type()));
                assertParameters(method(load(name + "$Builder"), accessor), List.of(member.type()));
            }
            for (var constructor : type.getConstructors()) {
                for (int i = 0; i < record.members().size(); i++) {
                    assertMark(
                            constructor.getAnnotatedParameterTypes()[i],
                            record.members().get(i).type(),
                            constructor + " " + i);
                }
            }
        }
    }

    @Test
    void theOptionalsOfNodesAreNullableAndNoOthers() throws Exception {
        assertThat(SPEC.nodes()).isNotEmpty();
        for (Node node : SPEC.nodes()) {
            String name = "node." + node.name();
            for (Node.Option option : node.options()) {
                assertMark(
                        load(name + "$Config").getMethod(option.name()).getAnnotatedReturnType(),
                        option.type(),
                        option.name());
                assertParameters(method(load(name + "$Config$Builder"), option.name()), List.of(option.type()));
            }
            for (Node.Event input : node.inputs()) {
                assertParameters(method(load(name), JavaNames.decapitalized(input.name())), types(input));
            }
            for (Node.Event output : node.outputs()) {
                assertComponents(load(name + "$" + output.name()), 0, types(output));
            }
            assertComponents(load(name + "$Snapshot"), 0, types(node.variables()));
            for (Machine machine : node.machines()) {
                assertComponents(load(name + "$Snapshot$" + machine.name()), 1, types(machine.variables()));
            }
            for (Class<?> type : List.of(load(name), load("node.Node"))) {
                assertParameters(method(type, "setListener"), List.of(new Type.Maybe(Type.TEXT)));
            }
        }
    }

    @Test
    void everyPublicDeclarationHasAComment() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> silent = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources()));
            for (CompilationUnitTree unit : task.parse()) {
                findSilent(
                        Trees.instance(task),
                        new TreePath(new TreePath(unit), unit.getTypeDecls().get(0)),
                        false,
                        silent);
            }
        }
        assertThat(silent).isEmpty();
    }

    private static void findSilent(Trees trees, TreePath path, boolean inInterface, List<String> silent) {
        Tree tree = path.getLeaf();
        ModifiersTree modifiers = tree instanceof ClassTree type
                ? type.getModifiers()
                : tree instanceof MethodTree method
                        ? method.getModifiers()
                        : tree instanceof VariableTree field ? field.getModifiers() : null;
        if (modifiers == null
                || !(inInterface || modifiers.getFlags().contains(Modifier.PUBLIC))
                || modifiers.toString().contains("@Override")) {
            return;
        }
        String comment = trees.getDocComment(path);
        if (comment == null || comment.isBlank() || comment.strip().matches("Code \\d+\\.")) {
            silent.add(path.getCompilationUnit().getSourceFile().getName() + ": " + tree);
        }
        if (tree instanceof ClassTree type) {
            type.getMembers()
                    .forEach(member -> findSilent(
                            trees, new TreePath(path, member), type.getKind() == Tree.Kind.INTERFACE, silent));
        }
    }

    private static void assertComponents(Class<?> record, int first, List<Type> types) {
        for (int i = 0; i < types.size(); i++) {
            RecordComponent component = record.getRecordComponents()[first + i];
            assertMark(component.getAccessor().getAnnotatedReturnType(), types.get(i), record + " " + component);
        }
    }

    private static void assertParameters(Method method, List<Type> types) {
        assertThat(method.getParameterCount()).as("%s", method).isEqualTo(types.size());
        for (int i = 0; i < types.size(); i++) {
            assertMark(method.getAnnotatedParameterTypes()[i], types.get(i), method + " " + i);
        }
    }

    private static void assertMark(AnnotatedType java, Type type, String place) {
        assertThat(java.isAnnotationPresent(Nullable.class)).as(place).isEqualTo(type instanceof Type.Maybe);
    }

    private static List<Type> types(Node.Event event) {
        return event.parameters().stream().map(Parameter::type).toList();
    }

    private static List<Type> types(List<Variable> variables) {
        return variables.stream().map(Variable::type).toList();
    }

    private static Method method(Class<?> type, String name) {
        return Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type + " has no method " + name));
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(SPEC.javaPackage() + "." + name);
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
