package dev.floorplan.cli;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts an input into pieces of JSON, each of one line or pretty-printed, so that a fault costs only its own piece. */
final class JsonInput {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** The text that starts on a line. */
    record Entry(long line, String text, boolean isCut) {
        /** Its values, with an array as its elements, or a {@link FaultException}. */
        List<JsonNode> parse() {
            if (isCut) {
                throw new FaultException("the JSON has more than " + InputLines.MOST_CHARACTERS + " characters");
            } else if (text.codePoints().anyMatch(InputLines::isUndecodable)) {
                throw new FaultException("this is not UTF-8; save the file as UTF-8");
            }
            try (JsonParser parser = JSON.createParser(text)) {
                List<JsonNode> values = new ArrayList<>();
                while (parser.nextToken() != null) {
                    JsonNode value = JSON.readTree(parser);
                    (value.isArray() ? value : List.of(value)).forEach(values::add);
                }
                return values;
            } catch (JsonProcessingException e) {
                if (e.getOriginalMessage().startsWith("Unexpected end-of-input")) {
                    throw new FaultException("the JSON is not closed");
                }
                throw new FaultException("not JSON" + where(e.getLocation()) + ": " + plain(e.getOriginalMessage()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private String where(@Nullable JsonLocation location) {
            if (location == null || location.getLineNr() < 1) {
                return "";
            }
            String row = location.getLineNr() == 1 ? "" : " line " + (line + location.getLineNr() - 1) + ",";
            return " at" + row + " column " + location.getColumnNr();
        }

        /** Jackson goes on to name its own settings. */
        private static String plain(String message) {
            return message.replaceFirst("(?s)( \\(for \\w+ starting at|: enable `|, from `| \\(not recognized).*", "");
        }
    }

    private final InputLines lines;
    private InputLines.@Nullable Line ahead;

    JsonInput(InputLines lines) {
        this.lines = lines;
    }

    /** Null at the end of the input. */
    @Nullable
    Entry next() throws IOException {
        InputLines.Line first = ahead == null ? lines.next() : ahead;
        ahead = null;
        while (first != null
                && (first.text().isBlank() || first.text().stripLeading().startsWith("#"))) {
            first = lines.next();
        }
        if (first == null) {
            return null;
        }
        StringBuilder text = new StringBuilder(first.text());
        boolean cut = first.isCut();
        boolean isArray = first.text().stripLeading().startsWith("[");
        long depth = cut ? 0 : depthChange(first.text());
        while (depth > 0) {
            InputLines.Line line = lines.next();
            // An object at the margin starts afresh: the one before it was never closed.
            if (line == null || (line.text().startsWith("{") && !isArray)) {
                ahead = line;
                break;
            }
            cut |= line.isCut() || text.length() + line.text().length() >= InputLines.MOST_CHARACTERS;
            if (!cut) {
                text.append('\n').append(line.text());
            }
            depth += depthChange(line.text());
        }
        return new Entry(first.number(), text.toString(), cut);
    }

    private static int depthChange(String line) {
        int change = 0;
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quoted) {
                quoted = escaped || c != '"';
                escaped = !escaped && c == '\\';
            } else {
                quoted = c == '"';
                change += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            }
        }
        return change;
    }
}
