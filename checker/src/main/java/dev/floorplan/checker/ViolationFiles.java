package dev.floorplan.checker;

import static dev.floorplan.support.Escape.markup;

import dev.floorplan.agent.value.Counterexample;
import dev.floorplan.checker.explain.Ladder;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.Property;
import dev.floorplan.support.FaultException;
import dev.floorplan.support.files.FileTransaction;
import dev.floorplan.support.files.Store;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A run's violation as a page that works offline, and as a file to replay.
 *
 * @param round how many violations this run has had before
 */
record ViolationFiles(CheckOptions options, Run run, int round) {
    /** A file name that tells the run from those of every profile. */
    static String name(CheckOptions options, Run run) {
        String profile = options.profile.equals(Model.CI) ? "" : options.profile + "-";
        return Store.fileName(profile + run.title().replace(" breaks ", " "));
    }

    Path page() {
        return file(".html");
    }

    Path counterexample() {
        return file(Counterexample.EXTENSION);
    }

    void write(Violation violation, Counterexample saved) {
        try {
            FileTransaction transaction = new FileTransaction();
            update(page(), html(violation, saved), transaction);
            update(counterexample(), saved.text(), transaction);
            transaction.commit();
        } catch (IOException e) {
            throw new FaultException("cannot write the counterexample", e);
        }
    }

    /** Those of an earlier check would mislead. */
    void delete() {
        try {
            Files.deleteIfExists(page());
            Files.deleteIfExists(counterexample());
        } catch (IOException e) {
            throw new FaultException("cannot remove an old counterexample", e);
        }
    }

    private Path file(String extension) {
        return options.folder
                .resolve("counterexamples")
                .resolve(name(options, run) + (round == 0 ? "" : "." + (round + 1)) + extension);
    }

    private static void update(Path file, String text, FileTransaction transaction) throws IOException {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            transaction.write(file, content);
        }
    }

    private String html(Violation violation, Counterexample saved) {
        Property property = violation.property();
        String changes = saved.changes().isEmpty()
                ? ""
                : "<p><b>With</b> " + markup(String.join(", ", saved.changes()) + ". " + run.description()) + "</p>\n";
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s is violated in %2$s</title>
                <style>
                body { margin: 24px; color: #1c2128; background: #fff; font: 15px/1.45 system-ui, sans-serif; }
                h1 { margin: 0; font-size: 22px; }
                p { max-width: 60em; margin: 6px 0; }
                .sentence { margin: 10px 0; padding-left: 12px; border-left: 4px solid #c62828; font-size: 17px; }
                %3$s</style>
                </head>
                <body>
                <h1>%1$s is violated</h1>
                <p class="sentence">%4$s</p>
                <p><b>Model</b> %2$s. %5$s</p>
                %6$s%7$s</body>
                </html>
                """.formatted(
                        markup(property.name()),
                        markup(run.model()),
                        Ladder.css(),
                        markup(property.sentence()),
                        markup(run.bounds()),
                        changes,
                        violation.ladder().html());
    }
}
