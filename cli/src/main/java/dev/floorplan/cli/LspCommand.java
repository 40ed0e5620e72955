package dev.floorplan.cli;

import dev.floorplan.dsl.ide.FloorLanguageServer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output, for an editor.")
final class LspCommand extends Subcommand {
    @Option(
            names = "--spec",
            paramLabel = "DIR",
            description = "The spec for change files that have none near them. Default: the bundled TS 24.380 spec.")
    @Nullable
    Path folder;

    @Option(names = "--stdio", description = "Has no effect. Some editors pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        SpecLocation fallback = new SpecLocation(folder == null ? null : SpecLocation.within(folder));
        return FloorLanguageServer.serve(in(), rawOut(), fallback::files) ? SUCCESS : FAULT;
    }
}
