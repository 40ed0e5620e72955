package dev.floorplan.checker.model;

import dev.floorplan.checker.tlc.Comments;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The comments that stand directly above the definitions of a module. */
final class Definitions {
    static final String WITNESS = "witness";

    private static final Pattern HEAD = Pattern.compile("\\s*(\\w+)\\s*(==|\\u225C|$)");

    private Definitions() {}

    /** By the name of the definition. */
    static Map<String, List<Remark>> commentsIn(SourceFile module, Mistakes mistakes) {
        List<Remark> remarks = Remark.inTla(module);
        Map<Integer, List<Remark>> byLine = remarks.stream().collect(Collectors.groupingBy(Remark::line));
        String[] code = Comments.blanked(module.text()).split("\n", -1);
        Map<String, List<Remark>> comments = new HashMap<>();
        List<Remark> above = new ArrayList<>();
        for (int i = 0; i < code.length; i++) {
            Matcher head = HEAD.matcher(code[i]);
            if (code[i].isBlank() && byLine.containsKey(i + 1)) {
                above.addAll(byLine.get(i + 1));
            } else if (!above.isEmpty()) {
                if (head.lookingAt()) {
                    comments.put(head.group(1), above);
                }
                above = new ArrayList<>();
            }
        }
        List<Remark> attached = comments.values().stream().flatMap(List::stream).toList();
        remarks.stream().filter(remark -> !remark.tag().isEmpty()).forEach(remark -> check(remark, attached, mistakes));
        Remark.requireReasons(remarks, mistakes);
        return comments;
    }

    /** Other tools have tags of their own, so only what looks like one of ours is a mistake. */
    private static void check(Remark remark, List<Remark> attached, Mistakes mistakes) {
        if (Model.TAGS.contains(remark.tag()) && !List.of(WITNESS, Model.ACCEPT).contains(remark.tag())) {
            mistakes.add(remark.location(), "@" + remark.tag() + " belongs in the model's .cfg file", null);
        } else if (Spelling.suggest(remark.tag(), List.of(WITNESS)) != null) {
            mistakes.unknown(remark.location(), "unknown tag @" + remark.tag(), remark.tag(), List.of(WITNESS));
        } else if (remark.tag().equals(WITNESS) && !attached.contains(remark)) {
            mistakes.add(
                    remark.location(),
                    "this witness belongs to no property",
                    "put it directly above the property's definition, or in the .cfg file");
        }
    }
}
