package dev.floorplan.dsl.parse;

import dev.floorplan.dsl.syntax.FloorFile;
import dev.floorplan.support.source.Diagnostic;
import java.util.List;
import java.util.Set;

/**
 * The parts of a file that parse.
 *
 * @param root a complete tree: whatever held a syntax error is left out of it
 * @param lostWords the words of the parts left out, so that their absence causes no further errors
 */
public record ParsedFile(Lines lines, FloorFile root, List<Diagnostic> errors, Set<String> lostWords) {}
