package dev.floorplan.cli;

import dev.floorplan.ir.Action;
import dev.floorplan.ir.ActionParts;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A step or a case, read from the IR, with room for edits. It says what edits must come to, and knows no text. */
final class StepTree {
    final List<List<StepTree>> blocks = new ArrayList<>();
    final List<String> before = new ArrayList<>();
    final List<String> after = new ArrayList<>();
    final List<String> atEnd = new ArrayList<>();
    final String kind;

    /** How an edit names it; null if none can. */
    String address;

    String detail;
    List<String> replacement;
    StepTree parent;
    List<StepTree> siblings = List.of();

    private StepTree(String kind, String detail, String address) {
        this.kind = kind;
        this.detail = detail;
        this.address = address;
    }

    static StepTree root(String guard, List<Step> steps, ExprPrinter printer) {
        return new StepTree("Root", guard, null).holding(steps(steps, printer));
    }

    private static List<StepTree> steps(List<Step> steps, ExprPrinter printer) {
        return steps.stream().map(step -> of(step, printer)).toList();
    }

    private static StepTree of(Step step, ExprPrinter printer) {
        Action action = step.action();
        if (action instanceof Action.Skip skip) {
            String quoted = skip.reason().matches("s\\d+") ? "\"skip \\\"" + skip.reason() + "\\\"\"" : null;
            return new StepTree("Skip", skip.reason(), step.label() == null ? quoted : step.label());
        }
        ActionParts parts = ActionParts.of(action);
        List<String> expressions =
                parts.expressions().stream().map(printer::print).toList();
        String detail = action instanceof Action.Cases ? "" : String.join(", ", expressions);
        StepTree tree = new StepTree(action.getClass().getSimpleName(), detail, step.label());
        if (action instanceof Action.Cases cases) {
            tree.holding(cases.cases().stream()
                    .map(one -> new StepTree("Case", printer.print(one.guard()), one.label())
                            .holding(steps(one.body().steps(), printer)))
                    .toList());
            if (cases.otherwise() != null) {
                List<StepTree> rest = steps(cases.otherwise().steps(), printer);
                // The label of an "otherwise" looks like that of a step.
                rest.stream().filter(one -> one.kind.equals("Sequence")).forEach(one -> one.address = null);
                tree.holding(rest);
            }
        } else if (action instanceof Action.Sequence) {
            tree.holding(steps(parts.steps(), printer));
        } else {
            parts.branches().forEach(branch -> tree.holding(steps(branch.body().steps(), printer)));
        }
        return tree;
    }

    private StepTree holding(List<StepTree> block) {
        blocks.add(block);
        for (StepTree child : block) {
            child.parent = this;
            child.siblings = block;
        }
        return this;
    }

    Stream<StepTree> all() {
        return Stream.concat(
                Stream.of(this), blocks.stream().flatMap(List::stream).flatMap(StepTree::all));
    }

    boolean isInside(StepTree other) {
        return parent != null && (parent.equals(other) || parent.isInside(other));
    }

    /** In order, with the edits. */
    List<String> words() {
        List<String> words = new ArrayList<>(before);
        if (replacement != null) {
            words.addAll(replacement);
        } else {
            words.add(kind + " " + detail);
            for (List<StepTree> block : blocks) {
                words.add("{");
                block.forEach(child -> words.addAll(child.words()));
                words.addAll(atEnd);
                words.add("}");
            }
        }
        words.addAll(after);
        return words;
    }
}
