package dev.floorplan.cli;

import dev.floorplan.driver.Pipeline;
import dev.floorplan.ir.Spec;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Report every error and warning in a spec. Writes nothing.")
final class ValidateCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = SpecLocation.DESCRIPTION)
    @Nullable
    Path folder;

    @Mixin
    ChangeOptions changes = new ChangeOptions();

    @Option(names = "--fail-on-warning", description = "Exit with 1 if there is a warning.")
    boolean failOnWarning;

    @Override
    public Integer call() {
        Pipeline pipeline = pipeline(changes.read(this, folder));
        Spec spec = pipeline.spec();
        pipeline.java();
        if (!pipeline.checkWordings().eachAlone()) {
            err().println(
                            "note: the wordings were compiled all at once; to leave out one repair alone, add --without NAME");
        }
        int warnings = pipeline.diagnostics().size();
        out().println(spec.name() + ": " + count(spec.clauses().size(), "clause") + ", no errors, "
                + count(warnings, "warning"));
        return failOnWarning && warnings > 0 ? FAULT : SUCCESS;
    }

    private static String count(int number, String noun) {
        return (number == 0 ? "no" : String.valueOf(number)) + " " + noun + (number == 1 ? "" : "s");
    }
}
