package dev.floorplan.review.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Spec;
import dev.floorplan.support.files.GeneratedFile;
import dev.floorplan.support.source.SpecSources;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String HOSTILE = "<script> */ *) $L \\u000a &lt; \\\" onload=\\\"x";
    private static final String AS_HTML = "&lt;script&gt; */ *) $L \\u000a &amp;lt; &quot; onload=&quot;x";
    private static final Spec SMALL =
            SpecCompiler.compile(SpecSources.of("""
            protocol P "@" package p
            clause 1 "@" secondary "@" repair "@" {
              packet { const version: u2 = 1, tag u6, length u8 = value }
              framing { tag u8, length u8 = value, align 4 }
              enum Cause: u8 { Busy = 1 "@" }
              /// <script>
              field Why = 7 { cause: Cause, at: u32 }
              message No = 2 { why: Why? }
            }
            node N "@" {
              input Go(fast: bool)
              input Stop
              machine M "@" {
                state A "<script>"
                state B "@"
                clause 2 "@" standard on Go(fast) in A when fast { 1. repair "@" enter B } otherwise { skip "@" }
                clause 3 "Stopping" inferred on Stop in B { repair Ending "@" { end } }
              }
            }
            """.replace("@", HOSTILE))).orThrow();

    private static Map<String, String> pages(Spec spec, Evidence evidence) {
        return ReportBackend.generate(spec, evidence).stream()
                .collect(Collectors.toMap(GeneratedFile::path, GeneratedFile::content));
    }

    private static List<MatchResult> find(String pattern, String page) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(page).results().toList();
    }

    /** The text of each table row, with a bar after each cell. */
    private static List<String> rows(String page) {
        return find("<tr.*?</tr>", page).stream()
                .map(row -> words(row.group().replaceAll("</t[dh]>", " | ")))
                .toList();
    }

    private static String words(String html) {
        return html.replace("<wbr>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("[\\s\u00a0]+", " ")
                .strip();
    }

    private static Evidence evidence(String text) {
        Evidence.Verdict verdict = new Evidence.Verdict(Evidence.Tone.GOOD, "holds", text, "");
        Evidence.Property property = new Evidence.Property("Safe", text, verdict);
        return new Evidence(
                "ci",
                true,
                List.of(new Evidence.Model("Small", text, 1234, verdict, List.of(property))),
                List.of(new Evidence.Finding(
                        "race", text, text, List.of("2", "9"), List.of(new Evidence.Breach("Small", property)))),
                Map.of("2", List.of("Small")),
                Map.of());
    }

    @Test
    void aSpecsTextStaysText() {
        Map<String, String> pages = pages(SMALL, evidence(SMALL.title()));
        pages.remove("report.css");
        assertThat(pages.values())
                .allSatisfy(page -> assertThat(page).contains(AS_HTML).doesNotContain("<script", "onload=\""));
    }

    @Test
    void aDiagramShowsTheLengthThatIsSent() {
        Spec spec = SpecCompiler.compile(SpecSources.of("""
        protocol P package p
        packet { tag u8 }
        framing { tag u8, length u8 = value }
        field Short = 2 { first: u16, second: u32, send length without second }
        message Hello = 1 { brief: Short }
        """)).orThrow();
        assertThat(words(pages(spec, Evidence.NONE).get(Site.LAYOUTS))).contains("field ID = 2 length = 2 first");
    }

    @Test
    void theTableSaysWhatEachEventDoesInEachState() {
        assertThat(rows(pages(SMALL, Evidence.NONE).get("machine-M.html")))
                .contains("Go | 2 if → B 2 otherwise stays | |", "Stop | | 3 ends |");
    }

    @Test
    void aBitDiagramHasEachItemAtItsWidth() {
        String why = find(
                        "<section id=\"Why\">.*?</section>",
                        pages(SMALL, Evidence.NONE).get("layouts.html"))
                .get(0)
                .group();
        assertThat(find("span (\\d+)\">(.*?)</div>", why))
                .extracting(cell -> cell.group(1) + ": " + words(cell.group(2)))
                .containsExactly(
                        "8: field ID = 7",
                        "8: length = 5",
                        "8: cause Cause",
                        "8: at",
                        "24: at continued",
                        "8: padding");
    }

    @Test
    void theIndexGivesSourcesRepairsAndCoverage() {
        assertThat(rows(pages(SMALL, evidence("")).get("clauses.html").replace(AS_HTML, "@")))
                .containsExactly(
                        "Clause | Title | Source | Repairs | Fired by |",
                        "1 | @ | secondary @ | @ | has no steps |",
                        "2 | @ | standard | Step 1: @ | 1 model Small |",
                        "3 | Stopping | inferred | Ending : @ | no model |");
        assertThat(rows(pages(SMALL, Evidence.NONE).get("clauses.html").replace(AS_HTML, "@")))
                .contains("3 | Stopping | inferred | Ending : @ | not checked |");
    }

    @Test
    void aRepairShowsBothSides() {
        Spec spec =
                SpecCompiler.compile(SpecSources.of("""
        protocol P package p
        node N {
          input Go
          var level: u8
          clause 1 "Going" standard on Go {
            1. repair Gentle "@" saves Calm in Small { level = 1 } as worded { level = 9 }
            2. repair Gentle { level = 2 }
          }
        }
        """.replace("@", HOSTILE))).orThrow();
        Map<String, String> pages = pages(spec, Evidence.NONE);

        assertThat(words(pages.get(Site.REPAIRS))).contains(AS_HTML, "Saves Calm in Small");
        assertThat(rows(pages.get(Site.REPAIRS)))
                .containsExactly(
                        "Clause | As worded | Repaired |",
                        "1 step 1 | level = 9 | level = 1 |",
                        "1 step 2 | nothing | level = 2 |");
        assertThat(rows(pages.get(Site.CLAUSES).replace(AS_HTML, "@")))
                .contains("1 | Going | standard | Gentle : @ | not checked |");
    }

    @Test
    void theBundledReportIsSelfContainedAndReproducibleAndNoBoxCoversAnother() {
        Path folder = Path.of(System.getProperty("floorplan.root"), "generated-runtime/src/main/floorplan");
        Spec spec = SpecCompiler.compile(SpecSources.read(folder, List.of())).orThrow();
        Map<String, String> pages = pages(spec, Evidence.NONE);
        assertThat(pages(spec, Evidence.NONE)).isEqualTo(pages);
        pages.forEach((name, page) -> {
            for (MatchResult link : find("(?:href|src)=\"([^\"#]*)#?([^\"]*)\"", page)) {
                String target = pages.get(link.group(1).isEmpty() ? name : link.group(1));
                assertThat(target != null
                                && (link.group(2).isEmpty() || target.contains("id=\"" + link.group(2) + '"')))
                        .as(link.group() + " in " + name)
                        .isTrue();
            }
            List<Rectangle> boxes =
                    find("<rect x=\"(\\d+)\" y=\"(\\d+)\" width=\"(\\d+)\" height=\"(\\d+)\"", page).stream()
                            .map(box -> new Rectangle(number(box, 1), number(box, 2), number(box, 3), number(box, 4)))
                            .toList();
            assertThat(boxes.isEmpty()).isEqualTo(!name.startsWith("machine-"));
            boxes.forEach(box ->
                    assertThat(boxes).as(name).filteredOn(box::intersects).hasSize(1));
        });
    }

    private static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
