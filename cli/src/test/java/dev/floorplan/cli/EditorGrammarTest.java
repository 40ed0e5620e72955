package dev.floorplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class EditorGrammarTest {
    @Test
    void highlightsEachKeywordOfTheLanguageOnceAndNoOtherWord() throws IOException {
        String grammar = Files.readString(Cli.ROOT.resolve("dsl/src/main/xtext/dev/floorplan/dsl/Floor.xtext"));
        List<String> highlighted = new ArrayList<>();
        for (JsonNode rule : json("syntaxes/floorplan.tmLanguage.json").get("patterns")) {
            if (rule.get("name").asText().matches("(keyword|constant\\.language)\\..*")) {
                highlighted.addAll(words("[:|](\\w+)", rule.get("match").asText()));
            }
        }
        assertThat(highlighted)
                .contains("clause")
                .containsExactlyInAnyOrderElementsOf(words("'([a-zA-Z]{2,})'", grammar));
    }

    @Test
    void theExtensionHasTheVersionOfTheTool() throws IOException {
        assertThat(json("package.json").get("version").asText()).isEqualTo(Main.version());
    }

    private static JsonNode json(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Cli.ROOT.resolve("editors/vscode").resolve(name).toFile());
    }

    private static List<String> words(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }
}
