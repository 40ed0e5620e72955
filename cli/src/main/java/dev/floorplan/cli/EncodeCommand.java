package dev.floorplan.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.floorplan.support.FaultException;
import dev.floorplan.testkit.json.JsonCodec;
import java.io.IOException;
import java.util.HexFormat;
import picocli.CommandLine.Command;

@Command(
        name = "encode",
        description = {
            "Turns the JSON objects of 'decode --json' into lines of hex, with a spec's generated codec.",
            "An array gives a line for each element, and an array inside it is one datagram. A faulty object is reported, and the others are still written."
        },
        footer = {
            "",
            "Example:",
            "  echo '{\"message\": \"FloorRequest\", \"ssrc\": 1, \"priority\": 5}' | floorplan encode"
        })
final class EncodeCommand extends CodecCommand {
    @Override
    void convert(JsonCodec codec, InputLines lines) throws IOException {
        JsonInput input = new JsonInput(lines);
        for (JsonInput.Entry entry = input.next(); entry != null; entry = isHeard() ? input.next() : null) {
            long line = entry.line();
            try {
                entry.parse().forEach(datagram -> encode(codec, datagram, line));
            } catch (FaultException e) {
                error(line, String.valueOf(e.getMessage()));
            }
        }
    }

    private void encode(JsonCodec codec, JsonNode datagram, long line) {
        try {
            out().println(HexFormat.of().formatHex(codec.encode(datagram)));
        } catch (FaultException e) {
            error(line, String.valueOf(e.getMessage()));
        }
    }
}
