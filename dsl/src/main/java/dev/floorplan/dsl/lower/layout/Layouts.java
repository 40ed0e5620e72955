package dev.floorplan.dsl.lower.layout;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.DataContext;
import dev.floorplan.dsl.lower.data.Enums;
import dev.floorplan.dsl.lower.data.HeaderItems;
import dev.floorplan.dsl.lower.data.Modifiers;
import dev.floorplan.dsl.lower.data.Records;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.lower.scope.Uniqueness;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.FramingDecl;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.Modifier;
import dev.floorplan.dsl.syntax.NamedType;
import dev.floorplan.dsl.syntax.PacketDecl;
import dev.floorplan.dsl.syntax.ReadingItem;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Ends;
import dev.floorplan.support.source.Diagnostic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers the layouts of messages, fields and groups. */
public final class Layouts {
    private final DataContext context;
    private final Reporter reporter;
    private final Records records;
    private final Codings codings;
    private final Memo.Table<Long> ids;
    private final Uniqueness distinctIds;

    public Layouts(DataContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.records = context.records();
        this.codings = new Codings(context);
        this.ids = context.memo().table();
        this.distinctIds = new Uniqueness(reporter);
    }

    @Nullable
    public Wire lower() {
        Wire.Header packet = header(PacketDecl.class, "packet", "message");
        Wire.Header framing = header(FramingDecl.class, "framing", "field");
        List<Entry> declaredFields = new ArrayList<>(records.entries("field"));
        declaredFields.sort(Comparator.comparing(Entry::location));
        List<Wire.Field> fields = Failure.survivors(declaredFields, this::field).stream()
                .sorted(Comparator.comparingLong(Wire.Field::id).thenComparing(Wire.Field::name))
                .toList();
        List<Wire.Group> groups = Failure.survivors(records.entries("group"), this::group);
        List<Wire.Message> messages = Failure.survivors(records.entries("message"), this::message).stream()
                .sorted(Comparator.comparingLong(Wire.Message::number))
                .toList();
        List<Wire.Struct> structs = codings.structs();
        records.entries("record").stream()
                .filter(entry ->
                        structs.stream().noneMatch(struct -> struct.name().equals(entry.name())))
                .forEach(this::checkPlain);
        if (packet == null
                && framing != null
                && context.scopes().spec().entries(PacketDecl.class).isEmpty()) {
            Failure.tolerate(() -> needs(framing.origin().location(), "framing", "packet"));
        }
        if (packet == null) {
            return null;
        }
        Wire wire = new Wire(packet, framing, messages, fields, groups, structs);
        GroupClashes.check(reporter, wire);
        return wire;
    }

    private Wire.@Nullable Header header(Class<? extends Declaration> kind, String keyword, String user) {
        List<Entry> headers = context.scopes().spec().entries(kind);
        if (headers.isEmpty()) {
            records.entries(user).stream()
                    .findFirst()
                    .ifPresent(first -> Failure.tolerate(() -> needs(first.location(), user, keyword)));
            return null;
        } else if (headers.size() > 1) {
            reporter.duplicate(
                    headers.get(1).location(),
                    "a spec has only one " + keyword,
                    headers.get(0).location());
        }
        return Failure.attempt(() -> new Headers(context, codings).lower(headers.get(0)));
    }

    private void needs(Location where, String user, String keyword) {
        throw reporter.missing(
                keyword,
                Diagnostic.error(where, "a " + user + " needs a " + keyword + ", and the spec has none")
                        .withHelp("declare one such as \"" + keyword + " { tag u8, length u8 = value }\""));
    }

    /** Layout items in a record that never travels would be ignored in silence. */
    private void checkPlain(Entry entry) {
        List<Item> items = ((RecordDecl) entry.syntax()).getItems();
        if (Records.members(items).size() < items.size()) {
            Failure.tolerate(() -> codings.items(items, true));
        }
    }

    private Wire.Message message(Entry entry) {
        RecordDecl syntax = (RecordDecl) entry.syntax();
        List<String> traits = records.headerMembers(PacketDecl.class).stream()
                .map(MemberItem::getTrait)
                .filter(Objects::nonNull)
                .toList();
        Wire.Layout layout = layout(syntax.getItems(), hasFraming());
        EnumType types = context.enums().get(EnumType.MESSAGE_TYPE);
        for (int i = 0; i < syntax.getTraits().size(); i++) {
            if (!traits.contains(syntax.getTraits().get(i))) {
                throw reporter.unknown(
                        reporter.at(syntax, "traits", i),
                        "member of the packet marked \"only\" with",
                        syntax.getTraits().get(i),
                        traits);
            }
        }
        if (!Enums.has(types, entry.name())) {
            throw new Failure();
        }
        return new Wire.Message(
                entry.name(),
                types.literal(entry.name()).code(),
                syntax.getTraits().stream().distinct().sorted().toList(),
                layout,
                entry.origin());
    }

    private boolean hasFraming() {
        return !context.scopes().spec().entries(FramingDecl.class).isEmpty();
    }

    private Wire.Field field(Entry entry) {
        RecordDecl syntax = (RecordDecl) entry.syntax();
        if (!syntax.getTraits().isEmpty()) {
            reporter.report(reporter.at(syntax, "traits"), "only a message can be marked with a word after its number");
        }
        Long id = Failure.attempt(() -> id(entry, entry.location()));
        Wire.Layout layout = layout(
                syntax.getItems().stream()
                        .filter(item -> !(item instanceof ReadingItem))
                        .toList(),
                false);
        if (id == null) {
            throw new Failure();
        }
        RecordType type = records.get(entry, entry.location());
        return new Wire.Field(
                entry.name(),
                id,
                records.typeOf(entry, entry.location()),
                records.isTransparent(entry, type),
                layout,
                readings(syntax, layout),
                entry.origin());
    }

    private long id(Entry field, Location use) {
        return ids.get(field, field.name(), use, () -> {
            RecordDecl syntax = (RecordDecl) field.syntax();
            if (syntax.getNumber() == null) {
                Location shared = reporter.at(syntax, "sharesWith");
                return id(resolveField(syntax.getSharesWith(), shared), shared);
            }
            Entry framing = context.scopes().spec().entries(FramingDecl.class).stream()
                    .findFirst()
                    .orElseThrow(Failure::new);
            return distinctIds.number(
                    "ID",
                    syntax.getNumber(),
                    HeaderItems.tagBits(context, framing),
                    field.name(),
                    reporter.at(syntax, "number"));
        });
    }

    private Entry resolveField(String name, Location use) {
        Entry entry = context.scopes().resolve(context.scopes().spec(), Space.TYPE, name, use, "field");
        if (!Records.keyword(entry).equals("field")) {
            throw reporter.fail(use, Reporter.quote(name) + " is not a field");
        }
        return entry;
    }

    private List<Wire.Reading> readings(RecordDecl field, Wire.Layout layout) {
        List<Wire.Reading> readings = new ArrayList<>(List.of(new Wire.Reading(List.of())));
        ReadingItem sent = null;
        for (Item item : field.getItems()) {
            if (!(item instanceof ReadingItem written)) {
                continue;
            }
            Wire.Reading reading =
                    new Wire.Reading(IntStream.range(0, written.getWithout().size())
                            .mapToObj(i -> uncounted(written, i, field, layout))
                            .distinct()
                            .toList());
            if (written.getKind().equals("accept")) {
                readings.add(reading);
            } else if (sent != null) {
                reporter.duplicate(reporter.at(written), "only one length can be sent", reporter.at(sent));
            } else {
                sent = written;
                readings.set(0, reading);
            }
        }
        return readings.stream().distinct().toList();
    }

    private String uncounted(ReadingItem reading, int index, RecordDecl field, Wire.Layout layout) {
        String name = reading.getWithout().get(index);
        Location use = reporter.at(reading, "without", index);
        for (Wire.Item item : layout.items()) {
            if (item instanceof Wire.Item.Value value
                    && value.member().equals(name)
                    && !codings.takesRest(value.coding())
                    && Ends.isWholeOctets(value.coding())) {
                Records.members(field.getItems()).stream()
                        .filter(member -> member.getName().equals(name))
                        .forEach(member -> context.symbols().use(reporter.nameOf(member), use));
                return name;
            }
        }
        throw reporter.fail(use, Reporter.quote(name) + " is not a member of whole octets that shows its own length");
    }

    private Wire.Group group(Entry entry) {
        List<Item> items = ((RecordDecl) entry.syntax()).getItems();
        if (items.isEmpty()) {
            throw reporter.fail(entry.location(), "a group cannot be empty");
        }
        List<Wire.Slot> slots = Failure.all(items, (Item item) -> {
            Wire.Slot slot = isSlot(item) ? slot((MemberItem) item) : null;
            if (slot == null || slot.repeated() || slot.min() == 0) {
                throw reporter.fail(item, "a group holds only required fields");
            }
            return slot;
        });
        return new Wire.Group(entry.name(), slots, entry.origin());
    }

    private boolean isSlot(Item item) {
        return item instanceof MemberItem member && records.slotTarget(member) != null;
    }

    private Wire.Layout layout(List<Item> items, boolean mayHaveUnknownFields) {
        List<Item> fixed = items.stream().takeWhile(item -> !isSlot(item)).toList();
        List<Item> tagged = items.subList(fixed.size(), items.size());
        List<Wire.Item> lowered = Failure.attempt(() -> codings.items(fixed, tagged.isEmpty()));
        Map<Long, Item> seen = new HashMap<>();
        List<Wire.Slot> slots = Failure.all(tagged, (Item item) -> {
            if (!isSlot(item)) {
                // A mistyped field is the likeliest cause, and resolving the type says so.
                Records.members(List.of(item)).forEach(member -> context.types().resolve(member.getType()));
                throw reporter.fail(item, "an item at a fixed position cannot follow a field");
            }
            Wire.Slot slot = slot((MemberItem) item);
            Stream.of(slot.group() ? null : slot.target(), slot.countedBy())
                    .filter(Objects::nonNull)
                    .forEach(name -> claim(name, item, seen));
            return slot;
        });
        if (lowered == null) {
            throw new Failure();
        }
        boolean takesRest = lowered.stream().anyMatch(codings::takesRest);
        return new Wire.Layout(lowered, slots, !slots.isEmpty() || (mayHaveUnknownFields && !takesRest));
    }

    private void claim(String field, Item item, Map<Long, Item> seen) {
        long id = id(records.entry(field), reporter.at(item));
        Item other = seen.putIfAbsent(id, item);
        if (other != null) {
            reporter.duplicate(
                    reporter.nameOf(item),
                    "two members travel as the field with ID " + id + ", and could not be told apart",
                    reporter.nameOf(other));
        }
    }

    private Wire.Slot slot(MemberItem member) {
        Entry target = requireNonNull(records.slotTarget(member));
        NamedType type = (NamedType) member.getType();
        context.types().resolve(type);
        boolean group = Records.keyword(target).equals("group");
        boolean repeated = type.getName().equals("list");
        Modifiers modifiers = new Modifiers(reporter, type);
        if ((repeated && type.isOptional()) || (group && !repeated)) {
            throw reporter.fail(type, "write this as \"list<" + target.name() + ">\", which may be empty");
        } else if (!repeated) {
            modifiers.finish("a single field");
            return new Wire.Slot(member.getName(), target.name(), false, false, type.isOptional() ? 0 : 1, 1, null);
        }
        context.types().rejectModifiers(type.getArguments().get(0));
        int min = modifiers.number("min", 0, 0, Codings.MAX_COUNT);
        int max = modifiers.number("max", Codings.MAX_COUNT, Math.max(1, min), Codings.MAX_COUNT);
        Modifier counted = modifiers.take("counted");
        modifiers.finish("a list of fields");
        return new Wire.Slot(
                member.getName(), target.name(), group, true, min, max, counted == null ? null : counter(counted));
    }

    private String counter(Modifier counted) {
        Location use = reporter.nameOf(counted);
        Entry field = resolveField(counted.getName(), use);
        if (!(records.typeOf(field, use) instanceof Type.Int)) {
            throw reporter.fail(
                    use, Reporter.quote(field.name()) + " must hold one integer and nothing else to count a list");
        }
        return field.name();
    }
}
