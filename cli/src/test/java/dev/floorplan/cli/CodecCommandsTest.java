package dev.floorplan.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodecCommandsTest {
    private static final String HEX = "80cc0003000000014d43505400020500";
    private static final String JSON = "{\"message\":\"FloorRequest\",\"ssrc\":1,\"priority\":5}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEX,
                "80CC0003 00000001 4D435054 00020500",
                "80:cc:00:03:00:00:00:01:4d:43:50:54:00:02:05:00",
                "0x" + HEX,
                "0x80, 0XCC, 0x0, 0x3, 0x00000001, 0x4d0x43 0x5054 0x00020500,",
                "\\x80\\xcc\\x00\\x03\\x00\\x00\\x00\\x01\\x4d\\x43\\x50\\x54\\x00\\x02\\x05\\x00",
                "\n# a request\n\t80cc-0003\u00a000000001 4d43505400020500 # priority 5\n\n"
            })
    void hexIsReadAsPeoplePasteIt(String pasted) {
        assertThat(Cli.withInput(pasted, "decode", "--json")).isEqualTo(new Cli(0, JSON + "\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anyEncodingAndLineEndingWillDo(String encoding) {
        for (String mark : new String[] {"", "\ufeff"}) {
            Charset charset = Charset.forName(encoding);
            assertThat(Cli.withInput(
                            (mark + HEX + "\r\n" + HEX + "\r" + HEX).getBytes(charset), "decode", "--json", "-"))
                    .isEqualTo(new Cli(0, (JSON + "\n").repeat(3), ""));
            assertThat(Cli.withInput((mark + JSON + "\r\n").getBytes(charset), "encode"))
                    .isEqualTo(new Cli(0, HEX + "\n", ""));
        }
    }

    @Test
    void decodeGoesOnAfterAFaultyLine() {
        String input = "80cc zz\n80c\n80cc0009000000014d435054\n" + "0".repeat(InputLines.MOST_CHARACTERS + 2) + "\n"
                + HEX + HEX;
        assertThat(Cli.withInput(input, "decode", "--json")).isEqualTo(new Cli(1, """
                {"error":"BAD_HEX","offset":2,"reason":"column 6: 'z' is not a hex digit","line":1}
                {"error":"BAD_HEX","offset":1,"reason":"column 1: an odd number of hex digits (3) starts here","line":2}
                {"error":"TRUNCATED","offset":2,"reason":"the length makes the message 40 octets, \
                which runs past the end of the datagram","line":3}
                {"error":"BAD_HEX","offset":0,"reason":"the line has more than 4194304 characters","line":4}
                """ + JSON + "\n" + JSON + "\n", ""));
    }

    @Test
    void textIsForPeopleAndCannotSteerTheirTerminal() throws IOException {
        Path file = Files.writeString(
                folder.resolve("in.hex"),
                "93cc0009 00000002 4d435054 02050001 1bc29b00 0b060100 00000007 0d010000 0d028001 6301aa00\n80\n");
        assertThat(Cli.run("decode", file))
                .isEqualTo(new Cli(
                        1,
                        """
                        FloorDeny
                          ackRequired: true
                          ssrc: 2
                          reason:
                            cause: ANOTHER_CLIENT_HAS_PERMISSION
                            phrase: "\\u001B\\u009b"
                          trackInfo:
                            queueing: SUPPORTED
                            participantType: ""
                            references: [7]
                          indicators: [NORMAL_CALL, 1]
                          unknownFields[0]:
                            id: 99
                            value: "aa"
                        """,
                        file + ":1: warning: offset 30: FloorIndicator is cut short; field dropped\n" + file
                                + ":2: error: offset 0: the packet header is cut short after 1 of 12 octets\n"));
    }

    @Test
    void whatDecodePrintsEncodesToTheSameOctets() {
        String hex = "93cc0008000000024d43505402050063e282ac000b060300ffffffff0d0280016301aa00\n";
        assertThat(Cli.withInput(Cli.withInput(hex, "decode", "--json").out(), "encode"))
                .isEqualTo(new Cli(0, hex, ""));
    }

    @Test
    void encodeTakesPrettyJsonAndMakesADatagramOfAnInnerArray() {
        String input = JSON.replace(",", ",\n  ") + "\n[[\n" + JSON + ",\n" + JSON + "],\n" + JSON + "\n]\n" + JSON
                + " " + JSON.replace("5", "5.0");
        assertThat(Cli.withInput(input, "encode"))
                .isEqualTo(new Cli(0, String.join("\n", HEX, HEX + HEX, HEX, HEX, HEX, ""), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"message":"FloorReqest"} | there is no message "FloorReqest"; did you mean "FloorRequest"?
            {"message":"FloorRequest"} | FloorRequest.ssrc has no default and was not set
            {"message":"FloorRequest","ssrc":1,"prority":5} | FloorRequest has no member "prority"; did you mean "priority"?
            {"message":"FloorRequest","ssrc":1,"priority":256} | FloorRequest.priority must be 0 to 255, not 256
            {"message":"FloorRequest","ssrc":1,"priority":4294967301} | FloorRequest.priority cannot hold 4294967301
            {"message":"FloorRequest","ssrc":1.5} | FloorRequest.ssrc must be a whole number, not 1.5
            {"message":"FloorRequest","ssrc":"1"} | FloorRequest.ssrc must be a whole number, not "1"
            {"message":"FloorRequest","ssrc":1,"indicators":["NORMAL_CAL"]} | FloorRequest.indicators has no value "NORMAL_CAL"; did you mean "NORMAL_CALL"?
            {"message":"FloorDeny","ssrc":1,"reason":{"cause":1,"phrase":null}} | FloorDeny.reason has null for a member that is not optional
            {"message":"FloorIdle","ssrc":1,"unknownFields":[{"id":99,"value":"a"}]} | FloorIdle.unknownFields[0].value must be pairs of hexadecimal digits, not "a"
            {"message":"FloorIdle","ssrc":1,"ssrc":2} | not JSON at column 39: Duplicate field 'ssrc'
            {"message":"FloorIdle", | the JSON is not closed
            {"error":"TRUNCATED"} | this is an error from decode, not a message
            7 | expected an object with "message", such as {"message": "FloorRequest"}
            """)
    void encodeNamesAFaultAndGoesOn(String json, String reason) {
        assertThat(Cli.withInput("\n" + json + "\n" + JSON, "encode"))
                .isEqualTo(new Cli(1, HEX + "\n", "<stdin>:2: error: " + reason + "\n"));
    }

    @Test
    void encodeRefusesTextThatItWouldHaveToGuess() {
        byte[] latin = "{\"message\":\"FloorRelease\",\"ssrc\":1,\"userId\":\"é\"}".getBytes(ISO_8859_1);
        assertThat(Cli.withInput(latin, "encode"))
                .isEqualTo(new Cli(1, "", "<stdin>:1: error: this is not UTF-8; save the file as UTF-8\n"));
    }

    @Test
    void aMissingFileOrASpecWithoutMessagesIsAFault() throws IOException {
        Path missing = folder.resolve("missing");
        assertThat(Cli.run("decode", missing))
                .isEqualTo(new Cli(1, "", "error: " + missing + ": no such file or folder\n"));
        Files.writeString(folder.resolve("a.floor"), "protocol Quiet \"Nothing is sent\" package test.quiet");
        assertThat(Cli.run("encode", "--spec", folder)).isEqualTo(new Cli(1, "", "error: the spec has no messages\n"));
    }

    @Test
    void aChangeAloneBringsANewFieldToDecode() throws IOException {
        Path change = Files.writeString(folder.resolve("battery.floor"), """
                change Battery "A waiting participant reports its battery" {
                  add clause 8.2.3.99 "Battery field" inferred
                  field BatteryLevel = 99 { percent: u8 }

                  replace clause 8.2.11 "Floor Queue Position Request message" inferred
                  message FloorQueuePositionRequest = 8 { userId: UserId?, trackInfo: TrackInfo?, battery: BatteryLevel? }
                }
                """);
        String hex = "88cc0003000000014d43505463012a00";
        String start = "{\"message\":\"FloorQueuePositionRequest\",\"ssrc\":1,";
        assertThat(Cli.withInput(hex, "decode", "--json").out())
                .isEqualTo(start + "\"unknownFields\":[{\"id\":99,\"value\":\"2a\"}]}\n");
        assertThat(Cli.withInput(hex, "decode", "--json", "--change", change))
                .isEqualTo(new Cli(0, start + "\"battery\":42}\n", ""));
    }
}
