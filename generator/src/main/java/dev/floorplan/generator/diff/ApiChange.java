package dev.floorplan.generator.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One difference between two generated Java APIs.
 *
 * @param breaking whether code written for the old API may no longer compile, link or mean the same
 * @param before the old declaration, or empty
 * @param after the new declaration, or empty
 */
public record ApiChange(boolean breaking, String type, String before, String after) {
    public static List<ApiChange> between(JavaApi before, JavaApi after) {
        List<ApiChange> changes = new ArrayList<>();
        if (!before.javaPackage().equals(after.javaPackage())) {
            changes.add(new ApiChange(true, "", "package " + before.javaPackage(), "package " + after.javaPackage()));
        }
        before.types().forEach((name, old) -> {
            JavaApi.Type now = after.types().get(name);
            if (now != null) {
                compare(name, old, now, changes);
            } else if (isOutermost(name, before, after)) {
                changes.add(new ApiChange(true, "", old.kind() + " " + name, ""));
            }
        });
        after.types().forEach((name, now) -> {
            if (!before.types().containsKey(name) && isOutermost(name, after, before)) {
                changes.add(new ApiChange(false, "", "", now.kind() + " " + name));
            }
        });
        return changes;
    }

    /** A nested type that comes or goes with its outer type needs no mention. */
    private static boolean isOutermost(String name, JavaApi with, JavaApi without) {
        String outer = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        return !with.types().containsKey(outer) || without.types().containsKey(outer);
    }

    private static void compare(String type, JavaApi.Type old, JavaApi.Type now, List<ApiChange> changes) {
        if (!old.kind().equals(now.kind())) {
            changes.add(new ApiChange(true, "", old.kind() + " " + type, now.kind() + " " + type));
            return;
        }
        old.supertypes().stream()
                .filter(supertype -> !now.supertypes().contains(supertype))
                .forEach(supertype -> changes.add(new ApiChange(true, type, "supertype " + supertype, "")));
        List<JavaApi.Member> added = onlyIn(now, old);
        for (JavaApi.Member gone : onlyIn(old, now)) {
            JavaApi.Member successor = added.stream()
                    .filter(member -> member.name().equals(gone.name()))
                    .min(Comparator.comparingInt(member -> Math.abs(
                            member.signature().length() - gone.signature().length())))
                    .orElse(null);
            added.remove(successor);
            changes.add(new ApiChange(true, type, gone.signature(), successor == null ? "" : successor.signature()));
        }
        for (JavaApi.Member member : added) {
            changes.add(new ApiChange(
                    member.mustImplement(),
                    type,
                    "",
                    (member.mustImplement() ? "abstract " : "") + member.signature()));
        }
    }

    private static List<JavaApi.Member> onlyIn(JavaApi.Type some, JavaApi.Type other) {
        List<JavaApi.Member> members = new ArrayList<>();
        some.members().forEach((key, member) -> {
            if (!other.members().containsKey(key)) {
                members.add(member);
            }
        });
        return members;
    }
}
