package dev.floorplan.checker.model;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SourceFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A reason to trust a verdict less, which the author of the model may answer with {@code @accept}.
 *
 * @param subject the word to put after {@code @accept}
 * @param voidsPass whether the pass shows nothing, so that it is a failure and not a warning
 */
public record Doubt(
        String subject,
        Location location,
        String text,
        @Nullable String help,
        boolean voidsPass) {
    public static final String NO_STEP = "NO_STEP";
    public static final String NO_PROPERTY = "NO_PROPERTY";
    public static final String UNUSED = "UNUSED";

    public Doubt {
        subject = subject.strip().replaceAll("\\s", "_");
    }

    /** The reason that the first of these files gives for putting up with it. */
    public Optional<String> acceptedIn(List<SourceFile> files) {
        return files.stream()
                .flatMap(file -> Remark.acceptance(Remark.inTla(file), subject).stream())
                .findFirst();
    }

    /** As it is printed if nobody has accepted it. It shows its line if that is in one of the files. */
    public String printed(List<SourceFile> files) {
        Diagnostic diagnostic = voidsPass ? Diagnostic.error(location, text) : Diagnostic.warning(location, text);
        return new DiagnosticPrinter(files).print(diagnostic.withHelp(help)).stripTrailing()
                + "\n  help: if that is meant, say why in a comment: \\* @" + Model.ACCEPT + " " + subject + " reason";
    }
}
