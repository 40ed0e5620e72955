package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.Relation.EQUAL;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.named;
import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Part.Kind;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import dev.floorplan.ir.layout.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Generates the decoder's method for one message, field, group or record. */
final class ReadMethod implements FieldWalk.Store {
    private final Format format;
    private final JavaTypes types;
    private final Part part;
    private final Body body;
    private final Map<String, String> variables = new HashMap<>();
    private final String unknownFields;

    /** The values of the members so far, in the order of the record's components. */
    private final List<CodeBlock> arguments = new ArrayList<>();

    ReadMethod(Format format, Part part) {
        this.format = format;
        this.types = format.types;
        this.part = part;
        this.body = new Body(format, SupportType.DECODER).failingWithNull();
        this.unknownFields = body.ownLocal(JavaNames.UNKNOWN_FIELDS);
    }

    /** The integer, bool, enum or flags in a cell. */
    static CodeBlock number(Format format, Form.Scalar form, Span span, Position run) {
        TypeName type = format.types.of(form.type());
        CodeBlock raw = Accessors.number(form, span, run);
        return switch (form.kind()) {
            case INTEGER, BOOL -> raw;
            case ENUM -> CodeBlock.of("$T.of($L)", type, raw);
            case FLAGS -> CodeBlock.of("new $T($L)", type, raw);
        };
    }

    MethodSpec generate() {
        TypeName result = types.of(part.type());
        MethodSpec.Builder method = Body.method(
                "read" + format.stem(part),
                part.kind() == Kind.MESSAGE ? types.nullness().nullable(result) : result);
        if (part.kind() == Kind.MESSAGE) {
            method.addModifiers(Modifier.PRIVATE).addParameter(format.support(SupportType.FAULT), "fault");
            if (ValidatorClass.hasCheck(part)) {
                body.failIf(is(body.check(part, "at", "end", "fault"), BELOW, 0));
            }
        } else if (part.hasFields()) {
            body.statement("$T fault = $L", format.support(SupportType.FAULT), Body.IGNORED);
        }
        readRun(part.header(), Position.AT);
        readItems();
        if (part.kind() == Kind.GROUP) {
            readGroup();
        } else if (part.hasFields()) {
            body.statement("$T $L = $T.of()", types.unknownFields(), unknownFields, List.class);
            new FieldWalk(body, part, this).write();
            arguments.add(CodeBlock.of("$L", unknownFields));
        }
        if (part.transparent()) {
            body.statement("return $L", arguments.get(0));
        } else {
            body.statement("return new $T($L)", types.of(part.type()), CodeBlock.join(arguments, ",$W"));
        }
        return method.addCode(body.build()).build();
    }

    private void readItems() {
        ItemWalk items = new ItemWalk(body, part, ItemWalk.Checks.NONE);
        List<Segment> segments = part.segments();
        for (int i = 0; i < segments.size(); i++) {
            boolean isLast = i == segments.size() - 1 && !part.hasFields();
            segments.get(i).accept(new Segment.Visitor<Body>() {
                @Override
                public Body visit(Run run) {
                    readRun(run, items.pass(run));
                    return body;
                }

                @Override
                public Body visit(Member member) {
                    if (member.list() == null) {
                        readSingle(items, member, isLast);
                    } else {
                        readList(items, member);
                    }
                    return body;
                }
            });
        }
    }

    private void readRun(Run run, Position start) {
        for (Cell.Value cell : run.values()) {
            keep(cell.name(), cell.form().type(), number(format, cell.form(), cell.span(), start));
        }
    }

    private void readSingle(ItemWalk items, Member member, boolean isLast) {
        ItemWalk.Found found = items.enter(member);
        keep(member.name(), member.form().type(), valueAt(found));
        if (!isLast) {
            items.leave(found);
        }
    }

    private void readList(ItemWalk items, Member list) {
        TypeName element = types.boxed(list.form().type());
        String name = body.local(list.name());
        if (ItemWalk.showsCount(list)) {
            body.statement("$1T[] $2L = new $1T[$3L]", element, name, items.count(list));
            items.forEach(list, found -> body.statement("$L[i] = $L", name, valueAt(found)));
            arguments.add(CodeBlock.of("$T.of($L)", List.class, name));
        } else {
            body.statement("$T $L = new $T<>()", JavaTypes.listOf(element), name, ArrayList.class);
            items.forEach(list, found -> body.statement("$L.add($L)", name, valueAt(found)));
            arguments.add(CodeBlock.of("$L", name));
        }
    }

    private void readGroup() {
        FieldWalk.eachInGroup(body, part, slot -> {
            Part field = format.part(slot.target());
            FieldWalk.findEnd(body, field);
            keep(slot.member(), field.type(), read(field, "at", "stop"));
        });
    }

    private void keep(String member, Type type, CodeBlock value) {
        String name = body.local(member);
        body.statement("$T $L = $L", types.of(type), name, value);
        arguments.add(CodeBlock.of("$L", name));
    }

    private CodeBlock valueAt(ItemWalk.Found found) {
        return found.form().accept(new Form.Visitor<CodeBlock>() {
            @Override
            public CodeBlock visit(Form.Scalar scalar) {
                return number(format, scalar, Span.alone(scalar.bits()), found.start());
            }

            @Override
            public CodeBlock visit(Form.Octets octets) {
                return octets.isText()
                        ? CodeBlock.of(
                                "text(bytes, $L, $L)",
                                found.start(),
                                found.size().code())
                        : CodeBlock.of(
                                "$T.of(bytes, $L, $L)",
                                format.support(SupportType.BYTES),
                                found.start(),
                                found.size().code());
            }

            @Override
            public CodeBlock visit(Form.Nested nested) {
                return read(format.part(nested.struct()), found.start(), "end");
            }
        });
    }

    private CodeBlock read(Part part, Object start, String stop) {
        return CodeBlock.of("read$L(bytes, $L, $L)", format.stem(part), start, stop);
    }

    @Override
    public void declare(Wire.Slot slot) {
        String name = body.local(slot.member());
        TypeName type = types.boxed(format.part(slot.target()).type());
        variables.put(slot.member(), name);
        arguments.add(CodeBlock.of("$L", name));
        if (slot.repeated()) {
            body.statement("$T $L = $T.of()", JavaTypes.listOf(type), name, List.class);
        } else {
            body.statement("$T $L = null", type, name);
        }
    }

    @Override
    public Fragment isFilled(Wire.Slot slot) {
        return is(named(variable(slot)), UNEQUAL, Fragment.reference("null"));
    }

    @Override
    public Fragment isEmpty(Wire.Slot slot) {
        return is(named(variable(slot)), EQUAL, Fragment.reference("null"));
    }

    @Override
    public Fragment size(Wire.Slot slot) {
        return Fragment.primitive("$L.size()", variable(slot));
    }

    @Override
    public void accept(Wire.Slot slot, String stop) {
        CodeBlock value = read(format.part(slot.target()), "at", stop);
        body.statement(slot.repeated() ? "$1L = append($1L, $2L)" : "$1L = $2L", variable(slot), value);
    }

    @Override
    public void acceptUnknown() {
        body.statement("$1L = append($1L, unknownField(bytes, at, stop))", unknownFields);
    }

    private String variable(Wire.Slot slot) {
        return requireNonNull(variables.get(slot.member()));
    }
}
