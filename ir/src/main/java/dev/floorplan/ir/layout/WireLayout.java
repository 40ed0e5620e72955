package dev.floorplan.ir.layout;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.Origin;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The resolved layouts of a spec's messages, fields, groups and records, and how they hold one another. */
public final class WireLayout {
    private final Run packet;
    private final @Nullable Framing framing;
    private final List<Part> messages;
    private final Map<String, Part> parts = new HashMap<>();

    /** For a wire format that has passed the front end's checks. */
    public WireLayout(Wire wire) {
        this.packet = Run.of(wire.header());
        this.framing = wire.framing() == null ? null : new Framing(wire.framing());
        this.messages = wire.messages().stream()
                .map(message -> message(wire.header(), message))
                .toList();
        messages.forEach(this::add);
        wire.fields().forEach(field -> add(field(requireNonNull(framing), field)));
        wire.groups()
                .forEach(group -> add(plain(Part.Kind.GROUP, group.name(), List.of(), group.slots(), group.origin())));
        wire.structs()
                .forEach(struct ->
                        add(plain(Part.Kind.STRUCT, struct.name(), struct.items(), List.of(), struct.origin())));
    }

    /** The packet header before the message is known. */
    public Run packet() {
        return packet;
    }

    public Optional<Framing> framing() {
        return Optional.ofNullable(framing);
    }

    /** By number. */
    public List<Part> messages() {
        return messages;
    }

    public Part part(String name) {
        return requireNonNull(parts.get(name), name);
    }

    /** The messages, then all that they carry in the order of first use. */
    public List<Part> travelling() {
        Map<String, Part> found = new LinkedHashMap<>();
        messages.forEach(message -> found.put(message.name(), message));
        messages.forEach(message -> collect(message, found));
        return List.copyOf(found.values());
    }

    /** The records, fields and groups that a part holds itself. */
    public List<Part> heldBy(Part part) {
        return Stream.concat(
                        part.members().stream().flatMap(member -> member.struct().stream()),
                        part.slots().stream()
                                .flatMap(slot ->
                                        Stream.concat(Stream.ofNullable(slot.countedBy()), Stream.of(slot.target()))))
                .map(this::part)
                .toList();
    }

    /** Every field that a part names, also through a group or as a count, by ID. */
    public Map<Long, Part> listedFields(Part part) {
        Map<Long, Part> fields = new TreeMap<>();
        for (Wire.Slot slot : part.slots()) {
            Part target = part(slot.target());
            if (slot.group()) {
                listedFields(target).forEach(fields::putIfAbsent);
            } else {
                fields.put(target.tag(), target);
            }
            if (slot.countedBy() != null) {
                Part counter = part(slot.countedBy());
                fields.put(counter.tag(), counter);
            }
        }
        return fields;
    }

    /** The longest first, so that a group which starts like another is not cut in two. */
    public List<Wire.Slot> groupsStartingWith(Part part, long id) {
        return part.slots().stream()
                .filter(slot -> slot.group()
                        && part(part(slot.target()).slots().get(0).target()).tag() == id)
                .sorted(Comparator.comparingInt(
                        slot -> -part(slot.target()).slots().size()))
                .toList();
    }

    /** The most entries that can be sent, which the field that counts them may limit. */
    public int mostEntries(Wire.Slot slot) {
        String counter = slot.countedBy();
        return counter == null
                ? slot.max()
                : (int) Math.min(slot.max(), ((Type.Int) part(counter).type()).max());
    }

    /** Whether a field or group can hold an unknown field that rejects the message. */
    public boolean mayBeFatal(Part part) {
        return framing != null
                && framing.critical(framing.narrow()).isPresent()
                && (part.hasFields() || part.slots().stream().anyMatch(slot -> mayBeFatal(part(slot.target()))));
    }

    /** The size of a part's value, if that is always the same. Where fields may come, it is not. */
    public OptionalLong valueOctets(Part part) {
        return octets(part, new Wire.Reading(List.of()));
    }

    /** The zeros after a part's value, if they are always as many. */
    public OptionalLong padding(Part part) {
        OptionalLong value = valueOctets(part);
        return value.isEmpty()
                ? value
                : OptionalLong.of(Padding.after(part.header().octets() + value.getAsLong(), part.align()));
    }

    /** What is sent in a part's length, if it has one that is always the same. */
    public OptionalLong sentLength(Part part) {
        Optional<Cell.Length> length = part.header().length();
        return length.isEmpty() || valueOctets(part).isEmpty()
                ? OptionalLong.empty()
                : length.get().holding(octets(part, part.sentReading()).orElseThrow());
    }

    private OptionalLong octets(Part part, Wire.Reading reading) {
        if (part.hasFields() || !part.slots().isEmpty()) {
            return OptionalLong.empty();
        }
        long sum = -part.uncountedInRuns(reading);
        for (Segment segment : part.segments()) {
            OptionalLong octets = octets(segment);
            if (octets.isEmpty()) {
                return octets;
            }
            sum += Part.isUncounted(segment, reading) ? 0 : octets.getAsLong();
        }
        return OptionalLong.of(sum);
    }

    private OptionalLong octets(Segment segment) {
        return segment.accept(new Segment.Visitor<OptionalLong>() {
            @Override
            public OptionalLong visit(Run run) {
                return OptionalLong.of(run.octets());
            }

            @Override
            public OptionalLong visit(Member member) {
                if (member.list() == null && member.struct().isPresent()) {
                    return valueOctets(part(member.struct().get()));
                }
                return member.declaredBits() == 0 ? OptionalLong.empty() : OptionalLong.of(member.declaredBits() / 8);
            }
        });
    }

    private void collect(Part part, Map<String, Part> found) {
        for (Part held : heldBy(part)) {
            if (found.putIfAbsent(held.name(), held) == null) {
                collect(held, found);
            }
        }
    }

    private void add(Part part) {
        parts.put(part.name(), part);
    }

    private static Part message(Wire.Header packet, Wire.Message message) {
        Wire.Layout layout = message.layout();
        return new Part(
                Part.Kind.MESSAGE,
                message.name(),
                new Type.RecordRef(message.name()),
                false,
                message.number(),
                Run.of(packet, message),
                Placement.segments(layout.items()),
                layout.slots(),
                layout.hasFields(),
                1,
                List.of(),
                message.origin());
    }

    private static Part field(Framing framing, Wire.Field field) {
        Wire.Layout layout = field.layout();
        return new Part(
                Part.Kind.FIELD,
                field.name(),
                field.type(),
                field.transparent(),
                field.id(),
                framing.header(field.id()),
                Placement.segments(layout.items()),
                layout.slots(),
                layout.hasFields(),
                framing.align(),
                field.readings(),
                field.origin());
    }

    private static Part plain(
            Part.Kind kind, String name, List<Wire.Item> items, List<Wire.Slot> slots, Origin origin) {
        return new Part(
                kind,
                name,
                new Type.RecordRef(name),
                false,
                0,
                Run.EMPTY,
                Placement.segments(items),
                slots,
                false,
                1,
                List.of(),
                origin);
    }
}
