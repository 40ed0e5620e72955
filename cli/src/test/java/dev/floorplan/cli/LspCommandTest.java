package dev.floorplan.cli;

import static dev.floorplan.cli.Editor.await;
import static dev.floorplan.cli.Editor.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspCommandTest {
    private static final String WIRE = """
            protocol Turns "Turns" package com.example.turns

            clause 1.1 "Packet" standard
            packet { tag u8, sender: u8 }

            clause 1.2 "Messages" standard {
              /// Asks for <b>the</b> floor.
              message Ask = 0 { level: u8 }
              message Over = 1 { }
            }

            record Turn { member: u8, level: u8 }
            """;
    private static final String CHAIR = """
            node Chair {
              port members[peer: u8]
              output Speaks(turn: Turn)
              var current: Turn?

              machine Floor {
                state Free
                state Taken

                clause 2.1 "Asking" standard
                on Ask ask from members[member] in Free {
                  let turn = Turn(member, level: ask.level)
                  1. current = turn
                  2. notify Speaks(turn)
                  3. enter Taken
                }

                clause 2.2 "Finishing" standard
                on Over over from members in Taken {
                  1. current = none
                  2. enter Free
                }
              }
            }
            """;
    private static final String CHANGE = """
            change Keep "The last turn is remembered" {
              replace clause 2.2 "Finishing" standard
              on Over from members in Taken {
                1. enter Free
              }
            }
            """;

    @TempDir
    static Path temp;

    private static Editor editor;
    private static Path wire;
    private static Path chair;
    private static Path change;

    @BeforeAll
    static void start() throws IOException {
        Path project = temp.resolve("my project");
        wire = save(project.resolve("spec/wire.floor"), WIRE);
        chair = save(project.resolve("spec/nodes/chair.floor"), CHAIR);
        change = save(project.resolve("changes/keep.floor"), CHANGE);
        editor = new Editor(temp.resolve("errors.txt"));
    }

    @BeforeEach
    void openTheChairAlone() {
        editor.closeAll();
        editor.type(chair, CHAIR);
    }

    @AfterAll
    static void endsCleanlyWithoutHavingLoggedAnything() throws IOException, InterruptedException {
        editor.quit();
    }

    @Test
    void showsErrorsWhileTypingAndClearsThem() {
        assertThat(editor.diagnostics(chair)).isEmpty();

        editor.type(chair, CHAIR.replace("enter Taken", "enter Takn"));
        Diagnostic error = editor.diagnostics(chair).get(0);
        assertThat(error.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
        assertThat(error.getMessage().getLeft()).contains("\"Takn\"", "help:", "\"Taken\"");
        assertThat(editor.show(new Location(id(chair).getUri(), error.getRange())))
                .isEqualTo("chair.floor: 3. enter <Takn>");

        editor.type(chair, CHAIR.replace("enter Taken", "enter"));
        assertThat(editor.diagnostics(chair)).hasSize(1);

        editor.type(chair, CHAIR);
        assertThat(editor.diagnostics(chair)).isEmpty();
    }

    @Test
    void anUnsavedEditShowsWhatItBreaksInAFileThatIsNotOpen() {
        editor.closeAll();
        editor.type(wire, WIRE.replace("message Over", "message Done"));
        assertThat(editor.diagnostics(chair))
                .extracting(error -> error.getMessage().getLeft())
                .anyMatch(message -> message.contains("\"Over\""));

        editor.closeAll();
        assertThat(editor.diagnostics(chair)).isEmpty();
    }

    @Test
    void aChangeIsCheckedOnTheSpecBesideIt() {
        editor.type(change, CHANGE);
        assertThat(editor.diagnostics(change)).isEmpty();
        assertThat(editor.definition(change, "enter ^Free")).containsExactly("chair.floor: state <Free>");
        assertThat(editor.definition(change, "clause 2^.2"))
                .containsExactly("chair.floor: clause <2.2> \"Finishing\" standard");

        editor.type(change, "change Drop { remove clause 1.2 }");
        assertThat(editor.diagnostics(change).get(0).getMessage().getLeft())
                .startsWith("with this change, chair.floor:11: ");
        assertThat(editor.diagnostics(chair)).isEmpty();
    }

    @Test
    void aChangeMayBuildOnAnother() {
        Path later = change.resolveSibling("later.floor");
        editor.type(later, CHANGE.replace("change Keep", "change Later").replace("\" {", "\" after Keep {"));

        assertThat(editor.diagnostics(later)).isEmpty();
    }

    @Test
    void aProjectHasTheSpecAndTheChangesThatItsPomNames() throws IOException {
        Path project = temp.resolve("vendor");
        String pom = """
                <project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>a</artifactId>
                <properties><floorplan.specArtifact>g:turns:%s</floorplan.specArtifact>
                <floorplan.changes>first.floor</floorplan.changes></properties></project>
                """;
        save(project.resolve("pom.xml"), pom.formatted("1.10"));
        Path unpacked = project.resolve("target/floorplan/specs");
        save(unpacked.resolve("turns-1.9/spec/wire.floor"), "protocol Turns package old");
        save(unpacked.resolve("turns-1.10/spec/wire.floor"), WIRE);
        save(
                unpacked.resolve("turns-1.10/changes/0001/a.floor"),
                "change A { add clause 3 \"R\" record One { turn: Turn } }");
        save(project.resolve("first.floor"), "change B { add clause 4 \"R\" record Two { one: One } }");
        Path second = project.resolve("second.floor");
        String text = "change C { add clause 5 \"R\" record Three { two: Two } }";

        editor.type(second, text);
        assertThat(editor.diagnostics(second)).isEmpty();
        assertThat(editor.definition(second, "two: ^Two"))
                .singleElement()
                .asString()
                .startsWith("first.floor: ");

        save(project.resolve("pom.xml"), pom.formatted("2"));
        editor.type(second, text + "\n");
        assertThat(editor.diagnostics(second).get(0).getMessage().getLeft()).contains("g:turns:2, which is not in");
    }

    @Test
    void completesWhatFitsAtTheCaret() {
        assertThat(completions("3. enter Taken", "3. enter ^")).containsExactly("Free", "Taken");
        assertThat(completions("3. enter Taken", "3. enter Ta^")).containsExactly("Free", "Taken");
        assertThat(completions("2. notify Speaks(turn)", "2. notify ^")).containsExactly("Speaks");
        assertThat(completions("1. current = turn", "1. current = ^"))
                .startsWith("ask", "member", "turn", "current")
                .contains("Turn", "none", "first")
                .doesNotContain("over", "members", "enter");
        assertThat(completions("1. current = turn", "1. ^"))
                .contains("current", "send", "enter")
                .doesNotContain("packet", "Free");
        assertThat(completions("var current: Turn?", "var current: ^")).contains("Turn", "u8", "list");
        assertThat(completions("Over over from members in Taken", "^")).containsExactly("Ask", "Over");
        assertThat(completions("state Free", "state Free // ^")).isEmpty();
    }

    @Test
    void completesMembers() {
        assertThat(completions("1. current = turn", "1. if ask.^ { done }"))
                .containsExactlyInAnyOrder("level", "sender");
        assertThat(completions("1. current = turn", "1. let x = current?.^")).containsExactly("member", "level");
        assertThat(completions("1. current = turn", "1. current = Turn(^")).contains("member", "level");
    }

    @Test
    void findsDefinitionsInOtherFiles() {
        assertThat(editor.definition(chair, "on A^sk")).containsExactly("wire.floor: message <Ask> = 0 { level: u8 }");
        assertThat(editor.definition(chair, "ask.^level"))
                .containsExactly("wire.floor: message Ask = 0 { <level>: u8 }");
        assertThat(editor.definition(chair, "Turn(^member"))
                .containsExactly(
                        "chair.floor: on Ask ask from members[<member>] in Free {",
                        "wire.floor: record Turn { <member>: u8, level: u8 }");
        assertThat(editor.definition(chair, "^machine")).isEmpty();
    }

    @Test
    void findsAndHighlightsReferences() {
        Position turn = editor.caret(chair, "current: ^Turn");

        assertThat(await(editor.documents()
                                .references(new ReferenceParams(id(chair), turn, new ReferenceContext(true))))
                        .stream()
                        .map(editor::show))
                .containsExactly(
                        "wire.floor: record <Turn> { member: u8, level: u8 }",
                        "chair.floor: output Speaks(turn: <Turn>)",
                        "chair.floor: var current: <Turn>?",
                        "chair.floor: let turn = <Turn>(member, level: ask.level)");
        assertThat(await(editor.documents().documentHighlight(new DocumentHighlightParams(id(chair), turn))))
                .hasSize(3);
    }

    @Test
    void renamesInTheSpecAndInOpenChanges() {
        editor.type(change, CHANGE);
        Position free = editor.caret(chair, "enter Fr^ee");
        Range range = await(editor.documents().prepareRename(new PrepareRenameParams(id(chair), free)))
                .getFirst();

        assertThat(editor.show(new Location(id(chair).getUri(), range))).isEqualTo("chair.floor: 2. enter <Free>");
        assertThat(renamed(chair, "enter Fr^ee", "Idle")).isEqualTo(CHAIR.replace("Free", "Idle"));
        assertThat(renamed(change, "enter Fr^ee", "Idle")).isEqualTo(CHANGE.replace("Free", "Idle"));
    }

    @Test
    void renamingSpellsOutAShorthand() {
        assertThat(renamed(chair, "members[^member]", "who"))
                .isEqualTo(CHAIR.replace("[member]", "[who]").replace("Turn(member,", "Turn(member: who,"));

        Map<String, List<TextEdit>> edits = rename(wire, "Turn { ^member", "who");
        assertThat(editor.edited(chair, edits.get(id(chair).getUri())))
                .isEqualTo(CHAIR.replace("Turn(member,", "Turn(who: member,"));
        assertThat(editor.edited(wire, edits.get(id(wire).getUri()))).isEqualTo(WIRE.replace("member:", "who:"));
    }

    @Test
    void refusesARenameThatWouldBreakTheSpec() {
        assertThatThrownBy(() -> rename(chair, "state ^Free", "Taken")).hasMessageContaining("would cause an error");
        assertThatThrownBy(() -> rename(chair, "state ^Free", "enter")).hasMessageContaining("would cause an error");
        assertThatThrownBy(() -> rename(chair, "state ^Free", "a b")).hasMessageContaining("a name is");
        assertThatThrownBy(() -> rename(chair, "^machine", "x")).hasMessageContaining("no name here");

        editor.type(chair, CHAIR.replace("enter Free", "enter"));
        assertThatThrownBy(() -> rename(chair, "state ^Free", "Idle")).hasMessageContaining("mend the errors first");
    }

    @Test
    void outlinesByClause() {
        DocumentSymbol node = await(editor.documents().documentSymbol(new DocumentSymbolParams(id(chair))))
                .get(0)
                .getRight();
        List<DocumentSymbol> machine = node.getChildren().get(3).getChildren();

        assertThat(node.getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("members", "Speaks", "current", "Floor");
        assertThat(machine)
                .extracting(DocumentSymbol::getName)
                .containsExactly("Free", "Taken", "2.1 Asking", "2.2 Finishing");
        assertThat(machine.get(3).getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("on Over over from members in Taken");
    }

    @Test
    void findsAClauseByItsNumber() {
        Either<?, ? extends List<?>> found =
                await(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("1.2")));

        assertThat((List<?>) found.get()).extracting("name").containsExactly("1.2 Messages");
    }

    @Test
    void hoverShowsTheTypeAndTheCommentAsText() {
        assertThat(hover("on ^Ask")).isEqualTo("```floor\nmessage Ask\n```\n\nAsks for \\<b\\>the\\</b\\> floor.");
        assertThat(hover("1. ^current")).isEqualTo("```floor\nChair.current: Turn?\n```");
        assertThat(hover("notify ^Speaks")).isEqualTo("```floor\noutput Chair.Speaks(turn: Turn)\n```");
    }

    @Test
    void formatsTheFileOrASelection() {
        FormattingOptions options = new FormattingOptions(2, true);
        for (String messy : List.of(
                "\n\n" + CHAIR.replace("  ", "\t").replace("\n\n", "\n \n\n") + "\n\n",
                CHAIR.replace(" = ", "=").strip(),
                CHAIR + "  ")) {
            editor.type(chair, messy);
            assertThat(editor.edited(
                            chair,
                            await(editor.documents().formatting(new DocumentFormattingParams(id(chair), options)))))
                    .isEqualTo(CHAIR);
        }

        String windows = CHAIR.replace("\n", "\r\n");
        editor.type(chair, windows.replace("    state", "state"));
        Position free = editor.caret(chair, "^state Free");
        assertThat(editor.edited(
                        chair,
                        await(editor.documents()
                                .rangeFormatting(
                                        new DocumentRangeFormattingParams(id(chair), options, new Range(free, free))))))
                .isEqualTo(windows.replace("    state Taken", "state Taken"));
    }

    @Test
    void announcesEachFeature() {
        assertThat(editor.capabilities)
                .extracting(
                        "completionProvider",
                        "definitionProvider",
                        "referencesProvider",
                        "renameProvider",
                        "documentSymbolProvider",
                        "hoverProvider",
                        "documentFormattingProvider")
                .doesNotContainNull();
    }

    private static List<String> completions(String old, String typed) {
        return editor.completions(chair, CHAIR.replace(old, typed)).stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    private static String hover(String piece) {
        Hover hover = await(editor.documents().hover(new HoverParams(id(chair), editor.caret(chair, piece))));
        return hover.getContents().getRight().getValue();
    }

    private static String renamed(Path file, String piece, String newName) {
        return editor.edited(file, rename(file, piece, newName).get(id(file).getUri()));
    }

    private static Map<String, List<TextEdit>> rename(Path file, String piece, String newName) {
        return await(editor.documents().rename(new RenameParams(id(file), editor.caret(file, piece), newName)))
                .getChanges();
    }

    private static Path save(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
