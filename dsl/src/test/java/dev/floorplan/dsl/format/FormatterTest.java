package dev.floorplan.dsl.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.support.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormatterTest {
    /** Text, a line comment, or a run of spaces. */
    private static final Pattern TEXT_OR_GAP = Pattern.compile("\"[^\"\n]*\"|//[^\n]*|( +)");

    private static final String EDITS = """
            change C after B {
              in clause 6.3.7a on Ask from p in Free when "a" {
                after step 2.a add
                  // Why.
                  2a. if a {
                    done
                  }
                  inferred "why"
                  stay
                before step "let x" add if a {
                  done
                }
                before end add 9. stay
                replace step 3 with
                  3. when a { stay }
                was {
                  3. when b { stay }
                }
                replace step 4 {
                  cases {
                    a. when a { stay }
                    b. otherwise { stay }
                  }
                } was { 4. stay }
                replace guard of step 5 with (a or b)
                  was a
                remove step 6
                was { stay }
                add guard repair R (a) as worded (b)
              }
              add to input Ask(level: u8 = 1 since 0.2)
              add to enum Mood { Glad since 0.2 }
              add to M clause 7 "T" formerly 1.2, 3.x1 standard
              repair S "why"
                saves P in Day-late-2x without R and T, Q
              {
                on Go {
                  iia. repair R "why"
                    saves P {
                    stay
                  }
                  as worded {
                    done
                  }
                }
              } as worded {
                on Go { stay }
              }
              remove any repair
            }
            """;

    @Test
    void theLanguageReferenceIsFormatted() throws IOException {
        assertThat(examples())
                .hasSizeGreaterThan(4)
                .allSatisfy(text -> assertThat(format(text)).isEqualTo(text));
    }

    @Property(tries = 10)
    void spacingAndIndentationMakeNoDifference(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String clean = String.join("\n", examples());
        String messy = replaceGaps(clean, random, List.of(" ", "   ", "\t", " \u00A0"))
                .lines()
                .map(line -> " ".repeat(random.nextInt(9)) + line + " ".repeat(random.nextInt(2)))
                .collect(Collectors.joining("\r\n"));

        assertThat(format(messy)).isEqualTo(clean);
    }

    @Property(tries = 20)
    void breaksAndCommentsAnywhereSurviveAndSettleAtOnce(@ForAll long seed) throws IOException {
        List<String> gaps = List.of(" ", " ", " ", " ", "\n", "\n\n", " /* { */ ", " // (\n", "\n/* a\n b */ ");
        String messy = replaceGaps(String.join("\n", examples()) + EDITS, new Random(seed), gaps);

        String formatted = format(messy);

        assertThat(linesWithoutSpaces(formatted)).isEqualTo(linesWithoutSpaces(messy));
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    @Test
    void spacesSignsByTheirRole() {
        assertThat(format("""
                        var v:map < u8,list < 1 .. 7 > ? > max 3=[ ]
                        procedure p ( a:u8 ){1 .x [ a ]=f ( a<2,(a+1)*2,[ a ] ) ?. b . c with(d:1)
                        }
                        clause 6 . 3 . 7a"T"type T=A|B""")).isEqualTo("""
                        var v: map<u8, list<1..7>?> max 3 = []
                        procedure p(a: u8) { 1. x[a] = f(a < 2, (a + 1) * 2, [a])?.b.c with (d: 1)
                        }
                        clause 6.3.7a "T" type T = A | B
                        """);
    }

    @Test
    void indentsContinuedLinesAndComments() {
        String expected = """
                // File.

                clause 1 "T" standard
                  repair "why"
                  "and why else"
                on Go in A
                  when a
                    or b
                      and c {
                  // Before a step.
                  inferred "why"
                  send Go(
                    first: 1,
                    second: f(2,
                      3)
                  ) to p // Beside a step.
                  1. repair "why"
                    cases {
                      when a { stay }
                      otherwise {
                        done
                      }
                    }
                  if a {
                  }
                  else {
                    // Last in its block.
                  }
                }
                """;

        assertThat(format("\n\n" + expected.replaceAll("(?m)^ +", "").replace("\n\n", "\n\n\n\n") + "\n\n"))
                .isEqualTo(expected);
    }

    @Test
    void laysOutEditsAndRepairs() {
        assertThat(format(EDITS.replaceAll("(?m)^ +", ""))).isEqualTo(EDITS);
        assertThat(format(EDITS.replaceAll("[-.,:()]", " $0 ").replace("Why . ", "Why.")))
                .isEqualTo(EDITS);
    }

    @Test
    void keepsFilesWithoutDeclarations() {
        assertThat(format("")).isEmpty();
        assertThat(format("  // Nothing yet.")).isEqualTo("// Nothing yet.\n");
    }

    @Test
    void leavesAFileWithASyntaxErrorAsItIs() {
        Formatter.Result result = Formatter.format(SourceFile.of("a.floor", "type   A = \n"));

        assertThat(result.text()).isEqualTo("type   A = \n");
        assertThat(result.errors()).hasSize(1);
    }

    private static String format(String text) {
        Formatter.Result result = Formatter.format(SourceFile.of("a.floor", text));
        assertThat(result.errors()).isEmpty();
        return result.text();
    }

    private static String replaceGaps(String text, Random random, List<String> gaps) {
        return TEXT_OR_GAP
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : gaps.get(random.nextInt(gaps.size()))));
    }

    private static List<String> linesWithoutSpaces(String text) {
        return text.replace(" ", "").lines().filter(line -> !line.isEmpty()).toList();
    }

    private static List<String> examples() throws IOException {
        Path docs = Path.of(System.getProperty("floorplan.root"), "docs");
        String page = Files.readString(docs.resolve("language.md"));
        return Pattern.compile("(?s)```floor\n(.*?)```")
                .matcher(page.replace("\r\n", "\n"))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
