package dev.floorplan.dsl.lower.limit;

import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.ir.Machine;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import java.util.List;
import java.util.stream.Stream;

/** Limits the parts that become the arguments of one Java method. The JVM has room for 254, and a u32 takes two. */
public final class Widths {
    private static final int LIMIT = 120;

    private final Reporter reporter;

    public Widths(Reporter reporter) {
        this.reporter = reporter;
    }

    public void check(Spec spec) {
        for (RecordType record : spec.records()) {
            limit(record.name(), record.members().size(), "members", record.origin());
        }
        routines(spec.functions());
        spec.nodes().forEach(this::node);
    }

    private void node(Node node) {
        limit(node.name(), node.variables().size() + node.machines().size(), "variables and machines", node.origin());
        for (Machine machine : node.machines()) {
            int parts = machine.variables().size() + machine.timers().size();
            limit(machine.name(), parts, "variables, timers and counters", machine.origin());
        }
        Stream.of(node.inputs(), node.outputs(), node.signals())
                .flatMap(List::stream)
                .forEach(event -> limit(event.name(), event.parameters().size(), "parameters", event.origin()));
        routines(node.allFunctions());
        routines(node.allProcedures());
    }

    private void routines(List<? extends Routine> routines) {
        routines.forEach(routine -> limit(routine.name(), routine.parameters().size(), "parameters", routine.origin()));
    }

    private void limit(String name, int count, String parts, Origin origin) {
        if (count > LIMIT) {
            reporter.report(
                    origin.location(),
                    Reporter.quote(name) + " has " + count + " " + parts + "; the limit is " + LIMIT);
        }
    }
}
