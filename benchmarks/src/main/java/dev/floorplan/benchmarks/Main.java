package dev.floorplan.benchmarks;

import dev.floorplan.benchmarks.codec.CodecRows;
import dev.floorplan.benchmarks.generate.GenerateRows;
import dev.floorplan.benchmarks.node.IdleCalls;
import dev.floorplan.benchmarks.node.NodeRows;
import dev.floorplan.benchmarks.table.Effort;
import dev.floorplan.benchmarks.table.Row;
import dev.floorplan.benchmarks.table.Section;
import dev.floorplan.benchmarks.udp.LatencyRows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the chosen sections. The table goes to standard output, and progress to standard error. */
public final class Main {
    private Main() {}

    private static Map<String, Section> sections() {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("codec", CodecRows::measure);
        sections.put("cycle", NodeRows::cycle);
        sections.put("scale", NodeRows::scale);
        sections.put("memory", IdleCalls::measure);
        sections.put("generate", GenerateRows::measure);
        sections.put("udp", LatencyRows::measure);
        return sections;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Section> sections = sections();
        List<String> chosen = new ArrayList<>(List.of(arguments));
        Effort effort = chosen.removeIf("--quick"::equals) ? Effort.QUICK : Effort.FULL;
        if (!sections.keySet().containsAll(chosen)) {
            System.err.println("Usage: benchmarks/run [--quick] [SECTION...]");
            System.err.println("Sections: " + String.join(", ", sections.keySet()) + ". Without one, all are run.");
            System.exit(chosen.contains("--help") ? 0 : 2);
        }
        List<Row> rows = new ArrayList<>();
        for (Map.Entry<String, Section> section : sections.entrySet()) {
            if (chosen.isEmpty() || chosen.contains(section.getKey())) {
                System.err.println("Measuring " + section.getKey() + "...");
                rows.addAll(section.getValue().measure(effort));
            }
        }
        System.out.print(Row.markdown(rows));
        System.out.println();
        System.out.println(
                Hardware.describe() + (effort == Effort.QUICK ? " A quick run: the figures are rough." : ""));
    }
}
