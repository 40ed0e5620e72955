package dev.floorplan.checker;

import dev.floorplan.agent.inspect.Notice;
import dev.floorplan.checker.model.Doubt;
import dev.floorplan.checker.model.Model;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.Comments;
import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.checker.tlc.Outcome;
import dev.floorplan.checker.tlc.TlcConfig;
import dev.floorplan.checker.tlc.TlcError;
import dev.floorplan.checker.tlc.Verdict;
import dev.floorplan.ir.Location;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Weighs what the inspection of a model saw against the verdict and the rest of the project. */
record Notices(Workspace workspace, Outcome outcome, List<Remark> witnesses) {
    private enum Weight {
        ERROR,
        WARNING,
        NONE
    }

    List<Doubt> doubts() {
        List<Notice> notices;
        try {
            notices = Notice.read(outcome.folder());
        } catch (IOException e) {
            return notInspected(e.toString()).stream().toList();
        }
        return notices.stream()
                .flatMap(notice -> (notice.kind() == Notice.Kind.NOT_INSPECTED
                                ? notInspected(notice.text())
                                : doubt(notice))
                        .stream())
                .toList();
    }

    private Optional<Doubt> doubt(Notice notice) {
        String suggestion = Spelling.suggest(notice.subject(), notice.candidates());
        Weight weight = weigh(notice, suggestion != null);
        if (weight == Weight.NONE) {
            return Optional.empty();
        }
        Location place = notice.module().isEmpty()
                ? workspace.model().locate(notice.subject())
                : new TlaErrors(workspace, workspace.folder(), witnesses)
                        .locate(new TlcError.Place(notice.module(), notice.line(), notice.column(), notice.length()));
        String help = notice.help().isEmpty() ? suggestion : notice.help();
        return Optional.of(new Doubt(notice.subject(), place, notice.text(), help, weight == Weight.ERROR));
    }

    /** A run without a verdict has failed anyway. */
    private Optional<Doubt> notInspected(String why) {
        String text = workspace.model().name() + " could not be inspected for misspelt names, unchecked properties"
                + " and what TLC is known to get wrong: " + why;
        return outcome.verdict() == Verdict.HOLDS || outcome.verdict() == Verdict.VIOLATED
                ? Optional.of(new Doubt(
                        "NOT_INSPECTED", ModelFolder.start(workspace.model().file()), text, null, false))
                : Optional.empty();
    }

    private Weight weigh(Notice notice, boolean isNearKnownName) {
        return switch (notice.kind()) {
            case ERROR -> Weight.ERROR;
            case WARNING, UNKNOWN, NOT_INSPECTED -> Weight.WARNING;
            // What a published module names, a change may have removed on purpose.
            case UNKNOWN_IN_PROPERTY -> isNearKnownName && isOwn(notice.module()) ? Weight.ERROR : Weight.WARNING;
            case UNMATCHED -> warnIf(isNearKnownName);
            case FALSE_VIOLATION -> warnIf(outcome.verdict() == Verdict.VIOLATED);
            case FALSE_ERROR -> warnIf(outcome.verdict() == Verdict.ERROR);
            case UNUSED -> warnIf(isOwn(notice.module()) && !isUsedElsewhere(notice.subject(), notice.module()));
            case BOUND -> warnIf(isPropertyElsewhere(notice.subject()));
        };
    }

    private static Weight warnIf(boolean condition) {
        return condition ? Weight.WARNING : Weight.NONE;
    }

    /** Whether a module is the project's, and not the library's. */
    private boolean isOwn(String module) {
        SourceFile source = workspace.folder().sources().get(module);
        return !workspace.isPublished()
                && source != null
                && Path.of(source.name())
                        .resolveSibling("")
                        .equals(Path.of(workspace.model().file().name()).resolveSibling(""));
    }

    /** The inspection sees only this run's modules, and only as much of its .cfg file as the run checks. */
    private boolean isUsedElsewhere(String name, String module) {
        Stream<String> inModels = workspace.folder().models().stream()
                .filter(model -> reads(model.module(), module))
                .flatMap(model -> Stream.concat(
                        Stream.of(Comments.blanked(model.file().text())),
                        model.witnesses(model.config().properties()).stream().map(Remark::text)));
        Stream<String> inOtherModules = workspace.folder().sources().entrySet().stream()
                .filter(other -> !reads(workspace.model().module(), other.getKey()) && reads(other.getKey(), module))
                .map(other -> Comments.blanked(other.getValue().text()));
        return Stream.concat(inModels, inOtherModules)
                .anyMatch(Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
                        .asPredicate());
    }

    private boolean reads(String module, String other) {
        return Modules.neededBy(module, workspace.folder().modules()).stream()
                .anyMatch(file -> file.path().equals(other + Modules.EXTENSION));
    }

    /** Whether it has a witness, or another model of the module checks it. */
    private boolean isPropertyElsewhere(String name) {
        Model model = workspace.model();
        if (model.config().names(TlcConfig.INVARIANT).contains(name)) {
            return false;
        }
        return model.witnesses(List.of(name)).size()
                        > model.witnesses(List.of()).size()
                || workspace.folder().models().stream()
                        .anyMatch(other -> other.module().equals(model.module())
                                && other.config().properties().contains(name));
    }
}
