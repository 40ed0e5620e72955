package dev.floorplan.testkit.code;

import static java.util.Objects.requireNonNull;

import dev.floorplan.generator.java.base.JavaTypes;
import dev.floorplan.generator.java.base.SupportType;
import dev.floorplan.generator.java.value.UnknownFieldMember;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.Idioms;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Type;
import dev.floorplan.ir.Wire;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the shape of a type, from what the IR says of it. */
final class NewShape implements Type.Visitor<Shape> {
    private final GeneratedCode code;
    private final JavaTypes types;

    NewShape(GeneratedCode code, JavaTypes types) {
        this.code = code;
        this.types = types;
    }

    @Override
    public Shape visit(Type.Bool type) {
        return new Shape.Bool();
    }

    @Override
    public Shape visit(Type.Int type) {
        return new Shape.Int(type);
    }

    @Override
    public Shape visit(Type.Text type) {
        return new Shape.Text();
    }

    @Override
    public Shape visit(Type.Bytes type) {
        return new Shape.Octets(code.load(SupportType.BYTES));
    }

    @Override
    public Shape visit(Type.EnumRef type) {
        return coded(type.name());
    }

    @Override
    public Shape visit(Type.FlagsRef type) {
        return coded(type.name());
    }

    @Override
    public Shape visit(Type.RecordRef type) {
        RecordType record = code.spec().recordType(type.name());
        boolean isMessage =
                switch (record.kind()) {
                    case MESSAGE -> true;
                    case RECORD, GROUP, FIELD -> false;
                };
        return new RecordShape(
                load(type.name()),
                record.members().stream()
                        .map(member -> code.member(member.name(), member.type()))
                        .toList(),
                new RecordShape.Declared(
                        record.members().stream()
                                .map(member -> initially(member.defaultValue()))
                                .toList(),
                        isMessage ? record.name() : null,
                        types.keepsUnknownFields(record.name()) ? unknownFields() : null),
                null);
    }

    @Override
    public Shape visit(Type.Maybe type) {
        return new Shape.Maybe(code.shape(type.value()));
    }

    @Override
    public Shape visit(Type.ListOf type) {
        return new Shape.Many(code.shape(type.element()), false);
    }

    @Override
    public Shape visit(Type.SetOf type) {
        return new Shape.Many(code.shape(type.element()), true);
    }

    @Override
    public Shape visit(Type.MapOf type) {
        return new Shape.Table(code.shape(type.key()), code.shape(type.value()));
    }

    private Shape coded(String name) {
        return new CodeShape(code.spec().enumType(name), load(name), types.names());
    }

    private Class<?> load(String name) {
        return code.load(types.names().type(name));
    }

    private Shape unknownFields() {
        Wire.Header framing = requireNonNull(requireNonNull(code.spec().wire()).framing());
        List<RecordShape.Member> members = UnknownFieldMember.of(types.names(), framing).stream()
                .map(member -> code.member(member.name(), member.type()))
                .toList();
        return new Shape.Many(new RecordShape(code.load(SupportType.UNKNOWN_FIELD), members, null, null), false);
    }

    private RecordShape.Initially initially(@Nullable Expr constant) {
        Expr value = constant == null ? null : Idioms.resolved(code.spec(), constant);
        if (value instanceof Expr.Elements list
                && list.type() instanceof Type.ListOf
                && list.elements().isEmpty()) {
            return RecordShape.Initially.EMPTY_LIST;
        }
        return value instanceof Expr.None ? RecordShape.Initially.NONE : RecordShape.Initially.OTHER;
    }
}
