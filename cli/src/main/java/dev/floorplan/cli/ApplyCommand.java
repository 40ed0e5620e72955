package dev.floorplan.cli;

import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.driver.project.Publication;
import dev.floorplan.dsl.change.Weaver;
import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.dsl.format.Formatter;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.print.Declaration;
import dev.floorplan.ir.print.Declarations;
import dev.floorplan.support.Escape;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "apply",
        description = {
            "Fold changes into a spec's own files, keeping comments and layout.",
            "Prints the files that change. If anything is wrong, none is changed."
        })
final class ApplyCommand extends Subcommand {
    private static final String UNTOUCHED = "; nothing was written";

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The change files, in order.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--spec",
            paramLabel = "DIR",
            description = "The spec's folder, or a project. Default: the one that the current folder is in.")
    @Nullable
    Path folder;

    @Override
    public Integer call() throws IOException {
        Project project = ownProject().trying(paths);
        tellSpec("Spec", project);
        SpecSources listed = project.sources();
        List<SourceFile> folded = paths.stream().map(SourceFile::read).toList();
        List<SourceFile> others = listed.changes().stream()
                .filter(change -> !isAmong(change, folded))
                .toList();
        SpecSources taken = new SpecSources(listed.files(), folded);
        // Compiled as changes first, so that an error points into the file that has it.
        Spec spec = compiled(taken.withChanges(others));
        if (!isAtStart(folded, listed.changes())) {
            requireSameMeaning(spec, listed);
        }
        Map<String, SourceFile> files = new LinkedHashMap<>();
        listed.files().forEach(file -> files.put(file.name(), file));
        List<SourceFile> edited = new ArrayList<>();
        for (SourceFile woven : Weaver.of(taken).edited()) {
            SourceFile before = files.getOrDefault(woven.name(), woven);
            requireOwn(before, project.base());
            SourceFile after = isFormatted(before)
                    ? SourceFile.of(woven.name(), Formatter.format(woven).text())
                    : woven;
            if (!after.text().equals(before.text())) {
                edited.add(after);
                files.put(after.name(), after);
            }
        }
        requireCompiling(new SpecSources(List.copyOf(files.values()), others));
        SourceWriter.save(edited);
        edited.forEach(file -> out().println(Escape.spelledOut(file.name())));
        if (edited.isEmpty()) {
            warn("the changes leave the spec's text as it is");
        }
        project.changes().stream()
                .filter(path -> isAmong(SourceFile.read(path), folded))
                .forEach(path -> warn("the POM still lists " + path
                        + "; take it out of the plugin's changes, or the next build applies it again"));
        return SUCCESS;
    }

    /** Never the bundled spec, even where that is read from a checkout somewhere else. */
    private Project ownProject() {
        ProjectFinder finder = new ProjectFinder(new Bundled(), Purpose.READ, null, this::warn);
        return folder != null
                ? finder.named(folder)
                : finder.around(Path.of(""))
                        .orElseThrow(() -> new FaultException("there is no spec of your own here, and the bundled one "
                                + "cannot be edited; name a spec with --spec, or keep the change and use --change"));
    }

    private Spec compiled(SpecSources sources) {
        Pipeline pipeline = pipeline(sources);
        try {
            return pipeline.spec();
        } catch (FaultException faulty) {
            throw new FaultException(faulty.getMessage() + UNTOUCHED);
        }
    }

    /** What is folded in comes before every change that stays. */
    private static void requireSameMeaning(Spec reordered, SpecSources listed) {
        Spec built = SpecCompiler.compile(listed).spec();
        if (built != null && !meaning(built).equals(meaning(reordered))) {
            throw new FaultException("the spec means something else with these changes before the POM's others; "
                    + "apply them in the POM's order" + UNTOUCHED);
        }
    }

    private static Map<List<String>, Long> meaning(Spec spec) {
        return Declarations.of(spec).stream()
                .collect(Collectors.groupingBy(Declaration::meaning, Collectors.counting()));
    }

    private static void requireOwn(SourceFile file, @Nullable Publication base) {
        if (base != null && base.sources().files().contains(file)) {
            throw new FaultException("the changes edit " + Path.of(file.name()).getFileName() + " of " + base.name()
                    + ", which is not this project's own; keep them under the plugin's changes" + UNTOUCHED);
        }
    }

    private void requireCompiling(SpecSources result) {
        Compilation compilation = SpecCompiler.compile(result);
        if (compilation.spec() == null) {
            err().print(compilation.report());
            throw new FaultException("the edited spec would not compile"
                    + (result.changes().isEmpty()
                            ? ""
                            : " with the changes that stay, which can no longer come \"after\" those folded in")
                    + UNTOUCHED);
        }
    }

    private static boolean isFormatted(SourceFile file) {
        return Formatter.format(file).text().equals(file.text());
    }

    private static boolean isAmong(SourceFile file, List<SourceFile> others) {
        return others.stream().anyMatch(other -> other.text().equals(file.text()));
    }

    private static boolean isAtStart(List<SourceFile> some, List<SourceFile> all) {
        return some.stream()
                .map(SourceFile::text)
                .toList()
                .equals(all.stream().limit(some.size()).map(SourceFile::text).toList());
    }
}
