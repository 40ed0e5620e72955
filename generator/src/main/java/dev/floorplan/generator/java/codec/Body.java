package dev.floorplan.generator.java.codec;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.layout.Part;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The statements of one generated method, which moves {@code at} through the octets. */
final class Body {
    static final String IGNORED = SupportType.FAULT.simpleName() + ".IGNORED";
    static final String FAILED = SupportType.FAULT.simpleName() + ".FAILED";
    static final String FATAL = SupportType.FAULT.simpleName() + ".FATAL";

    final Format format;

    private final SupportType home;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Names locals =
            new Names("bytes", "at", "end", "start", "stop", "fault", "value", "i", "open", "uncounted");

    /** Octets that have been passed but not yet added to {@code at}. */
    private int pending;

    private boolean failsWithNull;

    /** {@code home} is the class that the method is in. */
    Body(Format format, SupportType home) {
        this.format = format;
        this.home = home;
    }

    /** A static method of {@code bytes}, {@code at} and {@code end}. */
    static MethodSpec.Builder method(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .returns(result)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "at")
                .addParameter(int.class, "end");
    }

    /** For a method that returns a record and not a position. */
    Body failingWithNull() {
        failsWithNull = true;
        return this;
    }

    /** A new variable, named after something in the spec. */
    String local(String wanted) {
        return locals.claim(format.types.names().identifier(wanted));
    }

    /** A new variable of the back end's own. */
    String ownLocal(String wanted) {
        return locals.claim(wanted);
    }

    /** How this method names a static method of the validator. */
    String validator(String method) {
        return member(SupportType.VALIDATOR, method);
    }

    /** The call that checks a part. {@code fault} is where it notes what is wrong. */
    Fragment check(Part part, Object start, String end, String fault) {
        return Fragment.primitive("$L(bytes, $L, $L, $L)", validator("check" + format.stem(part)), start, end, fault);
    }

    String decoder(String method) {
        return member(SupportType.DECODER, method);
    }

    Position here() {
        return Position.AT.plus(pending);
    }

    void advance(int octets) {
        pending += octets;
    }

    /** Makes {@code at} the current position. */
    void settle() {
        if (pending > 0) {
            statement("at += $L", pending);
            pending = 0;
        }
    }

    /** Goes on from a position that generated code works out. */
    void moveTo(Fragment position) {
        statement("at = $L", position);
        pending = 0;
    }

    Body statement(String format, Object... arguments) {
        code.addStatement(format, unwrapped(arguments));
        return this;
    }

    Body open(String format, Object... arguments) {
        code.beginControlFlow(format, unwrapped(arguments));
        return this;
    }

    Body otherwise(String format, Object... arguments) {
        code.nextControlFlow(format, unwrapped(arguments));
        return this;
    }

    Body close() {
        code.endControlFlow();
        return this;
    }

    /** Leaves the method, for a fault that has been noted. */
    void fail() {
        statement("return $L", failsWithNull ? "null" : FAILED);
    }

    /** As {@link #fail}, for a fault that no optional field can contain. */
    Body failFatally() {
        return statement("return $L", failsWithNull ? "null" : FATAL);
    }

    void failIf(Fragment condition) {
        open("if ($L)", condition).fail();
        close();
    }

    void failIf(Fragment condition, CodeBlock note) {
        open("if ($L)", condition);
        if (failsWithNull) {
            statement("$L", note).fail();
        } else {
            statement("return $L", note);
        }
        close();
    }

    /** The call that notes a fault. {@code kind} is a constant of the generated {@code DecodeError.Kind}. */
    static CodeBlock note(String kind, Object position, String reason) {
        return CodeBlock.of("fault.note(DecodeError.Kind.$L, $L,$W$S)", unwrapped(kind, position, reason));
    }

    /** For a reason with a number in it. */
    static CodeBlock note(String kind, Object position, String before, Fragment number, String after) {
        return CodeBlock.of(
                "fault.note(DecodeError.Kind.$L, $L,$W$S,$W$L,$W$S)", unwrapped(kind, position, before, number, after));
    }

    CodeBlock build() {
        return code.build();
    }

    /** Lets a {@link Fragment} fill a {@code $L} where any expression may stand. */
    private static Object[] unwrapped(Object... arguments) {
        return Stream.of(arguments)
                .map(argument -> argument instanceof Fragment fragment ? fragment.code() : argument)
                .toArray();
    }

    private String member(SupportType owner, String method) {
        return owner == home ? method : owner.simpleName() + "." + method;
    }
}
