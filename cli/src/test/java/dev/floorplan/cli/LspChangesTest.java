package dev.floorplan.cli;

import static dev.floorplan.cli.Editor.await;
import static dev.floorplan.cli.Editor.id;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the language server knows of step edits and of repairs. */
class LspChangesTest {
    private static final String SPEC = """
            protocol Lamps package com.example.lamps

            node Lamp {
              input Press(force: u8)
              input Tap
              var presses: u8

              machine Bulb {
                state Dark
                state Lit

                clause 2.1 "Lighting" standard
                on Press(strength) in Dark {
                  1. presses = strength
                  2. if strength > 9 {
                    a. count()
                  }
                  3. enter Lit
                }

                clause 2.2 "Going out" standard {
                  on Press | Tap in Lit {
                    1. repair Forget "The count would stay." { presses = 0 } as worded { presses = 1 }
                    2. enter Dark
                  }
                  procedure count() {
                    1. repair Forget { presses = 2 }
                  }
                }
              }
            }
            """;
    private static final String CHANGE = """
            change Soft "A soft press does nothing" {
              in clause 2.1 on Press in Dark {
                after step 1 add 1a. if strength == 0 { done }
                remove step 2.a
              }
              in clause 2.2 procedure count {
                before end add 2. stay
              }
            }
            """;

    @TempDir
    static Path temp;

    private static Editor editor;
    private static Path spec;
    private static Path change;

    @BeforeAll
    static void start() throws IOException {
        spec = Files.writeString(Files.createDirectories(temp.resolve("spec")).resolve("lamp.floor"), SPEC);
        change = Files.writeString(
                Files.createDirectories(temp.resolve("changes")).resolve("soft.floor"), CHANGE);
        editor = new Editor(temp.resolve("errors.txt"));
    }

    @BeforeEach
    void openBoth() {
        editor.closeAll();
        editor.type(spec, SPEC);
        editor.type(change, CHANGE);
    }

    @AfterAll
    static void endsCleanlyWithoutHavingLoggedAnything() throws IOException, InterruptedException {
        editor.quit();
    }

    @Test
    void anAddressLeadsToWhatItMeans() {
        assertThat(editor.diagnostics(change)).isEmpty();
        assertThat(editor.definition(change, "clause 2^.1"))
                .containsExactly("lamp.floor: clause <2.1> \"Lighting\" standard");
        assertThat(editor.definition(change, "after step ^1")).containsExactly("lamp.floor: <1. presses = strength>");
        assertThat(editor.definition(change, "step 2.^a")).containsExactly("lamp.floor: <a. count()>");
        assertThat(editor.definition(change, "if str^ength"))
                .containsExactly("lamp.floor: on Press(<strength>) in Dark {");
        assertThat(await(editor.documents().hover(new HoverParams(id(change), editor.caret(change, "step 2.^a"))))
                        .getContents()
                        .getRight()
                        .getValue())
                .isEqualTo("```floor\na. count()\n```");
    }

    @Test
    void completesAddresses() {
        assertThat(labels("in clause 2.^")).containsExactly("2.1", "2.2");
        assertThat(labels("replace clause ^")).containsExactly("2.1", "2.2");
        assertThat(labels("in clause 2.1 {\n after step ^\n }")).containsExactly("1", "2", "2.a", "3");
        assertThat(labels("in clause 2.2 on ^")).containsExactly("Press in Lit");
        assertThat(labels("in clause 2.2 { in procedure ^ }")).containsExactly("count");
        assertThat(labels("remove clause 2.1\n in clause 2.2 procedure count {\n remove step ^\n }"))
                .containsExactly("1");
        assertThat(labels("remove repair ^")).containsExactly("Forget");
    }

    @Test
    void aProposedNumberReplacesAllThatWasTyped() {
        CompletionItem second = complete("remove clause 2.^").get(1);

        assertThat(editor.edited(change, List.of(second.getTextEdit().getLeft())))
                .contains("remove clause 2.2\n");
    }

    @Test
    void completesTheNamesOfTheEditedHandler() {
        assertThat(labels("in clause 2.1 {\n after step 1 add presses = ^\n }"))
                .contains("strength", "presses")
                .doesNotContain("worded", "was");
        assertThat(labels("in clause 2.2 procedure count {\n after step 1 add presses = ^\n }"))
                .contains("presses")
                .doesNotContain("strength");
    }

    @Test
    void aMistakeInAWordingShowsAtItsPlace() {
        editor.type(spec, SPEC.replace("{ presses = 1 }", "{ preses = 1 }"));

        assertThat(editor.diagnostics(spec)).singleElement().satisfies(error -> {
            assertThat(error.getMessage().getLeft()).contains("\"presses\"", "as worded");
            assertThat(editor.show(new Location(id(spec).getUri(), error.getRange())))
                    .endsWith("as worded { <preses> = 1 }");
        });
    }

    @Test
    void aRenameReachesWordingsRepairsAndAddresses() {
        assertThat(renamed(spec, "var ^presses", "total")).isEqualTo(SPEC.replace("presses", "total"));
        assertThat(renamed(spec, "repair ^Forget {", "Reset")).isEqualTo(SPEC.replace("Forget", "Reset"));
        assertThat(renamed(change, "input ^Press", "Push")).isEqualTo(CHANGE.replace("Press", "Push"));
        assertThat(renamed(change, "state ^Dark", "Off")).isEqualTo(CHANGE.replace("Dark", "Off"));
        assertThat(renamed(change, "procedure ^count", "tally")).isEqualTo(CHANGE.replace("count", "tally"));
    }

    @Test
    void theOutlineShowsEachEdit() {
        assertThat(await(editor.documents().documentSymbol(new DocumentSymbolParams(id(change)))).stream()
                        .map(Either::getRight)
                        .flatMap(LspChangesTest::names))
                .containsExactly(
                        "Soft",
                        "in clause 2.1 on Press in Dark",
                        "after step 1",
                        "remove step 2.a",
                        "in clause 2.2 procedure count",
                        "before end");
    }

    private static Stream<String> names(DocumentSymbol entry) {
        return Stream.concat(
                Stream.of(entry.getName()), entry.getChildren().stream().flatMap(LspChangesTest::names));
    }

    /** The text of {@code file} after a name of the spec is renamed. */
    private static String renamed(Path file, String piece, String name) {
        Map<String, List<TextEdit>> edits = await(
                        editor.documents().rename(new RenameParams(id(spec), editor.caret(spec, piece), name)))
                .getChanges();
        return editor.edited(file, edits.get(id(file).getUri()));
    }

    private static List<String> labels(String edits) {
        return complete(edits).stream().map(CompletionItem::getLabel).toList();
    }

    private static List<CompletionItem> complete(String edits) {
        return editor.completions(change, "change Soft {\n" + edits + "\n}\n");
    }
}
