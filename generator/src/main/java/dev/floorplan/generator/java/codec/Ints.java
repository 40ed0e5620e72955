package dev.floorplan.generator.java.codec;

import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.Fragment.Binding;
import dev.floorplan.ir.layout.Span;

/** The arithmetic of generated codecs. */
final class Ints {
    static final Fragment AT = named("at");
    static final Fragment END = named("end");
    static final Fragment STOP = named("stop");

    enum Relation {
        EQUAL("==", Binding.EQUALITY),
        UNEQUAL("!=", Binding.EQUALITY),
        BELOW("<", Binding.RELATION),
        ABOVE(">", Binding.RELATION),
        AT_LEAST(">=", Binding.RELATION);

        private final String symbol;
        private final Binding binding;

        Relation(String symbol, Binding binding) {
            this.symbol = symbol;
            this.binding = binding;
        }
    }

    private Ints() {}

    /** A variable, field or constant. */
    static Fragment named(String name) {
        return Fragment.primitive("$L", name);
    }

    static Fragment literal(long number) {
        return literal(number, false);
    }

    static Fragment literal(long number, boolean asLong) {
        return Fragment.primitive("$L$L", number, asLong ? "L" : "");
    }

    static Fragment hex(long number, boolean asLong) {
        return Fragment.primitive("0x$L$L", Long.toHexString(number), asLong ? "L" : "");
    }

    static Fragment is(Fragment left, Relation relation, Fragment right) {
        return Fragment.infix(left, relation.symbol, relation.binding, right);
    }

    static Fragment is(Fragment left, Relation relation, long right) {
        return is(left, relation, literal(right));
    }

    static Fragment plus(Fragment left, Fragment right) {
        return Fragment.infix(left, "+", Binding.SUM, right);
    }

    static Fragment plus(Fragment left, int right) {
        return plus(left, right, false);
    }

    /** Adds nothing for 0, and subtracts for a negative number. */
    static Fragment plus(Fragment left, int right, boolean asLong) {
        return right == 0
                ? left
                : Fragment.infix(left, right < 0 ? "-" : "+", Binding.SUM, literal(Math.abs(right), asLong));
    }

    static Fragment minus(Fragment left, Fragment right) {
        return Fragment.infix(left, "-", Binding.SUM, right);
    }

    static Fragment times(Fragment left, int factor, boolean asLong) {
        return factor == 1 ? left : Fragment.infix(left, "*", Binding.PRODUCT, literal(factor, asLong));
    }

    static Fragment quotient(Fragment left, int divisor) {
        return divisor == 1 ? left : Fragment.infix(left, "/", Binding.PRODUCT, literal(divisor));
    }

    static Fragment remainder(Fragment left, int divisor) {
        return Fragment.infix(left, "%", Binding.PRODUCT, literal(divisor));
    }

    /** To the left, or for a negative distance to the right. */
    static Fragment shifted(Fragment number, int distance) {
        return distance == 0
                ? number
                : Fragment.infix(number, distance > 0 ? "<<" : ">>>", Binding.SHIFT, literal(Math.abs(distance)));
    }

    static Fragment intCast(Fragment number) {
        return Fragment.prefix("(int) ", number);
    }

    /** In brackets if it has an infix operator, where readers want them and Java does not. */
    static Fragment enclosed(Fragment number) {
        return new Fragment(number.within(Binding.PREFIX), Binding.PREFIX, number.primitive());
    }

    /** Whether a number of this many bits is a {@code long}. */
    static boolean isLong(int bits) {
        return bits == 32;
    }

    /** The number in a span of the run that starts at {@code run}. */
    static Fragment read(Span span, Position run) {
        int word = 8 * span.octets();
        Fragment number = shifted(Fragment.primitive("u$L(bytes, $L)", word, run.of(span)), -span.bitsAfter());
        if (span.bitsBefore() > 0) {
            number = Fragment.infix(number, "&", Binding.BIT_AND, hex(span.mask(), isLong(span.bits())));
        }
        return word >= 32 && !isLong(span.bits()) ? intCast(number) : number;
    }
}
