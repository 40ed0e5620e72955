package dev.floorplan.checker;

import dev.floorplan.agent.observer.Protocol;
import dev.floorplan.checker.model.ModelFolder;
import dev.floorplan.checker.model.Remark;
import dev.floorplan.checker.tlc.Comments;
import dev.floorplan.checker.tlc.ModelWrapper;
import dev.floorplan.checker.tlc.Modules;
import dev.floorplan.checker.tlc.TlcError;
import dev.floorplan.ir.Location;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.DiagnosticPrinter;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells TLC's errors as a compiler would, at their places in the user's own files. */
record TlaErrors(Workspace workspace, ModelFolder folder, List<Remark> witnesses) {
    private static final Pattern DEFINITION = Pattern.compile("(?m)^(\\w+)(?:\\([^=\\n]*\\))? ==");

    /** Every line of the result ends with a line feed. */
    String describe(String message) {
        DiagnosticPrinter printer = new DiagnosticPrinter(workspace.files());
        return TlcError.parse(message).stream()
                .map(error -> locate(error)
                        .map(place -> printer.print(
                                Diagnostic.error(place, error.text()).withHelp(help(error))))
                        .orElse(error.text() + "\n"))
                .collect(Collectors.joining());
    }

    /** In the user's own file, if the place is in one. */
    Location locate(TlcError.Place place) {
        return own(place, "").orElseGet(() -> place.in(workspace.generated(place.module() + Modules.EXTENSION)));
    }

    /** The innermost place that the user wrote, if there is one. */
    private Optional<Location> locate(TlcError error) {
        return error.places().stream()
                .map(place -> own(place, error.subject()))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> error.places().stream()
                        .filter(place -> !place.module().equals(Protocol.MODULE))
                        .findFirst()
                        .map(place -> place.in(workspace.generated(place.module() + Modules.EXTENSION))));
    }

    private Optional<Location> own(TlcError.Place place, String subject) {
        if (place.module().equals(TlcError.CONFIG)) {
            SourceFile config = workspace.model().file();
            int lines = Math.max(1, (int) config.text().lines().count());
            return Optional.of(
                    place.line() == 0
                            ? workspace.model().locate(subject)
                            : new Location(config.name(), Math.min(place.line(), lines), 1, 0));
        }
        boolean inWrapper = place.module().equals(Protocol.MODULE);
        if (inWrapper && place.line() > 0) {
            return inWitness(place);
        }
        return Optional.ofNullable(
                        folder.sources().get(inWrapper ? workspace.model().module() : place.module()))
                .map(file -> place.line() == 0 ? firstMention(subject, file) : place.in(file.name()));
    }

    private Optional<Location> inWitness(TlcError.Place place) {
        int number = ModelWrapper.witnessOnLine(place.line());
        if (number < 0 || number >= witnesses.size()) {
            return Optional.empty();
        }
        Location start = witnesses.get(number).location();
        int offset = Math.max(0, place.column() - ModelWrapper.columnOfWitness(number));
        return Optional.of(new Location(start.file(), start.line(), start.column() + offset, place.length()));
    }

    private static Location firstMention(String word, SourceFile file) {
        List<String> lines = Comments.blanked(file.text()).lines().toList();
        Pattern whole = Pattern.compile("\\b" + Pattern.quote(word) + "\\b");
        for (int i = 0; i < lines.size(); i++) {
            Matcher found = whole.matcher(lines.get(i));
            if (found.find()) {
                return new Location(file.name(), i + 1, found.start() + 1, word.length());
            }
        }
        return new Location(file.name(), 1, 1, 0);
    }

    private @Nullable String help(TlcError error) {
        Stream<String> definitions = workspace.modules().stream()
                .flatMap(module -> DEFINITION.matcher(module.content()).results())
                .map(definition -> definition.group(1));
        Stream<String> modules = Stream.concat(workspace.variant().files().stream(), folder.modules().stream())
                .map(GeneratedFile::path)
                .filter(path -> path.endsWith(Modules.EXTENSION))
                .map(path -> path.replace(Modules.EXTENSION, ""));
        return switch (error.unknown()) {
            case OPERATOR -> Spelling.suggest(error.subject(), definitions.toList());
            case MODULE ->
                Objects.requireNonNullElse(
                        Spelling.suggest(error.subject(), modules.toList()),
                        "a module is generated, one of TLC's standard ones, or in the folder of the models");
            case NOTHING -> null;
        };
    }
}
