package dev.floorplan.generator.java.codec;

import static dev.floorplan.generator.java.codec.Ints.AT;
import static dev.floorplan.generator.java.codec.Ints.Relation.BELOW;
import static dev.floorplan.generator.java.codec.Ints.Relation.EQUAL;
import static dev.floorplan.generator.java.codec.Ints.Relation.UNEQUAL;
import static dev.floorplan.generator.java.codec.Ints.is;
import static dev.floorplan.generator.java.codec.Ints.named;
import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.floorplan.generator.java.base.Fragment;
import dev.floorplan.generator.java.base.JavaNames;
import dev.floorplan.generator.java.base.Javadoc;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.ir.Wire;
import dev.floorplan.ir.layout.Member;
import dev.floorplan.ir.layout.Part;
import dev.floorplan.ir.layout.Part.Kind;
import java.util.HashMap;
import java.util.Map;

/** Generates the view of one message, field, group or record. It notes where each field is, and reads on demand. */
final class ViewClass implements FieldWalk.Store {
    /** Where a slot's fields were found: the view's fields for a single one, or for a list of them its index. */
    private record Found(String at, String end, String index) {}

    private final Format format;
    private final Part part;
    private final TypeSpec.Builder type;
    private final Accessors accessors;
    private final Names methods = ViewNames.methods();
    private final Map<String, String> accessorNames = new HashMap<>();
    private final Map<Wire.Slot, Found> found = new HashMap<>();
    private final Body scan;

    ViewClass(Format format, ViewNames views, Part part) {
        this.format = format;
        this.part = part;
        this.type = TypeSpec.classBuilder(views.of(part));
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
        type.addJavadoc(Javadoc.text("A " + part.name() + " where it stands in a packet."))
                .addModifiers(PUBLIC, STATIC, FINAL)
                .superclass(format.support(SupportType.VIEW_BASE))
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
        // Members take their names before any has-method can.
        part.members().forEach(member -> name(member.name()));
        part.slots().forEach(slot -> name(slot.member()));
        for (Member member : part.members()) {
            accessors.addFixed(accessor(member.name()), part, member.name(), "start", "limit");
        }
        part.slots().forEach(this::addSlot);
        if (part.kind() == Kind.MESSAGE) {
            addMessageScan();
        } else if (!part.slots().isEmpty()) {
            addPartScan();
        }
        return type.build();
    }

    private void name(String member) {
        accessorNames.put(member, methods.claim(format.types.names().member(part.name(), member)));
    }

    private MethodSpec.Builder accessor(String member) {
        return MethodSpec.methodBuilder(requireNonNull(accessorNames.get(member)))
                .addJavadoc(Javadoc.text(
                        "Reads " + member + ". " + format.types.memberDocs().meaning(part.name(), member)))
                .addModifiers(PUBLIC);
    }

    private void addSlot(Wire.Slot slot) {
        Part target = format.part(slot.target());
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
                    .addStatement("return $L", isFilled(slot).code())
                    .build());
            accessor.addJavadoc("\n@throws java.util.NoSuchElementException unless {@link #$L()}\n", has);
            at = "present(" + at + ", \"" + part.label(slot.member()) + "\")";
        }
        if (target.transparent()) {
            accessors.addFixed(accessor, target, target.members().get(0).name(), at, end);
        } else {
            accessors.addPart(accessor, slot.member(), target, at, end);
        }
    }

    private void addMessageScan() {
        scan.statement("bind(bytes, at, end)");
        if (ValidatorClass.hasCheck(part)) {
            scan.moveTo(scan.check(part, "at", "end", "fault"));
            scan.failIf(is(AT, BELOW, 0));
        } else {
            scan.advance(part.header().octets());
        }
        if (part.hasFields()) {
            new FieldWalk(scan, part, this).write();
        }
        addScan();
    }

    /** A part has been checked with its message, so its fields are looked for only if someone reads it. */
    private void addPartScan() {
        if (part.kind() == Kind.GROUP) {
            FieldWalk.eachInGroup(scan, part, slot -> {
                FieldWalk.findEnd(scan, format.part(slot.target()));
                accept(slot, "stop");
            });
        } else {
            part.segments().forEach(new ItemWalk(scan, part, ItemWalk.Checks.NONE)::pass);
            new FieldWalk(scan, part, this).write();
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
    public Fragment isFilled(Wire.Slot slot) {
        return is(named(found(slot).at()), UNEQUAL, 0);
    }

    @Override
    public Fragment isEmpty(Wire.Slot slot) {
        return is(named(found(slot).at()), EQUAL, 0);
    }

    @Override
    public Fragment size(Wire.Slot slot) {
        return Fragment.primitive("$L.size()", found(slot).index());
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
