package dev.floorplan.support.files;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tree of records as octets, for a file that the same build writes and reads at the start of a short command. A data
 * binding library takes longer to get to know the classes than such a command takes in all.
 */
public final class RecordFile {
    private enum Tag {
        NULL,
        BOOLEAN,
        INT,
        LONG,
        TEXT,
        LIST,
        MAP,
        ENUM,
        RECORD
    }

    private static final List<Tag> TAGS = List.of(Tag.values());

    private final DataInputStream in;
    private final Map<String, Constructor<?>> constructors = new HashMap<>();

    private RecordFile(byte[] content) {
        in = new DataInputStream(new ByteArrayInputStream(content));
    }

    public static byte[] write(Record root) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            write(root, new DataOutputStream(content));
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
        return content.toByteArray();
    }

    /** Only for the tool's own files: the content says which records to make. */
    public static <T extends Record> T read(byte[] content, Class<T> type) throws IOException {
        try {
            return type.cast(requireNonNull(new RecordFile(content).next()));
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
    }

    private static void write(@Nullable Object value, DataOutputStream out)
            throws IOException, ReflectiveOperationException {
        if (value == null) {
            tag(Tag.NULL, out);
        } else if (value instanceof Boolean bool) {
            tag(Tag.BOOLEAN, out).writeBoolean(bool);
        } else if (value instanceof Integer number) {
            tag(Tag.INT, out).writeInt(number);
        } else if (value instanceof Long number) {
            tag(Tag.LONG, out).writeLong(number);
        } else if (value instanceof String text) {
            tag(Tag.TEXT, out).writeUTF(text);
        } else if (value instanceof List<?> list) {
            tag(Tag.LIST, out).writeInt(list.size());
            for (Object element : list) {
                write(element, out);
            }
        } else if (value instanceof Map<?, ?> map) {
            tag(Tag.MAP, out).writeInt(map.size());
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                write(entry.getKey(), out);
                write(entry.getValue(), out);
            }
        } else if (value instanceof Enum<?> constant) {
            tag(Tag.ENUM, out).writeUTF(constant.getDeclaringClass().getName());
            out.writeUTF(constant.name());
        } else if (value instanceof Record) {
            tag(Tag.RECORD, out).writeUTF(value.getClass().getName());
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                write(component.getAccessor().invoke(value), out);
            }
        } else {
            throw new IllegalArgumentException("cannot store a " + value.getClass());
        }
    }

    private static DataOutputStream tag(Tag tag, DataOutputStream out) throws IOException {
        out.write(TAGS.indexOf(tag));
        return out;
    }

    private @Nullable Object next() throws IOException, ReflectiveOperationException {
        return switch (TAGS.get(in.readByte())) {
            case NULL -> null;
            case BOOLEAN -> in.readBoolean();
            case INT -> in.readInt();
            case LONG -> in.readLong();
            case TEXT -> in.readUTF();
            case LIST -> List.of(several(in.readInt()));
            case MAP -> map(in.readInt());
            case ENUM -> Class.forName(in.readUTF()).getField(in.readUTF()).get(null);
            case RECORD -> {
                Constructor<?> constructor = constructor(in.readUTF());
                yield constructor.newInstance(several(constructor.getParameterCount()));
            }
        };
    }

    private Object[] several(int count) throws IOException, ReflectiveOperationException {
        List<@Nullable Object> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(next());
        }
        return values.toArray();
    }

    private Map<Object, Object> map(int size) throws IOException, ReflectiveOperationException {
        Map<Object, Object> map = new LinkedHashMap<>();
        while (map.size() < size) {
            map.put(requireNonNull(next()), requireNonNull(next()));
        }
        return map;
    }

    private Constructor<?> constructor(String className) throws ReflectiveOperationException {
        Constructor<?> constructor = constructors.get(className);
        if (constructor == null) {
            Class<?> type = Class.forName(className);
            constructor = type.getConstructor(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructors.put(className, constructor);
        }
        return constructor;
    }
}
