package dev.floorplan.generator.tla;

import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Remark;
import dev.floorplan.ir.Spec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The definitions of one module. TLA+ wants each before its first use, so writers ask for what they need first. */
final class Definitions {
    private final Spec spec;
    private final Set<String> started = new HashSet<>();
    private final List<String> texts = new ArrayList<>();

    Definitions(Spec spec) {
        this.spec = spec;
    }

    /** True the first time that it is asked about an operator. */
    boolean isNew(String operator) {
        return started.add(operator);
    }

    void add(String comment, String head, String body) {
        texts.add(comment + TlaText.define(head, body));
    }

    /** An operator that models call again and again with the same few arguments. */
    void addRemembered(String comment, String operator, String parameter, String body) {
        add(
                comment,
                TlaText.call(operator, parameter),
                "Fp_Remembered(" + TlaText.string(operator) + ", " + parameter + "," + TlaText.beside(body) + ")");
    }

    void add(String text) {
        texts.add(text);
    }

    void section(String title) {
        texts.add("-".repeat(77) + "\n" + TlaText.comment(title).strip());
    }

    /** The clause that a declaration stands in, with its file and repairs. */
    String about(Origin origin) {
        if (origin.clause() == null) {
            return "";
        }
        Clause clause = spec.clause(origin.clause());
        return TlaText.comment(clause.number() + " " + clause.title() + " ("
                        + origin.location().fileName() + ")")
                + remarks(clause.remarks());
    }

    static String remarks(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> switch (remark.kind()) {
                    case REPAIR -> "Repair: " + remark.text();
                    case INFERRED -> "Inferred: " + remark.text();
                })
                .map(TlaText::comment)
                .collect(Collectors.joining());
    }

    List<String> texts() {
        return texts;
    }
}
