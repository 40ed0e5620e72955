package dev.floorplan.cli;

import java.util.List;
import java.util.Random;

/** Writes a small spec with one handler, laid out as no formatter would. */
final class RandomSteps {
    private static final List<String> GAPS = List.of(
            " ",
            " ",
            "\n",
            "\n    ",
            "\n    ",
            "\n\t\t",
            "\n\n  ",
            " // note }\n  ",
            " /* note { */ ",
            "\n  // above\n  ",
            "\n  /* two\n  // lines */\n  ",
            "\n/* before */ ",
            " \t\n");
    private static final List<List<String>> LABELS =
            List.of(List.of("1", "2", "3", "4"), List.of("a", "b", "c", "d"), List.of("i", "ii", "iii", "iv"));

    private final Random random;
    private int count;

    private RandomSteps(Random random) {
        this.random = random;
    }

    static String gap(Random random) {
        return GAPS.get(random.nextInt(GAPS.size()));
    }

    static String spec(Random random) {
        RandomSteps steps = new RandomSteps(random);
        return "protocol P package p\nnode N {\n  option probe: u16 = 0\n  input Go\n  clause 1 \"Going\" standard\n  on Go"
                + (random.nextBoolean() ? " when probe > 0" : "") + steps.gapAtBrace() + steps.block(0)
                + gap(random) + "}" + (random.nextBoolean() ? "\n" : "");
    }

    private String gapAtBrace() {
        return random.nextInt(4) == 0 ? "" : gap(random);
    }

    private String block(int depth) {
        StringBuilder text = new StringBuilder("{" + gapAtBrace());
        int size = 1 + random.nextInt(4 - depth);
        for (int i = 0; i < size; i++) {
            text.append(step(depth, LABELS.get(depth).get(i) + ". ")).append(gapAtBrace());
        }
        return text + "}";
    }

    private String step(int depth, String label) {
        int number = ++count;
        return switch (random.nextInt(depth == 0 ? 6 : depth == 1 ? 4 : 2)) {
            case 0 -> "skip \"s" + number + "\"";
            case 1 -> label + "skip \"s" + number + "\"";
            case 2 -> label + "if probe == " + number + gapAtBrace() + block(depth + 1);
            case 3 -> label + block(depth + 1);
            case 4 ->
                label + "if probe == " + number + " " + block(1) + gapAtBrace() + "else { skip \"s" + number + "\" }";
            default ->
                label + "cases {" + gapAtBrace() + "a. when probe == " + number + " " + block(2) + gapAtBrace()
                        + "b. when probe == " + ++count + " " + block(2) + gapAtBrace() + "otherwise { skip \"s"
                        + number + "\" } }";
        };
    }
}
