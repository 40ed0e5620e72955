package dev.floorplan.cli;

import dev.floorplan.checker.CheckConsole;
import dev.floorplan.checker.CheckOptions;
import dev.floorplan.checker.tlc.Endpoint;
import dev.floorplan.checker.tlc.Tlc;
import dev.floorplan.checker.tlc.TlcSettings;
import dev.floorplan.driver.Pipeline;
import dev.floorplan.driver.project.Project;
import dev.floorplan.driver.project.ProjectFinder.Purpose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Run a spec's models, findings and mutants with TLC.")
final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "MODEL",
            description =
                    "A model, a repair, a finding's or mutant's file name without .floor, or one of the groups models, "
                            + "findings, mutants and defaults. * stands for any text. Default: all.")
    List<String> names = new ArrayList<>();

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Mixin
    ModelOptions models = new ModelOptions();

    @Mixin
    VerdictOptions verdict = new VerdictOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Where to keep results, in the folder check. Default: target/floorplan.")
    @Nullable
    Path output;

    @Option(
            names = "--serve",
            paramLabel = "HOST[:PORT]",
            description = "Check one model's invariants in TLC's distributed mode: listen for workers on this address "
                    + "of this machine. Whoever can reach it is trusted. --workers says how many to wait for. "
                    + "Default port: 10997.")
    @Nullable
    String serve;

    @Option(
            names = "--work-for",
            paramLabel = "HOST[:PORT]",
            description = "Be a worker of that server until its model is done. Needs no spec and no models.")
    @Nullable
    String workFor;

    static CheckConsole console(Subcommand command) {
        return new CheckConsole(command.out()::println, command.err()::println);
    }

    @Override
    public Integer call() throws IOException {
        if (workFor != null) {
            return work(endpoint(workFor));
        } else if (names.isEmpty() && serve != null) {
            throw wrongCall("--serve needs the name of a model");
        }
        Endpoint server = serve == null ? null : endpoint(serve);
        SpecLocation location = spec.locate(this, spec.folder, Purpose.CHECK, output);
        Project.forgetVerdict(location.work());
        Pipeline pipeline = pipeline(location.project().sources());
        CheckOptions options = verdict.toOptions(this, models, location, names.isEmpty() || names.contains("models"))
                .only(names)
                .serve(server);
        if (server != null) {
            err().println("Start each worker with: floorplan check --work-for " + server);
        }
        return ModelOptions.check(this, pipeline, options);
    }

    private int work(Endpoint server) {
        if (serve != null
                || !names.isEmpty()
                || spec.folder != null
                || !spec.changes.isEmpty()
                || spec.edition != null
                || !spec.leftOut().isEmpty()
                || models.folder != null) {
            throw wrongCall("a worker gets its model from the server; give it no spec, change or model");
        }
        CheckOptions options =
                models.toOptions(output == null ? Project.WORK : output).serve(server);
        TlcSettings settings = options.tlcSettings();
        err().println("Working for " + server + ", as soon as it answers");
        new Tlc(options.folder(), settings)
                .work(
                        server,
                        models.workers > 0
                                ? models.workers
                                : Runtime.getRuntime().availableProcessors());
        out().println("The server has finished");
        return SUCCESS;
    }

    private Endpoint endpoint(String text) {
        try {
            return Endpoint.parse(text);
        } catch (IllegalArgumentException e) {
            throw wrongCall(e.getMessage() + ", not '" + text + "'");
        }
    }
}
