package dev.floorplan.testkit.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Invents the data of a spec: enums, a packet, a framing, fields, a group and messages. */
final class RandomLayouts {
    private final Dice dice;
    private final NamePool names;
    private final StringBuilder out = new StringBuilder();

    /** The wire enums and flags, by width. */
    private final Map<Integer, List<String>> coded = new TreeMap<>();

    private final List<String> structs = new ArrayList<>();
    private final List<String> fields = new ArrayList<>();
    private String kindEnum = "";
    private List<String> kinds = List.of();

    RandomLayouts(Dice dice, NamePool names) {
        this.dice = dice;
        this.names = names;
    }

    String write() {
        enums();
        boolean inWords = dice.percent(30);
        boolean hasTrait = dice.percent(60);
        packet(inWords, hasTrait);
        framing(inWords);
        dice.repeat(1, 2, this::struct).forEach(structs::add);
        for (int id = 0; id < 6; id++) {
            fields.add(field(id * 20 + dice.below(20)));
        }
        String group = group();
        for (int number = 0; number < 3; number++) {
            List<String> items = new ArrayList<>();
            if (!inWords) {
                dice.repeat(0, 2, this::delimitedItems).forEach(items::addAll);
            }
            items.addAll(slots(40));
            if (dice.percent(30)) {
                items.add(member(group));
            }
            String trait = hasTrait && (number == 0 || dice.percent(50)) ? " marked" : "";
            declare("message " + names.next("Msg") + " = " + (number * 2 + dice.below(2)) + trait, items);
        }
        return out.toString();
    }

    private void enums() {
        for (int bits : List.of(8, dice.pick(List.of(3, 4, 16, 32)))) {
            List<String> literals = dice.repeat(2, 4, () -> names.next("Lit"));
            long stride = ((1L << bits) - 1) / literals.size();
            // Descending codes, so that the order of codes is not that of the declaration.
            String name = coded("enum", bits, literals, i -> (literals.size() - i) * stride);
            if (bits == 8) {
                kindEnum = name;
                kinds = literals;
            }
        }
        int bits = dice.pick(List.of(4, 8, 16, 32));
        coded("flags", bits, dice.repeat(1, 3, () -> names.next("Flag")), i -> 1L << (bits - 1 - i));
        declare("enum " + names.next("Mode"), dice.repeat(2, 3, () -> names.next("Lit")));
    }

    private String coded(String keyword, int bits, List<String> literals, IntFunction<Long> code) {
        String name = names.next("Code");
        declare(
                keyword + " " + name + ": u" + bits,
                IntStream.range(0, literals.size())
                        .mapToObj(i -> literals.get(i) + " = " + code.apply(i))
                        .toList());
        coded.computeIfAbsent(bits, unused -> new ArrayList<>()).add(name);
        return name;
    }

    private void packet(boolean inWords, boolean hasTrait) {
        int tag = (int) dice.between(3, 7);
        List<String> items = new ArrayList<>(bits(7 - tag));
        items.add(hasTrait ? member("bool = false only marked") : "spare u1");
        items.add("tag u" + tag);
        items.add(dice.percent(50) ? "const " + names.plain("magic") + ": text = \"Z\"" : member("u8"));
        if (inWords) {
            items.add("length u16 = " + dice.pick(List.of("total / 4 - 1", "value / 4", "total / 2 + 1")));
        } else if (dice.percent(70)) {
            items.add("length u16 = " + dice.pick(List.of("total", "value", "value + 3")));
        }
        items.addAll(bits(32 * dice.below(2)));
        declare("packet", items);
    }

    private void framing(boolean inWords) {
        List<String> items = new ArrayList<>(dice.percent(30) ? List.of("tag u7", member("bool")) : List.of("tag u8"));
        items.add("length " + dice.pick(List.of("u16 = value", "u16 = total", "u8 = value wide u16 from 40")));
        items.add("align " + (inWords ? 4 : dice.pick(List.of(1, 2, 4))));
        declare("framing", items);
    }

    private String struct() {
        String name = names.next("Part");
        List<String> items = new ArrayList<>(List.of(member("u8")));
        items.addAll(delimitedItems());
        declare("record " + name, items);
        return name;
    }

    private String field(int id) {
        List<String> items = new ArrayList<>();
        dice.repeat(0, 2, this::delimitedItems).forEach(items::addAll);
        // Only the later IDs, whose length is always wide, hold other fields.
        if (id >= 80 && dice.percent(40)) {
            items.add(member("u16"));
            items.addAll(slots(30));
        } else if (items.stream().allMatch(item -> item.matches("(spare|const) .*")) || dice.percent(40)) {
            items.addAll(lastItems());
        }
        String name = names.next("Field");
        declare("field " + name + " = " + id, items);
        return name;
    }

    /** Returns the type of a member that repeats the group. Its fields are its own, so a run is never ambiguous. */
    private String group() {
        String first = field(121);
        String second = field(122);
        String name = names.next("Run");
        declare("group " + name, List.of(member(first), member(second)));
        if (out.indexOf("tag u7,\n  ") >= 0 || dice.percent(40)) {
            return "list<" + name + ">";
        }
        String counter = names.next("Size");
        declare("field " + counter + " = 123", List.of(member("u16")));
        return "list<" + name + "> counted by " + counter;
    }

    private List<String> slots(int chance) {
        return dice.some(fields, chance).stream()
                .map(field -> member(dice.pick(List.of(field, field + "?", field + "?", "list<" + field + ">"))))
                .toList();
    }

    /** Whole octets that show where they end. */
    private List<String> delimitedItems() {
        return switch (dice.below(7)) {
            case 0 -> List.of(member("text prefixed u8" + dice.pick(List.of("", " padded 4", " padded 2"))));
            case 1 -> List.of(member(dice.pick(List.of("bytes sized 3", "bytes prefixed u16"))));
            case 2 -> List.of(member(structs.isEmpty() ? "u32" : dice.pick(structs)));
            case 3 -> {
                String list = names.next("items");
                yield List.of("count u8 of " + list, list + ": " + list());
            }
            default -> bits(dice.pick(List.of(8, 8, 16, 24, 32, 40)));
        };
    }

    private List<String> lastItems() {
        return switch (dice.below(5)) {
            case 0 -> List.of(member("text"));
            case 1 -> List.of(member("bytes"));
            case 2 -> List.of(member(list()));
            case 3 -> {
                String kind = names.next("kind");
                String sizes = kinds.get(0) + ": 2, " + kinds.get(1) + ": 0";
                yield List.of(kind + ": " + kindEnum, member("bytes sized by " + kind + " { " + sizes + " }"));
            }
            default -> List.of(member(dice.pick(List.of("u8", "u16", "u32", kindEnum))));
        };
    }

    private String list() {
        List<String> elements = new ArrayList<>(List.of("u8", "u16", "u32", "text prefixed u8", kindEnum));
        elements.addAll(structs);
        return "list<" + dice.pick(elements) + ">" + dice.pick(List.of("", "", " min 1", " max 2", " min 1 max 3"));
    }

    private List<String> bits(int total) {
        List<String> items = new ArrayList<>();
        for (int left = total; left > 0; ) {
            int width = dice.percent(50) ? dice.pick(List.of(1, 3, 4, 8, 16, 32)) : (int) dice.between(1, 32);
            width = Math.min(width, left);
            left -= width;
            if (dice.percent(10)) {
                items.add("spare u" + width);
            } else if (dice.percent(10)) {
                items.add("const " + names.plain("fixed") + ": u" + width + " = " + dice.between(0, (1L << width) - 1));
            } else if (coded.containsKey(width) && dice.percent(60)) {
                items.add(member(dice.pick(coded.get(width))));
            } else {
                items.add(member(width == 1 && dice.percent(70) ? "bool" : "u" + width));
            }
        }
        return items;
    }

    private String member(String type) {
        return names.next("m") + ": " + type;
    }

    private void declare(String head, List<String> items) {
        out.append(names.clause())
                .append(head)
                .append(" {\n  ")
                .append(String.join(",\n  ", items))
                .append("\n}\n");
    }
}
