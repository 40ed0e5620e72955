package dev.floorplan.dsl.lower.data;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.base.Symbol;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Scope.Space;
import dev.floorplan.dsl.lower.scope.Uniqueness;
import dev.floorplan.dsl.syntax.Declaration;
import dev.floorplan.dsl.syntax.FramingDecl;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.NamedType;
import dev.floorplan.dsl.syntax.PacketDecl;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.dsl.syntax.TypeSyntax;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Origin;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of records, groups, fields and messages. */
public final class Records {
    private final DataContext context;
    private final Reporter reporter;
    private final Memo.Table<RecordType> resolved;

    public Records(DataContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.resolved = context.memo().table();
    }

    public static String keyword(@Nullable Entry entry) {
        return entry != null && entry.syntax() instanceof RecordDecl syntax ? syntax.getKind() : "";
    }

    /** The declarations with this keyword, by name. */
    public List<Entry> entries(String keyword) {
        return context.scopes().spec().entries(RecordDecl.class).stream()
                .filter(entry -> keyword(entry).equals(keyword))
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    public Entry entry(String name) {
        return requireNonNull(context.scopes().spec().find(Space.TYPE, name));
    }

    public boolean isMessage(Type type) {
        return type instanceof Type.RecordRef reference
                && keyword(entry(reference.name())).equals("message");
    }

    public RecordType get(Type.RecordRef type) {
        Entry entry = entry(type.name());
        return get(entry, entry.location());
    }

    public RecordType get(Entry entry, Location use) {
        return resolved.get(entry, entry.name(), use, () -> lower(entry));
    }

    public Type typeOf(Entry entry, Location use) {
        RecordType type = get(entry, use);
        return isTransparent(entry, type) ? type.members().get(0).type() : new Type.RecordRef(entry.name());
    }

    /** A field with one member of its own, and nothing else, stands for that member. */
    public boolean isTransparent(Entry entry, RecordType type) {
        List<MemberItem> own = members(((RecordDecl) entry.syntax()).getItems());
        return type.kind() == RecordType.Kind.FIELD
                && type.members().size() == 1
                && own.size() == 1
                && slotTarget(own.get(0)) == null;
    }

    public List<RecordType> all() {
        List<Entry> entries = context.scopes().spec().entries(RecordDecl.class);
        return Failure.survivors(entries, (Entry entry) -> get(entry, entry.location())).stream()
                .filter(type -> !isTransparent(entry(type.name()), type))
                .sorted(Comparator.comparing(RecordType::name))
                .toList();
    }

    /** The field or group that a member's type names, directly or as a list. */
    @Nullable
    public Entry slotTarget(MemberItem member) {
        TypeSyntax type = member.getType();
        if (type instanceof NamedType list
                && list.getName().equals("list")
                && list.getArguments().size() == 1) {
            type = list.getArguments().get(0);
        }
        Entry target =
                type instanceof NamedType named ? context.scopes().spec().find(Space.TYPE, named.getName()) : null;
        return keyword(target).equals("field") || keyword(target).equals("group") ? target : null;
    }

    /** The member of the packet with this name that only some messages have. */
    @Nullable
    public MemberItem limitedMember(String name) {
        return headerMembers(PacketDecl.class).stream()
                .filter(member -> member.getTrait() != null && member.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    public List<MemberItem> headerMembers(Class<? extends Declaration> header) {
        return context.scopes().spec().entries(header).stream()
                .findFirst()
                .map(entry -> members(HeaderItems.items(entry)))
                .orElse(List.of());
    }

    public static List<MemberItem> members(List<Item> items) {
        return items.stream()
                .filter(MemberItem.class::isInstance)
                .map(MemberItem.class::cast)
                .toList();
    }

    private RecordType lower(Entry entry) {
        RecordDecl syntax = (RecordDecl) entry.syntax();
        RecordType.Kind kind = RecordType.Kind.valueOf(syntax.getKind().toUpperCase(Locale.ROOT));
        List<MemberItem> inherited =
                switch (kind) {
                    case MESSAGE -> headerMembers(PacketDecl.class);
                    case FIELD -> headerMembers(FramingDecl.class);
                    case RECORD, GROUP -> List.of();
                };
        Uniqueness names = new Uniqueness(reporter);
        List<MemberItem> items = Stream.concat(
                        inherited.stream()
                                .filter(member -> member.getTrait() == null
                                        || syntax.getTraits().contains(member.getTrait())),
                        members(syntax.getItems()).stream())
                .filter(member -> names.name(member.getName(), reporter.nameOf(member)))
                .toList();
        return new RecordType(
                entry.name(), kind, Failure.all(items, (MemberItem item) -> member(item, entry)), entry.origin());
    }

    private RecordType.Member member(MemberItem item, Entry owner) {
        Type type = context.types().resolve(item.getType());
        Origin origin = reporter.origin(item, owner.origin().clause());
        String container = item.eContainer() instanceof RecordDecl ? owner.name() : null;
        context.symbols().declare(item.getName(), Symbol.Kind.MEMBER, container, type.describe(), origin);
        if (item.getTrait() != null && !(item.eContainer() instanceof PacketDecl)) {
            reporter.report(reporter.at(item, "trait"), "\"only\" belongs to a member of the packet");
        }
        Expr defaultValue =
                item.getValue() == null ? Values.empty(type) : context.values().fixed(item.getValue(), type);
        return new RecordType.Member(item.getName(), type, defaultValue, origin);
    }
}
