package dev.floorplan.review.wire;

import com.fasterxml.jackson.databind.JsonNode;
import dev.floorplan.ir.EnumType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares what the sender meant by a packet with what the other version read. Members are matched by name, and else by
 * where they travel, so a new name breaks nothing while a name that has moved does.
 */
final class Reading {
    /** Effects with the same {@code cause} are told once. */
    record Effect(boolean breaking, String cause, String words) {}

    /** A value with the shape that it was read by. */
    record Side(Shape shape, JsonNode json) {}

    private static final int LONGEST_SHOWN = 40;

    private final List<Effect> effects = new ArrayList<>();

    private Reading() {}

    static List<Effect> compare(Side meant, Side read) {
        Reading reading = new Reading();
        reading.value("", "", meant, read);
        return reading.effects;
    }

    private void value(String path, String cause, Side meant, Side read) {
        if (meant.shape instanceof Shape.Series || read.shape instanceof Shape.Series) {
            series(path, cause, elements(meant), elements(read));
        } else if (meant.shape instanceof Shape.Members sent && read.shape instanceof Shape.Members known) {
            members(path, sent, meant.json, known, read.json);
        } else if (meant.shape instanceof Shape.Members
                || read.shape instanceof Shape.Members
                || !raw(meant).equals(raw(read))) {
            effects.add(new Effect(true, cause, "reads " + path + " as " + shown(read) + ", not " + shown(meant)));
        } else if (meant.shape instanceof Shape.Code sent && read.shape instanceof Shape.Code known) {
            code(path, sent.type(), known.type(), number(meant));
        } else if (meant.shape instanceof Shape.Flags sent && read.shape instanceof Shape.Flags known) {
            sent.type().literals().stream()
                    .filter(flag -> (flag.code() & number(meant)) != 0)
                    .forEach(flag -> code(path, sent.type(), known.type(), flag.code()));
        }
    }

    private void series(String path, String cause, List<Side> meant, List<Side> read) {
        if (meant.size() == read.size()) {
            for (int i = 0; i < meant.size(); i++) {
                value(path, cause, meant.get(i), read.get(i));
            }
        } else if (read.isEmpty()) {
            effects.add(new Effect(true, cause, "loses " + path));
        } else if (meant.isEmpty()) {
            effects.add(new Effect(true, cause, "finds " + path + ", which was not sent"));
        } else {
            effects.add(new Effect(true, cause, "finds " + read.size() + " of " + path + ", not " + meant.size()));
        }
    }

    private void members(String path, Shape.Members sent, JsonNode meant, Shape.Members known, JsonNode read) {
        for (Shape.Member member : sent.members()) {
            String inner = sent.transparent() ? path : path.isEmpty() ? member.name() : path + "." + member.name();
            String cause = cause(path, sent, member);
            Side value = member(sent, member, meant);
            Optional<Shape.Member> counterpart = counterpart(member, sent, known);
            boolean present = !elements(value).isEmpty();
            if (counterpart.isPresent()) {
                String name = counterpart.get().name();
                if (present && !name.equals(member.name()) && !sent.transparent() && !known.transparent()) {
                    effects.add(new Effect(false, cause, "calls " + inner + " " + name));
                }
                value(inner, cause, value, member(known, counterpart.get(), read));
            } else if (present) {
                // A field that the reader does not know is passed on, but a fixed member is not.
                boolean kept =
                        member.place().startsWith("field") || member.place().startsWith("group");
                effects.add(new Effect(
                        false, cause, kept ? "keeps " + inner + " as an unknown field" : "ignores " + inner));
            }
        }
    }

    /** A field is one cause in whatever message it travels, and so is a member of the packet's header. */
    private static String cause(String path, Shape.Members owner, Shape.Member member) {
        if (member.shape() instanceof Shape.Series series && series.element() instanceof Shape.Members field) {
            return field.name();
        }
        return (path.isEmpty() && member.place().startsWith("header") ? "" : owner.name()) + "." + member.name();
    }

    private static Optional<Shape.Member> counterpart(Shape.Member member, Shape.Members sent, Shape.Members known) {
        if (sent.transparent() && known.transparent()) {
            return Optional.of(known.members().get(0));
        }
        return named(known, member.name())
                .or(() -> known.members().stream()
                        .filter(other -> other.place().equals(member.place()))
                        .findFirst());
    }

    private static Optional<Shape.Member> named(Shape.Members shape, String name) {
        return shape.members().stream()
                .filter(member -> member.name().equals(name))
                .findFirst();
    }

    private void code(String path, EnumType sent, EnumType known, long code) {
        String meant = literal(sent, code);
        String read = literal(known, code);
        if (!meant.equals(read)) {
            boolean breaking = has(known, meant) || has(sent, read);
            String words = has(known, read)
                    ? "reads " + path + " as " + read + ", not " + meant
                    : "reads " + path + " as the unknown code " + code + ", not " + meant;
            effects.add(new Effect(breaking, sent.name() + "=" + meant, words));
        }
    }

    private static Side member(Shape.Members owner, Shape.Member member, JsonNode json) {
        return new Side(member.shape(), owner.transparent() ? json : json.path(member.key()));
    }

    private static List<Side> elements(Side side) {
        if (side.json.isMissingNode() || side.json.isNull()) {
            return List.of();
        } else if (!(side.shape instanceof Shape.Series series)) {
            return List.of(side);
        } else if (series.single()) {
            return List.of(new Side(series.element(), side.json));
        } else {
            List<Side> elements = new ArrayList<>();
            side.json.forEach(element -> elements.add(new Side(series.element(), element)));
            return elements;
        }
    }

    /** The value without its type, so that an integer that becomes an enum, or text that becomes bytes, is the same. */
    private static Object raw(Side side) {
        if (side.shape instanceof Shape.Octets octets) {
            return octets.isText()
                    ? HexFormat.of().formatHex(side.json.asText().getBytes(StandardCharsets.UTF_8))
                    : side.json.asText();
        }
        return number(side);
    }

    private static long number(Side side) {
        if (side.shape instanceof Shape.Code code) {
            return code(code.codes(), side.json);
        } else if (side.shape instanceof Shape.Flags flags && side.json.isArray()) {
            long bits = 0;
            for (JsonNode flag : side.json) {
                bits |= code(flags.codes(), flag);
            }
            return bits;
        }
        return side.json.asLong();
    }

    private static long code(Map<String, Long> codes, JsonNode json) {
        return codes.getOrDefault(json.asText(), json.asLong());
    }

    private static String literal(EnumType type, long code) {
        return type.literals().stream()
                .filter(literal -> literal.code() == code)
                .map(EnumType.Literal::name)
                .findFirst()
                .orElse(Long.toString(code));
    }

    private static boolean has(EnumType type, String name) {
        return type.literals().stream().anyMatch(literal -> literal.name().equals(name));
    }

    private static String shown(Side side) {
        String json = side.shape instanceof Shape.Code code ? literal(code.type(), number(side)) : side.json.toString();
        return json.length() <= LONGEST_SHOWN ? json : json.substring(0, LONGEST_SHOWN) + "...";
    }
}
