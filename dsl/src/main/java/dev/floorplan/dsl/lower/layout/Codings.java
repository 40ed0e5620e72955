package dev.floorplan.dsl.lower.layout;

import static java.util.Objects.requireNonNull;

import dev.floorplan.dsl.lower.base.Coercion;
import dev.floorplan.dsl.lower.base.Failure;
import dev.floorplan.dsl.lower.base.Literals;
import dev.floorplan.dsl.lower.base.Memo;
import dev.floorplan.dsl.lower.base.Reporter;
import dev.floorplan.dsl.lower.data.DataContext;
import dev.floorplan.dsl.lower.data.Modifiers;
import dev.floorplan.dsl.lower.data.Records;
import dev.floorplan.dsl.lower.scope.Scope.Entry;
import dev.floorplan.dsl.lower.scope.Uniqueness;
import dev.floorplan.dsl.syntax.AlignItem;
import dev.floorplan.dsl.syntax.ConstantItem;
import dev.floorplan.dsl.syntax.CountItem;
import dev.floorplan.dsl.syntax.CriticalItem;
import dev.floorplan.dsl.syntax.Item;
import dev.floorplan.dsl.syntax.MemberItem;
import dev.floorplan.dsl.syntax.Modifier;
import dev.floorplan.dsl.syntax.NamedType;
import dev.floorplan.dsl.syntax.NumberExpr;
import dev.floorplan.dsl.syntax.ReadingItem;
import dev.floorplan.dsl.syntax.RecordDecl;
import dev.floorplan.dsl.syntax.SizeEntry;
import dev.floorplan.dsl.syntax.SpareItem;
import dev.floorplan.dsl.syntax.TextExpr;
import dev.floorplan.dsl.syntax.TypeSyntax;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Ends;
import dev.floorplan.support.source.Diagnostic;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lowers the items that stand at fixed positions in a layout. */
final class Codings {
    static final int MAX_COUNT = 65_535;

    private final DataContext context;
    private final Reporter reporter;
    private final Memo.Table<Wire.Struct> structs;

    Codings(DataContext context) {
        this.context = context;
        this.reporter = context.reporter();
        this.structs = context.memo().table();
    }

    List<Wire.Struct> structs() {
        return structs.values().stream()
                .sorted(Comparator.comparing(Wire.Struct::name))
                .toList();
    }

    /** {@code mayTakeRest} is false when fields follow the items. */
    List<Wire.Item> items(List<Item> written, boolean mayTakeRest) {
        List<Wire.Item> items = Failure.all(written, (Item item) -> item(item, written));
        Alignment.check(reporter, written, items);
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Wire.Item.Value value
                    && takesRest(value.coding())
                    && (i < items.size() - 1 || !mayTakeRest)) {
                reporter.report(Diagnostic.error(
                                reporter.nameOf(written.get(i)),
                                Reporter.quote(value.member()) + " takes the rest, so nothing can follow it")
                        .withHelp("say how long it is with \"prefixed\", \"sized\" or \"count\""));
            }
        }
        return items;
    }

    Wire.Item item(Item item, List<Item> layout) {
        if (item instanceof MemberItem member) {
            return new Wire.Item.Value(member.getName(), coding(member.getType(), member, layout), member.getTrait());
        } else if (item instanceof ConstantItem constant) {
            return constant(constant);
        } else if (item instanceof SpareItem spare) {
            return new Wire.Item.Spare(context.types().bits(spare.getWidth()));
        } else if (item instanceof CountItem count) {
            return count(count, layout);
        }
        String home = item instanceof ReadingItem
                ? "a field"
                : item instanceof AlignItem || item instanceof CriticalItem
                        ? "the framing"
                        : "the packet or the framing";
        throw reporter.fail(item, "this item belongs in " + home);
    }

    boolean takesRest(Wire.Coding coding) {
        return Ends.takesRest(coding, this::itemsOf);
    }

    boolean takesRest(Wire.Item item) {
        return Ends.takesRest(item, this::itemsOf);
    }

    private List<Wire.Item> itemsOf(String struct) {
        Entry entry = context.records().entry(struct);
        return struct(entry, entry.location()).items();
    }

    private Wire.Item constant(ConstantItem item) {
        Type type = context.types().plain(item.getType());
        if (type.equals(Type.TEXT)
                && item.getValue() instanceof TextExpr text
                && !Literals.text(text.getText()).isEmpty()) {
            return new Wire.Item.ConstantText(item.getName(), Literals.text(text.getText()));
        } else if (!(type instanceof Type.Int range && item.getValue() instanceof NumberExpr number)) {
            throw reporter.fail(
                    item, "a constant in a layout is an integer type with a number, or text that is not empty");
        } else if (Literals.number(number.getDigits()) > range.max()) {
            throw reporter.fail(Coercion.doesNotFit(reporter.at(number), number.getDigits(), range));
        } else {
            return new Wire.Item.ConstantBits(
                    item.getName(), context.types().bits(type, item.getType()), Literals.number(number.getDigits()));
        }
    }

    private Wire.Item count(CountItem count, List<Item> layout) {
        Location use = reporter.at(count, "list");
        MemberItem list = member(layout.subList(layout.indexOf(count), layout.size()), count.getList());
        if (list == null || !(context.types().resolve(list.getType()) instanceof Type.ListOf)) {
            throw reporter.fail(use, Reporter.quote(count.getList()) + " is not a list that follows in this layout");
        } else if (!count.equals(countOf(list, layout))) {
            throw reporter.fail(use, Reporter.quote(count.getList()) + " is counted twice");
        }
        context.symbols().use(reporter.nameOf(list), use);
        return new Wire.Item.Count(context.types().bits(count.getWidth()), count.getList());
    }

    private static @Nullable MemberItem member(List<Item> items, String name) {
        return Records.members(items).stream()
                .filter(member -> member.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Item countOf(MemberItem list, List<Item> layout) {
        return layout.stream()
                .filter(item ->
                        item instanceof CountItem count && count.getList().equals(list.getName()))
                .findFirst()
                .orElse(null);
    }

    private Wire.Coding coding(TypeSyntax syntax, MemberItem member, List<Item> layout) {
        Type type = context.types().resolve(syntax);
        Modifiers modifiers = new Modifiers(reporter, syntax);
        Wire.Coding coding = type.accept(new Type.Visitor<Wire.Coding>() {
            @Override
            public Wire.Coding visit(Type.Bool scalar) {
                return new Wire.Coding.Bits(1, type);
            }

            @Override
            public Wire.Coding visit(Type.Int scalar) {
                return new Wire.Coding.Bits(context.types().bits(type, syntax), type);
            }

            @Override
            public Wire.Coding visit(Type.EnumRef scalar) {
                return new Wire.Coding.Bits(codeBits(type, syntax), type);
            }

            @Override
            public Wire.Coding visit(Type.FlagsRef scalar) {
                return new Wire.Coding.Bits(codeBits(type, syntax), type);
            }

            @Override
            public Wire.Coding visit(Type.Text octets) {
                return octets(type, modifiers, member, layout);
            }

            @Override
            public Wire.Coding visit(Type.Bytes octets) {
                return octets(type, modifiers, member, layout);
            }

            @Override
            public Wire.Coding visit(Type.RecordRef reference) {
                return new Wire.Coding.Nested(struct(context.records().entry(reference.name()), reporter.at(syntax))
                        .name());
            }

            @Override
            public Wire.Coding visit(Type.ListOf list) {
                return list(syntax, modifiers, member, layout);
            }

            @Override
            public Wire.Coding visit(Type.Maybe maybe) {
                throw reporter.fail(syntax, "only a field can be optional on the wire");
            }

            @Override
            public Wire.Coding visit(Type.SetOf collection) {
                throw context.types().noWidth(type, syntax);
            }

            @Override
            public Wire.Coding visit(Type.MapOf collection) {
                throw context.types().noWidth(type, syntax);
            }
        });
        modifiers.finish("this member");
        return coding;
    }

    private Wire.Coding octets(Type type, Modifiers modifiers, MemberItem member, List<Item> layout) {
        Wire.Extent extent = extent(modifiers, member, layout);
        return new Wire.Coding.Octets(type, extent, Ends.isRest(extent) ? 1 : modifiers.number("padded", 1, 1, 64));
    }

    private int codeBits(Type type, TypeSyntax syntax) {
        EnumType enumType = requireNonNull(context.enums().of(type));
        if (enumType.bits() == 0) {
            throw reporter.fail(
                    syntax,
                    Reporter.quote(enumType.name()) + " has no width on the wire",
                    "declare it with one, as in \"enum Name: u8 { A = 1 }\"");
        }
        return enumType.bits();
    }

    private Wire.Extent extent(Modifiers modifiers, MemberItem member, List<Item> layout) {
        Modifier prefixed = modifiers.take("prefixed");
        if (prefixed != null) {
            int bits = context.types().bits(prefixed.getWidth());
            if (bits % 8 != 0) {
                throw reporter.fail(prefixed, "a prefix must be whole octets");
            }
            return new Wire.Extent.Prefixed(bits);
        }
        Modifier sized = modifiers.take("sized");
        if (sized == null) {
            return new Wire.Extent.Rest();
        }
        return sized.getNumber() == null
                ? selected(sized, member, layout)
                : new Wire.Extent.Fixed((int) reporter.number(sized, "number", 1, MAX_COUNT));
    }

    private Wire.Extent selected(Modifier sized, MemberItem member, List<Item> layout) {
        Location use = reporter.nameOf(sized);
        MemberItem selector = member(layout.subList(0, layout.indexOf(member)), sized.getName());
        if (selector == null
                || !sized.eContainer().equals(member.getType())
                || !(context.types().resolve(selector.getType()) instanceof Type.EnumRef type)) {
            throw reporter.fail(use, Reporter.quote(sized.getName()) + " is not an earlier enum member of this layout");
        }
        context.symbols().use(reporter.nameOf(selector), use);
        Uniqueness names = new Uniqueness(reporter);
        Map<String, Integer> octets = new LinkedHashMap<>();
        for (SizeEntry size : sized.getSizes()) {
            String literal = context.enums()
                    .literal(context.enums().get(type.name()), size.getName(), reporter.nameOf(size))
                    .literal();
            if (names.name(literal, reporter.nameOf(size))) {
                octets.put(literal, (int) reporter.number(size, "octets", 0, MAX_COUNT));
            }
        }
        return new Wire.Extent.Selected(selector.getName(), Collections.unmodifiableMap(octets));
    }

    private Wire.Coding list(TypeSyntax syntax, Modifiers modifiers, MemberItem member, List<Item> layout) {
        if (!(syntax instanceof NamedType named)
                || named.getArguments().isEmpty()
                || !syntax.equals(member.getType())) {
            throw reporter.fail(
                    syntax,
                    "a list on the wire is written out as \"list<Element>\", and holds no list",
                    "put an inner list in a record");
        }
        TypeSyntax elementSyntax = named.getArguments().get(0);
        Wire.Coding element = coding(elementSyntax, member, layout);
        if (takesRest(element) || !Ends.isWholeOctets(element)) {
            throw reporter.fail(elementSyntax, "an element must be whole octets and show where it ends");
        }
        int min = modifiers.number("min", 0, 0, MAX_COUNT);
        return new Wire.Coding.Repeated(
                element,
                countOf(member, layout) != null,
                min,
                modifiers.number("max", MAX_COUNT, Math.max(1, min), MAX_COUNT));
    }

    private Wire.Struct struct(Entry entry, Location use) {
        if (!Records.keyword(entry).equals("record")) {
            throw reporter.fail(
                    use,
                    "the " + Records.keyword(entry) + " " + Reporter.quote(entry.name())
                            + " cannot stand at a fixed position");
        }
        return structs.get(entry, entry.name(), use, () -> {
            List<Item> written = ((RecordDecl) entry.syntax()).getItems();
            if (written.isEmpty()) {
                throw reporter.fail(use, "a record on the wire cannot be empty");
            }
            for (MemberItem member : Records.members(written)) {
                if (context.records().slotTarget(member) != null) {
                    throw reporter.fail(
                            member.getType(),
                            "a record on the wire cannot hold a field",
                            "make the record a field or a group");
                }
            }
            return new Wire.Struct(entry.name(), items(written, true), entry.origin());
        });
    }
}
