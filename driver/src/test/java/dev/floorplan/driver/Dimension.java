package dev.floorplan.driver;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A way in which a spec can grow, with a size that must compile and a size that must be refused (0 if none is).
 *
 * <p>In a template, what stands between « and » is repeated, with # for its number and ¤ for the next. What stands between
 * ‹ and › is repeated with commas.
 */
enum Dimension {
    CLOSED_LITERALS(3_000, 4_900, "enum E { «L# » }"),
    WIRE_LITERALS(2_500, 4_900, "enum E: u16 { «L# = # » }"),
    WIDE_LITERALS(2_500, 4_900, "enum E: u32 { «L# = # » }"),
    ALL_CODES(10, 65_536, "enum E: u16 { «L# = # » }"),
    REPEATED_FLAGS(5_000, 0, "flags F: u8 { A = 1, B = 2 } const C: F = [‹A, B›]"),
    CONSTANTS(10_000, 40_000, "«const C#: u32 = 7#\n»"),
    LIST_CONSTANTS(2_000, 5_000, "«const C#: list<u16> = [#, 1]\n»"),
    LIST_LITERAL(5_000, 9_000, "node N { input Go } function f(): list<u16> = [‹#›]"),
    LIST_DEFAULT(5_000, 9_000, "record R { all: list<u16> = [‹#›] }"),
    MEMBERSHIP(5_000, 12_000, "node N { input Go } function f(n: u16): bool = n in [‹#›]"),
    DOUBLING_CONSTANTS(
            9,
            40,
            "record R0 { a: u8 } const C0: R0 = R0(a: 1)\n«record R¤ { a: R#, b: R# } const C¤: R¤ = R¤(a: C#, b: C#)\n»"),
    DOUBLING_DEFAULTS(9, 40, "record R0 { a: u8 = 1 }\n«record R¤ { a: R# = R#(), b: R# = R#() }\n»"),
    FUNCTIONS(10_000, 40_000, "node N { input Go } «function f#(): u32 = 7#\n»"),
    TEXT_CONSTANT(200_000, 0, "const C: text = \"«é»\" record R { t: text = C }"),
    TEXT_OF_LINES(40_000, 0, "node N { input Go } function f(t: text): bool = t == \"«a\\n»\""),
    TEXTS_OF_A_NODE(70_000, 0, """
            node N "«t»" { input Go  option o: text = "«o»"  machine M "«m»" { state S "«s»"  timer T "«t»" = 1 s
              clause 2 "«c»" on Go { 1. repair "«r»" skip "«k»"  start T  refuse "«r»" } } }"""),
    STATES(3_000, 4_900, "node N { machine M { «state S# » } }"),
    STATES_OF_A_HANDLER(1_500, 2_501, """
            node N { input Go  var v: u8  machine M { «state S# state T# »
              clause 2 "x" on Go in ‹S#› { v = 1  refuse "no" } } }"""),
    HANDLERS_OF_STATES(2_000, 2_501, """
            node N { input Go  machine M { «state S# » state Last «clause 2.# "x" on Go in S# { enter Last }\n» } }"""),
    HANDLERS_OF_GUARDS(
            2_000, 2_501, "node N { input Go(n: u16) clause 2 \"x\" { «on Go(n) when n == # { skip \"\" }\n» } }"),
    STEPS(5_000, 10_001, "node N { input Go  var v: u16  clause 2 \"x\" on Go { «v = #\n» } }"),
    HALTING_STEPS(2_000, 9_000, "node N { input Go(n: u16)  clause 2 \"x\" on Go(n) { «if n == # { done }\n» } }"),
    CASES(
            2_000,
            2_501,
            "node N { input Go(n: u16)  var v: u16  clause 2 \"x\" on Go(n) { cases { «when n == # { v = # }\n» otherwise { done } } } }"),
    ELSE_IFS(90, 200, "node N { input Go(n: u16) clause 2 \"x\" on Go(n) { «if n == # { done } else » { done } } }"),
    OPERATORS(90, 200, "node N { input Go } function f(n: u16): bool = «n == # or » false"),
    LETS(5_000, 10_001, "node N { input Go(n: u32)  clause 2 \"x\" on Go(n) { «let a# = n\n» } }"),
    CAPTURES(120, 130, """
            node N { input Go(n: u32, all: list<u32>)  var v: bool
              clause 2 "x" on Go(n, all) { «let a# = n\n» v = any(e in all where e in [‹a#›]) } }"""),
    PROCEDURES(3_000, 0, "node N { var v: u16  clause 2 \"x\" { «procedure p#() { v = # }\n» } }"),
    CLAUSES(2_000, 5_001, "node N { «input I#  clause 2.# \"x\" on I# { skip \"\" }\n» }"),
    INPUTS(1_000, 5_001, "node N { «input I#(n: u8)\n» }"),
    OUTPUTS(1_000, 5_001, "node N { «output O#(n: u8)\n» }"),
    SIGNALS(
            1_000,
            0,
            "node N { input Go «signal S#(n: u8) » machine M { state A clause 2 \"x\" { «on S#(n) { stay }\n» } } clause 3 \"x\" on Go { «send S#(1) to M\n» } }"),
    OPTIONS(1_500, 5_001, "node N { «option o#: u32 = 1\n» }"),
    PORTS(1_000, 5_001, "clause 1 \"x\" { packet { tag u8 } message M = 1 {} } node N { «port p#\n» }"),
    TIMERS(10, 20, "node N { «machine M# { state S " + timers() + " }\n» }"),
    VARIABLES(120, 121, "node N { machine M[k: u32] { state S «var v#: u32\n» } }"),
    MACHINES(
            120, 121, "node N { input Go «machine M# { state S state T clause 2.# \"x\" on Go in S { enter T } }\n» }"),
    NODES(100, 0, "«node N# { input Go }\n»"),
    INVARIANTS(5_000, 0, "node N { var v: u16 «invariant I# \"x\" = v != #\n» }"),
    MESSAGES(1_000, 2_001, "clause 1 \"x\" { packet { tag u16 } «message M# = # { a: u8 }\n» }"),
    RECEIVED_MESSAGES(
            300,
            0,
            "clause 1 \"x\" { packet { tag u16 } «message M# = # {}\n» } node N { port p clause 2 \"x\" { «on M# m from p { send m to p }\n» } }"),
    FIELDS_OF_A_MESSAGE(
            120,
            121,
            "clause 1 \"x\" { packet { tag u8 } framing { tag u16, length u16 = value } «field F# = # { a: u32, b: text }\n» message M = 1 { «f#: list<F#> min 1 max 9\n» } }"),
    PACKET_MEMBERS(119, 121, "clause 1 \"x\" { packet { tag u8 «a#: u32 » } message M = 1 {} }"),
    FRAMING_MEMBERS(
            100,
            130,
            "clause 1 \"x\" { packet { tag u8 } framing { tag u8, length u8 = value «a#: u32 » } message M = 1 {} }"),
    CONSTANT_ITEMS(500, 5_000, "clause 1 \"x\" { packet { tag u8 } message M = 1 { «const c#: u32 = #\n» } }"),
    SPARE_ITEMS(2_000, 20_000, "clause 1 \"x\" { packet { tag u8 } message M = 1 { «spare u32\n» } }"),
    WIRE_TEXT(8_000, 30_000, "clause 1 \"x\" { packet { tag u8 } message M = 1 { const c: text = \"«a»\" } }"),
    LISTED_SIZES(
            2_000,
            0,
            "clause 1 \"x\" { packet { tag u8 } enum K: u16 { «L# = # » } message M = 1 { k: K, b: bytes sized by k { «L#: # » } } }"),
    NESTED_RECORDS(
            40,
            0,
            "clause 1 \"x\" { packet { tag u8 } record R0 { a: u8 } «record R¤ { a: R# }\n» message M = 1 { «r#: R# » } }"),
    NESTED_TYPES(45, 200, "record R { a: «list<»u8«>» }"),
    NESTED_STEPS(45, 200, "node N { input Go(n: u8) var v: u8 clause 2 \"x\" on Go(n) { «if n != # { »v = 1« }» } }"),
    NESTED_QUERIES(20, 200, "node N { input Go } function f(all: list<u8>): bool = «any(e# in all where »true«)»"),
    COPIED_TEXTS(300, 4_000, "const T: text = \"«0123456789»\" «const C#: text = T\n»"),
    PROTOCOL_NAME(245, 246, "protocol P«a» package p clause 1 \"x\" { packet { tag u8 } message M = 1 {} }"),
    PACKAGE_PART(254, 255, "protocol P package p«a» node N { input Go }"),
    PACKAGE_DEPTH(499, 500, "protocol P package p«.a» node N { input Go }"),
    RECORD_NAME(240, 241, "record R«a» { a: u8 }"),
    OUTPUT_NAME(246, 247, "node N { output O«a» }"),
    NODE_NAME(200, 240, "node N«a» { input Go }"),
    MACHINE_NAME(200, 240, "node N { machine M«a» { state S } }"),
    MESSAGE_NAME(230, 240, "clause 1 \"x\" { packet { tag u8 } message M«a» = 1 {} }"),
    MEMBER_NAME(30_000, 70_000, "record R { m«a»: u8 }"),
    MEMBER_NAMES(30_000, 40_000, "record R { m«a»: u8, n«a»: u8 }"),
    CLAUSE_NUMBER(1_000, 70_000, "node N { input Go clause 1«.1» \"x\" on Go { skip \"\" } }");

    private static final Pattern REPEATED = Pattern.compile("«([^»]*)»|‹([^›]*)›");

    final int compiles;
    final int refused;
    private final String template;

    Dimension(int compiles, int refused, String template) {
        this.compiles = compiles;
        this.refused = refused;
        this.template = template;
    }

    /** The part that grows starts on line 2. */
    String spec(int size) {
        return (template.startsWith("protocol") ? "\n" : "protocol Large package org.demo.large\n")
                + REPEATED.matcher(template).replaceAll(part -> {
                    String each = part.group(1) == null ? part.group(2) : part.group(1);
                    return Matcher.quoteReplacement(IntStream.range(0, size)
                            .mapToObj(i -> each.replace("#", "" + i).replace("¤", "" + (i + 1)))
                            .collect(Collectors.joining(part.group(1) == null ? ", " : "")));
                });
    }

    private static String timers() {
        return IntStream.range(0, 100).mapToObj(i -> "timer T#x" + i + " = 1 s").collect(Collectors.joining(" "));
    }
}
