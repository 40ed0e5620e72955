package dev.floorplan.dsl.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.dsl.compile.Compilation;
import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.support.source.SourceFile;
import dev.floorplan.support.source.SpecSources;
import java.util.List;

/** The spec that these tests edit. */
final class Desk {
    static final String SPEC = """
            protocol Desks package p

            enum Mood { Calm, Cross }

            /// A visitor.
            record Guest {
              id: u8
            }

            node Desk {
              option patience: u8 = 3
              input Ask(level: u8)
              input Close
              output Told(what: u8)
              var total: u8

              machine Clerk {
                state Free
                state Busy

                clause 1 "Asking" standard {
                  on Ask(level) in Free when level > 0 {
                    // The first thing.
                    1. total = 1
                    2. if level > 5 {
                      a. notify Told(5)
                      b. done
                    }
                    notify Told(0) // without a label
                    3. serve(level)
                  }

                  procedure serve(level: u8) {
                    1. enter Busy
                    cases {
                      2. when level < 3 { notify Told(1) }
                      3. when level >= 3 { notify Told(2) }
                    }
                  }
                }

                clause 3 "Closing" formerly 2.x1 standard
                on Close in Busy {
                  1. repair Tidy "The wording leaves the total." saves Clean in Day-late {
                    total = 0
                  } as worded {
                    skip "nothing"
                  }
                  2. enter Free
                }
              }
            }
            """;

    private Desk() {}

    static Compilation compile(String... changes) {
        return SpecCompiler.compile(SpecSources.of(SPEC, changes));
    }

    /** The spec's text with the changes, which must compile both ways. */
    static String applied(String... changes) {
        assertThat(compile(changes).spec()).as(compile(changes).report()).isNotNull();
        List<SourceFile> edited = Weaver.of(SpecSources.of(SPEC, changes)).edited();
        String text = edited.isEmpty() ? SPEC : edited.get(0).text();
        SpecCompiler.compile(SpecSources.of(text)).orThrow();
        return text;
    }

    /** The spec with some of its text replaced: the old, the new, and so on. */
    static String with(String... pairs) {
        String text = SPEC;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).containsOnlyOnce(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return text;
    }

    static String change(String name, String edits) {
        return "change " + name + " {\n" + edits.indent(2) + "}\n";
    }
}
