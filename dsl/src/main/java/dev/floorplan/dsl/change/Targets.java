package dev.floorplan.dsl.change;

import dev.floorplan.dsl.syntax.Address;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.HandlerDecl;
import dev.floorplan.dsl.syntax.NamedDecl;
import dev.floorplan.dsl.syntax.Word;
import dev.floorplan.ir.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** What the addresses in changes were found to mean, for editors. */
public final class Targets {
    /** {@code text} is how the part reads before the edit. */
    public record Target(Location address, Location part, String text) {}

    private final List<Target> targets = new ArrayList<>();
    private final Map<Location, Location> originals = new HashMap<>();

    Targets() {}

    public List<Target> all() {
        return List.copyOf(targets);
    }

    /** Gives the place of a name in the spec, and one where an address repeats it. */
    public void forEachEcho(BiConsumer<Location, Location> listener) {
        originals.forEach((echo, original) -> listener.accept(original, echo));
    }

    /** {@code part} is what an edit acts on. */
    void add(Finder finder, Leaf leaf, EObject part) {
        Address address = leaf.target();
        if (address != null) {
            add(finder, leaf, address.getStep() == null ? address : address.getStep(), part);
        } else if (leaf.parts().get(0) instanceof Declaration) {
            targets.add(new Target(leaf.location(), finder.locate(part), Excerpt.opening(part)));
        }
    }

    void add(Finder finder, Leaf leaf, Address address, EObject part) {
        targets.add(new Target(leaf.locate(address), finder.locate(part), Excerpt.opening(part)));
        if (part instanceof HandlerDecl handler) {
            echo(finder, leaf, address, "name", handler.getEvents().stream());
            echo(finder, leaf, address, "sender", Stream.ofNullable(handler.getSender()));
            echo(finder, leaf, address, "state", handler.getStates().stream());
        } else if (part instanceof NamedDecl named && named.getName().equals(address.getName())) {
            originals.put(leaf.locate(address), finder.locate(part));
        }
    }

    private void echo(Finder finder, Leaf leaf, Address address, String feature, Stream<Word> words) {
        words.filter(word -> word.getName().equals(Parts.feature(address, feature)))
                .forEach(word -> originals.put(leaf.file().locate(address, feature), finder.locate(word)));
    }
}
