package dev.floorplan.ir;

/** {@code initial} is a constant expression. {@code limit} bounds a collection's size, and is 0 for other types. */
public record Variable(String name, Type type, Expr initial, int limit, Origin origin) {}
