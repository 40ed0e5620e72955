package dev.floorplan.agent.inspect;

import java.util.Arrays;
import tla2sany.semantic.SemanticNode;
import tlc2.value.impl.OpLambdaValue;

/** A fault that TLC 1.7.3 and 1.7.4 have, and 1.8.0 has not. */
enum Fault {
    SHARED_EXCEPT(
            1302,
            "TLC may keep this function as a formula, and can then compute a wrong value when EXCEPT changes it twice",
            "add @@ <<>> after the function"),
    LOST_EXCEPT(
            1145,
            "TLC may keep this function as a formula, and then forgets an EXCEPT when it reads it as a sequence",
            "add @@ <<>> after the function"),
    OPERATOR_UNDER_ENABLED(
            725,
            "under ENABLED, WF or SF in an INSTANCE, TLC reads the wrong variable where this operator primes one",
            "bind the primed value first, as in \\E new \\in {x'} : ..."),
    ARGUMENT_UNDER_ENABLED(
            817,
            "under ENABLED, WF or SF in an INSTANCE, TLC reads the wrong variable when this argument is primed",
            "prime the variable itself, as in Op(x')"),
    STALE_ARGUMENT(
            798,
            "TLC keeps the first value of this argument while it tries other values of the variable, and so loses states",
            "name the variable itself here, in place of the parameter"),
    PRINTED_FUNCTION(
            726, "printing a function that was made with @@ can mix up its values", "print ToString(...) of the value"),
    CONSTANT_IN_TEMPORAL(
            604,
            "the violation may be false: TLC misjudges a temporal formula with a part that reads no variable",
            "move the constant part in front of the temporal operator"),
    ALWAYS_IN_SPECIFICATION(
            525,
            "the violation may be false: TLC explores the states that this conjunct of the specification rules out",
            "put the condition into the initial predicate and the actions"),
    TEMPORAL_LABEL(647, "TLC cannot handle a label on a temporal formula", "remove the label"),
    TEMPORAL_ARGUMENT(
            1161,
            "TLC cannot handle a temporal operator whose argument reads a variable",
            "write the operator's formula out here");

    private final int issue;
    private final String text;
    private final String remedy;

    Fault(int issue, String text, String remedy) {
        this.issue = issue;
        this.text = text;
        this.remedy = remedy;
    }

    /**
     * Builds between the releases carry all kinds of version numbers, so this looks for the last of the repairs, which gave
     * a LAMBDA the mode of evaluation that it was made in.
     */
    static boolean areMended() {
        return Arrays.stream(OpLambdaValue.class.getFields())
                .anyMatch(field -> field.getName().equals("control"));
    }

    Notice at(SemanticNode node, Notice.Kind kind) {
        String name = "tlaplus#" + issue;
        return Syntax.notice(
                kind,
                node,
                name,
                text + " (a fault of TLC before 1.8.0, " + name + ")",
                remedy + ", or give TLC 1.8.0 with --tla-tools");
    }
}
