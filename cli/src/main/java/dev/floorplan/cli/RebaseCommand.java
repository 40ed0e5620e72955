package dev.floorplan.cli;

import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import dev.floorplan.dsl.change.Rebase;
import dev.floorplan.dsl.change.Weaver;
import dev.floorplan.support.Escape;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rebase",
        description = {
            "Carry a change over to a newer spec by a three-way merge.",
            "Rewrites the change file, or names each conflict and writes nothing."
        })
final class RebaseCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The change file.")
    Path path = Path.of("");

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "The spec or project that the change was written for. "
                    + "Not needed for edits that record what they replace.")
    @Nullable
    Path olderFolder;

    @Option(
            names = "--from-edition",
            paramLabel = "RELEASE",
            converter = Edition.Converter.class,
            description = "Likewise, the bundled spec of an earlier release, such as 0.1.0.")
    @Nullable
    Edition olderEdition;

    @Option(names = "--record", description = "Have every edit record the text that it replaces, with \"was\".")
    boolean records;

    @Override
    public Integer call() throws IOException {
        if (olderFolder != null && olderEdition != null) {
            throw wrongCall("--from and --from-edition both name the older spec; give one");
        } else if (!spec.leftOut().isEmpty()) {
            throw wrongCall(
                    "repairs are left out after every change, so --without and --literal have no bearing on one");
        }
        SourceFile change = SourceFile.read(path);
        spec.changes.add(path);
        SpecSources onto = before(change, spec.read(this));
        SpecSources from = older(change, onto);
        Rebase.Result result = Rebase.of(change, onto, from, records);
        if (!result.conflicts().isEmpty()) {
            List<SourceFile> all =
                    new ArrayList<>(onto.withChanges(List.of(change)).all());
            all.addAll(from == null ? List.of() : from.all());
            DiagnosticPrinter printer = new DiagnosticPrinter(all);
            result.conflicts().forEach(conflict -> err().print(printer.print(conflict)));
            throw new FaultException(path + " cannot be carried over; nothing was written");
        }
        SourceFile carried = SourceFile.of(change.name(), result.text());
        try {
            pipeline(onto.withChanges(List.of(carried))).spec();
        } catch (FaultException faulty) {
            throw new FaultException(
                    "once " + path + " is carried over, " + faulty.getMessage() + "; nothing was written");
        }
        boolean isSame = carried.text().equals(change.text());
        if (!isSame) {
            SourceWriter.save(List.of(carried));
        }
        result.notes().forEach(note -> out().println(Escape.spelledOut(note)));
        out().println(Escape.spelledOut(path + (isSame ? " applies as it is" : " is rewritten")));
        return SUCCESS;
    }

    /** A change is written for the spec with the changes that come before it. */
    private static SpecSources before(SourceFile change, SpecSources sources) {
        return new SpecSources(
                sources.files(),
                sources.changes().stream()
                        .takeWhile(other -> !other.text().equals(change.text()))
                        .toList());
    }

    private @Nullable SpecSources older(SourceFile change, SpecSources onto) {
        Project project;
        if (olderEdition != null) {
            project = Project.of(olderEdition.publication(olderEdition.folderIn(Path.of("")), false));
        } else if (olderFolder != null) {
            project = SpecLocation.find(olderFolder, null, List.of(), Purpose.READ, null, this::warn)
                    .project();
        } else {
            return null;
        }
        tellSpec("Old spec", project);
        SpecSources own = before(change, project.sources());
        // An older checkout of the project has an older copy of the change.
        List<SourceFile> earlier = own.changes().stream()
                .takeWhile(other -> !fileName(other).equals(fileName(change)))
                .toList();
        return withEarlierChanges(new SpecSources(own.files(), earlier), onto.changes());
    }

    /** An older spec that lists no changes gets those of the newer one, unless they have left it behind. */
    private SpecSources withEarlierChanges(SpecSources older, List<SourceFile> earlier) {
        if (earlier.isEmpty() || !older.changes().isEmpty()) {
            return older;
        }
        SpecSources changed = older.withChanges(earlier);
        if (Weaver.of(changed).diagnostics().stream().noneMatch(Diagnostic::isError)) {
            return changed;
        }
        warn("the older spec is read without "
                + earlier.stream().map(SourceFile::name).collect(Collectors.joining(", "))
                + ", which it does not take; review what is merged");
        return older;
    }

    private static String fileName(SourceFile file) {
        return String.valueOf(Path.of(file.name()).getFileName());
    }
}
