package dev.floorplan.testkit.trace;

import dev.floorplan.generator.tla.TlaNames;
import dev.floorplan.generator.tla.TlaText;
import dev.floorplan.ir.Node;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.testkit.code.NodeClass;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The TLA+ that follows recorded traces. It takes each step with the generated operators, and goes on only if the
 * result is the recorded one and no invariant is broken. Otherwise it prints why not.
 */
final class TraceModule {
    static final String NAME = "Fp_TraceCheck";
    static final String CONFIG = "INIT Fp_Init\nNEXT Fp_Next\n";

    private static final String LOADER = """
            ---- MODULE FloorplanTraces ----
            \\* Implemented in Java.
            Fp_Load(fp_path, fp_none) == <<>>
            ====
            """;

    private static final String CHECK = """
            ---- MODULE Fp_TraceCheck ----
            EXTENDS FloorplanTraces, $modules
            VARIABLES fp_trace, fp_taken, fp_states

            Fp_Traces == Fp_Load("$path", None)
            Fp_Nodes == Fp_Traces[fp_trace].nodes
            Fp_Steps == Fp_Traces[fp_trace].steps
            Fp_StatedReasons == {$reasons}

            Fp_Start(fp_it) == $start
            Fp_Outcome(fp_it, fp_state, fp_event) == $take
            Fp_Running(fp_it, fp_state) == $expiries
            Fp_BrokenInNode(fp_it, fp_state) == $broken
            Fp_BrokenAcross(fp_all) == $across

            Fp_Expected(fp_it, fp_result) ==
              [status |-> fp_result.status,
               reason |-> IF fp_result.reason \\in Fp_StatedReasons THEN fp_result.reason ELSE None,
               clauses |-> fp_result.clauses, outputs |-> fp_result.outputs, state |-> fp_result.state,
               expiries |-> Fp_Running(fp_it, fp_result.state)]

            \\* A state that was made up need not keep the invariants.
            Fp_Broken(fp_at, fp_after) ==
              IF \\E fp_i \\in DOMAIN Fp_Nodes : ~Fp_Nodes[fp_i].fresh THEN {}
              ELSE Fp_BrokenInNode(Fp_Nodes[fp_at], fp_after[fp_at])
                   \\cup Fp_BrokenAcross([fp_i \\in DOMAIN Fp_Nodes |->
                          [who |-> Fp_Nodes[fp_i].who, node |-> Fp_Nodes[fp_i].node,
                           config |-> Fp_Nodes[fp_i].start.config, state |-> fp_after[fp_i]]])

            Fp_Require(fp_holds, fp_step, fp_why) ==
              IF fp_holds THEN TRUE ELSE PrintT([trace |-> fp_trace, step |-> fp_step] @@ fp_why) /\\ FALSE

            Fp_Init ==
              /\\ fp_trace \\in DOMAIN Fp_Traces
              /\\ \\A fp_i \\in DOMAIN Fp_Nodes :
                   Fp_Require(Fp_Start(Fp_Nodes[fp_i]) = Fp_Nodes[fp_i].start, 0,
                              [at |-> fp_i, expected |-> Fp_Start(Fp_Nodes[fp_i])])
              /\\ fp_taken = 0
              /\\ fp_states = [fp_i \\in DOMAIN Fp_Nodes |-> Fp_Nodes[fp_i].start.state]

            Fp_Next ==
              /\\ fp_taken < Len(Fp_Steps)
              /\\ \\E fp_recorded \\in {Fp_Steps[fp_taken + 1]} :
                 \\E fp_it \\in {Fp_Nodes[fp_recorded.at]}, fp_before \\in {fp_states[fp_recorded.at]} :
                 \\E fp_result \\in {Fp_Outcome(fp_it, fp_before, fp_recorded.event)} :
                 \\E fp_after \\in {[fp_states EXCEPT ![fp_recorded.at] = fp_result.state]} :
                   /\\ Fp_Require(Fp_Expected(fp_it, fp_result) = fp_recorded.result, fp_taken + 1,
                                 [expected |-> Fp_Expected(fp_it, fp_result)])
                   /\\ Fp_Require(Fp_Broken(fp_recorded.at, fp_after) = {}, fp_taken + 1,
                                 [broken |-> Fp_Broken(fp_recorded.at, fp_after)])
                   /\\ fp_states' = fp_after
              /\\ fp_taken' = fp_taken + 1
              /\\ UNCHANGED fp_trace
            ====
            """;

    private TraceModule() {}

    static List<GeneratedFile> files(List<Node> nodes, Invariants invariants, Path traces) {
        String modules = Stream.concat(
                        nodes.stream().map(node -> TlaNames.nodeModule(node.name())), Stream.of(invariants.module()))
                .collect(Collectors.joining(", "));
        String reasons = nodes.stream()
                .flatMap(NodeClass::statedReasons)
                .map(reason -> '"' + TlaText.encode(reason) + '"')
                .collect(Collectors.joining(", "));
        String across = invariants.names().stream()
                .map(name -> " \\cup (IF %1$s(fp_all) THEN {} ELSE {\"%1$s\"})".formatted(name))
                .collect(Collectors.joining("", "{}", ""));
        String start = "[config |-> @Config(fp_it.given), state |-> IF fp_it.fresh THEN @Init ELSE fp_it.start.state]";
        // The reasons are the only text of the user's, so they go in last.
        String check = CHECK.replace("$modules", modules)
                .replace(
                        "$path",
                        HexFormat.of().formatHex(traces.toUri().toString().getBytes(StandardCharsets.UTF_8)))
                .replace("$start", byNode(nodes, start))
                .replace("$take", byNode(nodes, "@Take(fp_it.start.config, fp_state, fp_event)"))
                .replace("$expiries", byNode(nodes, "@Expiries(fp_state)"))
                .replace("$broken", byNode(nodes, "@Broken(fp_it.start.config, fp_state, <<>>)"))
                .replace("$across", across)
                .replace("$reasons", reasons);
        return List.of(new GeneratedFile("FloorplanTraces.tla", LOADER), new GeneratedFile(NAME + ".tla", check));
    }

    /** {@code @} stands for the start of a node's operators. */
    private static String byNode(List<Node> nodes, String expression) {
        return nodes.stream()
                .map(node -> "fp_it.node = \"" + node.name() + "\" -> "
                        + expression.replace("@", TlaNames.operator(node.name(), "")))
                .collect(Collectors.joining("\n    [] ", "\n  CASE ", ""));
    }
}
