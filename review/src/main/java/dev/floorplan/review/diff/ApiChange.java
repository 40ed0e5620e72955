package dev.floorplan.review.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two generated Java APIs.
 *
 * @param type the type whose member it is; empty for a whole type
 * @param before the old declaration, or empty
 * @param after the new declaration, or empty
 */
public record ApiChange(Impact impact, String type, String before, String after) {
    public enum Impact {
        /** Code written for the old API may no longer compile, link or mean the same. */
        BREAK,
        /** A record has gained components, which breaks only code that calls its constructor. */
        CONSTRUCTOR,
        ADDITION
    }

    public static List<ApiChange> between(JavaApi before, JavaApi after) {
        List<ApiChange> changes = new ArrayList<>();
        if (!before.javaPackage().equals(after.javaPackage())) {
            changes.add(new ApiChange(
                    Impact.BREAK, "", "package " + before.javaPackage(), "package " + after.javaPackage()));
        }
        before.types().forEach((name, old) -> {
            JavaApi.Type now = after.types().get(name);
            if (now != null) {
                compare(name, old, now, changes);
            } else if (isOutermost(name, before, after)) {
                changes.add(new ApiChange(Impact.BREAK, "", old.kind() + " " + name, ""));
            }
        });
        after.types().forEach((name, now) -> {
            if (!before.types().containsKey(name) && isOutermost(name, after, before)) {
                changes.add(new ApiChange(Impact.ADDITION, "", "", now.kind() + " " + name));
            }
        });
        changes.sort(Comparator.comparing(ApiChange::impact));
        return changes;
    }

    /** A nested type that comes or goes with its outer type needs no mention. */
    private static boolean isOutermost(String name, JavaApi with, JavaApi without) {
        String outer = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        return !with.types().containsKey(outer) || without.types().containsKey(outer);
    }

    private static void compare(String type, JavaApi.Type old, JavaApi.Type now, List<ApiChange> changes) {
        if (!old.kind().equals(now.kind())) {
            changes.add(new ApiChange(Impact.BREAK, "", old.kind() + " " + type, now.kind() + " " + type));
            return;
        }
        old.supertypes().stream()
                .filter(supertype -> !now.supertypes().contains(supertype))
                .forEach(supertype -> changes.add(new ApiChange(Impact.BREAK, type, "supertype " + supertype, "")));
        old.members().forEach((key, member) -> {
            JavaApi.Member kept = now.members().get(key);
            if (kept != null && hasMoved(member.parameterNames(), kept.parameterNames())) {
                changes.add(new ApiChange(Impact.BREAK, type, member.signature(), kept.signature()));
            }
        });
        List<JavaApi.Member> added = onlyIn(now, old);
        List<JavaApi.Member> lost = onlyIn(old, now);
        lost.sort(Comparator.comparingInt(member -> member.parameters().size()));
        for (JavaApi.Member gone : lost) {
            JavaApi.Member successor = added.stream()
                    .filter(member -> member.name().equals(gone.name()))
                    .min(Comparator.comparingInt(member -> member.parameters().size()))
                    .orElse(null);
            added.remove(successor);
            Impact impact = hasGrown(gone, successor) ? Impact.CONSTRUCTOR : Impact.BREAK;
            changes.add(new ApiChange(impact, type, gone.signature(), successor == null ? "" : successor.signature()));
        }
        for (JavaApi.Member member : added) {
            changes.add(
                    member.mustImplement()
                            ? new ApiChange(Impact.BREAK, type, "", "abstract " + member.signature())
                            : new ApiChange(Impact.ADDITION, type, "", member.signature()));
        }
    }

    /** Parameters of one type that change places still compile, but mean something else. A new name alone does not. */
    private static boolean hasMoved(List<String> old, List<String> now) {
        return old.stream().anyMatch(name -> now.contains(name) && now.indexOf(name) != old.indexOf(name));
    }

    private static boolean hasGrown(JavaApi.Member old, JavaApi.@Nullable Member now) {
        return now != null
                && old.recordConstructor()
                && now.parameters().stream()
                        .filter(old.parameters()::contains)
                        .toList()
                        .equals(old.parameters());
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
