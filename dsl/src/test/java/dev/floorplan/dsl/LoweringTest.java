package dev.floorplan.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Action;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Handler;
import dev.floorplan.ir.Location;
import dev.floorplan.ir.Node;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Step;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Walk;
import dev.floorplan.ir.Wire;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;

class LoweringTest {
    private static final String WIRE = """
            protocol P package p
            packet { urgent: bool = false only pressing, tag u7, length u8 = total / 4 - 1 }
            framing { tag u8, length u8 = value, align 4 }
            field Level = 1 { level: u8, spare u8 }
            message Ask = 1 pressing { level: Level? }
            message Over = 2 { }
            """;

    private static Spec compile(String text) {
        return SpecCompiler.compile(SpecSources.of(WIRE + text)).orThrow();
    }

    private static List<Class<?>> actions(Handler handler) {
        return Walk.steps(handler.body())
                .<Class<?>>map(step -> step.action().getClass())
                .toList();
    }

    @Test
    void aLayoutIsWorkedOut() {
        Spec spec = compile("");
        assertThat(spec.wire().header().items()).contains(new Wire.Item.Length(8, true, 4, -1, 0, 0));
        assertThat(spec.recordType("Ask").members())
                .extracting(member -> member.name() + ": " + member.type().describe())
                .containsExactly("urgent: bool", "level: u8?");
        assertThat(spec.recordType("Over").members()).isEmpty();
    }

    @Test
    void aHandlerForSeveralMessagesIsCopiedWithoutItsDeadBranches() {
        List<Handler> handlers = compile("""
                node N {
                  port peer
                  clause 1 "Echo" on Ask | Over m from peer { if m.urgent { send m to peer } }
                }""").node("N").handlers();
        assertThat(actions(handlers.get(0))).containsExactly(Action.If.class, Action.Send.class);
        assertThat(actions(handlers.get(1))).containsExactly(Action.Sequence.class);
        assertThat(handlers).extracting(handler -> handler.body().id()).containsExactly("1#1", "1#1");
    }

    @Test
    void handlersAreTriedByClauseNumberWithFallbacksLast() {
        Node node = compile("""
                node N {
                  input Go(n: u8)
                  clause 1.10 "Later" on Go(n) when n == 1 { }
                  clause 1.1 "Rest" on Go otherwise { }
                  clause 1.9a "Earlier" on Go(n) when n == 2 { }
                }""").node("N");
        assertThat(node.handlers())
                .extracting(handler -> handler.origin().clause())
                .containsExactly("1.9a", "1.10", "1.1");
    }

    @Test
    void stepsCarryTheirFullLabel() {
        Handler handler = compile("""
                node N {
                  input Go(n: u8)
                  clause 1 "Steps" on Go(n) { 2. if n > 1 { b. cases { ii. when n > 2 { A. skip "a" "b" } otherwise { } } } }
                }""").node("N").handlers().get(0);
        assertThat(Walk.steps(handler.body())).extracting(Step::label).containsExactly("2", "2.b", "2.b.ii.A");
        assertThat(Walk.steps(handler.body())).extracting(Step::action).contains(new Action.Skip("a b"));
    }

    @Test
    void arithmeticHasTheRangeOfItsResults() {
        assertThat(compile("function f(a: 1..4, b: u2) = (a - b) * 2")
                        .functions()
                        .get(0)
                        .type())
                .isEqualTo(new Type.Int(-4, 8));
    }

    @Test
    void aTestForNoneLastsUntilTheVariableMayChange() {
        Spec spec = compile("""
                node N {
                  input Go
                  var maybe: u8?
                  var total: u8
                  clause 1 "Use" on Go { if maybe == none { done } total = maybe  total = maybe }
                }""");
        assertThat(Walk.steps(spec.node("N").handlers().get(0).body())
                        .map(Step::action)
                        .filter(Action.Assign.class::isInstance))
                .hasSize(2)
                .allMatch(action -> ((Action.Assign) action).value() instanceof Expr.Unwrap);
    }

    @Test
    void anOtherwiseKeepsItsNumber() {
        Spec spec = compile("""
                node N {
                  input Go(loud: bool)
                  var total: u8
                  clause 1 "Use" on Go(loud) { cases { 1. when loud { a. total = 1 } 2. otherwise { a. total = 2 } } }
                }""");
        assertThat(Walk.steps(spec.node("N").handlers().get(0).body()).map(Step::label))
                .containsSubsequence("1.a", "2", "2.a");
    }

    @Test
    void anyWordThatJavaAllowsMayStandInThePackage() throws IOException {
        String grammar = Files.readString(Path.of("src/main/xtext/dev/floorplan/dsl/Floor.xtext"));
        String everyWord = Pattern.compile("'([a-z]{2,})'")
                .matcher(grammar)
                .results()
                .map(word -> word.group(1))
                .distinct()
                .filter(SourceVersion::isName)
                .collect(Collectors.joining("."));
        assertThat(everyWord).contains(".in.", ".wide.");
        assertThat(SpecCompiler.compile(SpecSources.of("protocol P package " + everyWord))
                        .report())
                .isEmpty();
    }

    @Test
    void symbolsKnowTheirUsesAndDocsDespiteErrors() {
        Compilation compilation = SpecCompiler.compile(SpecSources.of("""
                protocol P package p
                /// How loud.
                type Volume = u8
                record Sound { volume: Volume, pitch: Missing }
                """));
        assertThat(compilation.spec()).isNull();
        assertThat(compilation.symbols())
                .filteredOn(symbol -> symbol.name().equals("Volume"))
                .singleElement()
                .satisfies(symbol -> {
                    assertThat(symbol.doc()).isEqualTo("How loud.");
                    assertThat(symbol.uses()).containsExactly(new Location("spec.floor", 4, 24, 6));
                });
    }
}
