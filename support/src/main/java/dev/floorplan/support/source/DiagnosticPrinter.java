package dev.floorplan.support.source;

import static dev.floorplan.support.Escape.terminalLine;

import dev.floorplan.ir.Location;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints diagnostics as compilers do: place, message, source line and a caret. */
public final class DiagnosticPrinter {
    private static final int WIDTH = 160;

    private final Map<String, List<String>> lines = new HashMap<>();

    public DiagnosticPrinter(List<SourceFile> sources) {
        sources.forEach(source -> lines.put(source.name(), source.text().lines().toList()));
    }

    /** Every line of the result ends with a line feed. */
    public String print(Diagnostic diagnostic) {
        StringBuilder out = new StringBuilder();
        located(out, diagnostic.location(), diagnostic.isError() ? "error" : "warning", diagnostic.message());
        for (Diagnostic.Note note : diagnostic.notes()) {
            if (note.location() == null) {
                out.append("  note: ").append(terminalLine(note.message())).append('\n');
            } else {
                located(out, note.location(), "note", note.message());
            }
        }
        if (diagnostic.help() != null) {
            out.append("  help: ").append(terminalLine(diagnostic.help())).append('\n');
        }
        return out.toString();
    }

    private void located(StringBuilder out, Location location, String severity, String message) {
        out.append(terminalLine(location + ": " + severity + ": " + message)).append('\n');
        List<String> file = lines.getOrDefault(location.file(), List.of());
        if (location.line() > file.size()) {
            return;
        }
        String line = file.get(location.line() - 1);
        int caret = Math.min(location.column() - 1, line.length());
        int from = caret < WIDTH ? 0 : caret - WIDTH / 2;
        int to = Math.min(line.length(), from + WIDTH);
        out.append("  ").append(terminalLine(line.substring(from, to))).append('\n');
        out.append("  ")
                .append(line.substring(from, caret).replaceAll("[^\t]", " "))
                .append('^');
        out.append("~".repeat(Math.max(0, Math.min(location.length(), to - caret) - 1)))
                .append('\n');
    }
}
