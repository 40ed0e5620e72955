package dev.floorplan.generator.java.template;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;

/**
 * A list where it stands in a packet. Its index of the elements grows to the longest list that it has held, and is then
 * reused.
 *
 * @param <V> the view of one element
 */
@NullMarked
public final class ListView<V> {
    private final V element;
    private final WireView window;
    private byte[] bytes = WireOctets.NONE;
    private int[] bounds = new int[8];
    private int size;

    private ListView(V element, WireView window) {
        this.element = element;
        this.window = window;
    }

    static <V extends WireView> ListView<V> of(V element) {
        return new ListView<>(element, element);
    }

    void clear() {
        size = 0;
    }

    void add(int at, int end) {
        if (size * 2 == bounds.length) {
            bounds = Arrays.copyOf(bounds, size * 4);
        }
        bounds[size * 2] = at;
        bounds[size * 2 + 1] = end;
        size++;
    }

    ListView<V> over(byte[] bytes) {
        if (this.bytes != bytes) {
            this.bytes = bytes;
        }
        return this;
    }

    /** The number of elements. */
    public int size() {
        return size;
    }

    /** One element. Every call gives the same object, pointed at the element asked for. */
    public V get(int index) {
        Objects.checkIndex(index, size);
        window.bind(bytes, bounds[index * 2], bounds[index * 2 + 1]);
        return element;
    }
}
