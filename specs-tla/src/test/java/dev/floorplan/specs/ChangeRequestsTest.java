package dev.floorplan.specs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Block;
import dev.floorplan.ir.Clause;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Walk;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the bundled spec to the clause numbers and step labels of the change requests that it was written from. */
class ChangeRequestsTest {
    private static final Path ROOT = Path.of(System.getProperty("floorplan.root"));
    private static final Path TEXTS = ROOT.resolve("../shared/crs");
    private static final SpecSources SOURCES =
            SpecSources.read(ROOT.resolve("generated-runtime/src/main/floorplan"), List.of());
    private static final Spec SPEC = SpecCompiler.compile(SOURCES).orThrow();

    private static final Pattern HEADING = Pattern.compile("(\\d(?:\\.\\d+){2,})(?:\t.*)?");
    private static final Pattern LABEL = Pattern.compile("(?:Step\\h(\\d)|(\\d|[a-zA-Z]|i+)\\.)(?:\\s.*)?");
    private static final Pattern WORD = Pattern.compile("[a-z]+");
    /** The longest name of a state or machine in the standard has eight words. */
    private static final int WORDS_OF_A_QUOTATION = 9;

    /** {@code home} is the clause of the spec that has the steps. */
    record Paragraph(String changeRequest, String clause, String home, List<String> labels) {
        static Paragraph parse(String line) {
            List<String> columns = List.of(line.split(" ", -1));
            String[] clauses = columns.get(1).split(">", -1);
            return new Paragraph(
                    columns.get(0), clauses[0], clauses[clauses.length - 1], columns.subList(2, columns.size()));
        }
    }

    static List<Paragraph> paragraphs() throws IOException {
        try (InputStream in = ChangeRequestsTest.class.getResourceAsStream("change-requests.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(Paragraph::parse)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("paragraphs")
    void theSpecHasTheClauseWithItsStepsInOrder(Paragraph paragraph) {
        assertThat(SPEC.clause(paragraph.clause).sourcing()).isEqualTo(Clause.Sourcing.STANDARD);
        if (!paragraph.labels.isEmpty()) {
            assertThat(SPEC.nodes().stream().flatMap(node -> labelsOfEachBody(node, paragraph.home)))
                    .anySatisfy(labels -> assertThat(labels).containsSubsequence(paragraph.labels));
        }
    }

    @Test
    void anyOtherClauseThatClaimsTheStandardsWordingSaysWhereItStands() throws IOException {
        List<String> held = paragraphs().stream().map(Paragraph::clause).toList();
        assertThat(SPEC.clauses())
                .noneMatch(clause -> clause.sourcing() == Clause.Sourcing.UNSTATED)
                .filteredOn(clause -> clause.sourcing() == Clause.Sourcing.STANDARD && !held.contains(clause.number()))
                .allSatisfy(clause -> assertThat(clause.sourceNote()).isNotBlank());
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "D", "E"})
    void theListLeavesNothingOut(String changeRequest) throws IOException {
        List<String> listed = new ArrayList<>();
        for (Paragraph paragraph : paragraphs()) {
            if (paragraph.changeRequest.equals(changeRequest)) {
                if (!listed.contains(paragraph.clause)) {
                    listed.add(paragraph.clause);
                }
                paragraph.labels.forEach(label -> listed.add(label.substring(label.lastIndexOf('.') + 1)));
            }
        }
        assertThat(listed).isEqualTo(headingsAndLabels(textOf(changeRequest)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "B", "C", "D", "E"})
    void theSpecQuotesNothingButTitles(String changeRequest) throws IOException {
        String theirs = " " + String.join(" ", words(textOf(changeRequest))) + " ";
        List<String> ours = SOURCES.files().stream()
                .flatMap(file -> words(file.text().replaceAll("clause \\S+ \"[^\"]*\"", "")).stream())
                .toList();
        for (int i = 0; i + WORDS_OF_A_QUOTATION <= ours.size(); i++) {
            String run = " " + String.join(" ", ours.subList(i, i + WORDS_OF_A_QUOTATION)) + " ";
            if (theirs.contains(run)) {
                throw new AssertionError("the spec quotes \"" + run.strip() + "\"");
            }
        }
    }

    private static Stream<List<String>> labelsOfEachBody(Node node, String clause) {
        Stream<Block> handlers = node.handlers().stream()
                .filter(handler -> clause.equals(handler.origin().clause()))
                .map(handler -> handler.body());
        Stream<Block> procedures = node.allProcedures().stream()
                .filter(procedure -> clause.equals(procedure.origin().clause()))
                .map(Routine.Procedure::body);
        return Stream.concat(handlers, procedures).map(body -> labels(node, clause, body, ""));
    }

    /** A procedure of the same clause continues the numbering of the step that calls it. */
    private static List<String> labels(Node node, String clause, Block body, String prefix) {
        List<String> labels = new ArrayList<>();
        for (Step step : Walk.steps(body).filter(step -> step.label() != null).toList()) {
            labels.add(prefix + step.label());
            if (step.action() instanceof Action.Call call
                    && clause.equals(node.procedure(call).origin().clause())) {
                labels.addAll(labels(node, clause, node.procedure(call).body(), prefix + step.label() + "."));
            }
        }
        return labels;
    }

    private static List<String> headingsAndLabels(String text) {
        List<String> found = new ArrayList<>();
        boolean isProcedure = false;
        for (String line : text.lines().map(String::strip).toList()) {
            Matcher heading = HEADING.matcher(line);
            Matcher label = LABEL.matcher(line);
            if (heading.matches()) {
                found.add(heading.group(1));
                isProcedure = !line.startsWith("8.");
            } else if (isProcedure && label.matches()) {
                found.add(label.group(1) == null ? label.group(2) : label.group(1));
            }
        }
        return found;
    }

    private static List<String> words(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String textOf(String changeRequest) throws IOException {
        assumeTrue(Files.isDirectory(TEXTS), "the change requests' text is 3GPP's, and is not part of the project");
        return Files.readString(TEXTS.resolve("CR-" + changeRequest + ".txt"));
    }
}
