package dev.floorplan.dsl.parse;

import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parts of a file that parse.
 *
 * @param root a complete tree: whatever held a syntax error is left out of it
 * @param lostWords the words of the parts left out, so that their absence causes no further errors
 */
public record ParsedFile(Lines lines, FloorFile root, List<Diagnostic> errors, Set<String> lostWords) {
    /** For a file that was made from what parsed of another. */
    public ParsedFile withFaultsOf(ParsedFile earlier) {
        return new ParsedFile(
                lines,
                root,
                Stream.concat(earlier.errors.stream(), errors.stream()).toList(),
                Stream.concat(earlier.lostWords.stream(), lostWords.stream()).collect(Collectors.toSet()));
    }
}
