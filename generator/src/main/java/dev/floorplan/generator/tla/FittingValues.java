package dev.floorplan.generator.tla;

import static dev.floorplan.generator.tla.TlaText.call;

import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.WireLayout;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that a default model tries where a layout allows fewer than the type does, so that they can travel. */
final class FittingValues {
    private static final int MOST_ELEMENTS = 8;

    private final Map<String, Part> parts = new HashMap<>();
    private final Function<Type, List<String>> domain;

    /** {@code domain} gives the values of a type. */
    FittingValues(Spec spec, Function<Type, List<String>> domain) {
        this.domain = domain;
        Wire wire = spec.wire();
        if (wire != null) {
            new WireLayout(wire).travelling().forEach(part -> parts.put(part.name(), part));
        }
    }

    /** Empty if the values of the member's type and its default will do. */
    Optional<List<String>> of(String record, RecordType.Member member) {
        Part part = parts.get(record);
        return part == null ? Optional.empty() : member(part, member.name(), member.type());
    }

    /** The record, with each member that is sized by a listed literal brought to that size. */
    String resized(String record, String value) {
        Part part = parts.get(record);
        String resized = value;
        for (Member member : part == null ? List.<Member>of() : part.members()) {
            Wire.Extent.Selected extent = member.selection().orElse(null);
            if (extent != null) {
                String cases = extent.octets().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(size -> "Fp_Record." + TlaNames.member(extent.member()) + " = "
                                + TlaText.string(size.getKey()) + " -> "
                                + filled(member.form().type(), size.getValue(), 0)
                                + " [] ")
                        .collect(Collectors.joining());
                resized = cases.isEmpty()
                        ? resized
                        : "(CHOOSE Fp_Sized \\in {[Fp_Record EXCEPT !." + TlaNames.member(member.name()) + " = CASE "
                                + cases + "OTHER -> @] : Fp_Record \\in {" + resized + "}} : TRUE)";
            }
        }
        return resized;
    }

    /** A transparent part has one member, whatever its name. */
    private Optional<List<String>> member(Part part, String name, Type type) {
        Stream<Optional<List<String>>> items = part.members().stream()
                .filter(item -> part.transparent() || item.name().equals(name))
                .map(item -> coded(item, type));
        Stream<Optional<List<String>>> slots = part.slots().stream()
                .filter(slot -> part.transparent() || slot.member().equals(name))
                .map(slot -> slot(slot, type));
        return Stream.concat(items, slots).flatMap(Optional::stream).findFirst();
    }

    private Optional<List<String>> coded(Member member, Type type) {
        Wire.Coding.Repeated list = member.list();
        if (list == null) {
            return coded(member.form(), type);
        }
        Type.ListOf of = (Type.ListOf) type;
        return lists(of, coded(member.form(), of.element()), list.min());
    }

    private Optional<List<String>> coded(Form form, Type type) {
        return form.accept(new Form.Visitor<Optional<List<String>>>() {
            @Override
            public Optional<List<String>> visit(Form.Scalar scalar) {
                return Optional.empty();
            }

            @Override
            public Optional<List<String>> visit(Form.Octets octets) {
                return octets.fixed().map(fixed -> ofSize(type, fixed.octets()));
            }

            @Override
            public Optional<List<String>> visit(Form.Nested nested) {
                return whole(nested.struct(), type);
            }
        });
    }

    private List<String> ofSize(Type type, int size) {
        Stream<String> mentioned = type.equals(Type.TEXT)
                ? domain.apply(type).stream().filter(text -> octets(text) == size)
                : Stream.empty();
        return Stream.concat(Stream.of(0, 1).map(n -> filled(type, size, n)), mentioned)
                .toList();
    }

    private Optional<List<String>> slot(Wire.Slot slot, Type type) {
        if (slot.repeated() && type instanceof Type.ListOf list) {
            return lists(list, whole(slot.target(), list.element()), slot.min());
        }
        return whole(slot.target(), type.required())
                .map(values -> type instanceof Type.Maybe
                        ? Stream.concat(Stream.of(TlaText.NONE), values.stream())
                                .toList()
                        : values);
    }

    private Optional<List<String>> whole(String name, Type type) {
        Part part = parts.get(name);
        return part != null && part.transparent() ? member(part, name, type) : Optional.of(domain.apply(type));
    }

    private Optional<List<String>> lists(Type.ListOf type, Optional<List<String>> fitting, int min) {
        if (min == 0 && fitting.isEmpty()) {
            return Optional.empty();
        }
        List<String> elements = fitting.orElseGet(() -> domain.apply(type.element()));
        String count = Integer.toString(Math.max(1, min));
        List<String> least = elements.stream()
                .limit(MOST_ELEMENTS)
                .map(element -> min > 1 ? call("Fp_Copies", element, count) : "<<" + element + ">>")
                .toList();
        String longer = "Append(" + least.get(0) + ", " + elements.get(elements.size() - 1) + ")";
        return Optional.of(Stream.of(min == 0 ? List.of(TlaText.EMPTY) : List.<String>of(), least, List.of(longer))
                .flatMap(List::stream)
                .toList());
    }

    private static String filled(Type type, int octets, int variant) {
        return type.equals(Type.TEXT)
                ? call("Fp_Letters", variant == 0 ? "\"a\"" : "\"b\"", Integer.toString(octets))
                : call("Fp_Copies", Integer.toString(variant), Integer.toString(octets));
    }

    private static int octets(String quoted) {
        return TlaText.decode(quoted.substring(1, quoted.length() - 1)).getBytes(StandardCharsets.UTF_8).length;
    }
}
