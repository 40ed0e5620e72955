package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.END;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.is;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.layout.Cell;
import dev.floorplan.ir.layout.Form;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Run;
import dev.floorplan.ir.layout.Segment;
import dev.floorplan.ir.layout.Span;
import java.util.Optional;
import java.util.function.Function;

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
    static TypeName numberType(Form.Scalar form) {
        return switch (form.kind()) {
            case BOOL -> TypeName.BOOLEAN;
            case INTEGER, ENUM, FLAGS -> Ints.isLong(form.bits()) ? TypeName.LONG : TypeName.INT;
        };
    }

    static CodeBlock number(Form.Scalar form, Span span, Position run) {
        Fragment number = Ints.read(span, run);
        return switch (form.kind()) {
            case BOOL -> is(number, UNEQUAL, 0).code();
            case INTEGER, ENUM, FLAGS -> number.code();
        };
    }

    /** A new {@code int} field, as an expression. */
    String position(String wanted) {
        String name = fieldName(wanted);
        type.addField(int.class, name, PRIVATE);
        return "this." + name;
    }

    /** For a repeated slot. Returns its index, as an expression. */
    String addList(MethodSpec.Builder accessor, String member, Part element) {
        String index = list(accessor, member, views.of(element));
        type.addMethod(accessor.addStatement("return $L.over(bytes)", index).build());
        return index;
    }

    /** For a field that has a view of its own. */
    void addPart(MethodSpec.Builder accessor, String member, Part part, String at, String end) {
        String view = view(accessor, member, views.of(part));
        type.addMethod(accessor.addStatement("$L.bind(bytes, $L, $L)", view, at, end)
                .addStatement("return $L", view)
                .build());
    }

    /** For a member of the header, or at a fixed position, of the {@code part} from {@code at} to {@code end}. */
    void addFixed(MethodSpec.Builder accessor, Part part, String member, String at, String end) {
        Body body = new Body(format, SupportType.VIEW).statement("int at = $L", at);
        if (!readFrom(part.header(), Position.AT, member, accessor, body)) {
            if (!part.isOneRun()) {
                body.statement("int end = $L", end);
            }
            ItemWalk items = new ItemWalk(body, part, ItemWalk.Checks.NONE);
            for (Segment segment : part.segments()) {
                boolean isRead = segment.accept(new Segment.Visitor<Boolean>() {
                    @Override
                    public Boolean visit(Run run) {
                        return readFrom(run, body.here(), member, accessor, body);
                    }

                    @Override
                    public Boolean visit(Member item) {
                        if (item.name().equals(member)) {
                            read(item, items, accessor, body);
                        }
                        return item.name().equals(member);
                    }
                });
                if (isRead) {
                    break;
                }
                items.pass(segment);
            }
        }
        type.addMethod(accessor.addCode(body.build()).build());
    }

    /** Returns the member if it is in this run. */
    private static boolean readFrom(Run run, Position start, String member, MethodSpec.Builder accessor, Body body) {
        Optional<Cell.Value> cell = run.value(member);
        cell.ifPresent(found -> {
            accessor.returns(numberType(found.form()));
            body.statement("return $L", number(found.form(), found.span(), start));
        });
        return cell.isPresent();
    }

    private void read(Member member, ItemWalk items, MethodSpec.Builder accessor, Body body) {
        String name = member.name();
        member.form().accept(new Form.Visitor<Body>() {
            @Override
            public Body visit(Form.Scalar element) {
                ClassName numbers = format.support(SupportType.NUMBERS_VIEW);
                String view = holder(accessor, name, numbers, CodeBlock.of("new $T($L)", numbers, element.octets()));
                Fragment count = items.count(member);
                body.statement("return $L.over(bytes, $L, $L)", view, body.here(), count);
                return body;
            }

            @Override
            public Body visit(Form.Octets octets) {
                readThrough(format.support(SupportType.OCTETS_VIEW), ItemWalk.Found::end);
                return body;
            }

            @Override
            public Body visit(Form.Nested nested) {
                // A record finds its own end, so it needs only a limit.
                readThrough(views.of(format.part(nested.struct())), found -> END);
                return body;
            }

            private void readThrough(ClassName viewClass, Function<ItemWalk.Found, Fragment> end) {
                if (member.list() == null) {
                    String view = view(accessor, name, viewClass);
                    ItemWalk.Found found = items.enter(member);
                    body.statement("$L.bind(bytes, $L, $L)", view, found.start(), end.apply(found))
                            .statement("return $L", view);
                } else {
                    String index = list(accessor, name, viewClass);
                    body.statement("$L.clear()", index);
                    items.forEach(
                            member, found -> body.statement("$L.add($L, $L)", index, found.start(), end.apply(found)));
                    body.statement("return $L.over(bytes)", index);
                }
            }
        });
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
