package dev.floorplan.agent.inspect;

import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SemanticNode;

/** A set of nodes by their identity, in the order in which they were added. */
final class Nodes extends AbstractCollection<SemanticNode> {
    private final Set<SemanticNode> members = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<SemanticNode> order = new ArrayList<>();

    @Override
    public boolean add(SemanticNode node) {
        return members.add(node) && order.add(node);
    }

    @Override
    public boolean contains(@Nullable Object node) {
        return members.contains(node);
    }

    @Override
    public Iterator<SemanticNode> iterator() {
        return Collections.unmodifiableList(order).iterator();
    }

    @Override
    public int size() {
        return order.size();
    }

    /** Those that apply one of these operators. */
    List<SemanticNode> applying(String... operators) {
        return order.stream().filter(node -> Syntax.is(node, operators)).toList();
    }
}
