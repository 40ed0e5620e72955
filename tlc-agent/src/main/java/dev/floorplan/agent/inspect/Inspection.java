package dev.floorplan.agent.inspect;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import tla2sany.semantic.SemanticNode;
import tlc2.TLCGlobals;
import tlc2.tool.impl.FastTool;
import tlc2.tool.impl.Tool;
import util.ToolIO;

/** Inspects the model that TLC has just run, and leaves the {@link Notice}s in the working folder. */
public final class Inspection {
    private Inspection() {}

    /** Call last: this may load {@code module} again, and nothing is printed after it. */
    public static void write(String module) throws IOException {
        Set<Notice> notices = new LinkedHashSet<>();
        try {
            inspect(new Loaded(tool(module)), notices);
        } catch (IOException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            notices.add(Notice.inConfig(Notice.Kind.NOT_INSPECTED, "", String.valueOf(e), ""));
        }
        Notice.write(notices);
    }

    private static void inspect(Loaded loaded, Set<Notice> notices) {
        Program program = new Program(loaded);
        Flow flow = new Flow(program);
        notices.addAll(new Keywords(loaded, program).find());
        notices.addAll(new UnusedFormulas(loaded, program).find());
        notices.addAll(Names.find(loaded, program, flow));
        notices.addAll(LostBehaviours.find(loaded, program));
        SemanticNode view = loaded.view();
        if (view != null) {
            notices.addAll(new LazySets(program).hiddenFilters(view, flow));
        }
        if (!Fault.areMended()) {
            notices.addAll(LazyFunctions.find(loaded, program, flow));
            notices.addAll(new ArgumentFaults(loaded, program).find());
            notices.addAll(TemporalFaults.find(loaded, program));
        }
    }

    /** TLC has no checker in its distributed mode, nor after it has refused a temporal formula. */
    private static Tool tool(String module) {
        if (TLCGlobals.mainChecker != null) {
            return (Tool) TLCGlobals.mainChecker.tool;
        }
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        System.setOut(nowhere);
        System.setErr(nowhere);
        ToolIO.out = nowhere;
        ToolIO.err = nowhere;
        return new FastTool(module, module);
    }
}
