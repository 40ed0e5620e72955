package dev.floorplan.generator.tla;

import dev.floorplan.ir.Type;

/** The TLA+ value that stands for a type which holds elements. */
enum Container {
    SEQUENCE,
    SET,
    /** A set whose elements are written as sets themselves. */
    FLAGS,
    FUNCTION;

    static Container of(Type collection) {
        return collection.accept(new Type.Visitor<Container>() {
            @Override
            public Container visit(Type.Bool type) {
                throw noCollection(type);
            }

            @Override
            public Container visit(Type.Int type) {
                throw noCollection(type);
            }

            @Override
            public Container visit(Type.Text type) {
                throw noCollection(type);
            }

            @Override
            public Container visit(Type.Bytes type) {
                return SEQUENCE;
            }

            @Override
            public Container visit(Type.EnumRef type) {
                throw noCollection(type);
            }

            @Override
            public Container visit(Type.FlagsRef type) {
                return FLAGS;
            }

            @Override
            public Container visit(Type.RecordRef type) {
                throw noCollection(type);
            }

            @Override
            public Container visit(Type.Maybe type) {
                return of(type.value());
            }

            @Override
            public Container visit(Type.ListOf type) {
                return SEQUENCE;
            }

            @Override
            public Container visit(Type.SetOf type) {
                return SET;
            }

            @Override
            public Container visit(Type.MapOf type) {
                return FUNCTION;
            }
        });
    }

    private static IllegalArgumentException noCollection(Type type) {
        return new IllegalArgumentException(type.describe() + " holds no elements");
    }
}
