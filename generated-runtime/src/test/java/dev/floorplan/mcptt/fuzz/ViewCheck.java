package dev.floorplan.mcptt.fuzz;

import dev.floorplan.mcptt.Datagram;
import dev.floorplan.mcptt.DecodeError;
import dev.floorplan.mcptt.Indicators;
import dev.floorplan.mcptt.ListView;
import dev.floorplan.mcptt.Message;
import dev.floorplan.mcptt.MessageView;
import dev.floorplan.mcptt.NumbersView;
import dev.floorplan.mcptt.OctetsView;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads every member of every message through one reused view, and compares it with what the codec decoded. */
final class ViewCheck {
    private final MessageView view = new MessageView();

    boolean agrees(byte[] octets, Datagram datagram) {
        List<Message> messages = new ArrayList<>();
        List<DecodeError> errors = new ArrayList<>();
        int dropped = 0;
        for (boolean valid = view.wrap(octets); ; valid = view.next()) {
            if (valid) {
                Message message = view.toMessage();
                if (!same(call(view, "as" + message.getClass().getSimpleName()), message)) {
                    return false;
                }
                messages.add(message);
                dropped += view.droppedFields();
            } else {
                errors.add(view.error());
            }
            if (!view.hasNext()) {
                return messages.equals(datagram.messages())
                        && errors.equals(datagram.errors())
                        && dropped == datagram.dropped().size();
            }
        }
    }

    private static boolean same(Object seen, Object value) {
        if (seen instanceof OctetsView octets) {
            return value instanceof String text
                    ? octets.toText().equals(text) && octets.contentEquals(text)
                    : octets.toBytes().equals(value);
        } else if (value instanceof List<?> list) {
            return call(seen, "size").equals(list.size())
                    && IntStream.range(0, list.size()).allMatch(i -> same(element(seen, i), list.get(i)));
        } else if (seen instanceof Number number) {
            return number.longValue() == numberOf(value).longValue();
        }
        return value instanceof Record record ? sameMembers(seen, record) : seen.equals(value);
    }

    private static boolean sameMembers(Object seen, Record record) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            String name = component.getName();
            Object value = call(record, name);
            boolean agrees = value == null
                    ? call(seen, "has" + Character.toUpperCase(name.charAt(0)) + name.substring(1))
                            .equals(false)
                    : name.equals("unknownFields") || same(call(seen, name), value);
            if (!agrees) {
                return false;
            }
        }
        return true;
    }

    private static Object element(Object list, int index) {
        return list instanceof NumbersView numbers ? numbers.get(index) : ((ListView<?>) list).get(index);
    }

    private static Number numberOf(Object value) {
        if (value instanceof Indicators indicators) {
            return indicators.bits();
        }
        return value instanceof Number number ? number : (Number) call(value, "code");
    }

    static Object call(Object target, String method) {
        try {
            return target.getClass().getMethod(method).invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(target.getClass().getSimpleName() + "." + method, e);
        }
    }
}
