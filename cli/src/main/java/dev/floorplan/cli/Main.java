package dev.floorplan.cli;

import dev.floorplan.dsl.compile.SpecException;
import dev.floorplan.support.Escape;
import dev.floorplan.support.FaultException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the subcommand, and turns whatever goes wrong into a message and an exit status. */
@Command(
        name = "floorplan",
        description = "Turns the clauses of a protocol standard into model-checked Java.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Start with 'floorplan build' or 'floorplan init DIR'. Every command has --help.",
            "Exit status: 0 success, 1 a fault in the input or a violation, 2 a wrong call."
        })
public final class Main {
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            BuildCommand.class,
            ValidateCommand.class,
            GenerateCommand.class,
            CheckCommand.class,
            ReplayCommand.class,
            DiffCommand.class,
            RebaseCommand.class,
            ApplyCommand.class,
            ReportCommand.class,
            DecodeCommand.class,
            EncodeCommand.class,
            InitCommand.class,
            FormatCommand.class,
            LspCommand.class);

    final InputStream in;
    final OutputStream out;

    private Main(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    public static void main(String[] args) {
        // Standard output is for results, whatever a library may print.
        System.setOut(System.err);
        // Guice starts faster without generating classes, and then has no use for sun.misc.Unsafe.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, args));
    }

    /** Runs a command on the given streams, in UTF-8, and gives its exit status. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
        PrintWriter results = new PrintWriter(out, true, StandardCharsets.UTF_8);
        PrintWriter messages = new PrintWriter(err, true, StandardCharsets.UTF_8);
        int status;
        try {
            status = commandLine(in, out, args)
                    .setOut(results)
                    .setErr(messages)
                    .setParameterExceptionHandler((wrong, unused) -> wrongCall(wrong, messages))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, messages))
                    .execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
            status = failed(e, messages);
        }
        if (results.checkError() && status == Subcommand.SUCCESS) {
            messages.println("error: cannot write to standard output");
            status = Subcommand.FAULT;
        }
        messages.flush();
        return status;
    }

    /** Building a command's model is most of the start-up time, so a call that names one gets only that one. */
    static CommandLine commandLine(InputStream in, OutputStream out, String... args) {
        List<Class<? extends Subcommand>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main(in, out));
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        if (named.isEmpty()) {
            line.addSubcommand(new CommandLine.HelpCommand());
        }
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    static String version() {
        return resource("version.txt").strip();
    }

    /** A text file beside these classes. */
    static String resource(String name) {
        try (InputStream text = Objects.requireNonNull(Main.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int wrongCall(ParameterException wrong, PrintWriter messages) {
        CommandLine command = wrong.getCommandLine();
        String message = wrong.getMessage();
        if (command.getParent() == null
                && wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()) {
            message = "\"" + unmatched.getUnmatched().get(0) + "\" is not a command";
        }
        messages.println("error: " + message);
        if (!UnmatchedArgumentException.printSuggestions(wrong, messages) && command.getParent() == null) {
            command.usage(messages);
        } else {
            messages.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Subcommand.WRONG_CALL;
    }

    private static int failed(Throwable failure, PrintWriter messages) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof FaultException) {
            messages.println("error: " + cause.getMessage());
        } else if (cause instanceof SpecException) {
            messages.print(cause.getMessage());
        } else if (cause instanceof IOException io) {
            messages.println("error: " + new FaultException(io).getMessage());
        } else if (cause instanceof InvalidPathException path) {
            messages.println("error: cannot use the path " + Escape.spelledOut(path.getInput())
                    + "; if it is not ASCII, use a locale that can spell it, as in LC_ALL=C.UTF-8");
        } else if (cause instanceof OutOfMemoryError) {
            messages.println("error: out of memory; give Java more, as in JDK_JAVA_OPTIONS=-Xmx4g");
        } else {
            messages.println("error: a fault in Floorplan itself: " + cause);
            messages.println("Please report it. FLOORPLAN_DEBUG=1 shows where it happened.");
        }
        if (System.getenv("FLOORPLAN_DEBUG") != null) {
            failure.printStackTrace(messages);
        }
        return Subcommand.FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"floorplan " + version()};
        }
    }
}
