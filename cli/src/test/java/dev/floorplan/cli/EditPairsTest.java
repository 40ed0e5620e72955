package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.change.Weaver;
import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.print.ExprPrinter;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Two random edits both take effect, each in its place, or a conflict is reported. {@link StepTree} is the judge. */
class EditPairsTest {
    private static final String APPLIED = "applied";
    private static final String CONFLICT = "conflict";

    private static final class Standard {
        static final SpecSources SOURCES = new SpecSources(
                Stream.concat(
                                SourceFile.readAll(Cli.ROOT.resolve("generated-runtime/src/main/floorplan")).stream(),
                                Stream.of(SourceFile.of("probe.floor", "extend Server { option probe: u16 = 0 }\n")))
                        .toList(),
                List.of());
        static final Spec SPEC = SpecCompiler.compile(SOURCES).orThrow();
    }

    /** {@code isSmall}: whether it is the handler of the small spec, where every edit leaves steps that compile. */
    private record Subject(
            SpecSources sources, Spec spec, String place, Function<Spec, StepTree> tree, boolean isSmall) {}

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void onASmallSpec(@ForAll Random random) throws IOException {
        SpecSources sources = SpecSources.of(RandomSteps.spec(random));
        Subject subject = new Subject(
                sources,
                SpecCompiler.compile(sources).orThrow(),
                "clause 1",
                spec -> {
                    Handler handler = spec.nodes().get(0).handlers().get(0);
                    ExprPrinter printer = new ExprPrinter(spec, null);
                    return StepTree.root(
                            printer.print(handler.guard()), handler.body().steps(), printer);
                },
                true);
        Statistics.collect(outcome(subject, random));
        Statistics.coverage(coverage -> {
            coverage.check(APPLIED).percentage(share -> share > 30);
            coverage.check(CONFLICT).percentage(share -> share > 5);
        });
    }

    @Property(tries = 4, seed = "13", shrinking = ShrinkingMode.OFF)
    void onTheStandard(@ForAll Random random) throws IOException {
        List<Routine.Procedure> all = procedures(Standard.SPEC);
        List<Routine.Procedure> numbered = all.stream()
                .filter(one -> one.origin().clause() != null
                        && all.stream()
                                        .filter(other -> other.origin().equals(one.origin()))
                                        .count()
                                == 1
                        && Walk.steps(one.body())
                                        .filter(step -> step.label() != null)
                                        .count()
                                > 4)
                .toList();
        Routine.Procedure chosen = numbered.get(random.nextInt(numbered.size()));
        Function<Spec, StepTree> tree = spec -> StepTree.root(
                "",
                procedures(spec).stream()
                        .filter(one -> one.origin().equals(chosen.origin()))
                        .findFirst()
                        .orElseThrow()
                        .body()
                        .steps(),
                new ExprPrinter(spec, null));
        String place = "clause " + chosen.origin().clause() + " procedure " + chosen.name();
        Statistics.collect(outcome(new Subject(Standard.SOURCES, Standard.SPEC, place, tree, false), random));
        Statistics.coverage(coverage -> coverage.check(APPLIED).count(count -> count > 0));
    }

    private static List<Routine.Procedure> procedures(Spec spec) {
        Node server = spec.nodes().stream()
                .filter(node -> node.name().equals("Server"))
                .findFirst()
                .orElseThrow();
        return server.allProcedures();
    }

    private static String outcome(Subject subject, Random random) throws IOException {
        StepTree root = subject.tree().apply(subject.spec());
        List<StepTree> targets = root.all()
                .filter(one -> one.equals(root)
                        || (one.address != null
                                && root.all()
                                                .filter(other -> one.address.equals(other.address))
                                                .count()
                                        == 1))
                .toList();
        StepEdit first = StepEdit.random(random, targets.get(random.nextInt(targets.size())), 901, subject.isSmall());
        StepEdit second = StepEdit.random(random, targets.get(random.nextInt(targets.size())), 902, subject.isSmall());
        List<String> changes = random.nextBoolean()
                ? List.of(change("A", subject, first.text() + RandomSteps.gap(random) + second.text(), random))
                : List.of(change("A", subject, first.text(), random), change("B", subject, second.text(), random));
        SpecSources sources = subject.sources()
                .withChanges(changes.stream()
                        .map(text -> SourceFile.of(text.substring(7, 8) + ".floor", text))
                        .toList());
        Compilation compilation = SpecCompiler.compile(sources);
        String story = (subject.isSmall() ? sources.files().get(0).text() : "") + "\n" + String.join("\n", changes)
                + "\n" + (compilation.spec() == null ? compilation.report() : "");
        boolean undoes = first.undoes(second) || second.undoes(first);
        if (compilation.spec() == null) {
            Weaver weaver = Weaver.of(sources);
            if (weaver.diagnostics().stream().anyMatch(Diagnostic::isError)) {
                assertThat(undoes || first.meets(second) || second.meets(first))
                        .as("a false conflict:%n%s", story)
                        .isTrue();
                return CONFLICT;
            }
            assertThat(undoes || subject.isSmall())
                    .as("an error that names no conflict:%n%s", story)
                    .isFalse();
            assertThat(weaver.files())
                    .allSatisfy(
                            file -> assertThat(file.errors()).as("%s", story).isEmpty());
            return "took away what a later step needs";
        }
        assertThat(undoes).as("undone in silence:%n%s", story).isFalse();
        first.make();
        second.make();
        assertThat(subject.tree().apply(compilation.spec()).words())
                .as("%s", story)
                .isEqualTo(root.words());
        assertApplyLeavesNoDiff(sources, random.nextBoolean() ? "\n" : "\r\n", story);
        return APPLIED;
    }

    private static String change(String name, Subject subject, String edits, Random random) {
        return "change " + name + " { in " + subject.place() + " {" + RandomSteps.gap(random) + edits
                + RandomSteps.gap(random) + "} }";
    }

    private static void assertApplyLeavesNoDiff(SpecSources sources, String lineEnd, String story) throws IOException {
        Path folder = Files.createTempDirectory("edit-pairs");
        try {
            for (SourceFile file : sources.files()) {
                write(folder.resolve("old"), file, lineEnd);
                write(folder.resolve("new"), file, lineEnd);
            }
            List<Object> apply = new ArrayList<>(List.of("apply", "--spec", folder.resolve("new")));
            List<Object> diff = new ArrayList<>(List.of("diff", folder.resolve("new"), folder.resolve("old")));
            for (SourceFile change : sources.changes()) {
                Path file = write(folder, change, lineEnd);
                apply.add(file);
                diff.addAll(List.of("--change", file));
            }
            Cli applied = Cli.run(apply.toArray());
            assertThat(applied.status()).as("%s%s", story, applied.err()).isZero();
            Cli compared = Cli.run(diff.toArray());
            assertThat(compared.out()).as("%s", story).isEmpty();
            assertThat(compared.err()).as("%s", story).endsWith("The two specs mean the same.\n");
        } finally {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static Path write(Path folder, SourceFile file, String lineEnd) throws IOException {
        Path path = Files.createDirectories(folder).resolve(Path.of(file.name()).getFileName());
        return Files.writeString(path, file.text().replace("\n", lineEnd));
    }
}
