package dev.floorplan.ir;

/** A named value. Its expression holds only literals, collections, constructions and their wrappers. */
public record Constant(String name, Type type, Expr value, Origin origin) {}
