package dev.floorplan.generator.java.codec;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.Optional;

/** Adds accessors to one view class, with the fields that they need. */
final class Accessors {
    private final Format format;
    private final ViewNames views;
    private final TypeSpec.Builder type;
    private final Names fields = new Names("bytes", "start", "limit");

    Accessors(Format format, ViewNames views, TypeSpec.Builder type) {
        this.format = format;
        this.views = views;
        this.type = type;
    }

    /** An enum or a flag set is read as its number, because an unlisted one would have to be allocated. */
    static TypeName numberType(Wire.Coding.Bits coding) {
        return coding.type() instanceof Type.Bool
                ? TypeName.BOOLEAN
                : coding.bits() == 32 ? TypeName.LONG : TypeName.INT;
    }

    static String number(Wire.Coding.Bits coding, Cell cell, Position run) {
        return coding.type() instanceof Type.Bool ? cell.operand(run) + " != 0" : cell.read(run);
    }

    /** A new {@code int} field, as an expression. */
    String position(String wanted) {
        String name = fieldName(wanted);
        type.addField(int.class, name, PRIVATE);
        return "this." + name;
    }

    /** For a repeated slot. Returns its index, as an expression. */
    String addList(MethodSpec.Builder accessor, String member, Shape element) {
        String index = list(accessor, member, views.of(element));
        type.addMethod(accessor.addStatement("return $L.over(bytes)", index).build());
        return index;
    }

    /** For a field that has a view of its own. */
    void addPart(MethodSpec.Builder accessor, String member, Shape part, String at, String end) {
        String view = view(accessor, member, views.of(part));
        type.addMethod(accessor.addStatement("$L.bind(bytes, $L, $L)", view, at, end)
                .addStatement("return $L", view)
                .build());
    }

    /** For a member of the header, or at a fixed position, of the {@code shape} from {@code at} to {@code end}. */
    void addFixed(MethodSpec.Builder accessor, Shape shape, String member, String at, String end) {
        Body body = new Body(format, SupportType.VIEW).statement("int at = $L", at);
        if (!readFrom(shape.sharedHeader(), Position.AT, member, accessor, body)) {
            if (!shape.isOneRun()) {
                body.statement("int end = $L", end);
            }
            ItemWalk items = new ItemWalk(body, shape, ItemWalk.Checks.NONE);
            for (Segment segment : shape.segments()) {
                if (segment instanceof Run run && readFrom(run, body.here(), member, accessor, body)) {
                    break;
                } else if (segment instanceof Segment.Member item && item.name().equals(member)) {
                    read(item, items, accessor, body);
                    break;
                }
                items.pass(segment);
            }
        }
        type.addMethod(accessor.addCode(body.build()).build());
    }

    /** Returns the member if it is in this run. */
    private static boolean readFrom(Run run, Position start, String member, MethodSpec.Builder accessor, Body body) {
        Optional<Cell> cell = run.member(member);
        cell.ifPresent(found -> {
            Wire.Coding.Bits coding = (Wire.Coding.Bits) ((Wire.Item.Value) found.item()).coding();
            accessor.returns(numberType(coding));
            body.statement("return $L", number(coding, found, start));
        });
        return cell.isPresent();
    }

    private void read(Segment.Member member, ItemWalk items, MethodSpec.Builder accessor, Body body) {
        String name = member.name();
        if (!(member.coding() instanceof Wire.Coding.Repeated list)) {
            String view = view(accessor, name, viewOf(member.coding()));
            body.statement("$L.bind(bytes, $L)", view, bounds(items.enter(name, member.coding())))
                    .statement("return $L", view);
        } else if (list.element() instanceof Wire.Coding.Bits bits) {
            ClassName numbers = format.support(SupportType.NUMBERS_VIEW);
            String view = holder(accessor, name, numbers, CodeBlock.of("new $T($L)", numbers, bits.bits() / 8));
            String count = items.count(name, list);
            body.statement("return $L.over(bytes, $L, $L)", view, body.here(), count);
        } else {
            String index = list(accessor, name, viewOf(list.element()));
            body.statement("$L.clear()", index);
            items.forEach(name, list, place -> body.statement("$L.add($L)", index, bounds(place)));
            body.statement("return $L.over(bytes)", index);
        }
    }

    /** A record finds its own end, so it needs only a limit. */
    private static String bounds(ItemWalk.Place place) {
        return place.start() + ", "
                + (place.coding() instanceof Wire.Coding.Nested ? "end" : place.start() + " + " + place.size());
    }

    private ClassName viewOf(Wire.Coding coding) {
        return coding instanceof Wire.Coding.Nested nested
                ? views.of(format.shape(nested.struct()))
                : format.support(SupportType.OCTETS_VIEW);
    }

    private String view(MethodSpec.Builder accessor, String member, ClassName view) {
        return holder(accessor, member, view, CodeBlock.of("new $T()", view));
    }

    private String list(MethodSpec.Builder accessor, String member, ClassName element) {
        ClassName list = format.support(SupportType.LIST_VIEW);
        return holder(
                accessor,
                member,
                ParameterizedTypeName.get(list, element),
                CodeBlock.of("$T.of(new $T())", list, element));
    }

    /** The object that an accessor returns every time, as an expression. */
    private String holder(MethodSpec.Builder accessor, String member, TypeName view, CodeBlock made) {
        String name = fieldName(member + "View");
        accessor.returns(view);
        type.addField(
                FieldSpec.builder(view, name, PRIVATE, FINAL).initializer(made).build());
        return "this." + name;
    }

    private String fieldName(String wanted) {
        return fields.claim(format.types.names().identifier(wanted));
    }
}
