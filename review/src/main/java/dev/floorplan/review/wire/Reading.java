package dev.floorplan.review.wire;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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
    private final boolean fromOld;

    private Reading(boolean fromOld) {
        this.fromOld = fromOld;
    }

    /** An old reader may ignore a member that is new, but a new one loses what old peers still send. */
    static List<Effect> compare(Side meant, Side read, boolean fromOld) {
        Reading reading = new Reading(fromOld);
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
            long number = number(meant);
            Stream<Long> codes = sent.flags()
                    ? sent.codes().values().stream().filter(flag -> (flag & number) != 0)
                    : Stream.of(number);
            codes.forEach(code -> code(path, sent, known, code));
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
                effects.add(
                        member.part() == Shape.Part.FIELDS
                                ? new Effect(false, cause, "keeps " + inner + " as an unknown field")
                                : new Effect(fromOld, cause, "ignores " + inner));
            }
        }
    }

    /** A field is one cause in whatever message it travels, and so is a member of the packet's header. */
    private static String cause(String path, Shape.Members owner, Shape.Member member) {
        if (member.shape() instanceof Shape.Series series && series.element() instanceof Shape.Members field) {
            return field.name();
        }
        return (path.isEmpty() && member.part() == Shape.Part.HEADER ? "" : owner.name()) + "." + member.name();
    }

    private static Optional<Shape.Member> counterpart(Shape.Member member, Shape.Members sent, Shape.Members known) {
        if (sent.transparent() && known.transparent()) {
            return Optional.of(known.members().get(0));
        }
        return known.named(member.name()).or(() -> known.at(member.place()));
    }

    private void code(String path, Shape.Code sent, Shape.Code known, long code) {
        String meant = literal(sent, code);
        String read = literal(known, code);
        if (!meant.equals(read)) {
            boolean breaking = known.codes().containsKey(meant) || sent.codes().containsKey(read);
            String words = known.codes().containsKey(read)
                    ? "reads " + path + " as " + read + ", not " + meant
                    : "reads " + path + " as the unknown code " + code + ", not " + meant;
            effects.add(new Effect(breaking, sent.type() + "=" + meant, words));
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
        return side.shape.accept(new Shape.Visitor<Object>() {
            @Override
            public Object visit(Shape.Bit number) {
                return number(side);
            }

            @Override
            public Object visit(Shape.Range number) {
                return number(side);
            }

            @Override
            public Object visit(Shape.Code number) {
                return number(side);
            }

            @Override
            public Object visit(Shape.Octets octets) {
                return octets.isText()
                        ? HexFormat.of().formatHex(side.json.asText().getBytes(StandardCharsets.UTF_8))
                        : side.json.asText();
            }

            @Override
            public Object visit(Shape.Series whole) {
                return side.json;
            }

            @Override
            public Object visit(Shape.Members whole) {
                return side.json;
            }
        });
    }

    private static long number(Side side) {
        if (side.shape instanceof Shape.Code code && !side.json.isArray()) {
            return code(code.keys(), side.json);
        } else if (side.shape instanceof Shape.Code flags) {
            long bits = 0;
            for (JsonNode flag : side.json) {
                bits |= code(flags.keys(), flag);
            }
            return bits;
        }
        return side.json.asLong();
    }

    private static long code(Map<String, Long> codes, JsonNode json) {
        return codes.getOrDefault(json.asText(), json.asLong());
    }

    private static String literal(Shape.Code type, long code) {
        return type.literal(code).orElse(Long.toString(code));
    }

    private static String shown(Side side) {
        String json = side.shape instanceof Shape.Code code && !code.flags()
                ? literal(code, number(side))
                : side.json.toString();
        return json.length() <= LONGEST_SHOWN ? json : json.substring(0, LONGEST_SHOWN) + "...";
    }
}
