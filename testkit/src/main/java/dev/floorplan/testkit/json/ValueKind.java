package dev.floorplan.testkit.json;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;

/** What a Java type of generated code stands for on the wire. */
enum ValueKind {
    BOOL,
    INT,
    LONG,
    TEXT,
    BYTES,
    LIST,
    ENUM,
    FLAGS,
    RECORD;

    private static final ClassValue<ValueKind> KINDS = new ClassValue<>() {
        @Override
        protected ValueKind computeValue(Class<?> type) {
            return classify(type);
        }
    };

    static ValueKind of(Class<?> type) {
        return KINDS.get(type);
    }

    private static ValueKind classify(Class<?> type) {
        if (type == boolean.class || type == Boolean.class) {
            return BOOL;
        } else if (type == int.class || type == Integer.class) {
            return INT;
        } else if (type == long.class || type == Long.class) {
            return LONG;
        } else if (type == String.class) {
            return TEXT;
        } else if (type == List.class) {
            return LIST;
        } else if (type.isInterface()) {
            return ENUM;
        } else if (!type.isRecord()) {
            return BYTES;
        }
        return Stream.of(type.getFields()).map(Field::getName).anyMatch("NONE"::equals) ? FLAGS : RECORD;
    }
}
