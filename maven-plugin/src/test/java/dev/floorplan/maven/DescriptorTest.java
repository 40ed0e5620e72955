package dev.floorplan.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.driver.project.Parameters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What holds for every goal in the descriptor that Maven reads. */
class DescriptorTest {
    static Stream<Named<Element>> goals() throws Exception {
        return all(resource("/META-INF/maven/plugin.xml"), "mojo").stream()
                .map(goal -> Named.of(text(goal, "goal"), goal))
                .filter(goal -> !goal.getName().equals("help"));
    }

    @ParameterizedTest
    @MethodSource("goals")
    void isThreadSafeAndCanBeSkipped(Element goal) {
        assertThat(text(goal, "threadSafe")).isEqualTo("true");
        assertThat(parameters(goal)).map(parameter -> text(parameter, "name")).contains("skip");
    }

    @ParameterizedTest
    @MethodSource("goals")
    void everyParameterHasHelpAndAPropertyOfItsName(Element goal) {
        Element configuration = all(goal, "configuration").get(0);
        assertThat(text(goal, "description")).isNotBlank();
        for (Element parameter : parameters(goal)) {
            String name = text(parameter, "name");
            assertThat(text(parameter, "description")).as(name).isNotBlank();
            assertThat(text(configuration, name))
                    .isEqualTo(name.equals("skipTests") ? "${skipTests}" : "${floorplan." + name + "}");
        }
    }

    @ParameterizedTest
    @MethodSource("goals")
    void theReferenceNamesItsPhaseAndEveryParameter(Element goal) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("floorplan.root"), "docs/plugin.md"));
        String name = text(goal, "goal");
        String phase = text(goal, "phase");
        assertThat(page).contains("| [`" + name + "`](#" + name + ") |" + (phase.isEmpty() ? "" : " `" + phase + "`"));
        assertThat(Arrays.asList(page.split("\n"))).contains("## " + name);
        assertThat(parameters(goal))
                .map(parameter -> text(parameter, "name"))
                .filteredOn(parameter -> !page.contains("`" + parameter + "`"))
                .as("parameters of %s that docs/plugin.md does not name", name)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("goals")
    void theSearchForMisspeltParametersKnowsJustThese(Element goal) {
        assertThat(parameters(goal))
                .map(parameter -> text(parameter, "name"))
                .containsExactlyInAnyOrderElementsOf(Parameters.of(text(goal, "goal")));
    }

    @Test
    void m2eIsToldWhatToDoWithEveryGoal() throws Exception {
        assertThat(all(resource("/META-INF/m2e/lifecycle-mapping-metadata.xml"), "goal"))
                .map(Element::getTextContent)
                .containsAll(goals().map(Named::getName).toList());
    }

    @Test
    void everyReleasedGoalKeepsItsPhaseAndItsParameters() throws Exception {
        List<String> facts = new ArrayList<>();
        for (Element goal : all(resource("/META-INF/maven/plugin.xml"), "mojo")) {
            facts.add((text(goal, "goal") + " phase " + text(goal, "phase")).strip());
            for (Element parameter : parameters(goal)) {
                String name = text(parameter, "name");
                String property = text(all(goal, "configuration").get(0), name);
                facts.add(String.join(" ", text(goal, "goal"), name, text(parameter, "type"), property));
            }
        }
        try (Stream<Path> releases = Files.list(Path.of(System.getProperty("floorplan.root"), "released"))) {
            for (Path release : releases.filter(Files::isDirectory).toList()) {
                assertThat(facts).containsAll(Files.readAllLines(release.resolve("goals.txt")));
            }
        }
    }

    private static List<Element> parameters(Element goal) {
        return all(goal, "parameter").stream()
                .filter(parameter -> text(parameter, "editable").equals("true"))
                .toList();
    }

    private static Element resource(String name) throws Exception {
        try (InputStream xml = DescriptorTest.class.getResourceAsStream(name)) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(xml)
                    .getDocumentElement();
        }
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static String text(Element parent, String tag) {
        return all(parent, tag).stream()
                .findFirst()
                .map(Element::getTextContent)
                .orElse("");
    }
}
