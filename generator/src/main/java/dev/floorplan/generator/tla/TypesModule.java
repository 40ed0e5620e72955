package dev.floorplan.generator.tla;

import static java.util.Objects.requireNonNull;

import dev.floorplan.ir.Constant;
import dev.floorplan.ir.EnumType;
import dev.floorplan.ir.Expr;
import dev.floorplan.ir.RecordType;
import dev.floorplan.ir.Routine;
import dev.floorplan.ir.Spec;
import dev.floorplan.ir.Type;
import dev.floorplan.support.files.GeneratedFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes what all nodes share: enums, constants, records and the spec's own functions. */
final class TypesModule {
    private final Spec spec;
    private final Values values;
    private final Expressions expressions;
    private final Definitions out;

    TypesModule(Spec spec) {
        this.spec = spec;
        this.values = new Values(spec);
        this.expressions = new Expressions(Bindings.constant(spec));
        this.out = new Definitions(spec);
    }

    GeneratedFile generate() {
        out.section("Enums. Values_x is the set of literals, and Codes_x gives their order.");
        spec.enums().forEach(this::enumType);
        out.section(
                "Constants, records and functions. New_x makes a record from the members that matter, and Is_x tests its type.");
        spec.constants().forEach(this::constant);
        spec.records().forEach(this::recordType);
        spec.functions().forEach(this::function);
        if (Sendable.appliesTo(spec)) {
            new Sendable(requireNonNull(spec.wire()), out).write();
        }
        String changes = spec.changes().isEmpty() ? "" : ", changed by " + String.join(", ", spec.changes());
        String about = "The values of " + spec.name() + changes + ". " + spec.title();
        return out.module(TlaNames.typesModule(spec), List.of(about), TlaNames.LIBRARY_MODULE);
    }

    private void enumType(EnumType type) {
        List<Tla> names = type.literals().stream()
                .map(literal -> Tla.string(literal.name()))
                .toList();
        out.add(out.about(type.origin()), Tla.word("Values_" + type.name()), Tla.set(names));
        boolean ordered =
                switch (type.kind()) {
                    case CLOSED, OPEN, STATES -> true;
                    case FLAGS -> false;
                };
        if (ordered) {
            List<Tla> codes = type.literals().stream()
                    .map(literal ->
                            Tla.infix(Tla.string(literal.name()), Form.MAPS_TO, Tla.string("#" + literal.code())))
                    .toList();
            out.add(
                    List.of(),
                    Tla.word("Codes_" + type.name()),
                    codes.isEmpty() ? Tla.EMPTY : Tla.chain(Form.MERGE, codes));
        }
    }

    private void constant(Constant constant) {
        String name = "Const_" + constant.name();
        if (out.isNew(name)) {
            defineWhatIsUsedBy(constant.value());
            out.add(out.about(constant.origin()), Tla.word(name), expressions.write(constant.value()));
        }
    }

    private void recordType(RecordType type) {
        if (!out.isNew("New_" + type.name())) {
            return;
        }
        List<Values.Given> members = new ArrayList<>();
        List<Tla> tests = new ArrayList<>();
        for (RecordType.Member member : type.members()) {
            recordsIn(member.type()).map(spec::recordType).forEach(this::recordType);
            Stream.ofNullable(member.defaultValue()).forEach(this::defineWhatIsUsedBy);
            members.add(new Values.Given(member.name(), member.type(), member.defaultValue()));
            tests.add(values.test(member.type(), Tla.word("value").member(member.name())));
        }
        out.addRemembered(
                out.about(type.origin()),
                "New_" + type.name(),
                "given",
                values.completed(type.name(), Values.tag(type), members));
        out.add(List.of(), Tla.call("Is_" + type.name(), Tla.word("value")), Tla.and(tests));
    }

    private void function(Routine.Function function) {
        String name = TlaNames.function(null, function.name());
        if (out.isNew(name)) {
            defineWhatIsUsedBy(function.body());
            Bindings scope = Bindings.constant(spec).taking(function.parameters());
            out.add(
                    out.about(function.origin()),
                    Tla.call(name, scope.locals(function.parameters())),
                    new Expressions(scope).write(function.body()));
        }
    }

    private static Stream<String> recordsIn(Type whole) {
        return whole.accept(new Type.Visitor<Stream<String>>() {
            @Override
            public Stream<String> visit(Type.Bool type) {
                return Stream.empty();
            }

            @Override
            public Stream<String> visit(Type.Int type) {
                return Stream.empty();
            }

            @Override
            public Stream<String> visit(Type.Text type) {
                return Stream.empty();
            }

            @Override
            public Stream<String> visit(Type.Bytes type) {
                return Stream.empty();
            }

            @Override
            public Stream<String> visit(Type.EnumRef type) {
                return Stream.empty();
            }

            @Override
            public Stream<String> visit(Type.FlagsRef type) {
                return Stream.empty();
            }

            @Override
            public Stream<String> visit(Type.RecordRef type) {
                return Stream.of(type.name());
            }

            @Override
            public Stream<String> visit(Type.Maybe type) {
                return recordsIn(type.value());
            }

            @Override
            public Stream<String> visit(Type.ListOf type) {
                return recordsIn(type.element());
            }

            @Override
            public Stream<String> visit(Type.SetOf type) {
                return recordsIn(type.element());
            }

            @Override
            public Stream<String> visit(Type.MapOf type) {
                return Stream.concat(recordsIn(type.key()), recordsIn(type.value()));
            }
        });
    }

    private void defineWhatIsUsedBy(Expr expr) {
        new References(spec, this::constant, this::function).in(expr);
    }
}
