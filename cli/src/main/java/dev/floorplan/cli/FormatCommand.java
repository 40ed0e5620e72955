package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.floorplan.driver.project.Project;
import dev.floorplan.dsl.format.Formatter;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        description = {
            "Set the indentation and spacing of .floor files, keeping comments and line breaks.",
            "Prints the files that change. If any has a syntax error, none is changed."
        })
final class FormatCommand extends Subcommand {
    @Parameters(
            paramLabel = "PATH",
            description = "Files, or folders to search; - formats standard input to standard output. "
                    + "Default: the project in the current folder, or else the current folder.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing, and exit with 1 if a file is not formatted.")
    boolean check;

    @Override
    public Integer call() throws IOException {
        boolean piped = paths.contains(Path.of("-"));
        if (piped && paths.size() > 1) {
            throw wrongCall("- cannot be combined with other paths");
        }
        List<SourceFile> files =
                piped ? List.of(SourceFile.decode("<stdin>", in().readNBytes(SourceFile.MAX_OCTETS + 1))) : files();
        Map<String, String> changed = format(files);
        if (piped && !check) {
            out().print(changed.getOrDefault(files.get(0).name(), files.get(0).text()));
            return SUCCESS;
        }
        if (!check) {
            save(changed);
        }
        changed.keySet().forEach(out()::println);
        if (check && !changed.isEmpty()) {
            throw new FaultException(
                    changed.size() + " of " + files.size() + " files would change; run floorplan format");
        }
        return SUCCESS;
    }

    private List<SourceFile> files() {
        List<Path> roots = paths.isEmpty() ? List.of(usualFolder()) : paths;
        return roots.stream()
                .flatMap(root -> SourceFile.readAll(root).stream())
                .distinct()
                .toList();
    }

    private static Path usualFolder() {
        Path here = Path.of(".");
        Path spec = new Bundled().checkout(here).map(Project::specFolder).orElse(here.resolve(Project.SPEC));
        return Files.isDirectory(spec) ? spec : here;
    }

    /** The new text of each file that changes. */
    private Map<String, String> format(List<SourceFile> files) {
        DiagnosticPrinter printer = new DiagnosticPrinter(files);
        Map<String, String> changed = new LinkedHashMap<>();
        boolean faulty = false;
        for (SourceFile file : files) {
            Formatter.Result result = Formatter.format(file);
            result.errors().forEach(error -> err().print(printer.print(error)));
            faulty |= !result.errors().isEmpty();
            if (!result.text().equals(file.text())) {
                changed.put(file.name(), result.text());
            }
        }
        if (faulty) {
            throw new FaultException("nothing was formatted");
        }
        return changed;
    }

    private static void save(Map<String, String> changed) throws IOException {
        FileTransaction transaction = new FileTransaction();
        for (Map.Entry<String, String> entry : changed.entrySet()) {
            // Through the real path, so that a link stays a link.
            Path file = Path.of(entry.getKey()).toRealPath();
            if (!Files.isWritable(file)) {
                throw new FaultException(entry.getKey() + " is read-only; nothing was formatted");
            }
            // Without its zero octets, UTF-16 shows its line ends too.
            boolean windows =
                    Files.readString(file, ISO_8859_1).replace("\0", "").contains("\r\n");
            transaction.write(
                    file,
                    entry.getValue().replace("\n", windows ? "\r\n" : "\n").getBytes(UTF_8));
        }
        transaction.commit();
    }
}
