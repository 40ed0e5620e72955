package dev.floorplan.generator.java.codec;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.codec.Shape.Kind;
import dev.floorplan.ir.Wire;
import java.util.HashMap;
import java.util.Map;

/** Generates the view of one message, field, group or record. It notes where each field is, and reads on demand. */
final class ViewClass implements FieldWalk.Store {
    /** Where a slot's fields were found: the view's fields for a single one, or for a list of them its index. */
    private record Found(String at, String end, String index) {}

    private final Format format;
    private final Shape shape;
    private final TypeSpec.Builder type;
    private final Accessors accessors;
    private final Names methods = ViewNames.methods();
    private final Map<String, String> accessorNames = new HashMap<>();
    private final Map<Wire.Slot, Found> found = new HashMap<>();
    private final Body scan;

    ViewClass(Format format, ViewNames views, Shape shape) {
        this.format = format;
        this.shape = shape;
        this.type = TypeSpec.classBuilder(views.of(shape));
        this.accessors = new Accessors(format, views, type);
        this.scan = new Body(format, SupportType.VIEW);
    }

    static MethodSpec.Builder scanMethod(Format format) {
        return MethodSpec.methodBuilder("scan")
                .returns(int.class)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "at")
                .addParameter(int.class, "end")
                .addParameter(format.support(SupportType.FAULT), "fault");
    }

    TypeSpec generate() {
        type.addJavadoc(Javadoc.text("A " + shape.name() + " where it stands in a packet."))
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(format.support(SupportType.VIEW_BASE))
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
        // Members take their names before any has-method can.
        shape.fixedMembers().forEach(this::name);
        shape.layout().slots().forEach(slot -> name(slot.member()));
        for (String member : shape.fixedMembers()) {
            accessors.addFixed(accessor(member), shape, member, "start", "limit");
        }
        shape.layout().slots().forEach(this::addSlot);
        if (shape.kind() == Kind.MESSAGE) {
            addMessageScan();
        } else if (!shape.layout().slots().isEmpty()) {
            addPartScan();
        }
        return type.build();
    }

    private void name(String member) {
        accessorNames.put(member, methods.claim(format.types.names().member(shape.name(), member)));
    }

    private MethodSpec.Builder accessor(String member) {
        return MethodSpec.methodBuilder(requireNonNull(accessorNames.get(member)))
                .addJavadoc(Javadoc.text(
                        "Reads " + member + ". " + format.types.memberDocs().meaning(shape.name(), member)))
                .addModifiers(PUBLIC);
    }

    private void addSlot(Wire.Slot slot) {
        Shape target = format.shape(slot.target());
        MethodSpec.Builder accessor = accessor(slot.member());
        if (slot.repeated()) {
            found.put(slot, new Found("", "", accessors.addList(accessor, slot.member(), target)));
            return;
        }
        String at = accessors.position(slot.member() + "At");
        String end = target.transparent() && target.isOneRun() ? "" : accessors.position(slot.member() + "End");
        found.put(slot, new Found(at, end, ""));
        if (slot.min() == 0) {
            String has = methods.claim("has" + JavaNames.capitalized(requireNonNull(accessorNames.get(slot.member()))));
            type.addMethod(MethodSpec.methodBuilder(has)
                    .addJavadoc("Whether {@code $L} is present and well formed.\n", slot.member())
                    .addModifiers(PUBLIC)
                    .returns(boolean.class)
                    .addStatement("return $L", isFilled(slot))
                    .build());
            accessor.addJavadoc("\n@throws java.util.NoSuchElementException unless {@link #$L()}\n", has);
            at = "present(" + at + ", \"" + shape.label(slot.member()) + "\")";
        }
        if (target.transparent()) {
            accessors.addFixed(accessor, target, target.fixedMembers().get(0), at, end);
        } else {
            accessors.addPart(accessor, slot.member(), target, at, end);
        }
    }

    private void addMessageScan() {
        scan.statement("bind(bytes, at, end)");
        if (ValidatorClass.hasCheck(shape)) {
            scan.moveTo(scan.validator("check" + shape.stem()) + "(bytes, at, end, fault)");
            scan.failIf("at < 0");
        } else {
            scan.advance(shape.header().octets());
        }
        if (shape.layout().hasFields()) {
            new FieldWalk(scan, shape, this).write();
        }
        addScan();
    }

    /** A part has been checked with its message, so its fields are looked for only if someone reads it. */
    private void addPartScan() {
        if (shape.kind() == Kind.GROUP) {
            FieldWalk.eachInGroup(scan, shape, slot -> {
                FieldWalk.findEnd(scan, format.shape(slot.target()));
                accept(slot, "stop");
            });
        } else {
            shape.segments().forEach(new ItemWalk(scan, shape, ItemWalk.Checks.NONE)::pass);
            new FieldWalk(scan, shape, this).write();
        }
        type.addMethod(MethodSpec.methodBuilder("bind")
                .addAnnotation(Override.class)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "at")
                .addParameter(int.class, "end")
                .addStatement("super.bind(bytes, at, end)")
                .addStatement("scan(bytes, at, end, $L)", Body.IGNORED)
                .build());
        addScan();
    }

    private void addScan() {
        type.addMethod(scanMethod(format)
                .addModifiers(PRIVATE)
                .addCode(scan.statement("return end").build())
                .build());
    }

    @Override
    public void declare(Wire.Slot slot) {
        if (slot.repeated()) {
            scan.statement("$L.clear()", found(slot).index());
        } else {
            scan.statement("$L = 0", found(slot).at());
        }
    }

    @Override
    public String isFilled(Wire.Slot slot) {
        return found(slot).at() + " != 0";
    }

    @Override
    public String isEmpty(Wire.Slot slot) {
        return found(slot).at() + " == 0";
    }

    @Override
    public String size(Wire.Slot slot) {
        return found(slot).index() + ".size()";
    }

    @Override
    public void accept(Wire.Slot slot, String stop) {
        Found place = found(slot);
        if (slot.repeated()) {
            scan.statement("$L.add(at, $L)", place.index(), stop);
            return;
        }
        scan.statement("$L = at", place.at());
        if (!place.end().isEmpty()) {
            scan.statement("$L = $L", place.end(), stop);
        }
    }

    private Found found(Wire.Slot slot) {
        return requireNonNull(found.get(slot));
    }
}
