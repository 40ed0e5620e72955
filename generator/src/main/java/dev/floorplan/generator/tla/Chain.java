package dev.floorplan.generator.tla;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one block as a chain of runs, each made from the one before. It binds only what is used again: the last
 * run is the chain's value, and a step that changes nothing leaves just its comment.
 *
 * <pre>
 * LET r1 == Fp_Clause(r0, "5.3", "5.3#1")
 *     \* 1.
 *     r2 == Fp_Send(r1, "members", key, go)
 * IN  \* 2.
 *     Fp_Done(r2)
 * </pre>
 */
final class Chain {
    /** A local or a run. {@code mayHalt} if what follows it has to be left out when it has halted. */
    private record Link(List<String> comments, Tla name, Tla value, boolean isRun, boolean mayHalt) {}

    private final List<Link> links = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final Supplier<Tla> runNames;
    private Tla last;
    private boolean lastMayHalt;
    private List<String> lastComments = List.of();
    private @Nullable Tla lastName;
    /** How many links stand before the last run. The locals after them may read it. */
    private int lastPosition;

    Chain(Tla start, Supplier<Tla> runNames) {
        this.last = start;
        this.runNames = runNames;
    }

    /** For whatever is added next. */
    void comment(List<String> paragraphs) {
        comments.addAll(paragraphs);
    }

    /** The name of the run so far. */
    Tla run() {
        if (lastName == null) {
            lastName = runNames.get();
        }
        return lastName;
    }

    void local(Tla name, Tla value) {
        links.add(new Link(takeComments(), name, value, false, false));
    }

    /** Continues with a run that is made from {@link #run}. */
    void then(Tla next, boolean mayHalt) {
        links.add(lastPosition, new Link(lastComments, run(), last, true, lastMayHalt));
        last = next;
        lastMayHalt = mayHalt;
        lastComments = takeComments();
        lastName = null;
        lastPosition = links.size();
    }

    Tla close() {
        List<Link> before = links.subList(0, lastPosition);
        Set<Link> used = used(before);
        List<Tla.Stage> stages = new ArrayList<>();
        List<Doc> definitions = new ArrayList<>();
        List<String> waiting = new ArrayList<>();
        for (Link link : before) {
            waiting.addAll(link.comments());
            if (used.contains(link)) {
                definitions.add(Doc.commented(waiting, Tla.define(link.name(), link.value())));
                waiting.clear();
            }
            if (link.mayHalt()) {
                stages.add(new Tla.Stage(
                        List.copyOf(definitions), new Tla.Arm(link.name().dot("halted"), link.name())));
                definitions.clear();
            }
        }
        waiting.addAll(lastComments);
        List<String> after = new ArrayList<>();
        links.subList(lastPosition, links.size()).forEach(unread -> after.addAll(unread.comments()));
        after.addAll(comments);
        return Tla.let(stages, definitions, last.commented(waiting, after));
    }

    /** Every run, and the locals that something after them reads. */
    private Set<Link> used(List<Link> before) {
        if (before.stream().allMatch(Link::isRun)) {
            return Set.copyOf(before);
        }
        Set<Link> used = new HashSet<>();
        Set<String> read = last.doc().tokens();
        for (int i = before.size() - 1; i >= 0; i--) {
            Link link = before.get(i);
            if (link.isRun() || link.name().asWord().filter(read::contains).isPresent()) {
                used.add(link);
                read.addAll(link.value().doc().tokens());
            }
        }
        return used;
    }

    private List<String> takeComments() {
        List<String> taken = List.copyOf(comments);
        comments.clear();
        return taken;
    }
}
