package dev.floorplan.cli;

import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.support.Escape;
import dev.floorplan.support.files.Written;
import dev.floorplan.support.source.SpecSources;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * What every subcommand has: {@code --help}, the streams and the exit statuses. A {@code FaultException} or an {@code
 * IOException} out of {@code call} is printed as an error and gives {@link #FAULT}.
 */
@Command(sortOptions = false, sortSynopsis = false, usageHelpAutoWidth = false, usageHelpWidth = 100)
abstract class Subcommand implements Callable<Integer> {
    static final int SUCCESS = 0;
    static final int FAULT = 1;
    static final int WRONG_CALL = 2;

    @Spec
    @Nullable
    CommandSpec self;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = Integer.MAX_VALUE,
            description = "Show this help.")
    boolean help;

    /** For results only. */
    final PrintWriter out() {
        return commandLine().getOut();
    }

    /** For progress, warnings and errors. */
    final PrintWriter err() {
        return commandLine().getErr();
    }

    final InputStream in() {
        return root().in;
    }

    /** Standard output as octets. */
    final OutputStream rawOut() {
        return root().out;
    }

    /** To be thrown; gives {@link #WRONG_CALL}. */
    final ParameterException wrongCall(String message) {
        return new ParameterException(commandLine(), message);
    }

    /** A pipeline whose errors and warnings go to standard error. */
    final Pipeline pipeline(SpecSources sources) {
        return new Pipeline(sources, (diagnostic, printed) -> {
            err().print(printed);
            err().flush();
        });
    }

    final void warn(String warning) {
        err().println("warning: " + Escape.spelledOut(warning));
    }

    final void tellSpec(String label, Project project) {
        err().println(label + ": " + Escape.spelledOut(project.description()));
    }

    /** Says what was written where, as in "Java: 12 files in out/java (3 written)". */
    final void announce(String what, Written written) {
        written.notices().forEach(this::warn);
        out().println(what + ": " + written.summary());
    }

    private CommandLine commandLine() {
        return Objects.requireNonNull(self).commandLine();
    }

    private Main root() {
        return commandLine().getParent().getCommand();
    }
}
