package dev.floorplan.checker;

import static dev.floorplan.support.Escape.markup;

import dev.floorplan.checker.tlc.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A check as a JUnit report, with a test case for each run. A run that reached no verdict is an error. */
final class JUnitXml {
    private JUnitXml() {}

    static String of(CheckReport report) {
        List<RunResult> runs = report.runs();
        int whole = report.problems().isEmpty() ? 0 : 1;
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append(
                "<testsuite name=\"floorplan.check." + markup(report.profile()) + "\" tests=\"" + (runs.size() + whole)
                        + "\" failures=\"" + (count(runs, result -> !result.passed() && isDecided(result)) + whole)
                        + "\" errors=\"" + count(runs, result -> !result.passed() && !isDecided(result))
                        + "\" skipped=\"" + count(runs, RunResult::excused) + "\" time=\""
                        + seconds(runs.stream().mapToLong(JUnitXml::millis).sum()) + "\">\n");
        for (RunResult result : runs) {
            String group = result.run().kind().name().toLowerCase(Locale.ROOT);
            xml.append("  <testcase classname=\"floorplan." + group + "\" name=\""
                    + markup(result.run().title()) + "\" time=\"" + seconds(millis(result)) + "\">\n");
            if (result.excused()) {
                xml.append("    <skipped/>\n");
            } else if (!result.passed()) {
                xml.append(fault(
                        isDecided(result) ? "failure" : "error",
                        result.outcome().verdict().name(),
                        CheckConsole.details(result)));
            }
            xml.append("    <system-out>" + markup(CheckConsole.figures(result)) + "</system-out>\n"
                    + warnings("    ", result.warnings()) + "  </testcase>\n");
        }
        if (whole > 0) {
            xml.append("  <testcase classname=\"floorplan.check\" name=\"the check as a whole\" time=\"0.000\">\n"
                    + fault("failure", "INCOMPLETE", String.join("\n", report.problems())) + "  </testcase>\n");
        }
        return xml.append(warnings("  ", report.warnings()) + "</testsuite>\n").toString();
    }

    private static String fault(String tag, String type, String details) {
        return "    <" + tag + " type=\"" + type + "\" message=\""
                + markup(details.lines().findFirst().orElse("")) + "\">" + markup(details) + "</" + tag + ">\n";
    }

    private static String warnings(String indent, List<String> warnings) {
        String text =
                String.join("\n", warnings.stream().map(CheckConsole::labelled).toList());
        return warnings.isEmpty() ? "" : indent + "<system-err>" + markup(text) + "</system-err>\n";
    }

    private static boolean isDecided(RunResult result) {
        return result.outcome().verdict() == Verdict.HOLDS || result.outcome().verdict() == Verdict.VIOLATED;
    }

    private static long count(List<RunResult> runs, Predicate<RunResult> test) {
        return runs.stream().filter(test).count();
    }

    private static long millis(RunResult result) {
        return result.stored() ? 0 : result.outcome().millis();
    }

    private static String seconds(long millis) {
        return String.format(Locale.ROOT, "%.3f", millis / 1000.0);
    }
}
