package dev.floorplan;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps dispatch on the IR exhaustive, so that a new kind fails to compile wherever it must be handled. It reads the
 * sources, since a class file does not show whether a switch has a default.
 */
class ExhaustiveDispatchTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final int MOST_KINDS = 2;
    private static final List<Class<?>> IR = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.floorplan.ir").stream()
                    // The solver's terms are its own, and do not grow with the language.
                    .filter(type -> !type.getPackageName().equals("dev.floorplan.ir.logic"))
                    .filter(type -> !type.isAnonymousClass())
                    .<Class<?>>map(JavaClass::reflect)
                    .toList();

    @Test
    void theToolDispatchesOnTheIrExhaustively() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module :
                Stream.concat(ArchitectureTest.TOOL.stream(), Stream.of("cli")).toList()) {
            try (Stream<Path> paths = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                for (Path path :
                        paths.filter(file -> file.toString().endsWith(".java")).toList()) {
                    if (Files.readString(path).contains("dev.floorplan.ir")) {
                        sources.add(path);
                    }
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(100);
        assertThat(faults(sources)).isEmpty();
    }

    @Test
    void eachWayToMissAKindIsFound(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Sample.java"), """
                import dev.floorplan.ir.Expr.None;
                class Sample {
                    boolean two(Expr e) { return e instanceof Expr.Some || e instanceof Expr.None || e.type() instanceof Type.Int; }
                    boolean three(Expr e) { return e instanceof Expr.Some s || e instanceof None || test(Expr.Call.class::isInstance); }
                    int fallback(Operator o) { return switch (o) { case ADD -> 1; default -> 0; }; }
                    void statement(EnumType.Kind k) { switch (k) { case OPEN -> run(); } }
                    int whole(RecordType.Kind k) { return switch (k) { case RECORD, GROUP -> 1; case FIELD, MESSAGE -> 2; }; }
                    int foreign(TimeUnit u) { return switch (u) { case DAYS -> 1; default -> 0; }; }
                }
                """);
        assertThat(faults(List.of(source)))
                .containsExactlyInAnyOrder(
                        "Sample.java:4 tests for [Call, None, Some] of Expr; use its visitor",
                        "Sample.java:5 switches over Operator with a default; list every constant",
                        "Sample.java:6 switches over EnumType.Kind in a statement, which javac does not check; use an expression");
    }

    private static List<String> faults(List<Path> sources) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) javac.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(sources));
            List<String> faults = new ArrayList<>();
            for (CompilationUnitTree unit : task.parse()) {
                faults.addAll(new Search(unit, Trees.instance(task)).faults());
            }
            return faults;
        }
    }

    private static String name(Class<?> type) {
        return type.getCanonicalName().substring(type.getPackageName().length() + 1);
    }

    private static final class Search extends TreePathScanner<Void, Void> {
        private record Dispatch(Tree method, Class<?> family) {}

        private final CompilationUnitTree unit;
        private final Trees trees;
        private final Map<Dispatch, Set<String>> tested = new LinkedHashMap<>();
        private final List<String> faults = new ArrayList<>();

        Search(CompilationUnitTree unit, Trees trees) {
            this.unit = unit;
            this.trees = trees;
        }

        List<String> faults() {
            scan(unit, null);
            tested.forEach((dispatch, kinds) -> {
                if (kinds.size() > MOST_KINDS) {
                    report(
                            dispatch.method(),
                            "tests for " + kinds + " of " + name(dispatch.family()) + "; use its visitor");
                }
            });
            return faults;
        }

        @Override
        public Void visitInstanceOf(InstanceOfTree test, Void unused) {
            tests(test.getType().toString());
            return super.visitInstanceOf(test, null);
        }

        @Override
        public Void visitMemberReference(MemberReferenceTree reference, Void unused) {
            if (reference.getName().contentEquals("isInstance")
                    && reference.getQualifierExpression() instanceof MemberSelectTree literal) {
                tests(literal.getExpression().toString());
            }
            return super.visitMemberReference(reference, null);
        }

        @Override
        public Void visitSwitch(SwitchTree choice, Void unused) {
            enumOf(choice.getCases())
                    .forEach(type -> report(
                            choice,
                            "switches over " + name(type)
                                    + " in a statement, which javac does not check; use an expression"));
            return super.visitSwitch(choice, null);
        }

        @Override
        public Void visitSwitchExpression(SwitchExpressionTree choice, Void unused) {
            if (choice.getCases().stream().anyMatch(one -> one.getExpressions().isEmpty())) {
                enumOf(choice.getCases())
                        .forEach(type ->
                                report(choice, "switches over " + name(type) + " with a default; list every constant"));
            }
            return super.visitSwitchExpression(choice, null);
        }

        /** Nothing is resolved, so an enum is known by its constants. */
        private static Stream<Class<?>> enumOf(List<? extends CaseTree> cases) {
            List<String> labels = cases.stream()
                    .flatMap(one -> one.getExpressions().stream())
                    .map(ExpressionTree::toString)
                    .toList();
            return IR.stream()
                    .filter(Class::isEnum)
                    .filter(type -> Arrays.stream(type.getEnumConstants())
                            .map(Object::toString)
                            .toList()
                            .containsAll(labels))
                    .limit(1);
        }

        private void tests(String written) {
            Tree method = unit;
            for (Tree outer : getCurrentPath()) {
                if (outer instanceof MethodTree) {
                    method = outer;
                    break;
                }
            }
            for (Class<?> kind : IR) {
                if (kind.isRecord() && means(written, kind)) {
                    for (Class<?> family : IR) {
                        if (family.isSealed() && family.isAssignableFrom(kind)) {
                            tested.computeIfAbsent(new Dispatch(method, family), key -> new TreeSet<>())
                                    .add(kind.getSimpleName());
                        }
                    }
                }
            }
        }

        /** Whether a type's name, as this file writes it, stands for the class. */
        private boolean means(String written, Class<?> kind) {
            String full = kind.getCanonicalName();
            if (full == null || !("." + full).endsWith("." + written)) {
                return false;
            }
            String first = full.substring(0, full.length() - written.length()) + written.split("\\.", -1)[0];
            return written.contains(".")
                    || String.valueOf(unit.getPackageName()).equals(kind.getPackageName())
                    || unit.getImports().stream()
                            .anyMatch(line ->
                                    line.getQualifiedIdentifier().toString().equals(first));
        }

        private void report(Tree where, String fault) {
            long line =
                    unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, where));
            faults.add(Path.of(unit.getSourceFile().toUri()).getFileName() + ":" + line + " " + fault);
        }
    }
}
