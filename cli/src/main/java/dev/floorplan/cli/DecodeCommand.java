package dev.floorplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.floorplan.support.Escape;
import dev.floorplan.testkit.json.JsonCodec;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "decode",
        description = {
            "Reads datagrams in hex, one a line, with a spec's generated codec.",
            "Either case will do, with spaces, colons, commas, dashes, 0x or \\x. Blank lines and # comments are"
                    + " skipped. A faulty line is reported, and the others are still read."
        },
        footer = {"", "Example:", "  echo 80cc0003 00000001 4d435054 00020500 | floorplan decode --json"})
final class DecodeCommand extends CodecCommand {
    private static final String BAD_HEX = "BAD_HEX";

    @Option(names = "--json", description = "Print one JSON object a line for each message or error.")
    boolean json;

    @Override
    void convert(JsonCodec codec, InputLines lines) throws IOException {
        for (InputLines.Line line = lines.next(); line != null; line = isHeard() ? lines.next() : null) {
            for (ObjectNode result : decode(codec, line)) {
                if (json) {
                    printJson(line.number(), result);
                } else {
                    printText(line.number(), result);
                }
            }
        }
    }

    private static List<ObjectNode> decode(JsonCodec codec, InputLines.Line line) {
        if (line.isCut()) {
            return List.of(JsonCodec.fault(BAD_HEX, 0, InputLines.TOO_LONG));
        }
        try {
            byte[] datagram = PastedHex.parse(line.text());
            return datagram.length == 0 ? List.of() : codec.decode(datagram);
        } catch (PastedHex.NotHexException e) {
            return List.of(JsonCodec.fault(BAD_HEX, e.offset, String.valueOf(e.getMessage())));
        }
    }

    private void printJson(long line, ObjectNode result) {
        if (result.has(JsonCodec.ERROR)) {
            markFaulty();
            result.put("line", line);
        }
        out().println(Escape.spelledOut(result.toString()));
    }

    private void printText(long line, ObjectNode result) {
        if (result.has(JsonCodec.ERROR)) {
            error(line, describe(result));
            return;
        }
        result.path(JsonCodec.DROPPED).forEach(fault -> tell(line, "warning: " + describe(fault) + "; field dropped"));
        MessageText.lines(result).forEach(out()::println);
    }

    private static String describe(JsonNode fault) {
        String reason = fault.path("reason").asText();
        return fault.path(JsonCodec.ERROR).asText().equals(BAD_HEX)
                ? reason
                : "offset " + fault.path("offset") + ": " + reason;
    }
}
