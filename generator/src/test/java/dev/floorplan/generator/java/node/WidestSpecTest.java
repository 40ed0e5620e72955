package dev.floorplan.generator.java.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The front end refuses what would pass the JVM's limit on arguments. */
class WidestSpecTest {
    private static final String SPEC = """
            protocol Wide package com.example.broad
            clause 1 "Wire" standard { packet { tag u8 } message Msg = 1 { PARTS } }
            function f(PARTS): u8 = 1
            node Box {
              input Go(PARTS)
              output Went(PARTS)
              signal Next(PARTS)
              machine Cell[id: u32] {
                state Only
                VARIABLES
                clause 2 "Steps" standard {
                  procedure p(PARTS) { refuse "no" }
                  on Next(NAMES) { p(NAMES) }
                }
              }
              clause 3 "Start" standard on Go(NAMES) { create Cell[1] notify Went(NAMES) send Next(NAMES) to Cell[1] }
            }
            node Bag { VARIABLES }
            """;

    private static String spec(int width) {
        return SPEC.replace("PARTS", each(width, "a#: u32", ", "))
                .replace("NAMES", each(width, "a#", ", "))
                .replace("VARIABLES", each(width, "var v#: u32", "\n"));
    }

    private static String each(int width, String part, String separator) {
        return IntStream.range(0, width)
                .mapToObj(i -> part.replace("#", Integer.toString(i)))
                .collect(Collectors.joining(separator));
    }

    @Test
    void theWidestSpecRuns(@TempDir Path folder) throws IOException {
        DrivenNode box = new DrivenNode(CompiledSpec.of(spec(120), folder), "Box", Map.of());
        assertThat(box.event(
                        "go", IntStream.range(0, 120).asLongStream().boxed().toArray()))
                .containsExactly("refused: no");
    }

    @Test
    void aWiderOneIsRefusedAtEachDeclaration() {
        assertThat(SpecCompiler.compile(SpecSources.of(spec(121))).diagnostics())
                .map(Diagnostic::message)
                .containsExactly(
                        "\"Msg\" has 121 members; the limit is 120",
                        "\"f\" has 121 parameters; the limit is 120",
                        "\"Go\" has 121 parameters; the limit is 120",
                        "\"Went\" has 121 parameters; the limit is 120",
                        "\"Next\" has 121 parameters; the limit is 120",
                        "\"Cell\" has 121 variables, timers and counters; the limit is 120",
                        "\"p\" has 121 parameters; the limit is 120",
                        "\"Bag\" has 121 variables and machines; the limit is 120");
    }
}
